#include "base/memory.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/macros.h"

static void *checked(void *block)
{
    if (!block) {
        fputs("kimlab: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return block;
}

void *memory_new(size_t count, size_t item_size)
{
    return checked(calloc(MAX(count, 1), item_size));
}

void *memory_resize(void *items, size_t count, size_t item_size)
{
    if (count > SIZE_MAX / item_size) {
        return checked(NULL);
    }
    return checked(realloc(items, MAX(count, 1) * item_size));
}

void *memory_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    if (items && needed <= *capacity) {
        return items;
    }
    *capacity = MAX(needed, *capacity * 2 + 16);
    return memory_resize(items, *capacity, item_size);
}

char *memory_copy_text(const char *text)
{
    const size_t size = strlen(text) + 1;
    return memcpy(memory_new(size, 1), text, size);
}
