/* A roll of paper under a print head. CR and LF are separate movements, and a character printed
 * over another replaces it. `Paper paper = {0}` is a new roll. */
#ifndef KIMLAB_BENCH_PAPER_H
#define KIMLAB_BENCH_PAPER_H

#include "sim/state.h"

/* A longer line goes on in the next; a longer roll loses its oldest lines. */
enum { PAPER_COLUMNS = 72, PAPER_MAX_BYTES = 1 << 16 };

typedef struct {
    Buffer text; /* Lines that end with LF, then the one under the head. */
    size_t column;
} Paper;

/* Printable ASCII, CR, LF or backspace; anything else does nothing. */
void paper_print(Paper *paper, char character);

void paper_new_line(Paper *paper);

/* Leaves a new roll, and frees the old. */
void paper_tear(Paper *paper);

void paper_state(Paper *paper, State *state);

#endif
