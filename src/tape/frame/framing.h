/* Finds the records in a passage of bits, and cuts them into characters. */
#ifndef KIMLAB_TAPE_FRAME_FRAMING_H
#define KIMLAB_TAPE_FRAME_FRAMING_H

#include "tape/frame/reading.h"

void framing_find_records(const SoftBits *passage, Readings *readings, const Progress *progress);

#endif
