/* The CPU's registers and flags, by name. */
#ifndef KIMLAB_DEBUGGER_REGISTERS_H
#define KIMLAB_DEBUGGER_REGISTERS_H

#include <mos65xx/mos6502.h>

typedef enum {
    REGISTER_PC,
    REGISTER_A,
    REGISTER_X,
    REGISTER_Y,
    REGISTER_S,
    REGISTER_P,
    REGISTER_N,
    REGISTER_V,
    REGISTER_D,
    REGISTER_I,
    REGISTER_Z,
    REGISTER_C,
    REGISTER_COUNT,
    REGISTER_FIRST_FLAG = REGISTER_N,
} Register;

/* By Register, then NULL. */
extern const char *const register_names[REGISTER_COUNT + 1];

bool register_find(const char *name, Register *found);
uint16_t register_highest(Register which);
uint16_t register_get(const Mos6502 *cpu, Register which);
void register_set(Mos6502 *cpu, Register which, uint16_t value);

#endif
