/* The working copy of the 6502's registers, and its bus cycles.
 *
 * A Core is a local variable, and every function that takes one is inlined, so that its fields
 * live in the host's registers. Passing its address to a real function would undo that.
 */
#ifndef MOS65XX_CORE_H
#define MOS65XX_CORE_H

#include "interrupts.h"
#include "run.h"

#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define SANITIZED
#endif
#elif defined(__SANITIZE_ADDRESS__)
#define SANITIZED
#endif

/* Inlining it all into an instrumented build would take minutes to compile. */
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(SANITIZED)
#define INLINE static inline __attribute__((always_inline))
#elif defined(__GNUC__)
#define INLINE static __attribute__((noinline, unused))
#else
#define INLINE static inline
#endif

enum { STACK_PAGE = 0x0100 };

/* N and Z are kept as the last result. This further bit lets N be set while Z is. */
enum { RESULT_FORCE_N = 0x100 };

typedef struct {
    Run *run;
    uint64_t cycle;
    const uint8_t *pc; /* See Run. */
    uint8_t a, x, y, s;
    uint8_t data_bus;
    unsigned result;
    bool carry;
    uint8_t other_flags; /* V, D and I, in their places */
    Poll poll;
} Core;

INLINE bool is_negative(const Core *core)
{
    return core->result & (RESULT_FORCE_N | 0x80);
}

INLINE bool is_zero(const Core *core)
{
    return (uint8_t)core->result == 0;
}

INLINE uint8_t set_nz(Core *core, unsigned value)
{
    core->result = (uint8_t)value;
    return (uint8_t)value;
}

INLINE void set_nz_apart(Core *core, unsigned n_from_bit_7, bool zero)
{
    core->result = (n_from_bit_7 & 0x80) << 1 | !zero;
}

INLINE void set_flag(Core *core, unsigned flag, bool set)
{
    core->other_flags = (uint8_t)((core->other_flags & ~flag) | (set ? flag : 0));
}

INLINE uint8_t get_p(const Core *core)
{
    return (uint8_t)(core->other_flags | MOS6502_FLAG_ONE | (core->carry ? MOS6502_FLAG_C : 0) |
                     (is_zero(core) ? MOS6502_FLAG_Z : 0) |
                     (is_negative(core) ? MOS6502_FLAG_N : 0));
}

INLINE void set_p(Core *core, uint8_t p)
{
    core->other_flags = p & (MOS6502_FLAG_V | MOS6502_FLAG_D | MOS6502_FLAG_I);
    core->carry = p & MOS6502_FLAG_C;
    set_nz_apart(core, p, p & MOS6502_FLAG_Z);
}

INLINE uint16_t get_pc(const Core *core)
{
    return run_address_of(core->run, core->pc);
}

INLINE void set_pc(Core *core, uint16_t address)
{
    core->pc = run_point_at(core->run, address);
}

INLINE void jump_to(Core *core, uint16_t address)
{
    const uint8_t *page = core->run->jump_pages[address >> 8];
    core->pc = LIKELY(page) ? run_point_into(core->run, page, address)
                            : mos6502_report_jump(core->run, core->pc, address);
}

INLINE void load_core(Core *core, Run *run, Mos6502 *cpu, const Mos6502Bus *bus, uint64_t end_cycle)
{
    run->cpu = cpu;
    run->bus = bus;
    run->jump_pages = bus->jump_pages ? bus->jump_pages : bus->read_pages;
    run->end_cycle = end_cycle;
    run->input_changes = cpu->input_changes;
    run->irq_active = mos6502_irq_is_active(cpu);
    *core = (Core){
        .run = run,
        .cycle = cpu->cycle,
        .a = cpu->a,
        .x = cpu->x,
        .y = cpu->y,
        .s = cpu->s,
        .data_bus = cpu->data_bus,
    };
    set_pc(core, cpu->pc);
    set_p(core, cpu->p);
}

INLINE void store_core(const Core *core)
{
    Mos6502 *cpu = core->run->cpu;
    cpu->cycle = core->cycle;
    cpu->pc = get_pc(core);
    cpu->a = core->a;
    cpu->x = core->x;
    cpu->y = core->y;
    cpu->s = core->s;
    cpu->p = get_p(core);
    cpu->data_bus = core->data_bus;
    cpu->poll = (uint8_t)core->poll;
}

INLINE uint16_t make_word(uint8_t low, uint8_t high)
{
    return (uint16_t)(high << 8 | low);
}

/* Each function from here on is one cycle. */

INLINE uint8_t read_byte(Core *core, uint16_t address)
{
    const uint8_t *page = core->run->bus->read_pages[address >> 8];
    core->data_bus = LIKELY(page)
                         ? page[address & 0xFF]
                         : mos6502_call_read(core->run, address, core->cycle, core->data_bus);
    core->cycle++;
    return core->data_bus;
}

INLINE void write_byte(Core *core, uint16_t address, uint8_t value)
{
    uint8_t *page = core->run->bus->write_pages[address >> 8];
    if (LIKELY(page)) {
        page[address & 0xFF] = value;
    } else {
        mos6502_call_write(core->run, address, value, core->cycle, core->data_bus);
    }
    core->data_bus = value;
    core->cycle++;
}

INLINE uint8_t read_at_pc(Core *core, Mos6502ReadKind kind)
{
    if (!LIKELY(core->pc < core->run->code_end)) {
        core->pc = mos6502_reach_code(core->run, core->pc, kind, core->cycle, core->data_bus);
    }
    core->data_bus = *core->pc;
    core->cycle++;
    return core->data_bus;
}

INLINE uint8_t fetch(Core *core, Mos6502ReadKind kind)
{
    const uint8_t value = read_at_pc(core, kind);
    core->pc++;
    return value;
}

INLINE uint8_t fetch_operand(Core *core)
{
    return fetch(core, MOS6502_READ);
}

INLINE void idle(Core *core)
{
    read_at_pc(core, MOS6502_READ);
}

INLINE void idle_on_stack(Core *core)
{
    read_byte(core, STACK_PAGE | core->s);
}

INLINE void push(Core *core, uint8_t value)
{
    write_byte(core, STACK_PAGE | core->s--, value);
}

INLINE uint8_t pull(Core *core)
{
    return read_byte(core, STACK_PAGE | ++core->s);
}

#endif
