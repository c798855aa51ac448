/* The assemblers that descend from MOS Technology's and Motorola's, and share most spellings. */
#ifndef KIMLAB_ASSEMBLER_DIALECTS_CLASSIC_H
#define KIMLAB_ASSEMBLER_DIALECTS_CLASSIC_H

#include "assembler/dialect.h"

extern const Dialect ASM_AS65, ASM_DASM, ASM_EASY6502, ASM_GENERIC, ASM_KOWALSKI, ASM_MASSWERK,
    ASM_MOS, ASM_TASM, ASM_VASM, ASM_XA;

#endif
