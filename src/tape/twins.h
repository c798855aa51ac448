/* Keeps only the best of what several channels have heard of one recording. They are not added up
 * as copies are, because they may share their noise. Both lists must be in order of time. */
#ifndef KIMLAB_TAPE_TWINS_H
#define KIMLAB_TAPE_TWINS_H

#include "tape/reading.h"

void twins_drop_readings(Readings *readings, const Progress *progress);

/* For TRS-80 records. */
void twins_drop_records(TapeRecord *records, size_t *count);

#endif
