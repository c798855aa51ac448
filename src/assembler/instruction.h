/* One machine instruction: its operand, its addressing mode and its bytes. */
#ifndef KIMLAB_ASSEMBLER_INSTRUCTION_H
#define KIMLAB_ASSEMBLER_INSTRUCTION_H

#include "assembler/unit.h"

/* The cursor is after the mnemonic. */
void asm_instruction(Unit *unit, const Name *name);

#endif
