/* The cuts follow the fields of the state, not its offsets, so that a field which grows does not
 * shift the chunks of all those after it. */
#include "history/chunks.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "sim/state.h"

enum { CHUNK_BYTES = 512, BUCKET_COUNT = 1 << 15, SMALL_FIELDS_PER_CHUNK = 8 };

struct Chunk {
    Chunk *next;
    uint64_t hash;
    uint32_t users;
    uint32_t size;
    uint8_t bytes[];
};

typedef struct {
    ChunkStore *store;
    ChunkList list;
    size_t capacity;
    const uint8_t *uncut;
} Cutter;

static uint64_t mix(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 32;
}

static uint64_t hash_bytes(const uint8_t *bytes, size_t size)
{
    uint64_t lanes[4] = {size, 1, 2, 3};
    size_t at = 0;
    for (; at + sizeof lanes <= size; at += sizeof lanes) {
        uint64_t words[COUNT_OF(lanes)];
        memcpy(words, bytes + at, sizeof words);
        for (size_t i = 0; i < COUNT_OF(lanes); i++) {
            lanes[i] = mix(lanes[i], words[i]);
        }
    }
    for (; at < size; at++) {
        lanes[0] = mix(lanes[0], bytes[at]);
    }
    return mix(mix(mix(lanes[0], lanes[1]), lanes[2]), lanes[3]);
}

static bool holds(const Chunk *chunk, const uint8_t *bytes, size_t size)
{
    return chunk->size == size && memcmp(chunk->bytes, bytes, size) == 0;
}

static Chunk *find_or_add(ChunkStore *store, const uint8_t *bytes, size_t size)
{
    const uint64_t hash = hash_bytes(bytes, size);
    Chunk **bucket = &store->buckets[hash % BUCKET_COUNT];
    for (Chunk *chunk = *bucket; chunk; chunk = chunk->next) {
        if (chunk->hash == hash && holds(chunk, bytes, size)) {
            return chunk;
        }
    }
    Chunk *chunk = memory_resize(NULL, 1, sizeof *chunk + size);
    *chunk = (Chunk){*bucket, hash, 0, (uint32_t)size};
    memcpy(chunk->bytes, bytes, size);
    *bucket = chunk;
    store->bytes += sizeof *chunk + size;
    return chunk;
}

static void cut_at(Cutter *cutter, const uint8_t *end)
{
    ChunkList *list = &cutter->list;
    while (cutter->uncut < end) {
        const size_t size = MIN((size_t)(end - cutter->uncut), CHUNK_BYTES);
        /* Most of the RAM is blank, and comparing is quicker than hashing. */
        Chunk *chunk = list->count > 0 ? list->chunks[list->count - 1] : NULL;
        if (!chunk || !holds(chunk, cutter->uncut, size)) {
            chunk = find_or_add(cutter->store, cutter->uncut, size);
        }
        chunk->users++;
        list->chunks =
            memory_grow(list->chunks, &cutter->capacity, list->count + 1, sizeof(Chunk *));
        list->chunks[list->count++] = chunk;
        cutter->uncut += size;
    }
}

ChunkList chunks_keep(ChunkStore *store, const Buffer *saved)
{
    if (!store->buckets) {
        store->buckets = memory_new(BUCKET_COUNT, sizeof(Chunk *));
    }
    Cutter cutter = {.store = store, .uncut = saved->bytes};
    const State reader = state_reader(saved->bytes, saved->size);
    StateField field;
    for (size_t at = 0; at < saved->size && state_next_field(&reader, &at, &field);) {
        const bool is_large = field.data_size >= CHUNK_BYTES;
        if (is_large) {
            cut_at(&cutter, field.data);
        }
        if (is_large || hash_bytes(field.name, field.name_size) % SMALL_FIELDS_PER_CHUNK == 0) {
            cut_at(&cutter, field.data + field.data_size);
        }
    }
    cut_at(&cutter, saved->bytes + saved->size);
    cutter.list.chunks = memory_resize(cutter.list.chunks, cutter.list.count, sizeof(Chunk *));
    store->bytes += cutter.list.count * sizeof(Chunk *);
    return cutter.list;
}

static void remove_chunk(ChunkStore *store, Chunk *chunk)
{
    Chunk **link = &store->buckets[chunk->hash % BUCKET_COUNT];
    while (*link != chunk) {
        link = &(*link)->next;
    }
    *link = chunk->next;
    store->bytes -= sizeof *chunk + chunk->size;
    free(chunk);
}

void chunks_release(ChunkStore *store, ChunkList *list)
{
    for (size_t i = 0; i < list->count; i++) {
        if (--list->chunks[i]->users == 0) {
            remove_chunk(store, list->chunks[i]);
        }
    }
    store->bytes -= list->count * sizeof(Chunk *);
    free(list->chunks);
    *list = (ChunkList){0};
}

void chunks_join(const ChunkList *list, Buffer *saved)
{
    buffer_truncate(saved, 0);
    for (size_t i = 0; i < list->count; i++) {
        buffer_append(saved, list->chunks[i]->bytes, list->chunks[i]->size);
    }
}

void chunks_free(ChunkStore *store)
{
    free(store->buckets);
    *store = (ChunkStore){0};
}
