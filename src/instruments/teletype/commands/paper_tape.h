/* The `reader` and `punch` commands, which work the monitor's own L and Q as a person would. Both
 * begin with a reset and the handshake, and end a cancelled transfer with another reset. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_PAPER_TAPE_H
#define KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_PAPER_TAPE_H

#include "script/call.h"

bool paper_tape_run_reader(Call *call);
bool paper_tape_run_punch(Call *call);

#endif
