#include "assembler/mnemonics.h"

#include <string.h>

#include "mos65xx/mos6502_opcodes.h"

_Static_assert((int)MODE_RELATIVE == (int)MOS6502_MODE_RELATIVE, "Mode starts as Mos6502Mode does");

enum { OPCODE_COUNT = 256, BIT_INSTRUCTION_COUNT = 32 };

const char ASM_MNEMONIC_ALIASES[] =
    "ISB ISC INS ISC DCM DCP ASO SLO LSE SRE ASR ALR AXS SBX XAA ANE "
    "AHX SHA SHS TAS LAE LAS KIL JAM";
const char ASM_BRANCH_ALIASES[] = "BLT BCC BGE BCS";

static const struct {
    char name[4];
    Mode mode;
    uint8_t opcode;
} CMOS[] = {
    {"ORA", MODE_ZERO_PAGE_INDIRECT, 0x12},
    {"AND", MODE_ZERO_PAGE_INDIRECT, 0x32},
    {"EOR", MODE_ZERO_PAGE_INDIRECT, 0x52},
    {"ADC", MODE_ZERO_PAGE_INDIRECT, 0x72},
    {"STA", MODE_ZERO_PAGE_INDIRECT, 0x92},
    {"LDA", MODE_ZERO_PAGE_INDIRECT, 0xB2},
    {"CMP", MODE_ZERO_PAGE_INDIRECT, 0xD2},
    {"SBC", MODE_ZERO_PAGE_INDIRECT, 0xF2},
    {"BIT", MODE_IMMEDIATE, 0x89},
    {"BIT", MODE_ZERO_PAGE_X, 0x34},
    {"BIT", MODE_ABSOLUTE_X, 0x3C},
    {"INC", MODE_ACCUMULATOR, 0x1A},
    {"DEC", MODE_ACCUMULATOR, 0x3A},
    {"INA", MODE_IMPLIED, 0x1A},
    {"DEA", MODE_IMPLIED, 0x3A},
    {"JMP", MODE_ABSOLUTE_INDIRECT_X, 0x7C},
    {"BRA", MODE_RELATIVE, 0x80},
    {"PHX", MODE_IMPLIED, 0xDA},
    {"PHY", MODE_IMPLIED, 0x5A},
    {"PLX", MODE_IMPLIED, 0xFA},
    {"PLY", MODE_IMPLIED, 0x7A},
    {"STZ", MODE_ZERO_PAGE, 0x64},
    {"STZ", MODE_ZERO_PAGE_X, 0x74},
    {"STZ", MODE_ABSOLUTE, 0x9C},
    {"STZ", MODE_ABSOLUTE_X, 0x9E},
    {"TRB", MODE_ZERO_PAGE, 0x14},
    {"TRB", MODE_ABSOLUTE, 0x1C},
    {"TSB", MODE_ZERO_PAGE, 0x04},
    {"TSB", MODE_ABSOLUTE, 0x0C},
    {"WAI", MODE_IMPLIED, 0xCB},
    {"STP", MODE_IMPLIED, 0xDB},
};

/* RMB0-7 and SMB0-7 fill column 7 of the opcode table, BBR0-7 and BBS0-7 column F. */
static void encode_bit_instruction(size_t index, Encoding *encoding)
{
    static const char NAMES[][4] = {"RMB", "SMB", "BBR", "BBS"};
    const bool branches = index >= 16;
    memcpy(encoding->name, NAMES[index / 8], 3);
    encoding->name[3] = (char)('0' + index % 8);
    encoding->mode = branches ? MODE_BIT_BRANCH : MODE_ZERO_PAGE;
    encoding->opcode = (uint8_t)(index % 16 << 4 | (branches ? 0x0F : 0x07));
}

bool asm_encoding(size_t index, Encoding *encoding)
{
    *encoding = (Encoding){.on_cpu[ASM_CPU_65C02] = true};
    if (index < OPCODE_COUNT) {
        const Mos6502Opcode *opcode = mos6502_opcode((uint8_t)index);
        *encoding = (Encoding){.mode = (Mode)opcode->mode,
                               .opcode = (uint8_t)index,
                               .on_cpu = {true, opcode->documented},
                               .is_documented = opcode->documented};
        memcpy(encoding->name, opcode->mnemonic, sizeof opcode->mnemonic);
        return true;
    }
    index -= OPCODE_COUNT;
    if (index < COUNT_OF(CMOS)) {
        memcpy(encoding->name, CMOS[index].name, sizeof CMOS[index].name);
        encoding->mode = CMOS[index].mode;
        encoding->opcode = CMOS[index].opcode;
        return true;
    }
    index -= COUNT_OF(CMOS);
    if (index < BIT_INSTRUCTION_COUNT) {
        encode_bit_instruction(index, encoding);
    }
    return index < BIT_INSTRUCTION_COUNT;
}
