/* kimlab.com. A prompt does not wait for kimlab.exe, because that is marked as a program with a
 * window. But for the command `kimlab` it takes this console program first, which starts the .exe
 * of the same name, waits for it, and ends with its status. */
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <stdio.h>
#include <wchar.h>

enum { LONGEST_PATH = 32768, STATUS_FAILED = 1 };

/* kimlab.exe gets the same event, and must be left the time to finish its files. */
static BOOL WINAPI keep_waiting(DWORD event)
{
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) {
        Sleep(INFINITE);
    }
    return TRUE;
}

/* Whoever kills this program means kimlab. */
static void tie_to_this_program(HANDLE process)
{
    HANDLE job = CreateJobObjectW(NULL, NULL);
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags =
                                                       JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE |
                                                       JOB_OBJECT_LIMIT_SILENT_BREAKAWAY_OK};
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    AssignProcessToJobObject(job, process);
}

int main(void)
{
    static const wchar_t ending[] = L".exe";
    static wchar_t program[LONGEST_PATH];
    const size_t ending_length = wcslen(ending);
    const DWORD length = GetModuleFileNameW(NULL, program, LONGEST_PATH);
    const BOOL has_twin =
        length > ending_length && _wcsicmp(program + length - ending_length, L".com") == 0;
    if (has_twin) {
        wmemcpy(program + length - ending_length, ending, ending_length);
    }

    SetConsoleCtrlHandler(keep_waiting, TRUE);
    STARTUPINFOW start = {.cb = sizeof start,
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                          .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                          .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
    PROCESS_INFORMATION child;
    if (!has_twin || !CreateProcessW(program, GetCommandLineW(), NULL, NULL, TRUE, 0, NULL, NULL,
                                     &start, &child)) {
        fputs("kimlab: cannot start kimlab.exe; keep it in one folder with kimlab.com\n", stderr);
        return STATUS_FAILED;
    }
    tie_to_this_program(child.hProcess);
    DWORD status = STATUS_FAILED;
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    return (int)status;
}
