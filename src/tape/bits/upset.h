/* Finds the upsets of a passage: the places where the signal suddenly fits its bits much worse than
 * it does around them. A dropout, a burst of noise and a splice each make one.
 *
 * A bit's odds assume steady noise, so in an upset they may claim too much. And if the bits after
 * an upset are out of phase with those before it, tape is missing there. */
#ifndef KIMLAB_TAPE_BITS_UPSET_H
#define KIMLAB_TAPE_BITS_UPSET_H

#include "tape/bits/soft_bits.h"

/* Sets `is_upset` and `jumps` in the bits. */
void upset_mark(SoftBits *passage);

#endif
