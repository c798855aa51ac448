/* Keeps only the best of what several channels have heard of one recording. They are not added up
 * as copies are, because they may share their noise. Both lists must be in order of time. */
#ifndef KIMLAB_TAPE_REPAIR_CHANNEL_DUPLICATES_H
#define KIMLAB_TAPE_REPAIR_CHANNEL_DUPLICATES_H

#include "tape/frame/reading.h"

void channel_duplicates_drop_readings(Readings *readings, const Progress *progress);

/* For TRS-80 records. */
void channel_duplicates_drop_records(TapeRecord *records, size_t *count);

#endif
