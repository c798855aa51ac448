#include "host/hold.h"

#include "base/text.h"
#include "host/windows/win32.h"

/* A file beside it is kept open without sharing. Windows removes that when the process ends. */
bool file_hold(const char *path, FileHold *hold)
{
    char lock[PATH_SIZE];
    text_format(lock, sizeof lock, "%s.lock", path);
    const Wide wide = win32_path(lock);
    HANDLE handle = CreateFileW(wide.text, GENERIC_WRITE, 0, NULL, OPEN_ALWAYS,
                                FILE_FLAG_DELETE_ON_CLOSE, NULL);
    hold->descriptor = (intptr_t)handle;
    return handle != INVALID_HANDLE_VALUE || GetLastError() != ERROR_SHARING_VIOLATION;
}

void file_let_go(const char *path, FileHold hold)
{
    (void)path;
    if ((HANDLE)hold.descriptor != INVALID_HANDLE_VALUE) {
        CloseHandle((HANDLE)hold.descriptor);
    }
}
