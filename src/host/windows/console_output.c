#include "host/windows/console_output.h"

#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>

#include "host/windows/win32.h"

enum { CHUNK_BYTES = 4096, PIPE_READ = 0, PIPE_WRITE = 1 };

static HANDLE console, thread;
static DWORD usual_mode;
static int pipe_ends[2];
static FILE *taken[2];

/* How many bytes at the end begin a character whose rest has yet to come. */
static int unfinished_bytes(const unsigned char *bytes, int size)
{
    for (int count = 1; count <= MIN(size, 3); count++) {
        const unsigned char byte = bytes[size - count];
        if ((byte & 0xC0) != 0x80) {
            const int needed = byte >= 0xF0 ? 4 : byte >= 0xE0 ? 3 : byte >= 0xC0 ? 2 : 1;
            return needed > count ? count : 0;
        }
    }
    return 0;
}

static DWORD WINAPI pass_on(void *source)
{
    unsigned char bytes[CHUNK_BYTES];
    wchar_t wide[CHUNK_BYTES];
    int kept = 0;
    for (DWORD got; ReadFile(source, bytes + kept, (DWORD)(CHUNK_BYTES - kept), &got, NULL);) {
        const int size = kept + (int)got;
        kept = unfinished_bytes(bytes, size);
        const int length =
            MultiByteToWideChar(CP_UTF8, 0, (char *)bytes, size - kept, wide, CHUNK_BYTES);
        WriteConsoleW(console, wide, (DWORD)length, &got, NULL);
        memmove(bytes, bytes + size - kept, (size_t)kept);
    }
    return 0;
}

static void finish(void)
{
    for (size_t i = 0; i < COUNT_OF(taken) && taken[i]; i++) {
        fclose(taken[i]);
    }
    _close(pipe_ends[PIPE_WRITE]);
    WaitForSingleObject(thread, INFINITE);
    SetConsoleMode(console, usual_mode);
}

static bool start(void)
{
    console = CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE, SHARE_ALL, NULL, OPEN_EXISTING,
                          0, NULL);
    if (!GetConsoleMode(console, &usual_mode) ||
        _pipe(pipe_ends, CHUNK_BYTES, _O_BINARY | _O_NOINHERIT) != 0) {
        return false;
    }
    thread = CreateThread(NULL, 0, pass_on, (HANDLE)_get_osfhandle(pipe_ends[PIPE_READ]), 0, NULL);
    if (thread) {
        /* For the teletype's colours and movements. */
        SetConsoleMode(console, usual_mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
        atexit(finish);
    }
    return thread != NULL;
}

bool console_output_take(FILE *stream)
{
    if ((!thread && !start()) || _dup2(pipe_ends[PIPE_WRITE], _fileno(stream)) != 0) {
        return false;
    }
    /* A helper program that inherited it would keep the pipe from ending. */
    SetHandleInformation((HANDLE)_get_osfhandle(_fileno(stream)), HANDLE_FLAG_INHERIT, 0);
    setvbuf(stream, NULL, _IONBF, 0);
    taken[taken[0] != NULL] = stream;
    return true;
}

bool console_output_has(const FILE *stream)
{
    return stream == taken[0] || stream == taken[1];
}
