/* Finds the records in a passage of bits, and cuts them into characters. */
#ifndef KIMLAB_TAPE_FRAMING_H
#define KIMLAB_TAPE_FRAMING_H

#include "tape/reading.h"

void framing_find_records(const Passage *passage, Readings *readings, const Progress *progress);

#endif
