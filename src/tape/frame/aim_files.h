/* The files of the AIM-65's own format, to records.
 *
 * A file is a row of numbered blocks, and begins with its name. A text is one record without an
 * address. A program is paper-tape records with binary fields, and gives one record for each
 * unbroken range; those have sums of their own, so reading goes on after a lost block. */
#ifndef KIMLAB_TAPE_FRAME_AIM_FILES_H
#define KIMLAB_TAPE_FRAME_AIM_FILES_H

#include "tape/aim_characters.h"

/* What has been heard of one file. */
typedef struct {
    Buffer bytes;     /* A block that was lost is all 00. */
    TapeDamage fault; /* The first; `readable_size` counts the file's bytes. */
    double start_s, end_s, speed;
} AimFile;

typedef void AimRecordFound(void *context, const TapeRecord *record); /* Takes over its bytes. */

void aim_file_read(const AimFile *file, AimRecordFound *found, void *context);

#endif
