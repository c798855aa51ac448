/* The stack of files, macros and loops from which statements come. */
#ifndef KIMLAB_ASSEMBLER_INPUT_H
#define KIMLAB_ASSEMBLER_INPUT_H

#include "assembler/unit.h"

/* NULL at the limit. */
Frame *asm_push_frame(Unit *unit, FrameKind kind, Body body);

void asm_pop_frame(Unit *unit);
Frame *asm_top_frame(Unit *unit);

/* Pushes a file that has been read; or text of our own, which counts as the current line. */
Frame *asm_push_file(Unit *unit, uint32_t file);
Frame *asm_push_text(Unit *unit, const char *text);

/* Takes the top frame's next statement in hand; false at its end. */
bool asm_fetch(Unit *unit);

/* Takes any text in hand as a statement. */
void asm_take_in_hand(Unit *unit, const char *text, AsmPlace place);

#endif
