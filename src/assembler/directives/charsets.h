/* Directives that give characters other codes than ASCII's. */
#ifndef KIMLAB_ASSEMBLER_DIRECTIVES_CHARSETS_H
#define KIMLAB_ASSEMBLER_DIRECTIVES_CHARSETS_H

#include "assembler/unit.h"

void asm_do_character_map(Unit *unit, int argument);
void asm_do_encoding(Unit *unit, int argument);
void asm_do_character_range(Unit *unit, int argument);
void asm_do_escape(Unit *unit, int argument);

/* Appends the codes of a string's characters. */
void asm_encode(const Unit *unit, Text text, Buffer *bytes);

/* Makes it plain ASCII. */
void asm_reset_charset(Charset *charset);

#endif
