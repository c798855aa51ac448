/* Getting programs into and out of the library's BASIC. */
#ifndef KIMLAB_COMMANDS_BASIC_H
#define KIMLAB_COMMANDS_BASIC_H

#include "host/host_file.h"
#include "script/call.h"

/* Types a listing in the place of the program that BASIC has; starts BASIC if it is not there. */
bool basic_open(const Call *call, const HostFile *file);

/* Writes the program as text to the file that argument `index` names. */
bool basic_save(const Call *call, size_t index);

bool basic_run_command(Call *call);

#endif
