/* The terminal's printing half: takes frames off tty.tx, and adds them to `printed`. */
#ifndef KIMLAB_BENCH_TERMINAL_RECEIVER_H
#define KIMLAB_BENCH_TERMINAL_RECEIVER_H

#include "bench/terminal/terminal.h"

void receiver_init(Terminal *terminal);
void receiver_state(TerminalReceiver *receiver, State *state);

#endif
