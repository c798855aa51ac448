#include "host/path.h"

#include <ctype.h>
#include <string.h>

#include "base/text.h"
#include "host/system.h"
#include "host/windows/win32.h"

bool path_is_separator(char character)
{
    return character == '/' || character == '\\';
}

static bool has_drive(const char *path)
{
    return isalpha((unsigned char)path[0]) && path[1] == ':';
}

size_t path_root_length(const char *path)
{
    if (has_drive(path)) {
        return path_is_separator(path[2]) ? 3 : 2;
    }
    if (!path_is_separator(path[0]) || !path_is_separator(path[1])) {
        return path_is_separator(path[0]);
    }
    /* //SERVER/SHARE/ */
    const char *share = path_find_separator(path + 2);
    const char *end = share ? path_find_separator(share + 1) : NULL;
    return end ? (size_t)(end + 1 - path) : strlen(path);
}

/* The extension tells a file's name from text to be typed, such as "A:\r". */
bool path_is_pasted(const char *text, size_t length)
{
    if (length < strlen("C:\\a.b") || !has_drive(text) || text[2] != '\\' || text[3] == '\\') {
        return false;
    }
    size_t stem = length;
    while (isalnum((unsigned char)text[stem - 1])) {
        stem--;
    }
    return stem < length && text[stem - 1] == '.';
}

bool system_names_are_same(const char *a, const char *b)
{
    return CompareStringOrdinal(win32_widen(a).text, -1, win32_widen(b).text, -1, TRUE) ==
           CSTR_EQUAL;
}

bool path_follow_links(const char *path, char target[PATH_SIZE])
{
    text_copy(target, PATH_SIZE, path);
    Wide wide = win32_path(path);
    const DWORD attributes = GetFileAttributesW(wide.text);
    if (attributes == INVALID_FILE_ATTRIBUTES || !(attributes & FILE_ATTRIBUTE_REPARSE_POINT)) {
        return true;
    }
    HANDLE file =
        CreateFileW(wide.text, 0, SHARE_ALL, NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (file == INVALID_HANDLE_VALUE) {
        return false;
    }
    const DWORD length = GetFinalPathNameByHandleW(file, wide.text, PATH_SIZE, 0);
    CloseHandle(file);
    if (length > 0 && length < PATH_SIZE) {
        win32_narrow_path(wide.text, target);
    }
    return true;
}
