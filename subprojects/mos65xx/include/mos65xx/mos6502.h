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

    /* Optional, for a host that points out a program's mistakes. These only observe: the CPU's
     * fields are out of date during the call. Other instructions are no slower for them. */
    void (*undocumented)(void *context, uint16_t address, uint8_t opcode);
    /* Told of each JMP and JSR into a page that is NULL in `jump_pages`, a table of 256 that
     * otherwise equals `read_pages`. Give both or neither. */
    void (*jumped)(void *context, uint16_t from, uint16_t to);
    const uint8_t *const *jump_pages;
} Mos6502Bus;

/* The bits of P. B exists only in pushed copies; `p` has it clear and bit 5 set after a run. */
enum {
    MOS6502_FLAG_C = 0x01,
    MOS6502_FLAG_Z = 0x02,
    MOS6502_FLAG_I = 0x04,
    MOS6502_FLAG_D = 0x08,
    MOS6502_FLAG_B = 0x10,
    MOS6502_FLAG_ONE = 0x20,
    MOS6502_FLAG_V = 0x40,
    MOS6502_FLAG_N = 0x80,
};

/* The recent past of an interrupt pin. */
typedef struct {
    uint64_t changed_cycle;
    uint64_t lows; /* Bit 0: low from changed_cycle on. Bit n: low n cycles before that. */
} Mos6502Pin;

typedef struct {
    uint16_t pc; /* Of a jammed CPU: the address of the opcode that jammed it. */
    uint8_t a, x, y, s, p;
    uint8_t data_bus;
    bool jammed;
    uint64_t cycle;   /* Between instructions: the cycle of the next opcode fetch. */
    uint64_t stop_at; /* mos6502_run ends at the first instruction boundary at or after this. */

    /* The interrupt logic. Save and restore these, but leave changing them to the functions. */
    Mos6502Pin irq, nmi;
    uint64_t nmi_armed_cycle; /* NMI edges before this one are spent... */
    bool nmi_deferred;        /* ...but for those in the two cycles before it, if still low. */
    bool reset_pending;
    uint8_t poll;           /* How the last instruction looked at the pins. */
    uint32_t input_changes; /* Counts changes of IRQ, NMI and RES, so that a run notices them. */
} Mos6502;

/* A `stop_at` of `cycle` + 1 gives one instruction, or one interrupt or reset sequence. A jammed
 * CPU reads FFFF in every cycle, and stops exactly at `stop_at`. */
void mos6502_run(Mos6502 *cpu, const Mos6502Bus *bus, uint64_t stop_at);

/* The pin has this level from `cycle` on. Changes come in order of time. They may be reported
 * late, as far back as the start of the instruction just finished, and still count exactly;
 * only an NMI that takes over BRK or an IRQ must be known by the time `catch_up` returns. They
 * may also be reported up to 32 cycles early. Of several changes in one cycle the last counts. */
void mos6502_set_irq(Mos6502 *cpu, bool low, uint64_t cycle);
void mos6502_set_nmi(Mos6502 *cpu, bool low, uint64_t cycle);

/* The next step is the reset sequence, which ends a jam and drops a pending NMI. */
void mos6502_reset(Mos6502 *cpu);

/* Whether the next step is an interrupt or reset sequence, not the instruction at `pc`. */
bool mos6502_interrupt_is_next(const Mos6502 *cpu);

/* Between runs: the next step is the instruction at `pc`. Drops a jam and a pending reset or NMI.
 */
void mos6502_jump(Mos6502 *cpu, uint16_t pc);

#endif
