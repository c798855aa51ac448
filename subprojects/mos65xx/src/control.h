/* The instructions that steer the program or use the stack, and the interrupt sequence. */
#ifndef MOS65XX_CONTROL_H
#define MOS65XX_CONTROL_H

#include "addressing.h"

INLINE bool op_BPL(const Core *core)
{
    return !is_negative(core);
}

INLINE bool op_BMI(const Core *core)
{
    return is_negative(core);
}

INLINE bool op_BVC(const Core *core)
{
    return !(core->other_flags & MOS6502_FLAG_V);
}

INLINE bool op_BVS(const Core *core)
{
    return core->other_flags & MOS6502_FLAG_V;
}

INLINE bool op_BCC(const Core *core)
{
    return !core->carry;
}

INLINE bool op_BCS(const Core *core)
{
    return core->carry;
}

INLINE bool op_BNE(const Core *core)
{
    return !is_zero(core);
}

INLINE bool op_BEQ(const Core *core)
{
    return is_zero(core);
}

INLINE void branch(Core *core, bool taken)
{
    const int8_t offset = (int8_t)fetch_operand(core);
    if (!taken) {
        return;
    }
    idle(core);
    if (LIKELY((size_t)(core->pc - core->run->code + offset) < PAGE_BYTES)) {
        core->pc += offset;
        core->poll = POLL_TAKEN_BRANCH;
    } else {
        const uint16_t target = (uint16_t)(get_pc(core) + offset);
        read_byte(core, with_low_byte(get_pc(core), target));
        set_pc(core, target);
        core->poll = POLL_CROSSING_BRANCH;
    }
}

INLINE void push_pc(Core *core)
{
    const uint16_t pc = get_pc(core);
    push(core, (uint8_t)(pc >> 8));
    push(core, (uint8_t)pc);
}

INLINE void pull_pc(Core *core)
{
    const uint8_t low = pull(core);
    set_pc(core, make_word(low, pull(core)));
}

/* The high byte of the target is fetched last, so the address pushed is that byte's. */
INLINE void op_JSR(Core *core)
{
    const uint8_t low = fetch_operand(core);
    idle_on_stack(core);
    push_pc(core);
    jump_to(core, make_word(low, fetch_operand(core)));
}

INLINE void enter_handler(Core *core, uint16_t vector)
{
    set_flag(core, MOS6502_FLAG_I, true);
    if (IS_CMOS) {
        set_flag(core, MOS6502_FLAG_D, false);
    }
    set_pc(core, read_pointer(core, vector));
    core->poll = POLL_NEVER;
}

/* Cycles 2 to 6 of BRK, IRQ and NMI. On the 65C02 an NMI waits for BRK, and does not take it over.
 */
INLINE void interrupt(Core *core, uint8_t b_flag)
{
    push_pc(core);
    push(core, get_p(core) | b_flag);
    enter_handler(core, IS_CMOS && b_flag
                            ? VECTOR_IRQ
                            : mos6502_choose_vector(core->run, core->cycle, core->data_bus));
}

INLINE void watch_for_unmasked_irq(Core *core)
{
    if (core->run->irq_active) {
        core->run->end_cycle = 0;
    }
}

INLINE void poll_before_i_changes(Core *core)
{
    core->poll = core->other_flags & MOS6502_FLAG_I ? POLL_WHILE_MASKED : POLL_WHILE_UNMASKED;
    watch_for_unmasked_irq(core);
}

/* The rest begin after the idle cycle that follows the fetch. */

INLINE void op_CLI(Core *core)
{
    poll_before_i_changes(core);
    set_flag(core, MOS6502_FLAG_I, false);
}

INLINE void op_SEI(Core *core)
{
    poll_before_i_changes(core);
    set_flag(core, MOS6502_FLAG_I, true);
}

INLINE void op_PHA(Core *core)
{
    push(core, core->a);
}

INLINE void op_PHP(Core *core)
{
    push(core, get_p(core) | MOS6502_FLAG_B);
}

INLINE void op_PLA(Core *core)
{
    idle_on_stack(core);
    core->a = set_nz(core, pull(core));
}

INLINE void op_PLP(Core *core)
{
    idle_on_stack(core);
    poll_before_i_changes(core);
    set_p(core, pull(core));
}

INLINE void op_RTS(Core *core)
{
    idle_on_stack(core);
    pull_pc(core);
    fetch_operand(core);
}

INLINE void op_RTI(Core *core)
{
    idle_on_stack(core);
    set_p(core, pull(core));
    pull_pc(core);
    watch_for_unmasked_irq(core);
}

INLINE void op_BRK(Core *core)
{
    core->pc++;
    interrupt(core, MOS6502_FLAG_B);
}

INLINE void halt(Core *core)
{
    set_pc(core, (uint16_t)(get_pc(core) - 1));
    core->run->cpu->jammed = true;
    core->run->end_cycle = 0;
}

INLINE void op_JAM(Core *core)
{
    read_byte(core, 0xFFFF);
    read_byte(core, 0xFFFE);
    read_byte(core, 0xFFFE);
    halt(core);
}

#endif
