/* Reads a program file or a tape into Contents, for loading and for `convert`. */
#ifndef KIMLAB_FILES_CONTENTS_READER_H
#define KIMLAB_FILES_CONTENTS_READER_H

#include "files/contents.h"
#include "files/input.h"

/* These never return NULL: look at the status, and release with contents_free. */
Contents *contents_read(const InputFile *input, const ContentsRequest *request, Error *error);
Contents *contents_from_scan(const TapeScan *scan, const char *name, const ContentsRequest *request,
                             Error *error);

#endif
