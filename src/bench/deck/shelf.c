#include "bench/deck/shelf.h"

#include <string.h>

#include "host/folder.h"

void shelf_put(Shelf *shelf, Reel *reel)
{
    size_t place = 0;
    while (place < SHELF_REELS - 1 && shelf->reels[place] != reel) {
        place++;
    }
    if (shelf->reels[place] != reel) {
        reel_free(shelf->reels[place]);
        reel->serial = ++shelf->last_serial;
    }
    for (; place > 0; place--) {
        shelf->reels[place] = shelf->reels[place - 1];
    }
    shelf->reels[0] = reel;
}

Reel *shelf_find(const Shelf *shelf, uint32_t serial)
{
    for (size_t i = 0; i < SHELF_REELS && shelf->reels[i]; i++) {
        if (shelf->reels[i]->serial == serial) {
            return shelf->reels[i];
        }
    }
    return NULL;
}

Reel *shelf_find_file(const Shelf *shelf, const char *path)
{
    char absolute[PATH_SIZE];
    Error missing;
    if (!folder_absolute(path, absolute, &missing)) {
        return NULL;
    }
    const FileStamp stamp = file_stamp(absolute);
    for (size_t i = 0; i < SHELF_REELS && shelf->reels[i]; i++) {
        Reel *reel = shelf->reels[i];
        if (strcmp(reel->path, absolute) == 0 && file_stamp_is_same(reel->stamp, stamp)) {
            return reel;
        }
    }
    return NULL;
}

void shelf_free(Shelf *shelf)
{
    for (size_t i = 0; i < SHELF_REELS; i++) {
        reel_free(shelf->reels[i]);
    }
    *shelf = (Shelf){0};
}
