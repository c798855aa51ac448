/* What changes a statement's text before it is read: defines, and ca65's token functions. */
#ifndef KIMLAB_ASSEMBLER_REWRITING_H
#define KIMLAB_ASSEMBLER_REWRITING_H

#include "assembler/unit.h"

/* Replaces the statement in hand. False if it has become several, which are then on the stack. */
bool asm_rewrite(Unit *unit);

#endif
