/* Copies of unsaved text in the user's data folder, which outlive the window however it ends.
 *
 * Each copy has one owner, who holds it as host/hold.h describes. A window takes over only those
 * that nobody holds, so two windows never write or remove each other's. */
#ifndef KIMLAB_EDITOR_RECOVERY_H
#define KIMLAB_EDITOR_RECOVERY_H

#include "editor/open_file.h"
#include "host/hold.h"

/* All zeroes is no copy. */
typedef struct {
    char path[PATH_SIZE];
    FileHold hold;
    uint64_t kept_state; /* Tells the file as it was last written here from any other state. */
} RecoveryCopy;

/* Whether recovery_keep has nothing to do. */
bool recovery_is_current(const RecoveryCopy *copy, const OpenFile *file);

/* Writes the copy if the file is unsaved, and otherwise removes it. */
bool recovery_keep(RecoveryCopy *copy, const OpenFile *file, Error *error);

/* Has the copy written again if something has removed it. */
void recovery_verify(RecoveryCopy *copy);

void recovery_discard(RecoveryCopy *copy);

/* Leaves the copy for the next window. */
void recovery_release(RecoveryCopy *copy);

/* Hands over each copy that nobody holds, oldest first. One that cannot be read is left as it is,
 * and the result is then false. */
bool recovery_collect(void (*take)(void *context, OpenFile *file, const RecoveryCopy *copy),
                      void *context, Error *error);

#endif
