/* The TRS-80's 500 Bd format, from bits to records.
 *
 * Most such records have no checksum, so a verdict rests on how clear each pulse was. */
#ifndef KIMLAB_TAPE_FRAME_TRS80_RECORDS_H
#define KIMLAB_TAPE_FRAME_TRS80_RECORDS_H

#include "tape/bits/trs80_bits.h"
#include "tape/record.h"

/* Finds the next record from bit `*index` on, and moves `*index` past it. */
bool trs80_next_record(const Trs80Bits *bits, size_t *index, TapeRecord *record);

/* Whether these bytes, which follow the sync byte, open a BASIC program, a SYSTEM file or text. */
bool trs80_plausible(const uint8_t *bytes, size_t size);

#endif
