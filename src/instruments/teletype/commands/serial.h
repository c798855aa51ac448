/* The `serial` command. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_SERIAL_H
#define KIMLAB_INSTRUMENTS_TELETYPE_COMMANDS_SERIAL_H

#include "script/call.h"

bool serial_run(Call *call);

/* Anything may hang on a real port, so a script needs the user's yes to open one. */
bool serial_may_open_device(const Call *call, const char *name);

#endif
