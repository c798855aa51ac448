/* A stretch of instructions between two looks at the interrupt logic, and the way out of it to
 * the bus callbacks. */
#ifndef MOS65XX_RUN_H
#define MOS65XX_RUN_H

#include "mos65xx/mos6502.h"

#ifdef __GNUC__
#define RARELY_CALLED __attribute__((cold))
#else
#define RARELY_CALLED
#endif

typedef struct {
    Mos6502 *cpu;
    const Mos6502Bus *bus;
    /* The one thing checked after each instruction. Whatever needs attention lowers it. */
    uint64_t end_cycle;
    uint32_t input_changes; /* of the CPU, when the stretch began */
    bool irq_active;        /* The stretch must end when I may have been cleared. */
} Run;

/* execute.c. The first does at least one instruction. */
void mos6502_execute_instructions(Run *run);
void mos6502_execute_interrupt(Run *run);
void mos6502_execute_reset(Run *run);

/* mos6502.c */
RARELY_CALLED uint8_t mos6502_call_read(Run *run, uint16_t address, Mos6502ReadKind kind,
                                        uint64_t cycle, uint8_t data_bus);
RARELY_CALLED void mos6502_call_write(Run *run, uint16_t address, uint8_t value, uint64_t cycle,
                                      uint8_t data_bus);
RARELY_CALLED uint16_t mos6502_choose_vector(Run *run, uint64_t cycle, uint8_t data_bus);

#endif
