/* Takes from a tape what a request asks for, and says what is left out. */
#ifndef KIMLAB_FILES_TAPE_CHOICE_H
#define KIMLAB_FILES_TAPE_CHOICE_H

#include "files/contents.h"

/* `contents` must be new. `name` is for its warnings. */
bool tape_choice_fill(Contents *contents, const TapeScan *scan, const char *name,
                      const ContentsRequest *request, Error *error);

/* Adds to the warnings which records have lost bytes to later ones in the image. */
void tape_choice_warn_of_overlap(Contents *contents);

#endif
