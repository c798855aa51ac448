/* The characters that stand for a record on the tape, leader included. */
#ifndef KIMLAB_TAPE_CHARACTERS_H
#define KIMLAB_TAPE_CHARACTERS_H

#include "base/buffer.h"
#include "tape/record.h"

enum { TRS80_LEADER_BYTES = 256 };

void tape_append_characters(Buffer *characters, const TapeRecord *record);

#endif
