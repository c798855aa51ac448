#include "editor/cycles.h"

#include <string.h>

#include "mos65xx/mos6502_opcodes.h"

typedef struct {
    uint8_t read, write, modify;
} ModeCycles;

static const ModeCycles by_mode[] = {
    [MOS6502_MODE_IMPLIED] = {2, 2, 2},     [MOS6502_MODE_ACCUMULATOR] = {2, 2, 2},
    [MOS6502_MODE_IMMEDIATE] = {2, 2, 2},   [MOS6502_MODE_ZERO_PAGE] = {3, 3, 5},
    [MOS6502_MODE_ZERO_PAGE_X] = {4, 4, 6}, [MOS6502_MODE_ZERO_PAGE_Y] = {4, 4, 6},
    [MOS6502_MODE_ABSOLUTE] = {4, 4, 6},    [MOS6502_MODE_ABSOLUTE_X] = {4, 5, 7},
    [MOS6502_MODE_ABSOLUTE_Y] = {4, 5, 7},  [MOS6502_MODE_INDIRECT] = {5, 5, 5},
    [MOS6502_MODE_INDIRECT_X] = {6, 6, 8},  [MOS6502_MODE_INDIRECT_Y] = {5, 6, 8},
    [MOS6502_MODE_RELATIVE] = {2, 2, 2},
};

static const struct {
    const char *mnemonics;
    unsigned cycles;
} fixed[] = {{"JAM", 0}, {"PHA PHP", 3}, {"PLA PLP", 4}, {"JSR RTS RTI", 6}, {"BRK", 7}};

#define WRITERS "STA STX STY SAX SHA SHX SHY TAS"
#define MODIFIERS "ASL LSR ROL ROR INC DEC SLO SRE RLA RRA ISC DCP"

enum { JMP_ABSOLUTE = 0x4C, JMP_ABSOLUTE_CYCLES = 3 };

CycleRange cycles_of_instruction(const uint8_t bytes[3], uint16_t address)
{
    const Mos6502Opcode *opcode = mos6502_opcode(bytes[0]);
    for (size_t i = 0; i < COUNT_OF(fixed); i++) {
        if (strstr(fixed[i].mnemonics, opcode->mnemonic)) {
            return (CycleRange){fixed[i].cycles, fixed[i].cycles};
        }
    }
    if (bytes[0] == JMP_ABSOLUTE) {
        return (CycleRange){JMP_ABSOLUTE_CYCLES, JMP_ABSOLUTE_CYCLES};
    }
    const ModeCycles cycles = by_mode[opcode->mode];
    if (opcode->mode == MOS6502_MODE_RELATIVE) {
        const bool crosses = (mos6502_operand(bytes, address) ^ (uint16_t)(address + 2)) > 0xFF;
        return (CycleRange){cycles.read, cycles.read + 1U + crosses};
    }
    if (strstr(MODIFIERS, opcode->mnemonic)) {
        return (CycleRange){cycles.modify, cycles.modify};
    }
    /* A write always spends the cycle that a read needs only to carry into the next page. */
    const bool never_crosses = opcode->length == 3 && bytes[1] == 0;
    return strstr(WRITERS, opcode->mnemonic)
               ? (CycleRange){cycles.write, cycles.write}
               : (CycleRange){cycles.read, never_crosses ? cycles.read : cycles.write};
}

CycleRange cycles_of_line(const AsmResult *result, const AsmLine *line)
{
    CycleRange sum = {0};
    for (uint32_t at = 0; line->is_instruction && at < line->size;) {
        uint8_t bytes[3];
        for (uint32_t i = 0; i < sizeof bytes; i++) {
            bytes[i] = result->image.bytes[(uint16_t)(line->load_address + at + i)];
        }
        const CycleRange one = cycles_of_instruction(bytes, (uint16_t)(line->address + at));
        at += mos6502_opcode(bytes[0])->length;
        /* Then these are not the instructions that they seem, but another processor's. */
        if (one.least == 0 || at > line->size) {
            return (CycleRange){0};
        }
        sum = (CycleRange){sum.least + one.least, sum.most + one.most};
    }
    return sum;
}
