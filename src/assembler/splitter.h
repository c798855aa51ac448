/* Cuts source text into statements, and drops its comments. */
#ifndef KIMLAB_ASSEMBLER_SPLITTER_H
#define KIMLAB_ASSEMBLER_SPLITTER_H

#include "assembler/unit.h"

/* `text` has a NUL after its `size` bytes; `start` is the place of its first. */
Body asm_split(Unit *unit, const char *text, size_t size, AsmPlace start);

#endif
