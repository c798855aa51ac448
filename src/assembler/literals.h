/* Numbers, characters and strings, as each dialect writes them. */
#ifndef KIMLAB_ASSEMBLER_LITERALS_H
#define KIMLAB_ASSEMBLER_LITERALS_H

#include "assembler/unit.h"

/* False, with nothing read, if none comes next. */
bool asm_accept_literal(Unit *unit, Value *value);

/* The text is copied. */
Value asm_string(Unit *unit, const char *text, size_t size);

/* A string of one character is its code; any other string is reported. */
Value asm_as_number(Unit *unit, Value value, const char *at);

#endif
