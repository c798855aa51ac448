/* Owns the latest tapes. A checkpoint names one by its serial, so going back in time past a change
 * of tape reads no file and copies no recording. `Shelf shelf = {0}` is an empty one. */
#ifndef KIMLAB_BENCH_DECK_SHELF_H
#define KIMLAB_BENCH_DECK_SHELF_H

#include "bench/deck/reel.h"

enum { SHELF_REELS = 16 };

typedef struct {
    Reel *reels[SHELF_REELS]; /* The latest first; then NULLs. */
    uint32_t last_serial;
} Shelf;

/* Takes over a new reel, or makes one that it has the latest. The oldest may be released. */
void shelf_put(Shelf *shelf, Reel *reel);

/* NULL if it is not there. A file is found only while it has not changed. */
Reel *shelf_find(const Shelf *shelf, uint32_t serial);
Reel *shelf_find_file(const Shelf *shelf, const char *path);

void shelf_free(Shelf *shelf);

#endif
