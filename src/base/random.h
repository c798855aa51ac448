/* Seeded pseudo-random numbers (SplitMix64): the same seed gives the same run on every host. */
#ifndef KIMLAB_BASE_RANDOM_H
#define KIMLAB_BASE_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state; /* Any value is a good seed. */
} Random;

static inline uint64_t random_next(Random *random)
{
    uint64_t mixed = random->state += 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EBU;
    return mixed ^ mixed >> 31;
}

static inline uint32_t random_below(Random *random, uint32_t limit)
{
    return (uint32_t)((random_next(random) >> 32) * limit >> 32);
}

/* From 0 up to, not including, 1. */
static inline double random_unit(Random *random)
{
    return (double)(random_next(random) >> 11) * 0x1p-53;
}

#endif
