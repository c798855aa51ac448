/* Finds what can be saved of a damaged record beyond its first fault.
 *
 * Nothing on the tape numbers the bytes. So a clean run of digits is tied to the one before it only
 * if the time between them leaves one count for the digits that were lost. */
#ifndef KIMLAB_TAPE_REPAIR_SALVAGE_H
#define KIMLAB_TAPE_REPAIR_SALVAGE_H

#include "tape/frame/reading.h"

/* `record` is damaged, and was made from `reading`. Gives it its `byte_states`. */
void salvage_record(const Reading *reading, TapeRecord *record);

#endif
