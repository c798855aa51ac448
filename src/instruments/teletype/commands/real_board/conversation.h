/* `connect`, `tell` and `hear`, which work a real board's terminal. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_REAL_BOARD_CONVERSATION_H
#define KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_REAL_BOARD_CONVERSATION_H

#include "script/call.h"

bool conversation_run_connect(Call *call);
bool conversation_run_tell(Call *call);
bool conversation_run_hear(Call *call);

#endif
