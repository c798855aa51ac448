/* The inner loop, and the interrupt and reset sequences. The file that includes this defines
 * IS_CMOS, OPCODE_TABLE and STEP, which names the functions.
 *
 * Each line of the table becomes one piece of straight code: a bus pattern from this file, around
 * an addressing mode and an operation. Where the compiler can take the address of a label, each
 * piece ends with a fetch and a jump of its own, which the host predicts far better than one jump
 * shared by all.
 */
#include "execute.h"

#include "cmos.h"
#include "control.h"
#include "undocumented.h"

/* While the new value is worked out, the 6502 writes the old one back, and the 65C02 reads again.
 */
INLINE uint8_t read_to_modify(Core *core, uint16_t address)
{
    const uint8_t value = read_byte(core, address);
    if (IS_CMOS) {
        read_byte(core, address);
    } else {
        write_byte(core, address, value);
    }
    return value;
}

/* SHA, SHX, SHY and TAS: the value meets the high byte of the base, plus 1, inside the chip. When
 * the index crosses a page, the outcome is the high byte of the address too. */
INLINE void write_masked(Core *core, uint16_t address, uint8_t index, uint8_t value)
{
    const uint16_t base = (uint16_t)(address - index);
    const uint8_t masked = (uint8_t)(value & ((base >> 8) + 1));
    write_byte(core, same_page(base, address) ? address : make_word((uint8_t)address, masked),
               masked);
}

/* `documented` is a constant, so a documented instruction has no trace of this. */
INLINE void report_opcode(const Core *core, uint8_t opcode, bool documented)
{
    const Mos6502Bus *bus = core->run->bus;
    if (!documented && bus->undocumented) {
        bus->undocumented(bus->context, (uint16_t)(get_pc(core) - 1), opcode);
    }
}

#define INDEX_ABSOLUTE_X core->x
#define INDEX_ABSOLUTE_Y core->y
#define INDEX_INDIRECT_Y core->y

/* The bus patterns: the cycles after the fetch. */
#define PATTERN_FETCH(code, op, mode) op(core, fetch_operand(core))
#define PATTERN_SKIP(code, op, mode) fetch_operand(core)
#define PATTERN_READ(code, op, mode) op(core, read_byte(core, ADDRESS_##mode(core, TO_READ)))
#define PATTERN_DISCARD(code, op, mode) read_byte(core, ADDRESS_##mode(core, TO_READ))
#define PATTERN_WRITE(code, op, mode) write_byte(core, ADDRESS_##mode(core, TO_WRITE), op(core))
#define PATTERN_WRITE_MASKED(code, op, mode)                                                       \
    write_masked(core, ADDRESS_##mode(core, TO_WRITE), INDEX_##mode, op(core))
#define PATTERN_MODIFY(code, op, mode)                                                             \
    address = ADDRESS_##mode(core, TO_WRITE);                                                      \
    write_byte(core, address, op(core, read_to_modify(core, address)))
#define PATTERN_MODIFY_A(code, op, mode)                                                           \
    idle(core);                                                                                    \
    core->a = op(core, core->a)
#define PATTERN_IDLE(code, op, mode)                                                               \
    idle(core);                                                                                    \
    op(core)
#define PATTERN_BRANCH(code, op, mode) branch(core, op(core))
#define PATTERN_JUMP(code, op, mode) jump_to(core, ADDRESS_##mode(core, TO_READ))
#define PATTERN_CALL(code, op, mode) op(core)

/* Those of the 65C02 alone. Its shifts, unlike INC and DEC, save the cycle of a carry not needed.
 */
#define PATTERN_SHIFT(code, op, mode)                                                              \
    address = ADDRESS_##mode(core, TO_READ);                                                       \
    write_byte(core, address, op(core, read_to_modify(core, address)))
#define PATTERN_TEST(code, op, mode) test_bits(core, fetch_operand(core))
#define PATTERN_MODIFY_BIT(code, op, mode)                                                         \
    address = ADDRESS_##mode(core, TO_WRITE);                                                      \
    write_byte(core, address, with_chosen_bit(code, read_to_modify(core, address)))
#define PATTERN_BRANCH_ON_BIT(code, op, mode) branch_on_bit(core, code)
#define PATTERN_IDLE_LONG(code, op, mode) idle_long(core)
#define PATTERN_NONE(code, op, mode) core->poll = POLL_NEVER

#if defined(__GNUC__) && !defined(MOS65XX_PORTABLE_DISPATCH)
#define THREADED
#pragma GCC diagnostic ignored "-Wpedantic"
#define DISPATCH()                                                                                 \
    do {                                                                                           \
        goto *labels[fetch(core, MOS6502_FETCH)];                                                  \
    } while (0)
#else
#define DISPATCH() goto dispatch
#endif

void STEP(instructions)(Mos6502 *cpu, const Mos6502Bus *bus, uint64_t end_cycle)
{
    Run run;
    Core registers;
    Core *const core = &registers;
    uint16_t address;
    load_core(core, &run, cpu, bus, end_cycle);

#ifdef THREADED
#define OPCODE(code, mnemonic, mode, pattern, documented) &&opcode_##code,
    static const void *const labels[256] = {
#include OPCODE_TABLE
    };
    DISPATCH();
#else
#define OPCODE(code, mnemonic, mode, pattern, documented)                                          \
    case code:                                                                                     \
        goto opcode_##code;
dispatch:
    switch (fetch(core, MOS6502_FETCH)) {
#include OPCODE_TABLE
    }
#endif
#undef OPCODE

#define OPCODE(code, mnemonic, mode, pattern, documented)                                          \
    opcode_##code : core->poll = POLL_USUAL;                                                       \
    report_opcode(core, code, documented);                                                         \
    PATTERN_##pattern(code, op_##mnemonic, mode);                                                  \
    if (LIKELY(core->cycle < run.end_cycle)) {                                                     \
        DISPATCH();                                                                                \
    }                                                                                              \
    goto done;
#include OPCODE_TABLE
#undef OPCODE

done:
    store_core(core);
}

/* Cycles 0 and 1 of a sequence: an opcode is fetched and thrown away. */
INLINE void begin_sequence(Core *core, Run *run, Mos6502 *cpu, const Mos6502Bus *bus)
{
    load_core(core, run, cpu, bus, 0);
    read_at_pc(core, MOS6502_FETCH);
    idle(core);
}

void STEP(interrupt)(Mos6502 *cpu, const Mos6502Bus *bus)
{
    Run run;
    Core core;
    begin_sequence(&core, &run, cpu, bus);
    interrupt(&core, 0);
    store_core(&core);
}

/* An interrupt with R/W held high, so that the three pushes are reads. */
void STEP(reset)(Mos6502 *cpu, const Mos6502Bus *bus)
{
    Run run;
    Core core;
    begin_sequence(&core, &run, cpu, bus);
    for (int pushes = 0; pushes < 3; pushes++) {
        idle_on_stack(&core);
        core.s--;
    }
    enter_handler(&core, mos6502_take_reset_vector(cpu, core.cycle));
    store_core(&core);
}
