/* Lets several kimlabs take turns at a folder that they share. */
#ifndef KIMLAB_HOST_LOCK_H
#define KIMLAB_HOST_LOCK_H

#include <stdint.h>

typedef struct {
    intptr_t descriptor;
} FolderLock;

/* Takes the folder that holds `path`. Saving matters more than taking turns, so this goes on
 * without the lock if the file system has none, or if its holder is stuck. */
FolderLock folder_lock_for(const char *path);
void folder_unlock(FolderLock lock);

#endif
