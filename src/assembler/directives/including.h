/* Directives that bring in other text or bytes. */
#ifndef KIMLAB_ASSEMBLER_DIRECTIVES_INCLUDING_H
#define KIMLAB_ASSEMBLER_DIRECTIVES_INCLUDING_H

#include "assembler/unit.h"

void asm_do_include(Unit *unit, int argument);
void asm_do_include_binary(Unit *unit, int argument);
void asm_do_macro_package(Unit *unit, int argument);

#endif
