/* Turns a reading into a record: its bytes, whether they can be trusted, and if not, why. */
#ifndef KIMLAB_TAPE_VERDICT_H
#define KIMLAB_TAPE_VERDICT_H

#include "tape/reading.h"

/* The caller frees the record's bytes. */
TapeRecord verdict_make_record(const Reading *reading);

TapeVerdict verdict_of(const Reading *reading);

#endif
