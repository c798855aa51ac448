/* Reads what follows a record's `*`. Each reader starts at bit `index`, stops at the record's end
 * or at the passage's, and returns where it stopped. */
#ifndef KIMLAB_TAPE_FRAME_BODY_H
#define KIMLAB_TAPE_FRAME_BODY_H

#include "tape/frame/reading.h"

/* Pairs of hex digits, `/` and the checksum. */
size_t body_read_hex(const SoftBits *passage, size_t index, Reading *reading);

/* The card index's plain bytes, 00 and the checksum. Only if they are taken to be `ascii` can the
 * reader get back in step after a fault. */
size_t body_read_text(const SoftBits *passage, size_t index, bool ascii, Reading *reading);

/* How strongly the character speaks against being a hex digit. */
unsigned body_hex_cost(const SoftBits *passage, size_t index);

/* Whether `count` characters in a row are clearly heard as hex digits. */
bool body_shows_hex(const SoftBits *passage, size_t index, size_t count);

#endif
