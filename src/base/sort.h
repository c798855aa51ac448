#ifndef KIMLAB_BASE_SORT_H
#define KIMLAB_BASE_SORT_H

#include <stddef.h>

typedef int SortOrder(const void *a, const void *b);

/* As qsort, but equal items keep their order. qsort leaves that to each system's C library. */
void sort_stable(void *items, size_t count, size_t item_size, SortOrder *order);

#endif
