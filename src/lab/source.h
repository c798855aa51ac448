/* Where a command came from, which decides what its paths mean and what it may do unasked. */
#ifndef KIMLAB_LAB_SOURCE_H
#define KIMLAB_LAB_SOURCE_H

#include "host/file.h"

enum { SCRIPT_MAX_NESTING = 16, SCRIPT_MAX_BYTES = 1 << 20 };

/* All zeroes is the user: a click, the prompt or -e. */
typedef struct {
    char script[PATH_SIZE];  /* The .lab file, or empty. */
    char library_folder[32]; /* Not empty for a script of the library. */
    bool dropped;            /* From a file opened in the window: asks before it writes. */
} Source;

/* Whether a click, the prompt or the command line gave the command, and no script. */
static inline bool source_is_user(const Source *source)
{
    return !source->script[0] && !source->library_folder[0] && !source->dropped;
}

#endif
