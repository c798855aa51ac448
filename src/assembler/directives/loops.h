/* Directives that assemble their body several times. */
#ifndef KIMLAB_ASSEMBLER_DIRECTIVES_LOOPS_H
#define KIMLAB_ASSEMBLER_DIRECTIVES_LOOPS_H

#include "assembler/unit.h"

void asm_do_repeat(Unit *unit, int argument);
void asm_do_repeat_line(Unit *unit, int argument);
void asm_do_for(Unit *unit, int argument);
void asm_do_while(Unit *unit, int argument);

/* At the end of the top frame: whether it is a loop that has been set to go round again. */
bool asm_loop_again(Unit *unit);

#endif
