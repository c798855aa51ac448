/* A folder of the host, seen as a card with 8.3 names in its top directory. No name that is given
 * to these functions can lead out of the folder. */
#ifndef KIMLAB_CARDS_SD_FOLDER_H
#define KIMLAB_CARDS_SD_FOLDER_H

#include "base/buffer.h"
#include "host/path.h"

/* One more character than a name can have, so that a longer one is not cut to a valid one. */
enum { SD_NAME_SIZE = sizeof "NAME1234.EXT" + 1 };

/* Appends the names in capitals, each with its NUL. Those that begin with _ are left out. */
void sd_folder_list(const char *folder, Buffer *names);

/* A name matches in any letter case. -1 if there is no such file. */
int64_t sd_folder_size(const char *folder, const char *name);

/* Appends `count` bytes, or as many as the file has from there. */
bool sd_folder_read(const char *folder, const char *name, int64_t offset, size_t count,
                    Buffer *bytes);

/* These two give the file's path. What they have written outlasts the process. */
bool sd_folder_replace(const char *folder, const char *name, char path[PATH_SIZE]);
bool sd_folder_write(const char *folder, const char *name, int64_t offset, const uint8_t *bytes,
                     size_t count, char path[PATH_SIZE]);

/* For noticing that a file has changed. */
uint64_t sd_folder_fingerprint(const char *folder, const char *name);

#endif
