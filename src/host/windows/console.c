#include "host/console.h"

#include <io.h>
#include <stdatomic.h>
#include <string.h>

#include "host/windows/console_output.h"
#include "host/windows/win32.h"

/* Windows cannot ask every kind of pipe whether a read would wait, so a thread does the waiting. */
typedef struct {
    HANDLE thread;
    HANDLE emptied;
    uint8_t bytes[4096];
    size_t taken;
    atomic_size_t filled; /* While it is 0, the bytes are the thread's. */
    atomic_bool has_ended;
} PipeReader;

static PipeReader pipe_reader;
static DWORD usual_input_mode;
static bool is_open;

static HANDLE handle_of(FILE *stream)
{
    return (HANDLE)_get_osfhandle(_fileno(stream));
}

ConsoleKind host_console_open(void)
{
    is_open = GetConsoleMode(handle_of(stdin), &usual_input_mode);
    if (!is_open) {
        return CONSOLE_STREAM;
    }
    const DWORD line_editing = ENABLE_LINE_INPUT | ENABLE_ECHO_INPUT;
    SetConsoleMode(handle_of(stdin), (usual_input_mode & ~line_editing) | ENABLE_PROCESSED_INPUT);
    return CONSOLE_TERMINAL;
}

void host_console_close(void)
{
    if (is_open) {
        SetConsoleMode(handle_of(stdin), usual_input_mode);
    }
    is_open = false;
}

bool host_console_prints_to_terminal(void)
{
    return console_output_has(stdout);
}

bool host_console_mixes_outputs(void)
{
    typedef BOOL WINAPI Comparison(HANDLE, HANDLE);
    Comparison *are_same = (Comparison *)(void (*)(void))GetProcAddress(
        GetModuleHandleW(L"kernelbase"), "CompareObjectHandles");
    return (console_output_has(stdout) && console_output_has(stderr)) ||
           (are_same && are_same(handle_of(stdout), handle_of(stderr)));
}

/* What a terminal sends for the keys that have no character. */
static const char *sequence_of(WORD key)
{
    switch (key) {
    case VK_UP:
        return "\x1B[A";
    case VK_DOWN:
        return "\x1B[B";
    case VK_RIGHT:
        return "\x1B[C";
    case VK_LEFT:
        return "\x1B[D";
    case VK_DELETE:
        return "\x1B[3~";
    default:
        return "";
    }
}

static bool read_keys(uint8_t *bytes, size_t size, size_t *count)
{
    HANDLE input = handle_of(stdin);
    INPUT_RECORD record;
    DWORD got = 0;
    while (*count < size) {
        if (!PeekConsoleInputW(input, &record, 1, &got)) {
            return false;
        }
        if (got == 0) {
            break;
        }
        const KEY_EVENT_RECORD *key = &record.Event.KeyEvent;
        const bool is_press = record.EventType == KEY_EVENT && key->bKeyDown;
        const char *sequence = is_press ? sequence_of(key->wVirtualKeyCode) : "";
        /* A sequence is known only when it comes by itself. */
        if (sequence[0] && *count > 0) {
            break;
        }
        ReadConsoleInputW(input, &record, 1, &got);
        if (sequence[0]) {
            *count = MIN(strlen(sequence), size);
            memcpy(bytes, sequence, *count);
            break;
        }
        if (is_press && key->uChar.UnicodeChar != 0 && iswascii(key->uChar.UnicodeChar)) {
            bytes[(*count)++] = (uint8_t)key->uChar.UnicodeChar;
        }
    }
    return true;
}

static DWORD WINAPI wait_for_pipe(void *input)
{
    PipeReader *reader = &pipe_reader;
    for (DWORD got; ReadFile(input, reader->bytes, sizeof reader->bytes, &got, NULL) && got > 0;) {
        reader->filled = got;
        WaitForSingleObject(reader->emptied, INFINITE);
    }
    reader->has_ended = true;
    return 0;
}

static bool read_pipe(uint8_t *bytes, size_t size, size_t *count)
{
    PipeReader *reader = &pipe_reader;
    if (!reader->thread) {
        reader->emptied = CreateEventW(NULL, FALSE, FALSE, NULL);
        reader->thread = CreateThread(NULL, 0, wait_for_pipe, handle_of(stdin), 0, NULL);
    }
    const size_t filled = reader->filled;
    if (filled == 0) {
        return reader->thread && !reader->has_ended;
    }
    *count = MIN(size, filled - reader->taken);
    memcpy(bytes, reader->bytes + reader->taken, *count);
    reader->taken += *count;
    if (reader->taken == filled) {
        reader->taken = 0;
        reader->filled = 0;
        SetEvent(reader->emptied);
    }
    return true;
}

bool host_console_read(uint8_t *bytes, size_t size, size_t *count)
{
    *count = 0;
    if (is_open) {
        return read_keys(bytes, size, count);
    }
    if (GetFileType(handle_of(stdin)) != FILE_TYPE_DISK) {
        return read_pipe(bytes, size, count);
    }
    DWORD got = 0;
    ReadFile(handle_of(stdin), bytes, (DWORD)size, &got, NULL);
    *count = got;
    return got > 0;
}
