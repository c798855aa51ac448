/* Conditional assembly. A branch that is not taken is passed over at once. */
#ifndef KIMLAB_ASSEMBLER_DIRECTIVES_CONDITIONS_H
#define KIMLAB_ASSEMBLER_DIRECTIVES_CONDITIONS_H

#include "assembler/unit.h"

void asm_do_if(Unit *unit, int argument);
void asm_do_else(Unit *unit, int argument);
void asm_do_end_if(Unit *unit, int argument);
void asm_do_close_brace(Unit *unit, int argument);
void asm_do_comment(Unit *unit, int argument);

#endif
