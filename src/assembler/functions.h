/* Functions in expressions. */
#ifndef KIMLAB_ASSEMBLER_FUNCTIONS_H
#define KIMLAB_ASSEMBLER_FUNCTIONS_H

#include "assembler/unit.h"

/* Reads one expression. The functions get it from their caller, which is the expression reader. */
typedef Value ValueReader(Unit *unit);

/* False, with nothing read, if no function or built-in variable comes next. */
bool asm_accept_function(Unit *unit, ValueReader *read, Value *value);

/* Byte 0, 1 or 2 of a value. */
Value asm_select_byte(Value value, unsigned index);

/* Whether ca65 would know it at this point, without the linker. */
bool asm_is_constant(const Unit *unit, Value value);

#endif
