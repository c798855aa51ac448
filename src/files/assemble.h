/* Turns a user's source file into bytes, with ca65 and ld65 if they are installed. */
#ifndef KIMLAB_FILES_ASSEMBLE_H
#define KIMLAB_FILES_ASSEMBLE_H

#include "base/buffer.h"
#include "base/error.h"
#include "base/progress.h"
#include "formats/image.h"

typedef struct {
    Image image;
    Buffer labels;   /* As ld65 writes them. */
    Buffer messages; /* The tools' warnings and errors, in lines. */
    Buffer inputs;   /* The paths of the files that went into it, in lines. */
} Assembly;

/* By extension: source text has no mark of its own. */
bool assemble_is_source(const char *path);

/* The source may include "kim.inc". Its bytes go where NAME.cfg beside it says, or else where its
 * .org lines say, or else to 0200. Start with a zeroed Assembly, and clear it even on failure. */
bool assemble_file(const char *path, const Progress *progress, Assembly *assembly, Error *error);

void assemble_clear(Assembly *assembly);

#endif
