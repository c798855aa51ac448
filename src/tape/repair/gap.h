/* Judges by the clock whether a fault has cost just the digits that were counted for it. */
#ifndef KIMLAB_TAPE_REPAIR_GAP_H
#define KIMLAB_TAPE_REPAIR_GAP_H

#include "tape/frame/reading.h"

typedef struct {
    size_t first;
    size_t end;
} DigitRange;

/* Whether the time from `before` to `after` is what as many digits take nearby, and the speed is
 * steady enough to rule out one more or fewer. Within each range the count must be right, and only
 * the times of `known` digits are used. */
bool gap_is_counted(const Reading *reading, const bool *known, DigitRange before, DigitRange after);

#endif
