#include "host/process.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "host/clock.h"
#include "host/environment.h"
#include "host/file.h"
#include "host/windows/win32.h"

enum { POLL_MS = 10 };

/* Windows itself would look in the current folder first, where a download may have put anything. */
static bool find_program(const char *name, Wide *program)
{
    for (const char *at = host_variable("PATH"); at && *at;) {
        at += strspn(at, ";\"");
        const size_t length = strcspn(at, ";\"");
        char path[PATH_SIZE];
        text_format(path, sizeof path, "%.*s/%s.exe", (int)length, at, name);
        if (length > 0 && path_root_length(at) > 0 && file_exists(path)) {
            *program = win32_path(path);
            return true;
        }
        at += length;
    }
    return false;
}

/* Most console programs take their arguments in the system's 8-bit code page. */
static bool fits_code_page(const Wide *text)
{
    BOOL has_lost = FALSE;
    WideCharToMultiByte(CP_ACP, WC_NO_BEST_FIT_CHARS, text->text, -1, NULL, 0, NULL, &has_lost);
    return !has_lost;
}

/* The C library takes backslashes in pairs where a quote follows them, and elsewhere as they are.
 */
static void append_quoted(Buffer *line, const char *word)
{
    buffer_append_text(line, line->size > 0 ? " \"" : "\"");
    for (const char *at = word; *at; at++) {
        const char after_backslashes = at[strspn(at, "\\")];
        if (after_backslashes == '"' || after_backslashes == '\0') {
            buffer_append_byte(line, '\\');
        }
        buffer_append_byte(line, (uint8_t)*at);
    }
    buffer_append_byte(line, '"');
}

static bool join_arguments(const char *const *arguments, Buffer *line, Error *error)
{
    for (; *arguments; arguments++) {
        Wide wide = win32_widen(*arguments);
        win32_shorten(&wide);
        if (!fits_code_page(&wide)) {
            return FAIL(error, "it cannot read the name %s; use Latin letters", *arguments);
        }
        char *word = win32_narrow(wide.text);
        append_quoted(line, word);
        free(word);
    }
    return true;
}

static bool start(const Wide *program, const char *line, HANDLE *child, HANDLE *output,
                  Error *error)
{
    SECURITY_ATTRIBUTES inherited = {.nLength = sizeof inherited, .bInheritHandle = TRUE};
    STARTUPINFOW streams = {.cb = sizeof streams, .dwFlags = STARTF_USESTDHANDLES};
    if (!CreatePipe(output, &streams.hStdOutput, &inherited, 0)) {
        return FAIL(error, "%s", win32_reason(GetLastError()).text);
    }
    SetHandleInformation(*output, HANDLE_FLAG_INHERIT, 0);
    streams.hStdError = streams.hStdOutput;
    streams.hStdInput =
        CreateFileW(L"NUL", GENERIC_READ, SHARE_ALL, &inherited, OPEN_EXISTING, 0, NULL);
    const int size = (int)strlen(line) + 1;
    wchar_t *wide_line = memory_new((size_t)size, sizeof *wide_line);
    MultiByteToWideChar(CP_UTF8, 0, line, size, wide_line, size);
    PROCESS_INFORMATION process;
    const bool ok = CreateProcessW(program->text, wide_line, NULL, NULL, TRUE, CREATE_NO_WINDOW,
                                   NULL, NULL, &streams, &process) ||
                    FAIL(error, "%s", win32_reason(GetLastError()).text);
    free(wide_line);
    CloseHandle(streams.hStdInput);
    CloseHandle(streams.hStdOutput);
    CloseHandle(ok ? process.hThread : *output);
    *child = ok ? process.hProcess : NULL;
    return ok;
}

/* Takes some of what has been printed, with its line ends as LF. False if nothing was waiting. */
static bool collect(HANDLE pipe, size_t *room, Buffer *output)
{
    uint8_t chunk[4096];
    DWORD got = 0;
    if (!PeekNamedPipe(pipe, NULL, 0, NULL, &got, NULL) || got == 0 ||
        !ReadFile(pipe, chunk, MIN(got, (DWORD)sizeof chunk), &got, NULL)) {
        return false;
    }
    for (DWORD i = 0; *room > 0 && i < got; i++) {
        if (chunk[i] != '\r') {
            buffer_append_byte(output, chunk[i]);
            --*room;
        }
    }
    return true;
}

/* False if the child had to be killed. */
static bool wait_for(HANDLE child, HANDLE pipe, double limit_s, const Progress *progress,
                     Buffer *output, Error *error)
{
    const double start_s = host_seconds();
    size_t room = PROCESS_OUTPUT_LIMIT_BYTES;
    for (bool has_printed = false;;) {
        const bool has_ended =
            WaitForSingleObject(child, has_printed ? 0 : POLL_MS) != WAIT_TIMEOUT;
        has_printed = collect(pipe, &room, output);
        if (has_ended && !has_printed) {
            return true;
        }
        const double fraction = (host_seconds() - start_s) / limit_s;
        if (fraction >= 1 || !progress_report(progress, fraction)) {
            TerminateProcess(child, EXIT_FAILURE);
            WaitForSingleObject(child, INFINITE);
            return fraction >= 1 ? FAIL(error, "stopped after %g s", limit_s)
                                 : FAIL(error, "cancelled");
        }
    }
}

ProcessResult process_run(const char *const *arguments, double limit_s, const Progress *progress,
                          Buffer *output, Error *error)
{
    Wide program;
    if (!find_program(arguments[0], &program)) {
        error_format(error, "cannot start %s: it is in no folder of the PATH", arguments[0]);
        return PROCESS_NOT_INSTALLED;
    }
    Buffer line = {0};
    HANDLE child = NULL;
    HANDLE pipe = NULL;
    const bool has_started = join_arguments(arguments, &line, error) &&
                             start(&program, buffer_text(&line), &child, &pipe, error);
    buffer_free(&line);
    if (!has_started) {
        error_prefix(error, "cannot start %s", arguments[0]);
        return PROCESS_STOPPED;
    }
    const bool has_ended = wait_for(child, pipe, limit_s, progress, output, error);
    DWORD status = EXIT_FAILURE;
    GetExitCodeProcess(child, &status);
    CloseHandle(child);
    CloseHandle(pipe);
    if (!has_ended) {
        error_prefix(error, "%s", arguments[0]);
        return PROCESS_STOPPED;
    }
    if (status != EXIT_SUCCESS) {
        error_format(error, "%s failed", arguments[0]);
    }
    return status == EXIT_SUCCESS ? PROCESS_SUCCEEDED : PROCESS_FAILED;
}
