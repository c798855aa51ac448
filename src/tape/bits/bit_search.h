/* Finds KIM-1 bits in an unknown signal, in a leader or in the middle of data.
 *
 * Every bit goes from the high tone to the low, so the pitch swings at the bit rate whatever the
 * data and the speed. That rate is looked for first; a trial reading then confirms it. */
#ifndef KIMLAB_TAPE_BITS_BIT_SEARCH_H
#define KIMLAB_TAPE_BITS_BIT_SEARCH_H

#include "tape/bits/bit_clock.h"

/* How many baseband samples one search covers: about 50 bits. */
int bit_search_span(TapeFormat format);

/* On success `clock` is locked to a bit in or soon after the span that begins at `position`,
 * though maybe of another format. */
bool bit_search(Baseband *band, TapeFormat format, int64_t position, BitClock *clock);

#endif
