/* Points that were set by name or on a source line keep to it when a new version of a program
 * moves it. */
#ifndef KIMLAB_DEBUGGER_REBIND_SYMBOLS_H
#define KIMLAB_DEBUGGER_REBIND_SYMBOLS_H

#include "lab/lab.h"

/* Reads the names in each point and its condition again, with a notice for each change. While
 * `more_may_come`, a symbol that is missing is not remarked on. */
void rebind_symbols(Lab *lab, bool more_may_come);

#endif
