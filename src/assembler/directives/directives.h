/* Runs a directive, by its action. */
#ifndef KIMLAB_ASSEMBLER_DIRECTIVES_DIRECTIVES_H
#define KIMLAB_ASSEMBLER_DIRECTIVES_DIRECTIVES_H

#include "assembler/unit.h"

/* The cursor is after the directive. */
void asm_directive(Unit *unit, const Name *name);

#endif
