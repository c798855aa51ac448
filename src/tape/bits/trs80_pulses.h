/* The TRS-80's 500 Bd format, from pulses to bits. */
#ifndef KIMLAB_TAPE_BITS_TRS80_PULSES_H
#define KIMLAB_TAPE_BITS_TRS80_PULSES_H

#include "tape/bits/baseband.h"
#include "tape/bits/trs80_bits.h"

/* If there is a leader at `position`, reads bits for as long as the pulses last. */
void trs80_read_pulses(Baseband *band, int64_t position, Trs80Bits *bits);

#endif
