#include "mos65xx/processors.h"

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
    LENGTH_ZERO_PAGE_INDIRECT = 2,
    LENGTH_ABSOLUTE_INDIRECT_X = 3,
    LENGTH_BIT_BRANCH = 3,
};

static const Mos6502Opcode OPCODES[256] = {
#define OPCODE(code, mnemonic, mode, pattern, documented)                                          \
    [code] = {#mnemonic, MOS6502_MODE_##mode, LENGTH_##mode, documented},
#include "opcodes.def"
#undef OPCODE
};

#define OPCODE(code, mnemonic, mode, pattern, documented)                                          \
    [code] = {#mnemonic, MOS65XX_MODE_##mode, LENGTH_##mode, documented},
static const Mos65xxOpcode NMOS_OPCODES[256] = {
#include "opcodes.def"
};
static const Mos65xxOpcode CMOS_OPCODES[256] = {
#include "opcodes_cmos.def"
};
#undef OPCODE

const Mos6502Opcode *mos6502_opcode(uint8_t code)
{
    return &OPCODES[code];
}

const Mos65xxOpcode *mos65xx_opcode(Mos65xxProcessor processor, uint8_t code)
{
    return processor == MOS65XX_65C02 ? &CMOS_OPCODES[code] : &NMOS_OPCODES[code];
}

uint16_t mos65xx_operand(Mos65xxProcessor processor, const uint8_t *bytes, uint16_t address)
{
    const Mos65xxOpcode *opcode = mos65xx_opcode(processor, bytes[0]);
    if (opcode->mode == MOS65XX_MODE_RELATIVE || opcode->mode == MOS65XX_MODE_BIT_BRANCH) {
        return (uint16_t)(address + opcode->length + (int8_t)bytes[opcode->length - 1]);
    }
    const int low = opcode->length > 1 ? bytes[1] : 0;
    const int high = opcode->length > 2 ? bytes[2] : 0;
    return (uint16_t)(high << 8 | low);
}

uint16_t mos6502_operand(const uint8_t *bytes, uint16_t address)
{
    return mos65xx_operand(MOS65XX_6502, bytes, address);
}
