/* What Tab does at a prompt. */
#ifndef KIMLAB_SCRIPT_COMPLETION_H
#define KIMLAB_SCRIPT_COMPLETION_H

#include "lab/lab.h"

typedef struct {
    size_t start;   /* Where the last word of the line begins. */
    Buffer word;    /* What to put in its place: all that the candidates have in common. */
    Buffer choices; /* The first of the candidates, in order, with spaces between them. */
    size_t count;
} Completion;

/* Completes the last word of `line`: a command, or else a word of that command's usage, a symbol,
 * a signal, an instrument, a library program or a source file, as far as the command takes those.
 */
Completion completion_find(const Lab *lab, const char *line);
void completion_free(Completion *completion);

#endif
