/* Directives that steer the assembler itself, or speak to the user. */
#ifndef KIMLAB_ASSEMBLER_DIRECTIVES_CONTROL_H
#define KIMLAB_ASSEMBLER_DIRECTIVES_CONTROL_H

#include "assembler/unit.h"

void asm_do_nothing(Unit *unit, int argument);
void asm_do_unsupported(Unit *unit, int argument);
void asm_do_unopened(Unit *unit, int argument);
void asm_do_message(Unit *unit, int argument);
void asm_do_message_if(Unit *unit, int argument);
void asm_do_assert(Unit *unit, int argument);
void asm_do_cpu(Unit *unit, int argument);
void asm_do_feature(Unit *unit, int argument);
void asm_do_case(Unit *unit, int argument);
void asm_do_local_prefix(Unit *unit, int argument);

#endif
