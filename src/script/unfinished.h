/* A stop ends the waiting command without a failure, so the user is told what it has left undone.
 */
#ifndef KIMLAB_SCRIPT_UNFINISHED_H
#define KIMLAB_SCRIPT_UNFINISHED_H

#include "script/command.h"

/* For a command that knows how far it got. Says nothing unless a stop has ended its wait. Returns
 * false, for the command to unwind with. */
bool unfinished_say(const Call *call, const char *format, ...) PRINTF_LIKE(2, 3);

/* For all the others, once a stop has made them return. */
void unfinished_say_usual(const Call *call);

#endif
