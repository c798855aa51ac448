/* FNV-1a: tells contents apart, but is no defence against a forger. Files store its values. */
#ifndef KIMLAB_BASE_HASH_H
#define KIMLAB_BASE_HASH_H

#include <stddef.h>

#include "base/random.h"

static inline uint64_t hash_bytes(const void *bytes, size_t size)
{
    uint64_t hash = 0xCBF29CE484222325U;
    for (size_t i = 0; i < size; i++) {
        hash = (hash ^ ((const uint8_t *)bytes)[i]) * 0x100000001B3U;
    }
    return hash;
}

/* For noticing that any of several values has changed. */
static inline uint64_t hash_numbers(const uint64_t *numbers, size_t count)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < count; i++) {
        hash = random_next(&(Random){hash ^ numbers[i]});
    }
    return hash;
}

#endif
