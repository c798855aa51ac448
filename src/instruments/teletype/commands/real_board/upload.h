/* The `upload` command. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_REAL_BOARD_UPLOAD_H
#define KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_REAL_BOARD_UPLOAD_H

#include "script/call.h"

bool upload_run(Call *call);

#endif
