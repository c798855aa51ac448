#include "host/temporary.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>

#include "host/folder.h"
#include "host/system.h"
#include "host/temporary_name.h"
#include "host/windows/win32.h"

/* While it is open, nobody can delete it. That protects it from a sweep by another computer. */
int temporary_create(const char *beside, char path[PATH_SIZE])
{
    errno = ENAMETOOLONG;
    for (int attempt = 0; attempt < TEMPORARY_NAME_TRIES &&
                          temporary_name(beside, (int32_t)GetCurrentProcessId(), attempt, path);
         attempt++) {
        HANDLE file = CreateFileW(win32_path(path).text, GENERIC_READ | GENERIC_WRITE, 0, NULL,
                                  CREATE_NEW, FILE_ATTRIBUTE_NORMAL, NULL);
        if (file != INVALID_HANDLE_VALUE) {
            return _open_osfhandle((intptr_t)file, _O_RDWR);
        }
        errno = win32_errno(GetLastError());
        if (errno != EEXIST) {
            break;
        }
    }
    return -1;
}

static bool has_ended(DWORD process_id)
{
    HANDLE process = OpenProcess(SYNCHRONIZE, FALSE, process_id);
    if (!process) {
        return GetLastError() == ERROR_INVALID_PARAMETER;
    }
    const bool ended = WaitForSingleObject(process, 0) == WAIT_OBJECT_0;
    CloseHandle(process);
    return ended;
}

static bool remove_if_abandoned(void *folder, const char *name, const NodeStatus *status)
{
    const DWORD maker = (DWORD)temporary_name_maker(name);
    char path[PATH_SIZE];
    Error too_long;
    if (maker != 0 && status->kind == NODE_FILE &&
        (maker == GetCurrentProcessId() || has_ended(maker)) &&
        folder_join(path, folder, name, &too_long)) {
        file_remove(path);
    }
    return true;
}

void temporary_sweep(const char *folder)
{
    system_list_folder(folder, remove_if_abandoned, (void *)folder);
}
