#include "host/confined.h"

#include "host/windows/win32.h"

FILE *confined_open(const char *path, ConfinedMode mode)
{
    const bool writes = mode != CONFINED_READ;
    const Wide wide = win32_path(path);
    if (win32_is_device(&wide)) {
        return NULL;
    }
    HANDLE file = CreateFileW(wide.text, GENERIC_READ | (writes ? GENERIC_WRITE : 0), SHARE_ALL,
                              NULL, mode == CONFINED_REPLACE ? OPEN_ALWAYS : OPEN_EXISTING,
                              FILE_FLAG_OPEN_REPARSE_POINT, NULL);
    if (file == INVALID_HANDLE_VALUE) {
        return NULL;
    }
    BY_HANDLE_FILE_INFORMATION node;
    const bool is_fit =
        GetFileInformationByHandle(file, &node) &&
        !(node.dwFileAttributes & (FILE_ATTRIBUTE_REPARSE_POINT | FILE_ATTRIBUTE_DIRECTORY)) &&
        (!writes || node.nNumberOfLinks == 1) && (mode != CONFINED_REPLACE || SetEndOfFile(file));
    if (!is_fit) {
        CloseHandle(file);
        return NULL;
    }
    return win32_stream(file, writes);
}
