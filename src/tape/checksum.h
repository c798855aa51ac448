/* Weighs a reading against its checksum.
 *
 * The checksum is a plain sum, which two opposite errors pass. So a match proves little by itself.
 * What counts is how likely the best reading that fits the sum is, beside all others that do. */
#ifndef KIMLAB_TAPE_CHECKSUM_H
#define KIMLAB_TAPE_CHECKSUM_H

#include "tape/reading.h"

/* `values` holds each digit's likeliest value, and is changed to the likeliest reading that fits.
 * Returns the probability that this is what was recorded. The reading must be complete. */
double checksum_fit(const Reading *reading, uint8_t *values);

#endif
