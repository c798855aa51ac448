/* Mends a record from the other copies of it on the same tape. */
#ifndef KIMLAB_TAPE_REPAIR_COMBINE_H
#define KIMLAB_TAPE_REPAIR_COMBINE_H

#include "tape/frame/reading.h"

/* `record` was made from readings->items[index], and is replaced if the copies do better and
 * fit its own checksum. */
void combine_copies(const Readings *readings, size_t index, TapeRecord *record);

#endif
