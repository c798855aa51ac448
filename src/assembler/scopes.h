/* Symbols, and the scopes in which they are found. */
#ifndef KIMLAB_ASSEMBLER_SCOPES_H
#define KIMLAB_ASSEMBLER_SCOPES_H

#include "assembler/unit.h"

/* These create what is not there yet. */
Symbol *asm_child(Unit *unit, Symbol *parent, Name *name);
Symbol *asm_numbered_child(Unit *unit, Symbol *parent, uint32_t number);

/* How many numbered children it has had in this pass; and the next of them. */
uint32_t asm_child_count(const Unit *unit, const Symbol *parent);
Symbol *asm_next_child(Unit *unit, Symbol *parent);

/* A scope with no name, inside the current one. It is the same in each pass. */
Symbol *asm_unnamed_scope(Unit *unit);

/* The symbol that a definition of `name` makes at this point. */
Symbol *asm_own_symbol(Unit *unit, Name *name);

/* The symbol that a use of `name` means. It may have no value. `wants_scope` is for a name that is
 * followed by a member's. */
Symbol *asm_find_symbol(Unit *unit, Name *name, bool wants_scope);

/* Whether it was defined earlier in this pass, or anywhere in the one before. */
bool asm_has_value(const Unit *unit, const Symbol *symbol);

/* `spelling` is NULL for an unnamed label. */
void asm_define(Unit *unit, Symbol *symbol, const Name *spelling, Value value, SymbolKind kind);

/* At the end of a pass: whether a variable that was used ahead of its definitions has ended up with
 * another value than those uses got. */
bool asm_have_variables_moved(const Unit *unit);

void asm_set_size(Unit *unit, Symbol *symbol, int64_t size_bytes);

#endif
