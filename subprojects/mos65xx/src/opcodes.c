#include "mos65xx/mos6502_opcodes.h"

enum {
    LENGTH_IMPLIED = 1,
    LENGTH_ACCUMULATOR = 1,
    LENGTH_IMMEDIATE = 2,
    LENGTH_ZERO_PAGE = 2,
    LENGTH_ZERO_PAGE_X = 2,
    LENGTH_ZERO_PAGE_Y = 2,
    LENGTH_ABSOLUTE = 3,
    LENGTH_ABSOLUTE_X = 3,
    LENGTH_ABSOLUTE_Y = 3,
    LENGTH_INDIRECT = 3,
    LENGTH_INDIRECT_X = 2,
    LENGTH_INDIRECT_Y = 2,
    LENGTH_RELATIVE = 2,
};

static const Mos6502Opcode OPCODES[256] = {
#define OPCODE(code, mnemonic, mode, pattern, documented)                                          \
    [code] = {#mnemonic, MOS6502_MODE_##mode, LENGTH_##mode, documented},
#include "opcodes.def"
#undef OPCODE
};

const Mos6502Opcode *mos6502_opcode(uint8_t code)
{
    return &OPCODES[code];
}

uint16_t mos6502_operand(const uint8_t *bytes, uint16_t address)
{
    const Mos6502Opcode *opcode = mos6502_opcode(bytes[0]);
    if (opcode->mode == MOS6502_MODE_RELATIVE) {
        return (uint16_t)(address + opcode->length + (int8_t)bytes[1]);
    }
    const int low = opcode->length > 1 ? bytes[1] : 0;
    const int high = opcode->length > 2 ? bytes[2] : 0;
    return (uint16_t)(high << 8 | low);
}
