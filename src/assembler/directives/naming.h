/* Directives that define names and scopes. */
#ifndef KIMLAB_ASSEMBLER_DIRECTIVES_NAMING_H
#define KIMLAB_ASSEMBLER_DIRECTIVES_NAMING_H

#include "assembler/unit.h"

void asm_do_equate(Unit *unit, int argument);
void asm_do_set(Unit *unit, int argument);
void asm_do_address(Unit *unit, int argument);
void asm_do_declare(Unit *unit, int argument);
void asm_do_weak(Unit *unit, int argument);
void asm_do_procedure(Unit *unit, int argument);
void asm_do_scope(Unit *unit, int argument);
void asm_do_block(Unit *unit, int argument);
void asm_do_end_scope(Unit *unit, int argument);
void asm_do_zone(Unit *unit, int argument);

#endif
