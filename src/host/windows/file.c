#include "host/file.h"

#include "host/windows/node.h"

/* Windows counts tenths of a microsecond from 1601. */
#define TICKS_PER_SECOND 10000000
#define NANOSECONDS_PER_TICK 100
#define SECONDS_BEFORE_1970 11644473600

static uint64_t joined(DWORD high, DWORD low)
{
    return (uint64_t)high << 32 | low;
}

static void set_changed(FileStamp *stamp, int64_t ticks)
{
    stamp->changed_s = ticks / TICKS_PER_SECOND - SECONDS_BEFORE_1970;
    stamp->changed_ns = (long)(ticks % TICKS_PER_SECOND) * NANOSECONDS_PER_TICK;
}

NodeStatus node_status(DWORD attributes, FILETIME written, DWORD size_high, DWORD size_low)
{
    NodeStatus status = {attributes & FILE_ATTRIBUTE_DIRECTORY ? NODE_FOLDER : NODE_FILE,
                         .stamp = {true, .size_bytes = (int64_t)joined(size_high, size_low)}};
    set_changed(&status.stamp, (int64_t)joined(written.dwHighDateTime, written.dwLowDateTime));
    status.modified_seconds = status.stamp.changed_s;
    return status;
}

/* Some network drives give every file the number 0. */
static uint64_t number_from_name(Wide *path)
{
    uint64_t number = 0;
    for (const wchar_t *at = CharUpperW(path->text); *at; at++) {
        number = number * 65599 + *at;
    }
    return number;
}

int system_status(const char *path, NodeStatus *status)
{
    Wide wide = win32_path(path);
    *status = (NodeStatus){NODE_OTHER, .stamp.exists = true};
    /* Merely opening a port or a pipe has effects. */
    if (win32_is_device(&wide)) {
        status->stamp.inode = number_from_name(&wide);
        return 0;
    }
    HANDLE file = CreateFileW(wide.text, FILE_READ_ATTRIBUTES, SHARE_ALL, NULL, OPEN_EXISTING,
                              FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (file == INVALID_HANDLE_VALUE) {
        return win32_errno(GetLastError());
    }
    BY_HANDLE_FILE_INFORMATION about;
    if (GetFileType(file) == FILE_TYPE_DISK && GetFileInformationByHandle(file, &about)) {
        *status = node_status(about.dwFileAttributes, about.ftLastWriteTime, about.nFileSizeHigh,
                              about.nFileSizeLow);
        const uint64_t number = joined(about.nFileIndexHigh, about.nFileIndexLow);
        status->device = about.dwVolumeSerialNumber;
        status->stamp.inode = number != 0 ? number : number_from_name(&wide);
        /* This time moves even when a copy keeps the old modification time. FAT lacks it. */
        FILE_BASIC_INFO times;
        if (GetFileInformationByHandleEx(file, FileBasicInfo, &times, sizeof times) &&
            times.ChangeTime.QuadPart != 0) {
            set_changed(&status->stamp, times.ChangeTime.QuadPart);
        }
    }
    CloseHandle(file);
    return 0;
}

/* Unlike fopen, this lets the file be replaced while a tape plays from it. */
FILE *system_open_to_read(const char *path)
{
    return win32_stream(
        CreateFileW(win32_path(path).text, GENERIC_READ, SHARE_ALL, NULL, OPEN_EXISTING, 0, NULL),
        false);
}

bool file_seek(FILE *stream, int64_t offset, int whence)
{
    return _fseeki64(stream, offset, whence) == 0;
}

int64_t file_position(FILE *stream)
{
    return _ftelli64(stream);
}

void file_remove(const char *path)
{
    DeleteFileW(win32_path(path).text);
}
