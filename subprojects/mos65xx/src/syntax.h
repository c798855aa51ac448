/* How each addressing mode is written, for the disassembler and the assembler alike. */
#ifndef MOS65XX_SYNTAX_H
#define MOS65XX_SYNTAX_H

#include "mos65xx/processors.h"

typedef struct {
    const char *before, *after; /* What stands around the value. */
    const char *example;
} ModeSyntax;

static inline const ModeSyntax *mode_syntax(Mos65xxMode mode)
{
    static const ModeSyntax syntax[] = {
        [MOS65XX_MODE_IMPLIED] = {"", "", "no operand"},
        [MOS65XX_MODE_ACCUMULATOR] = {"A", "", "A"},
        [MOS65XX_MODE_IMMEDIATE] = {"#", "", "#nn"},
        [MOS65XX_MODE_ZERO_PAGE] = {"", "", "nn"},
        [MOS65XX_MODE_ZERO_PAGE_X] = {"", ",X", "nn,X"},
        [MOS65XX_MODE_ZERO_PAGE_Y] = {"", ",Y", "nn,Y"},
        [MOS65XX_MODE_ABSOLUTE] = {"", "", "nnnn"},
        [MOS65XX_MODE_ABSOLUTE_X] = {"", ",X", "nnnn,X"},
        [MOS65XX_MODE_ABSOLUTE_Y] = {"", ",Y", "nnnn,Y"},
        [MOS65XX_MODE_INDIRECT] = {"(", ")", "(nnnn)"},
        [MOS65XX_MODE_INDIRECT_X] = {"(", ",X)", "(nn,X)"},
        [MOS65XX_MODE_INDIRECT_Y] = {"(", "),Y", "(nn),Y"},
        [MOS65XX_MODE_RELATIVE] = {"", "", "an address"},
        [MOS65XX_MODE_ZERO_PAGE_INDIRECT] = {"(", ")", "(nn)"},
        [MOS65XX_MODE_ABSOLUTE_INDIRECT_X] = {"(", ",X)", "(nnnn,X)"},
        [MOS65XX_MODE_BIT_BRANCH] = {"", "", "nn,address"},
    };
    return &syntax[mode];
}

#endif
