#include "host/windows/win32.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "base/memory.h"
#include "base/text.h"

#define LONG_MARK L"\\\\?\\"
#define LONG_SHARE_MARK L"\\\\?\\UNC"
#define DEVICE_MARK L"\\\\.\\"

/* CreateDirectory leaves room for an 8.3 name within MAX_PATH. */
enum { LONGEST_PLAIN_PATH = MAX_PATH - 13 };

static bool starts_with(const wchar_t *text, const wchar_t *start)
{
    return wcsncmp(text, start, wcslen(start)) == 0;
}

Wide win32_widen(const char *text)
{
    Wide wide;
    if (!MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, text, -1, wide.text, PATH_SIZE)) {
        wide.text[0] = L'\0';
    }
    return wide;
}

char *win32_narrow(const wchar_t *text)
{
    const int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, NULL, 0, NULL, NULL);
    char *narrow = memory_new((size_t)size + 1, 1);
    WideCharToMultiByte(CP_UTF8, 0, text, -1, narrow, size, NULL, NULL);
    return narrow;
}

Wide win32_path(const char *path)
{
    Wide full;
    const DWORD room = PATH_SIZE - COUNT_OF(LONG_SHARE_MARK);
    const DWORD length = GetFullPathNameW(win32_widen(path).text, room, full.text, NULL);
    if (length == 0 || length >= room) {
        full.text[0] = L'\0';
    } else if (length > LONGEST_PLAIN_PATH && !starts_with(full.text, LONG_MARK) &&
               !win32_is_device(&full)) {
        const bool is_share = starts_with(full.text, L"\\\\");
        const wchar_t *mark = is_share ? LONG_SHARE_MARK : LONG_MARK;
        wmemmove(full.text + wcslen(mark), full.text + is_share, length + 1 - is_share);
        wmemcpy(full.text, mark, wcslen(mark));
    }
    return full;
}

void win32_narrow_path(const wchar_t *wide, char path[PATH_SIZE])
{
    const bool is_share = starts_with(wide, LONG_SHARE_MARK);
    if (starts_with(wide, LONG_MARK)) {
        wide += wcslen(is_share ? LONG_SHARE_MARK : LONG_MARK);
    }
    char *narrow = win32_narrow(wide);
    text_format(path, PATH_SIZE, "%s%s", is_share ? "/" : "", narrow);
    free(narrow);
    for (char *at = path; (at = strchr(at, '\\'));) {
        *at = '/';
    }
}

bool win32_is_device(const Wide *path)
{
    return starts_with(path->text, DEVICE_MARK);
}

void win32_shorten(Wide *path)
{
    const wchar_t *at = path->text;
    while (*at && iswascii(*at)) {
        at++;
    }
    Wide shorter;
    const DWORD length = *at ? GetShortPathNameW(path->text, shorter.text, PATH_SIZE) : 0;
    if (length > 0 && length < PATH_SIZE) {
        *path = shorter;
    }
}

FILE *win32_stream(HANDLE handle, bool for_writing)
{
    if (handle == INVALID_HANDLE_VALUE) {
        errno = win32_errno(GetLastError());
        return NULL;
    }
    const int descriptor = _open_osfhandle((intptr_t)handle, for_writing ? _O_RDWR : _O_RDONLY);
    FILE *stream = descriptor >= 0 ? _fdopen(descriptor, for_writing ? "w+b" : "rb") : NULL;
    if (descriptor < 0) {
        CloseHandle(handle);
    } else if (!stream) {
        _close(descriptor);
    }
    return stream;
}

int win32_errno(DWORD code)
{
    switch (code) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
    case ERROR_INVALID_NAME:
    case ERROR_BAD_PATHNAME:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME:
        return ENOENT;
    case ERROR_ACCESS_DENIED:
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
        return EACCES;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS:
        return EEXIST;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
        return ENOSPC;
    case ERROR_DIRECTORY:
        return ENOTDIR;
    case ERROR_FILENAME_EXCED_RANGE:
        return ENAMETOOLONG;
    case ERROR_WRITE_PROTECT:
        return EROFS;
    default:
        return EIO;
    }
}

Reason win32_reason(DWORD code)
{
    Reason reason;
    wchar_t message[sizeof reason.text / 2];
    const DWORD flags = FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS;
    if (code == ERROR_SHARING_VIOLATION) {
        text_copy(reason.text, sizeof reason.text, "another program has it open");
    } else if (code == ERROR_INVALID_NAME) {
        text_copy(reason.text, sizeof reason.text, "a name on Windows cannot hold any of <>:\"|?*");
    } else if (win32_errno(code) != EIO) {
        text_copy(reason.text, sizeof reason.text, strerror(win32_errno(code)));
    } else if (FormatMessageW(flags, NULL, code, 0, message, COUNT_OF(message), NULL)) {
        char *narrow = win32_narrow(message);
        text_format(reason.text, sizeof reason.text, "%.*s", (int)strcspn(narrow, ".\r\n"), narrow);
        free(narrow);
    } else {
        text_format(reason.text, sizeof reason.text, "Windows error %lu", code);
    }
    return reason;
}
