/* What the undocumented instructions do to data. Most are two documented ones at once. */
#ifndef MOS65XX_UNDOCUMENTED_H
#define MOS65XX_UNDOCUMENTED_H

#include "operations.h"

/* The bits of A that ANE and LXA see as 1. This differs from chip to chip. */
enum { UNSTABLE_BITS = 0xEE };

INLINE uint8_t op_SLO(Core *core, uint8_t value)
{
    const uint8_t modified = op_ASL(core, value);
    op_ORA(core, modified);
    return modified;
}

INLINE uint8_t op_RLA(Core *core, uint8_t value)
{
    const uint8_t modified = op_ROL(core, value);
    op_AND(core, modified);
    return modified;
}

INLINE uint8_t op_SRE(Core *core, uint8_t value)
{
    const uint8_t modified = op_LSR(core, value);
    op_EOR(core, modified);
    return modified;
}

INLINE uint8_t op_RRA(Core *core, uint8_t value)
{
    const uint8_t modified = op_ROR(core, value);
    op_ADC(core, modified);
    return modified;
}

INLINE uint8_t op_DCP(Core *core, uint8_t value)
{
    const uint8_t modified = op_DEC(core, value);
    op_CMP(core, modified);
    return modified;
}

INLINE uint8_t op_ISC(Core *core, uint8_t value)
{
    const uint8_t modified = op_INC(core, value);
    op_SBC(core, modified);
    return modified;
}

INLINE void op_LAX(Core *core, uint8_t value)
{
    core->a = core->x = set_nz(core, value);
}

INLINE void op_LAS(Core *core, uint8_t value)
{
    core->a = core->x = core->s = set_nz(core, value & core->s);
}

INLINE void op_LXA(Core *core, uint8_t value)
{
    op_LAX(core, (core->a | UNSTABLE_BITS) & value);
}

INLINE void op_ANE(Core *core, uint8_t value)
{
    op_LDA(core, (core->a | UNSTABLE_BITS) & core->x & value);
}

INLINE void op_ANC(Core *core, uint8_t value)
{
    op_AND(core, value);
    core->carry = is_negative(core);
}

INLINE void op_ALR(Core *core, uint8_t value)
{
    core->a = op_LSR(core, core->a & value);
}

/* AND and ROR, with C, V and the decimal correction as if the adder had doubled its input. */
INLINE void op_ARR(Core *core, uint8_t value)
{
    const unsigned masked = core->a & value;
    unsigned rotated = op_ROR(core, (uint8_t)masked);
    set_flag(core, MOS6502_FLAG_V, (masked ^ rotated) & 0x40);
    if (is_binary(core)) {
        core->carry = masked >> 7;
    } else {
        if ((masked & 0x0F) >= 0x05) {
            rotated = (rotated & 0xF0) | ((rotated + 0x06) & 0x0F);
        }
        core->carry = masked >= 0x50;
        rotated += core->carry ? 0x60 : 0;
    }
    core->a = (uint8_t)rotated;
}

INLINE void op_SBX(Core *core, uint8_t value)
{
    core->x = compare(core, core->a & core->x, value);
}

INLINE uint8_t op_SAX(const Core *core)
{
    return core->a & core->x;
}

/* The values of the masked writes, before the mask. */

INLINE uint8_t op_SHA(const Core *core)
{
    return op_SAX(core);
}

INLINE uint8_t op_SHX(const Core *core)
{
    return core->x;
}

INLINE uint8_t op_SHY(const Core *core)
{
    return core->y;
}

INLINE uint8_t op_TAS(Core *core)
{
    core->s = op_SAX(core);
    return core->s;
}

#endif
