/* What escape sequences do to the ANSI screen. Paper and the CT-64 skip them. */
#ifndef KIMLAB_BENCH_TERMINAL_ANSI_H
#define KIMLAB_BENCH_TERMINAL_ANSI_H

#include "bench/terminal/page.h"

/* Whether the character belongs to a sequence. */
bool ansi_take(Page *page, uint8_t character);

#endif
