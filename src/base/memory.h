/* Allocation that cannot fail. Every input has a size limit, so running out is not a bad file
 * but a host in trouble, and the program ends. */
#ifndef KIMLAB_BASE_MEMORY_H
#define KIMLAB_BASE_MEMORY_H

#include <stddef.h>

/* Zeroed. Release with free(). */
void *memory_new(size_t count, size_t item_size);

void *memory_resize(void *items, size_t count, size_t item_size);

/* Returns `items` with room for at least `needed`, doubling `*capacity` as required. */
void *memory_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

char *memory_copy_text(const char *text);

#endif
