/* Runs the command line in KIMLAB_COMMAND with no standard streams, as Explorer and cmd.exe start a
 * program with a window. With an argument it has no console either, as Explorer has none. */
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <stdlib.h>

int main(int count, char **arguments)
{
    (void)arguments;
    if (count > 1) {
        FreeConsole();
    }
    STARTUPINFOW start = {.cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES};
    PROCESS_INFORMATION child;
    DWORD status = MAXBYTE;
    if (CreateProcessW(NULL, _wgetenv(L"KIMLAB_COMMAND"), NULL, NULL, FALSE, DETACHED_PROCESS, NULL,
                       NULL, &start, &child)) {
        WaitForSingleObject(child.hProcess, INFINITE);
        GetExitCodeProcess(child.hProcess, &status);
    }
    return (int)status;
}
