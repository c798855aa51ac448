/* The `serial` command. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_SERIAL_H
#define KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_SERIAL_H

#include "script/call.h"

bool serial_run(Call *call);

#endif
