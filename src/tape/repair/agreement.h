/* Points from a record whose checksum is lost to a sound one that it may be a copy of. */
#ifndef KIMLAB_TAPE_REPAIR_AGREEMENT_H
#define KIMLAB_TAPE_REPAIR_AGREEMENT_H

#include "tape/record.h"

/* Sets `agrees_with`, so the records must be in their final order. */
void agreement_note(TapeRecord *records, size_t count);

#endif
