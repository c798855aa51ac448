/* Directives that make bytes or reserve space. */
#ifndef KIMLAB_ASSEMBLER_DIRECTIVES_DATA_H
#define KIMLAB_ASSEMBLER_DIRECTIVES_DATA_H

#include "assembler/unit.h"

void asm_do_data(Unit *unit, int argument);
void asm_do_delimited_text(Unit *unit, int argument);
void asm_do_hex(Unit *unit, int argument);
void asm_do_reserve(Unit *unit, int argument);
void asm_do_align(Unit *unit, int argument);
void asm_do_align_bits(Unit *unit, int argument);
void asm_do_align_mask(Unit *unit, int argument);

#endif
