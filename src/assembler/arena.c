#include "assembler/arena.h"

#include <stdlib.h>
#include <string.h>

#include "base/macros.h"
#include "base/memory.h"

enum { CHUNK_BYTES = 64 << 10, ALIGNMENT = 8 };

typedef struct ArenaChunk {
    struct ArenaChunk *older;
    size_t size;
    _Alignas(ALIGNMENT) char bytes[];
} ArenaChunk;

void *arena_new(Arena *arena, size_t size)
{
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (!arena->chunk || size > arena->chunk->size - arena->used_bytes) {
        ArenaChunk *chunk = memory_new(1, sizeof *chunk + MAX(size, CHUNK_BYTES));
        chunk->older = arena->chunk;
        chunk->size = MAX(size, CHUNK_BYTES);
        arena->chunk = chunk;
        arena->used_bytes = 0;
        arena->total_bytes += chunk->size;
    }
    arena->used_bytes += size;
    return arena->chunk->bytes + arena->used_bytes - size;
}

void *arena_copy(Arena *arena, const void *bytes, size_t size)
{
    void *copy = arena_new(arena, size + 1);
    return size > 0 ? memcpy(copy, bytes, size) : copy;
}

void arena_free(Arena *arena)
{
    while (arena->chunk) {
        ArenaChunk *older = arena->chunk->older;
        free(arena->chunk);
        arena->chunk = older;
    }
    *arena = (Arena){0};
}
