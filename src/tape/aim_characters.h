/* A record as a file of the AIM-65's own format. docs/tape-formats.md describes that. */
#ifndef KIMLAB_TAPE_AIM_CHARACTERS_H
#define KIMLAB_TAPE_AIM_CHARACTERS_H

#include "base/buffer.h"
#include "tape/record.h"

enum { AIM_BLOCK_DATA = 79, AIM_BLOCK_MARK = '#' };

/* Of 16 bits, for a block or a line of a program. */
unsigned aim_sum(const uint8_t *bytes, size_t size);

/* All of its blocks, each with its leader. */
void aim_append_characters(Buffer *characters, const TapeRecord *record);

#endif
