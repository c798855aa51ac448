/* Giving names their values: labels, constants and variables. */
#ifndef KIMLAB_ASSEMBLER_ASSIGNMENT_H
#define KIMLAB_ASSEMBLER_ASSIGNMENT_H

#include "assembler/unit.h"

/* Gives the statement's label, if it has one, the value of the PC. */
void asm_define_label(Unit *unit);

/* Whether =, := or one such as += is at `at`. */
bool asm_is_assignment(const Unit *unit, const char *at);

/* Reads such a sign and the value after it. A plain = makes a symbol of the given kind. */
void asm_assign(Unit *unit, Name *name, SymbolKind kind);

/* Reads only the value. */
void asm_assign_value(Unit *unit, Name *name, SymbolKind kind);

#endif
