#include "base/sort.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "base/macros.h"
#include "base/memory.h"

static void merge(const char *left, const char *middle, const char *end, char *to, size_t item_size,
                  SortOrder *order)
{
    for (const char *right = middle; left < middle || right < end; to += item_size) {
        const bool takes_left = right == end || (left < middle && order(left, right) <= 0);
        const char **from = takes_left ? &left : &right;
        memcpy(to, *from, item_size);
        *from += item_size;
    }
}

void sort_stable(void *items, size_t count, size_t item_size, SortOrder *order)
{
    if (count < 2) {
        return;
    }
    char *bytes = items;
    char *merged = memory_new(count, item_size);
    const size_t size = count * item_size;
    for (size_t run = item_size; run < size; run *= 2) {
        for (size_t at = 0; at < size; at += 2 * run) {
            merge(bytes + at, bytes + MIN(at + run, size), bytes + MIN(at + 2 * run, size),
                  merged + at, item_size, order);
        }
        memcpy(bytes, merged, size);
    }
    free(merged);
}
