/* Runs a helper program, such as the assembler. No shell is involved, so arguments stay text. */
#ifndef KIMLAB_HOST_PROCESS_H
#define KIMLAB_HOST_PROCESS_H

#include "base/buffer.h"
#include "base/error.h"
#include "base/progress.h"

enum { PROCESS_OUTPUT_LIMIT_BYTES = 64 << 10 };

typedef enum {
    PROCESS_SUCCEEDED,
    PROCESS_FAILED, /* It ran, and ended with another status than 0. */
    PROCESS_NOT_INSTALLED,
    PROCESS_STOPPED, /* Out of time, cancelled, or it could not be started. */
} ProcessResult;

/* `arguments` ends with NULL, and the first is looked up on the PATH. The start of what it prints,
 * on either stream, is appended to `output`. All results but success fill in `error`. */
ProcessResult process_run(const char *const *arguments, double limit_s, const Progress *progress,
                          Buffer *output, Error *error);

#endif
