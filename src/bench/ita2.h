/* ITA2, the five-bit "Baudot" code of teleprinters. Its three national figures, on F, G and H,
 * stand for [ ] and !. American machines have a figures case of their own. */
#ifndef KIMLAB_BENCH_ITA2_H
#define KIMLAB_BENCH_ITA2_H

#include <stdbool.h>
#include <stdint.h>

#include "base/buffer.h"

enum { ITA2_BITS = 5, ITA2_SPACE = 0x04, ITA2_FIGURES = 0x1B, ITA2_LETTERS = 0x1F };

typedef enum { FIGURES_ITA2, FIGURES_US } FiguresCase;

/* As the `figures` settings spell them, then NULL. */
extern const char *const ita2_figures_names[];

/* The ASCII character, or 0 for a code that does nothing on paper. A shift changes `*figures`. */
char ita2_decode(FiguresCase kind, uint8_t code, bool *figures);

/* Appends the codes for a text, with its shifts. They read the same whether or not the receiver
 * returns to letters at a space. Stops at a character that has no code, and returns the number of
 * those before it. */
size_t ita2_encode(FiguresCase kind, const char *text, size_t size, Buffer *codes);

#endif
