/* Gives ca65's segments their addresses, as ld65 would, from their sizes in the pass before. */
#ifndef KIMLAB_ASSEMBLER_LAYOUT_H
#define KIMLAB_ASSEMBLER_LAYOUT_H

#include "assembler/unit.h"

/* By the request's configuration. */
void asm_lay_out_by_file(Unit *unit, uint32_t file);

/* Without one: zero page from 0000, and all else from 0200. */
void asm_lay_out_by_default(Unit *unit);

#endif
