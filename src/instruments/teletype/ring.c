#include "instruments/teletype/ring.h"

void ring_add(Ring *ring, uint8_t byte)
{
    ring->start += ring_size(ring) == RING_SIZE;
    ring->bytes[ring->end++ % RING_SIZE] = byte;
}

static void bytes_state(Ring *ring, State *state)
{
    Buffer bytes = {0};
    for (uint64_t at = ring->start; at < ring->end && !state->loading; at++) {
        buffer_append_byte(&bytes, ring_at(ring, at));
    }
    state_buffer(state, "bytes", &bytes, RING_SIZE);
    if (state->loading && state_require(state, "start", ring->start < UINT64_MAX / 2)) {
        ring->end = ring->start;
        for (size_t i = 0; i < bytes.size; i++) {
            ring_add(ring, bytes.bytes[i]);
        }
    }
    buffer_free(&bytes);
}

void ring_state(Ring *ring, const char *name, State *state)
{
    state_enter(state, name);
    state_value(state, "start", &ring->start);
    if (state->for_history) {
        state_value(state, "end", &ring->end);
    } else {
        bytes_state(ring, state);
    }
    if (state->failed) {
        ring->start = ring->end;
    }
    state_leave(state);
}
