#include "debugger/registers.h"

#include "base/text.h"

const char *const register_names[REGISTER_COUNT + 1] = {"PC", "A", "X", "Y", "S", "P", "N",
                                                        "V",  "D", "I", "Z", "C", NULL};

static const uint8_t flag_bits[REGISTER_COUNT] = {
    [REGISTER_N] = MOS6502_FLAG_N, [REGISTER_V] = MOS6502_FLAG_V, [REGISTER_D] = MOS6502_FLAG_D,
    [REGISTER_I] = MOS6502_FLAG_I, [REGISTER_Z] = MOS6502_FLAG_Z, [REGISTER_C] = MOS6502_FLAG_C,
};

bool register_find(const char *name, Register *found)
{
    const int index = text_find_nocase(register_names, text_equal_nocase(name, "sp") ? "S" : name);
    *found = (Register)MAX(index, 0);
    return index >= 0;
}

uint16_t register_highest(Register which)
{
    return which == REGISTER_PC ? 0xFFFF : which < REGISTER_FIRST_FLAG ? 0xFF : 1;
}

uint16_t register_get(const Mos6502 *cpu, Register which)
{
    const uint16_t values[REGISTER_FIRST_FLAG] = {cpu->pc, cpu->a, cpu->x, cpu->y, cpu->s, cpu->p};
    return which < REGISTER_FIRST_FLAG ? values[which] : (cpu->p & flag_bits[which]) != 0;
}

void register_set(Mos6502 *cpu, Register which, uint16_t value)
{
    uint8_t *const bytes[REGISTER_FIRST_FLAG] = {NULL, &cpu->a, &cpu->x, &cpu->y, &cpu->s, &cpu->p};
    if (which == REGISTER_PC) {
        mos6502_jump(cpu, value);
    } else if (which < REGISTER_FIRST_FLAG) {
        *bytes[which] = (uint8_t)value;
    } else {
        cpu->p = (uint8_t)(value ? cpu->p | flag_bits[which] : cpu->p & ~flag_bits[which]);
    }
    cpu->p = (uint8_t)((cpu->p | MOS6502_FLAG_ONE) & ~MOS6502_FLAG_B);
}
