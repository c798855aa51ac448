/* Uses of symbols: by name, through scopes, and of unnamed labels. */
#ifndef KIMLAB_ASSEMBLER_REFERENCES_H
#define KIMLAB_ASSEMBLER_REFERENCES_H

#include "assembler/unit.h"

/* Reads a name with its scopes; NULL, with nothing read, if none comes next. */
Symbol *asm_accept_symbol(Unit *unit);

/* The same where a structure or a scope may be meant. */
Symbol *asm_accept_sized_symbol(Unit *unit);

/* False, with nothing read, if no use of a symbol comes next. */
bool asm_accept_reference(Unit *unit, Value *value);

/* Reads the mark of an unnamed label at the start of a statement; NULL if there is none. */
Symbol *asm_accept_unnamed_label(Unit *unit);

/* Reads a name, and tells whether it has been defined, or used, earlier in the source. */
bool asm_read_is_defined(Unit *unit);
bool asm_read_is_used(Unit *unit);

#endif
