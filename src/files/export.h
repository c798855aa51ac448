/* Writes contents in any memory or tape format, by the extension. It needs no machine. */
#ifndef KIMLAB_FILES_EXPORT_H
#define KIMLAB_FILES_EXPORT_H

#include "files/contents.h"

typedef struct {
    int id;               /* CONTENTS_ANY_ID keeps that of the contents. */
    bool has_tape_format; /* Otherwise a record keeps its format, and memory becomes standard. */
    TapeFormat tape_format;
    const Progress *progress; /* For audio, which can take minutes. */
} ExportOptions;

#define EXPORT_AS_IT_IS ((ExportOptions){.id = CONTENTS_ANY_ID})

bool export_parse_tape_format(const char *text, ExportOptions *options, Error *error);

/* Whether the extension names a format that goes with the options. */
bool export_check(const char *path, const ExportOptions *options, Error *error);

/* What the format stores beside the bytes. */
bool export_holds_address(const char *path, const Contents *contents, const ExportOptions *options);
bool export_holds_id(const char *path);

/* Appends lines to contents->warnings where the result may surprise. */
bool export_write(const char *path, Contents *contents, const ExportOptions *options, Error *error);

#endif
