/* One statement: its labels, and then an instruction, a directive, an assignment or a macro. */
#ifndef KIMLAB_ASSEMBLER_STATEMENT_H
#define KIMLAB_ASSEMBLER_STATEMENT_H

#include "assembler/unit.h"

/* Assembles the statement in hand. */
void asm_statement(Unit *unit);

#endif
