/* Many small allocations that are released together. `Arena arena = {0}` is an empty one. */
#ifndef KIMLAB_ASSEMBLER_ARENA_H
#define KIMLAB_ASSEMBLER_ARENA_H

#include <stddef.h>

typedef struct {
    struct ArenaChunk *chunk;
    size_t used_bytes; /* Of the newest chunk. */
    size_t total_bytes;
} Arena;

/* Zeroed. */
void *arena_new(Arena *arena, size_t size);

/* A NUL follows the copy. */
void *arena_copy(Arena *arena, const void *bytes, size_t size);

void arena_free(Arena *arena);

#endif
