/* Weighs a reading against its checksum.
 *
 * The checksum is a plain sum, which two opposite errors pass. So a match proves little by itself.
 * What counts is how likely the best reading that fits the sum is, beside all others that do. */
#ifndef KIMLAB_TAPE_FRAME_CHECKSUM_H
#define KIMLAB_TAPE_FRAME_CHECKSUM_H

#include "tape/frame/reading.h"

/* `values` holds each digit's likeliest value, and is changed to the likeliest reading that fits.
 * Returns the probability that this is what was recorded. The reading must be complete. */
double checksum_fit(const Reading *reading, uint8_t *values);

/* Whether each digit of the reading's own checksum was heard at all. */
bool checksum_was_heard(const Reading *reading);

/* The probability, by its own checksum digits alone, that the reading has the sum of `record`. */
double checksum_match(const Reading *reading, const TapeRecord *record);

/* Whether the digits that are not `known` can make up the checksum, as far as that is known. The
 * reading must have its start and its end. */
bool checksum_is_reachable(const Reading *reading, const bool *known);

#endif
