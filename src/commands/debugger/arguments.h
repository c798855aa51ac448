/* What the debugger's commands have in common. */
#ifndef KIMLAB_COMMANDS_DEBUGGER_ARGUMENTS_H
#define KIMLAB_COMMANDS_DEBUGGER_ARGUMENTS_H

#include "script/call.h"

/* Fails while another machine is selected. */
bool debugger_require_kim(const Call *call);

/* Whether the argument is one of `words`, which are separated by '|'. */
bool debugger_argument_is(const Call *call, size_t index, const char *words);

/* Appends the arguments from `first` on, with spaces between them. */
void debugger_join_arguments(const Call *call, size_t first, Buffer *text);

/* Prints and frees the text. */
void debugger_print(const Call *call, Buffer *text);

#endif
