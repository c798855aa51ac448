/* The instructions that the 65C02 adds. */
#ifndef MOS65XX_CMOS_H
#define MOS65XX_CMOS_H

#include "control.h"
#include "operations.h"

INLINE bool op_BRA(const Core *core)
{
    (void)core;
    return true;
}

INLINE uint8_t op_STZ(const Core *core)
{
    (void)core;
    return 0;
}

/* Sets only Z. This is all that BIT # does. */
INLINE void test_bits(Core *core, uint8_t value)
{
    set_nz_apart(core, is_negative(core) ? 0x80 : 0, (core->a & value) == 0);
}

INLINE uint8_t op_TSB(Core *core, uint8_t value)
{
    test_bits(core, value);
    return value | core->a;
}

INLINE uint8_t op_TRB(Core *core, uint8_t value)
{
    test_bits(core, value);
    return value & (uint8_t)~core->a;
}

/* In RMB, SMB, BBR and BBS, bits 4 to 6 of the opcode choose a bit, and bit 7 is its value. */
INLINE uint8_t with_chosen_bit(uint8_t opcode, uint8_t value)
{
    const unsigned bit = 1U << (opcode >> 4 & 7);
    return (uint8_t)(opcode & 0x80 ? value | bit : value & ~bit);
}

INLINE void branch_on_bit(Core *core, uint8_t opcode)
{
    const uint8_t address = fetch_operand(core);
    const uint8_t value = read_byte(core, address);
    read_byte(core, address);
    branch(core, with_chosen_bit(opcode, value) == value);
}

/* Opcode 5C. */
INLINE void idle_long(Core *core)
{
    read_byte(core, 0xFF00 | (fetch_word(core) & 0xFF));
    for (int cycles = 0; cycles < 4; cycles++) {
        read_byte(core, 0xFFFF);
    }
}

/* The rest begin after the idle cycle that follows the fetch. */

INLINE void op_PHX(Core *core)
{
    push(core, core->x);
}

INLINE void op_PHY(Core *core)
{
    push(core, core->y);
}

INLINE void op_PLX(Core *core)
{
    idle_on_stack(core);
    core->x = set_nz(core, pull(core));
}

INLINE void op_PLY(Core *core)
{
    idle_on_stack(core);
    core->y = set_nz(core, pull(core));
}

INLINE void op_WAI(Core *core)
{
    idle(core);
    core->poll = POLL_WAITING;
    core->run->end_cycle = 0;
}

INLINE void op_STP(Core *core)
{
    idle(core);
    halt(core);
}

#endif
