/* A 6502 with 64 KB of RAM, a recorded bus, and interrupt pins that follow a script. */
#ifndef MOS65XX_TESTS_BENCH_H
#define MOS65XX_TESTS_BENCH_H

#include "mos65xx/processors.h"
#include "tests.h"

enum { ORIGIN = 0x0200, NMI_HANDLER = 0x0A00, RESET_HANDLER = 0x0B00, IRQ_HANDLER = 0x0C00 };

typedef struct {
    Mos65xxProcessor processor;
    Mos6502 cpu;
    Mos6502Bus bus;
    uint8_t memory[0x10000];
    /* One character a cycle, '_' for low. The last one lasts. NULL leaves the pin alone. */
    const char *irq_script, *nmi_script;
    char trace[512]; /* Such as "f0200 r0201 w01FD=05", as far as it fits. */
} Bench;

/* Memory is full of NOP, and no page is mapped. The program, with '/' between its instructions,
 * is put at ORIGIN, where the CPU starts with S = FD and all flags clear. */
Bench *bench_start(const char *program);
Bench *bench_start_cmos(const char *program);

/* Gives the address after the program. */
uint16_t bench_assemble(Bench *bench, uint16_t address, const char *program);

void bench_map(Bench *bench);
void bench_step(Bench *bench);

#endif
