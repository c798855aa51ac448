/* Defining and calling macros and defines. */
#ifndef KIMLAB_ASSEMBLER_DIRECTIVES_MACROS_H
#define KIMLAB_ASSEMBLER_DIRECTIVES_MACROS_H

#include "assembler/unit.h"

void asm_do_macro(Unit *unit, int argument);
void asm_do_exit_macro(Unit *unit, int argument);
void asm_do_delete_macro(Unit *unit, int argument);
void asm_do_local(Unit *unit, int argument);
void asm_do_define(Unit *unit, int argument);
void asm_do_undefine(Unit *unit, int argument);
void asm_do_template(Unit *unit, int argument);
void asm_do_instance(Unit *unit, int argument);

/* The macro that a name stands for at this point, or NULL. */
const Macro *asm_find_macro(const Unit *unit, Name *name);

/* The cursor is at the arguments. An ACME macro is found here, as their number is part of its name.
 */
void asm_call_macro(Unit *unit, Name *name);

#endif
