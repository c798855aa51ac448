/* How each addressing mode is written, for the disassembler and the assembler alike. */
#ifndef MOS65XX_SYNTAX_H
#define MOS65XX_SYNTAX_H

#include "mos65xx/mos6502_assembly.h"

typedef struct {
    const char *before, *after; /* What stands around the value. */
    const char *example;
} ModeSyntax;

static inline const ModeSyntax *mode_syntax(Mos6502Mode mode)
{
    static const ModeSyntax syntax[] = {
        [MOS6502_MODE_IMPLIED] = {"", "", "no operand"},
        [MOS6502_MODE_ACCUMULATOR] = {"A", "", "A"},
        [MOS6502_MODE_IMMEDIATE] = {"#", "", "#nn"},
        [MOS6502_MODE_ZERO_PAGE] = {"", "", "nn"},
        [MOS6502_MODE_ZERO_PAGE_X] = {"", ",X", "nn,X"},
        [MOS6502_MODE_ZERO_PAGE_Y] = {"", ",Y", "nn,Y"},
        [MOS6502_MODE_ABSOLUTE] = {"", "", "nnnn"},
        [MOS6502_MODE_ABSOLUTE_X] = {"", ",X", "nnnn,X"},
        [MOS6502_MODE_ABSOLUTE_Y] = {"", ",Y", "nnnn,Y"},
        [MOS6502_MODE_INDIRECT] = {"(", ")", "(nnnn)"},
        [MOS6502_MODE_INDIRECT_X] = {"(", ",X)", "(nn,X)"},
        [MOS6502_MODE_INDIRECT_Y] = {"(", "),Y", "(nn),Y"},
        [MOS6502_MODE_RELATIVE] = {"", "", "an address"},
    };
    return &syntax[mode];
}

#endif
