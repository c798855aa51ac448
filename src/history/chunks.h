/* Saved states that share what they have in common. Each is cut into chunks, and equal chunks are
 * stored once. `ChunkStore store = {0}` is an empty store. */
#ifndef KIMLAB_HISTORY_CHUNKS_H
#define KIMLAB_HISTORY_CHUNKS_H

#include <stdbool.h>

#include "base/buffer.h"

typedef struct Chunk Chunk;

typedef struct {
    Chunk **buckets;
    size_t bytes; /* Of the chunks and of all lists. */
} ChunkStore;

typedef struct {
    Chunk **chunks;
    size_t count;
} ChunkList;

/* `saved` is what a state_writer wrote. */
ChunkList chunks_keep(ChunkStore *store, const Buffer *saved);
void chunks_release(ChunkStore *store, ChunkList *list);

/* Replaces the content of `saved`. */
void chunks_join(const ChunkList *list, Buffer *saved);

/* Release every list first. */
void chunks_free(ChunkStore *store);

#endif
