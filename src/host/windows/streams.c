#include "host/streams.h"

#include <fcntl.h>
#include <io.h>

#include "base/text.h"
#include "host/windows/console_output.h"
#include "host/windows/unseen.h"
#include "host/windows/win32.h"

static bool is_redirected(HANDLE handle)
{
    DWORD mode;
    return handle && GetFileType(handle) != FILE_TYPE_UNKNOWN && !GetConsoleMode(handle, &mode);
}

/* freopen can fail on a stream that never had a file. */
static void reopen(FILE *stream, int number, const char *device)
{
    const int descriptor = _open(device, _O_RDWR | _O_BINARY);
    if (descriptor >= 0 && descriptor != number) {
        _dup2(descriptor, number);
        _close(descriptor);
    }
    stream->_file = number;
}

/* kimlab.exe is given no console, so that a double-click shows none. It joins that of the prompt
 * which has started it, if there is one. Lines end in LF alone, as on other systems. */
void streams_reserve(void)
{
    FILE *const streams[] = {stdin, stdout, stderr};
    const HANDLE inherited[] = {GetStdHandle(STD_INPUT_HANDLE), GetStdHandle(STD_OUTPUT_HANDLE),
                                GetStdHandle(STD_ERROR_HANDLE)};
    AttachConsole(ATTACH_PARENT_PROCESS);
    bool is_given[COUNT_OF(streams)];
    for (size_t i = 0; i < COUNT_OF(streams); i++) {
        is_given[i] = is_redirected(inherited[i]);
    }
    for (size_t i = 0; i < COUNT_OF(streams); i++) {
        if (is_given[i]) {
            _setmode(_fileno(streams[i]), _O_BINARY);
        } else {
            reopen(streams[i], (int)i,
                   streams[i] == stdin && GetConsoleCP() != 0 ? "CONIN$" : "NUL");
        }
    }
    if (!is_given[1]) {
        console_output_take(stdout);
    }
    if (!is_given[2] && !console_output_take(stderr)) {
        unseen_errors_keep();
    }
    setvbuf(stderr, NULL, _IONBF, 0);
}

bool streams_output_is_abandoned(void)
{
    return ferror(stdout) && GetFileType((HANDLE)_get_osfhandle(_fileno(stdout))) == FILE_TYPE_PIPE;
}

/* The Unix names are taken too, so that scripts run unchanged. */
int streams_find(const char *path)
{
    static const char *const outputs[] = {"CON", "/dev/stdout", "/dev/fd/1", NULL};
    static const char *const errors[] = {"/dev/stderr", "/dev/fd/2", NULL};
    return text_find_nocase(outputs, path) >= 0  ? _fileno(stdout)
           : text_find_nocase(errors, path) >= 0 ? _fileno(stderr)
                                                 : STREAM_NONE;
}
