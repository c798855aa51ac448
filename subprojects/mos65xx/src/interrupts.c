#include "interrupts.h"

#include "mos65xx/processors.h"

enum { HISTORY_CYCLES = 64 };

/* The pin's past as seen from `cycle`: bit n tells whether it was low n cycles before. The newest
 * level known lasts for ever, and the oldest has always been. */
static uint64_t lows_at(const Mos6502Pin *pin, uint64_t cycle)
{
    if (cycle >= pin->changed_cycle) {
        const uint64_t age = cycle - pin->changed_cycle;
        const uint64_t newest = pin->lows & 1 ? UINT64_MAX : 0;
        return age < HISTORY_CYCLES ? ((pin->lows ^ newest) << age) ^ newest : newest;
    }
    const uint64_t lead = pin->changed_cycle - cycle;
    const uint64_t oldest = pin->lows >> (HISTORY_CYCLES - 1) ? UINT64_MAX : 0;
    return lead < HISTORY_CYCLES ? ((pin->lows ^ oldest) >> lead) ^ oldest : oldest;
}

/* The bits of lows_at(last) that stand for the cycles from `first` to `last`. */
static uint64_t span(uint64_t first, uint64_t last)
{
    if (first > last) {
        return 0;
    }
    return last - first < HISTORY_CYCLES ? (UINT64_C(2) << (last - first)) - 1 : UINT64_MAX;
}

static bool fell_between(const Mos6502Pin *pin, uint64_t first, uint64_t last)
{
    if (last > pin->changed_cycle) {
        last = pin->changed_cycle;
    }
    const uint64_t lows = lows_at(pin, last);
    const uint64_t highs_before = ~lows >> 1;
    return lows & highs_before & span(first, last);
}

static void set_pin(Mos6502 *cpu, Mos6502Pin *pin, bool low, uint64_t cycle)
{
    if (low == (bool)(pin->lows & 1)) {
        return;
    }
    if (cycle > pin->changed_cycle) {
        pin->lows = lows_at(pin, cycle);
        pin->changed_cycle = cycle;
    }
    pin->lows ^= 1;
    cpu->input_changes++;
}

void mos6502_set_irq(Mos6502 *cpu, bool low, uint64_t cycle)
{
    set_pin(cpu, &cpu->irq, low, cycle);
}

void mos6502_set_nmi(Mos6502 *cpu, bool low, uint64_t cycle)
{
    set_pin(cpu, &cpu->nmi, low, cycle);
}

static bool nmi_requests(const Mos6502 *cpu, uint64_t cycle)
{
    const uint64_t armed = cpu->nmi_armed_cycle;
    if (cpu->nmi.lows == 0) {
        return false;
    }
    return fell_between(&cpu->nmi, armed, cycle) ||
           (cpu->nmi_deferred && (lows_at(&cpu->nmi, armed) & 1) &&
            fell_between(&cpu->nmi, armed - 2, armed - 1));
}

bool mos6502_irq_is_active(const Mos6502 *cpu)
{
    return (cpu->irq.lows & 1) || cpu->irq.changed_cycle > cpu->cycle;
}

bool mos6502_nmi_is_active(const Mos6502 *cpu)
{
    return nmi_requests(cpu, cpu->nmi.changed_cycle);
}

static bool polled_a_request(const Mos6502 *cpu, uint64_t cycles_ago, bool masked)
{
    const uint64_t cycle = cpu->cycle - cycles_ago;
    return (!masked && (lows_at(&cpu->irq, cycle) & 1)) || nmi_requests(cpu, cycle);
}

bool mos6502_interrupt_is_next(const Mos6502 *cpu)
{
    if (cpu->reset_pending || cpu->jammed) {
        return cpu->reset_pending;
    }
    const bool masked = cpu->p & MOS6502_FLAG_I;
    switch (cpu->poll) {
    case POLL_USUAL:
    case POLL_WAITING:
        return polled_a_request(cpu, 2, masked);
    case POLL_WHILE_MASKED:
        return polled_a_request(cpu, 2, true);
    case POLL_WHILE_UNMASKED:
        return polled_a_request(cpu, 2, false);
    case POLL_TAKEN_BRANCH:
        return polled_a_request(cpu, 3, masked);
    case POLL_CROSSING_BRANCH:
        return polled_a_request(cpu, 4, masked) || polled_a_request(cpu, 2, masked);
    default:
        return false;
    }
}

/* A masked IRQ ends the wait too, and the program then just goes on. */
bool mos65xx_is_waiting(const Mos6502 *cpu)
{
    return cpu->poll == POLL_WAITING && !cpu->reset_pending && !polled_a_request(cpu, 2, false);
}

static void arm_nmi(Mos6502 *cpu, uint64_t cycle, bool deferred)
{
    cpu->nmi_armed_cycle = cycle;
    cpu->nmi_deferred = deferred;
}

/* An NMI edge up to cycle 3 takes the sequence over, and any more up to cycle 5 are swallowed.
 * Without one, an edge in cycle 4 or 5 counts only if the pin is still low in cycle 6. */
uint16_t mos6502_take_interrupt_vector(Mos6502 *cpu, uint64_t cycle)
{
    const bool nmi = nmi_requests(cpu, cycle - 2);
    arm_nmi(cpu, cycle + 1, !nmi);
    return nmi ? VECTOR_NMI : VECTOR_IRQ;
}

uint16_t mos6502_take_reset_vector(Mos6502 *cpu, uint64_t cycle)
{
    arm_nmi(cpu, cycle + 1, false);
    return VECTOR_RESET;
}

void mos6502_reset(Mos6502 *cpu)
{
    cpu->reset_pending = true;
    cpu->input_changes++;
}

void mos6502_jump(Mos6502 *cpu, uint16_t pc)
{
    const bool edge_ahead = fell_between(&cpu->nmi, cpu->cycle, cpu->nmi.changed_cycle);
    arm_nmi(cpu, edge_ahead ? cpu->nmi.changed_cycle + 1 : cpu->cycle, false);
    cpu->pc = pc;
    cpu->poll = POLL_NEVER;
    cpu->jammed = false;
    cpu->reset_pending = false;
}
