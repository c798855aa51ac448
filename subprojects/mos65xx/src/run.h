/* A stretch of instructions between two looks at the interrupt logic, and the ways out of it to
 * the bus callbacks. */
#ifndef MOS65XX_RUN_H
#define MOS65XX_RUN_H

#include <stddef.h>

#include "mos65xx/mos6502.h"

#ifdef __GNUC__
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#else
#define LIKELY(condition) (condition)
#endif

/* Callers should keep these calls off their straight path. The definitions must not see the hint,
 * or they would be compiled for size, and a program that polls a port calls them all the time. */
#if defined(__GNUC__) && !defined(RUN_DEFINITIONS)
#define RARELY_CALLED __attribute__((cold))
#else
#define RARELY_CALLED
#endif

enum { PAGE_BYTES = 256 };

typedef struct {
    Mos6502 *cpu;
    const Mos6502Bus *bus;
    const uint8_t *const *jump_pages; /* Those of the bus, or else its read_pages. */
    /* The one thing checked after each instruction. Whatever needs attention lowers it. */
    uint64_t end_cycle;
    uint32_t input_changes; /* of the CPU, when the stretch began */
    bool irq_active;        /* The stretch must end when I may have been cleared. */

    /* The program counter is held as a pointer into `code`, the page at `code_address`, which
     * spares each fetch the page table. From `code_end` on, the table must be asked again: that is
     * the end of the page, or its start if it is not mapped any more, or never was. */
    const uint8_t *code, *code_end;
    uint16_t code_address;
    uint8_t unmapped_code[PAGE_BYTES]; /* Stands in for the page, a byte at a time. */
} Run;

static inline const uint8_t *run_point_into(Run *run, const uint8_t *page, uint16_t pc)
{
    if (LIKELY(page)) {
        run->code = page;
        run->code_end = page + PAGE_BYTES;
    } else {
        run->code = run->code_end = run->unmapped_code;
    }
    run->code_address = pc & 0xFF00;
    return run->code + (pc & 0xFF);
}

static inline const uint8_t *run_point_at(Run *run, uint16_t pc)
{
    return run_point_into(run, run->bus->read_pages[pc >> 8], pc);
}

static inline uint16_t run_address_of(const Run *run, const uint8_t *pc)
{
    return (uint16_t)(run->code_address + (pc - run->code));
}

/* For a `pc` that has reached `code_end`: gives a pointer to the same address that can be read. */
RARELY_CALLED const uint8_t *mos6502_reach_code(Run *run, const uint8_t *pc, Mos6502ReadKind kind,
                                                uint64_t cycle, uint8_t data_bus);
/* For a JMP or JSR that ends before `pc` and leads out of `jump_pages`: gives the new `pc`. */
RARELY_CALLED const uint8_t *mos6502_report_jump(Run *run, const uint8_t *pc, uint16_t target);
RARELY_CALLED uint8_t mos6502_call_read(Run *run, uint16_t address, uint64_t cycle,
                                        uint8_t data_bus);
RARELY_CALLED void mos6502_call_write(Run *run, uint16_t address, uint8_t value, uint64_t cycle,
                                      uint8_t data_bus);
RARELY_CALLED uint16_t mos6502_choose_vector(Run *run, uint64_t cycle, uint8_t data_bus);

#endif
