/* The table of spellings. */
#ifndef KIMLAB_ASSEMBLER_NAMES_H
#define KIMLAB_ASSEMBLER_NAMES_H

#include "assembler/unit.h"

Name *asm_name(Unit *unit, const char *text, size_t size);
Name *asm_name_of(Unit *unit, const char *text);

/* The one of a name's spellings that stands for it, by the dialect's rule for letter case. */
Name *asm_key(const Unit *unit, Name *name);

/* Enters the dialect's directives and the mnemonics. */
void asm_enter_keywords(Unit *unit);

#endif
