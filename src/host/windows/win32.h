/* What the files of this folder share: Windows speaks UTF-16, and kimlab UTF-8. */
#ifndef KIMLAB_HOST_WINDOWS_WIN32_H
#define KIMLAB_HOST_WINDOWS_WIN32_H

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <stdio.h>

#include "host/path.h"

enum { SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE };

typedef struct {
    wchar_t text[PATH_SIZE];
} Wide;

/* Empty if it is too long, or is not UTF-8. */
Wide win32_widen(const char *text);

/* The caller frees it. */
char *win32_narrow(const wchar_t *text);

/* Absolute, and marked so that it may be longer than 260 characters. Empty if it is no path. */
Wide win32_path(const char *path);

/* The reverse, with '/' between the folders. */
void win32_narrow_path(const wchar_t *wide, char path[PATH_SIZE]);

/* Such as NUL, COM1 or a pipe. `path` comes from win32_path. */
bool win32_is_device(const Wide *path);

/* The same file by its 8.3 name, which programs without Unicode can open. It stays as it is if it
 * is ASCII already, or has no such name. */
void win32_shorten(Wide *path);

/* The stream owns the handle. NULL with errno set, if the handle is invalid. */
FILE *win32_stream(HANDLE handle, bool for_writing);

int win32_errno(DWORD code);

typedef struct {
    char text[256];
} Reason;

/* In the words that other systems use, where there are such. */
Reason win32_reason(DWORD code);

#endif
