/* Puts a macro's arguments in the place of its parameters. */
#ifndef KIMLAB_ASSEMBLER_PARAMETERS_H
#define KIMLAB_ASSEMBLER_PARAMETERS_H

#include "assembler/unit.h"

/* Appends `text` to `out`, with the parameters of the frame replaced. */
void asm_substitute(Unit *unit, const Frame *frame, const char *text, Buffer *out);

#endif
