/* What the documented instructions do to data. Their bus cycles are in steps.h. */
#ifndef MOS65XX_OPERATIONS_H
#define MOS65XX_OPERATIONS_H

#include "core.h"

/* Instructions that read. */

INLINE void op_LDA(Core *core, uint8_t value)
{
    core->a = set_nz(core, value);
}

INLINE void op_LDX(Core *core, uint8_t value)
{
    core->x = set_nz(core, value);
}

INLINE void op_LDY(Core *core, uint8_t value)
{
    core->y = set_nz(core, value);
}

INLINE void op_ORA(Core *core, uint8_t value)
{
    core->a = set_nz(core, core->a | value);
}

INLINE void op_AND(Core *core, uint8_t value)
{
    core->a = set_nz(core, core->a & value);
}

INLINE void op_EOR(Core *core, uint8_t value)
{
    core->a = set_nz(core, core->a ^ value);
}

INLINE void op_BIT(Core *core, uint8_t value)
{
    set_nz_apart(core, value, (core->a & value) == 0);
    set_flag(core, MOS6502_FLAG_V, value & 0x40);
}

INLINE uint8_t compare(Core *core, uint8_t left, uint8_t right)
{
    core->carry = left >= right;
    return set_nz(core, (unsigned)(left - right));
}

INLINE void op_CMP(Core *core, uint8_t value)
{
    compare(core, core->a, value);
}

INLINE void op_CPX(Core *core, uint8_t value)
{
    compare(core, core->x, value);
}

INLINE void op_CPY(Core *core, uint8_t value)
{
    compare(core, core->y, value);
}

INLINE void set_overflow(Core *core, uint8_t addend, unsigned sum)
{
    set_flag(core, MOS6502_FLAG_V, (core->a ^ sum) & (addend ^ sum) & 0x80);
}

INLINE uint8_t add_binary(Core *core, uint8_t value)
{
    const unsigned sum = (unsigned)core->a + value + core->carry;
    set_overflow(core, value, sum);
    core->carry = sum >> 8;
    return set_nz(core, sum);
}

/* Z comes from the binary sum; N and V from the sum with only its low digit corrected. */
INLINE uint8_t add_decimal(Core *core, uint8_t value)
{
    unsigned low = (core->a & 0x0FU) + (value & 0x0FU) + core->carry;
    if (low > 9) {
        low = ((low + 6) & 0x0F) + 0x10;
    }
    const unsigned sum = (core->a & 0xF0U) + (value & 0xF0U) + low;
    set_nz_apart(core, sum, (uint8_t)(core->a + value + core->carry) == 0);
    set_overflow(core, value, sum);
    core->carry = sum >= 0xA0;
    return (uint8_t)(core->carry ? sum + 0x60 : sum);
}

/* All flags come from the binary difference. The 65C02 corrects the low digit of the whole
 * difference, which shows only with digits above 9. */
INLINE uint8_t subtract_decimal(Core *core, uint8_t value)
{
    int low = (core->a & 0x0F) - (value & 0x0F) - !core->carry;
    const int late_correction = IS_CMOS && low < 0 ? 6 : 0;
    if (!IS_CMOS && low < 0) {
        low = ((low + 10) & 0x0F) - 0x10;
    }
    const int difference = (core->a & 0xF0) - (value & 0xF0) + low;
    add_binary(core, (uint8_t)~value);
    return (uint8_t)((difference < 0 ? difference - 0x60 : difference) - late_correction);
}

INLINE bool is_binary(const Core *core)
{
    return LIKELY(!(core->other_flags & MOS6502_FLAG_D));
}

/* The 65C02 spends one more cycle on a decimal result, and sets N and Z by it. */
INLINE uint8_t finish_decimal(Core *core, uint8_t result)
{
    if (IS_CMOS) {
        idle(core);
        set_nz(core, result);
    }
    return result;
}

INLINE void op_ADC(Core *core, uint8_t value)
{
    core->a =
        is_binary(core) ? add_binary(core, value) : finish_decimal(core, add_decimal(core, value));
}

INLINE void op_SBC(Core *core, uint8_t value)
{
    core->a = is_binary(core) ? add_binary(core, (uint8_t)~value)
                              : finish_decimal(core, subtract_decimal(core, value));
}

/* Instructions that write. */

INLINE uint8_t op_STA(const Core *core)
{
    return core->a;
}

INLINE uint8_t op_STX(const Core *core)
{
    return core->x;
}

INLINE uint8_t op_STY(const Core *core)
{
    return core->y;
}

/* Instructions that read, modify and write. */

INLINE uint8_t op_ASL(Core *core, uint8_t value)
{
    core->carry = value >> 7;
    return set_nz(core, (unsigned)value << 1);
}

INLINE uint8_t op_LSR(Core *core, uint8_t value)
{
    core->carry = value & 1;
    return set_nz(core, value >> 1);
}

INLINE uint8_t op_ROL(Core *core, uint8_t value)
{
    const unsigned rotated = (unsigned)value << 1 | core->carry;
    core->carry = value >> 7;
    return set_nz(core, rotated);
}

INLINE uint8_t op_ROR(Core *core, uint8_t value)
{
    const unsigned rotated = (unsigned)core->carry << 7 | value >> 1;
    core->carry = value & 1;
    return set_nz(core, rotated);
}

INLINE uint8_t op_INC(Core *core, uint8_t value)
{
    return set_nz(core, value + 1U);
}

INLINE uint8_t op_DEC(Core *core, uint8_t value)
{
    return set_nz(core, value - 1U);
}

/* Instructions on registers alone. */

INLINE void op_TAX(Core *core)
{
    core->x = set_nz(core, core->a);
}

INLINE void op_TAY(Core *core)
{
    core->y = set_nz(core, core->a);
}

INLINE void op_TXA(Core *core)
{
    core->a = set_nz(core, core->x);
}

INLINE void op_TYA(Core *core)
{
    core->a = set_nz(core, core->y);
}

INLINE void op_TSX(Core *core)
{
    core->x = set_nz(core, core->s);
}

INLINE void op_TXS(Core *core)
{
    core->s = core->x;
}

INLINE void op_INX(Core *core)
{
    core->x = op_INC(core, core->x);
}

INLINE void op_INY(Core *core)
{
    core->y = op_INC(core, core->y);
}

INLINE void op_DEX(Core *core)
{
    core->x = op_DEC(core, core->x);
}

INLINE void op_DEY(Core *core)
{
    core->y = op_DEC(core, core->y);
}

INLINE void op_CLC(Core *core)
{
    core->carry = false;
}

INLINE void op_SEC(Core *core)
{
    core->carry = true;
}

INLINE void op_CLV(Core *core)
{
    set_flag(core, MOS6502_FLAG_V, false);
}

INLINE void op_CLD(Core *core)
{
    set_flag(core, MOS6502_FLAG_D, false);
}

INLINE void op_SED(Core *core)
{
    set_flag(core, MOS6502_FLAG_D, true);
}

INLINE void op_NOP(const Core *core)
{
    (void)core;
}

#endif
