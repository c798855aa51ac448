/* The latest bytes of an endless stream, addressed by their position in it. Bytes are only ever
 * added at the end, so a checkpoint needs no copy of them: two positions are enough. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_RING_H
#define KIMLAB_INSTRUMENTS_TELETYPE_RING_H

#include "sim/state.h"

enum { RING_SIZE = 1 << 20 };

typedef struct {
    uint64_t start, end; /* At most RING_SIZE apart. */
    uint8_t bytes[RING_SIZE];
} Ring;

static inline size_t ring_size(const Ring *ring)
{
    return (size_t)(ring->end - ring->start);
}

static inline uint8_t ring_at(const Ring *ring, uint64_t position)
{
    return ring->bytes[position % RING_SIZE];
}

/* A full ring loses its oldest byte. */
void ring_add(Ring *ring, uint8_t byte);

void ring_state(Ring *ring, const char *name, State *state);

#endif
