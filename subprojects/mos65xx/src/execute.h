/* The three kinds of step that a 6502 takes. */
#ifndef MOS65XX_EXECUTE_H
#define MOS65XX_EXECUTE_H

#include "mos65xx/mos6502.h"

/* One instruction, and more until `end_cycle` or until something may call for an interrupt. */
void mos6502_execute_instructions(Mos6502 *cpu, const Mos6502Bus *bus, uint64_t end_cycle);
void mos6502_execute_interrupt(Mos6502 *cpu, const Mos6502Bus *bus);
void mos6502_execute_reset(Mos6502 *cpu, const Mos6502Bus *bus);

/* The same for the 65C02. */
void mos6502_execute_cmos_instructions(Mos6502 *cpu, const Mos6502Bus *bus, uint64_t end_cycle);
void mos6502_execute_cmos_interrupt(Mos6502 *cpu, const Mos6502Bus *bus);
void mos6502_execute_cmos_reset(Mos6502 *cpu, const Mos6502Bus *bus);

#endif
