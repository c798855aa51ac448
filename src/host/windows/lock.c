#include "host/lock.h"

#include "host/windows/win32.h"

enum { PATIENCE_MS = 5000 };

/* Windows cannot lock a folder. The turns are short, so one mutex serves for all folders. */
FolderLock folder_lock_for(const char *path)
{
    (void)path;
    HANDLE mutex = CreateMutexW(NULL, FALSE, L"kimlab folders");
    if (mutex) {
        WaitForSingleObject(mutex, PATIENCE_MS);
    }
    return (FolderLock){(intptr_t)mutex};
}

void folder_unlock(FolderLock lock)
{
    HANDLE mutex = (HANDLE)lock.descriptor;
    if (mutex) {
        ReleaseMutex(mutex);
        CloseHandle(mutex);
    }
}
