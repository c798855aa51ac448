/* The sequences that begin with ESC [. Only the ANSI screen obeys them; paper and the CT-64 skip
 * them. An ESC that begins none is dropped alone, since programs use it as a key and the board
 * echoes it. */
#ifndef KIMLAB_BENCH_TERMINAL_ANSI_H
#define KIMLAB_BENCH_TERMINAL_ANSI_H

#include "bench/terminal/page.h"

/* Whether the character belongs to a sequence. */
bool ansi_take(Page *page, char character);

#endif
