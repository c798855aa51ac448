/* Reads and evaluates expressions, with the dialect's precedence. */
#ifndef KIMLAB_ASSEMBLER_EXPRESSION_H
#define KIMLAB_ASSEMBLER_EXPRESSION_H

#include "assembler/unit.h"

/* A number or a string. */
Value asm_value(Unit *unit);

/* The same; or, where the dialect has lists, several with commas between them. */
Value asm_value_or_list(Unit *unit);

/* A number. */
Value asm_expression(Unit *unit);

/* A number from 0 to `highest`; anything else is reported, and gives 0. `what` names it. */
int64_t asm_bounded(Unit *unit, int64_t highest, const char *what);

#endif
