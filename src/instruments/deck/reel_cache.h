/* Owns the latest tapes. A checkpoint names one by its serial, so going back in time past a change
 * of tape reads no file and copies no recording. `ReelCache cache = {0}` is an empty one. */
#ifndef KIMLAB_INSTRUMENTS_DECK_REEL_CACHE_H
#define KIMLAB_INSTRUMENTS_DECK_REEL_CACHE_H

#include "instruments/deck/reel.h"

enum { REEL_CACHE_SIZE = 16 };

typedef struct {
    Reel *reels[REEL_CACHE_SIZE]; /* The latest first; then NULLs. */
    uint32_t last_serial;
} ReelCache;

/* Takes over a new reel, or makes one that it has the latest. The oldest may be released. */
void reel_cache_put(ReelCache *cache, Reel *reel);

/* NULL if it is not there. A file is found only while it has not changed. */
Reel *reel_cache_find(const ReelCache *cache, uint32_t serial);
Reel *reel_cache_find_file(const ReelCache *cache, const char *path);

void reel_cache_free(ReelCache *cache);

#endif
