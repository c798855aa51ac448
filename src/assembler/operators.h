/* Binary operators: their spellings, and what they make of two values. */
#ifndef KIMLAB_ASSEMBLER_OPERATORS_H
#define KIMLAB_ASSEMBLER_OPERATORS_H

#include "assembler/unit.h"

/* Compiles the dialect's levels. */
void asm_enter_operators(Unit *unit);

/* The one at the cursor, which stays unread; NULL if there is none. */
const Operator *asm_peek_operator(Unit *unit);

Value asm_apply(Unit *unit, const Operator *sign, Value left, Value right, const char *at);

/* `number`, known only as soon and as well as both values are. */
Value asm_derive(int64_t number, Value left, Value right);

Value asm_truth(const Unit *unit, bool is_true);

#endif
