/* Directives that say where bytes go. */
#ifndef KIMLAB_ASSEMBLER_DIRECTIVES_PLACING_H
#define KIMLAB_ASSEMBLER_DIRECTIVES_PLACING_H

#include "assembler/unit.h"

void asm_do_origin(Unit *unit, int argument);
void asm_do_relocatable(Unit *unit, int argument);
void asm_do_phase(Unit *unit, int argument);
void asm_do_end_phase(Unit *unit, int argument);
void asm_do_segment(Unit *unit, int argument);
void asm_do_named_segment(Unit *unit, int argument);
void asm_do_push_segment(Unit *unit, int argument);
void asm_do_pop_segment(Unit *unit, int argument);
void asm_do_virtual(Unit *unit, int argument);
void asm_do_section(Unit *unit, int argument);
void asm_do_place_section(Unit *unit, int argument);
void asm_do_start(Unit *unit, int argument);
void asm_do_end(Unit *unit, int argument);

#endif
