/* The NMOS 6502.
 *
 *   A0-A15, D0-D7, R/W, SYNC   a Mos6502Bus: a page table for plain memory, callbacks for the rest
 *   IRQ, NMI                   mos6502_set_irq, mos6502_set_nmi
 *   RES                        mos6502_reset
 *
 * mos6502_run executes whole instructions, and makes every bus access, dummy ones too, at its own
 * cycle. A zeroed Mos6502 is valid: both pins high, nothing pending. It holds no pointers.
 */
#ifndef MOS65XX_MOS6502_H
#define MOS65XX_MOS6502_H

#include <stdbool.h>
#include <stdint.h>

typedef enum { MOS6502_FETCH, MOS6502_READ } Mos6502ReadKind; /* FETCH: SYNC is high. */

typedef struct {
    /* The 256 bytes of each page, or NULL to have its accesses go to the callbacks. */
    const uint8_t *read_pages[256];
    uint8_t *write_pages[256];

    /* In a callback, `cycle` of the CPU is that of the access and `data_bus` is the byte of the
     * cycle before. It may set the pins, change the page table and lower `stop_at`. */
    uint8_t (*read)(void *context, uint16_t address, Mos6502ReadKind kind);
    void (*write)(void *context, uint16_t address, uint8_t value);
    /* Optional. Asks for the pins to be brought up to `cycle`, before a vector is chosen. */
    void (*catch_up)(void *context);
    void *context;
} Mos6502Bus;

typedef struct {
    uint16_t pc;
    uint8_t a, x, y, s, p;
    uint8_t data_bus;
    bool jammed;
    uint64_t cycle;   /* Between instructions: the cycle of the next opcode fetch. */
    uint64_t stop_at; /* mos6502_run ends at the first instruction boundary at or after this. */
} Mos6502;

void mos6502_run(Mos6502 *cpu, const Mos6502Bus *bus, uint64_t stop_at);

/* The pin has this level from `cycle` on. Changes come in order of time. They may be reported
 * late, as far back as the start of the instruction just finished, and still count exactly. */
void mos6502_set_irq(Mos6502 *cpu, bool low, uint64_t cycle);
void mos6502_set_nmi(Mos6502 *cpu, bool low, uint64_t cycle);

/* The next run begins with the reset sequence. */
void mos6502_reset(Mos6502 *cpu);

#endif
