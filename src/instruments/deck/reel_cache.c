#include "instruments/deck/reel_cache.h"

#include <string.h>

#include "host/folder.h"

void reel_cache_put(ReelCache *cache, Reel *reel)
{
    size_t place = 0;
    while (place < REEL_CACHE_SIZE - 1 && cache->reels[place] != reel) {
        place++;
    }
    if (cache->reels[place] != reel) {
        reel_free(cache->reels[place]);
        reel->serial = ++cache->last_serial;
    }
    for (; place > 0; place--) {
        cache->reels[place] = cache->reels[place - 1];
    }
    cache->reels[0] = reel;
}

Reel *reel_cache_find(const ReelCache *cache, uint32_t serial)
{
    for (size_t i = 0; i < REEL_CACHE_SIZE && cache->reels[i]; i++) {
        if (cache->reels[i]->serial == serial) {
            return cache->reels[i];
        }
    }
    return NULL;
}

Reel *reel_cache_find_file(const ReelCache *cache, const char *path)
{
    char absolute[PATH_SIZE];
    Error missing;
    if (!folder_absolute(path, absolute, &missing)) {
        return NULL;
    }
    const FileStamp stamp = file_stamp(absolute);
    for (size_t i = 0; i < REEL_CACHE_SIZE && cache->reels[i]; i++) {
        Reel *reel = cache->reels[i];
        if (strcmp(reel->path, absolute) == 0 && file_stamp_is_same(reel->stamp, stamp)) {
            return reel;
        }
    }
    return NULL;
}

void reel_cache_free(ReelCache *cache)
{
    for (size_t i = 0; i < REEL_CACHE_SIZE; i++) {
        reel_free(cache->reels[i]);
    }
    *cache = (ReelCache){0};
}
