/* The outer loop of the 6502: decides what the next step is, and how long nothing else can be. */
#include "mos65xx/mos6502.h"

#include "execute.h"
#include "interrupts.h"

/* A jammed CPU reads FFFF for ever. Only a callback can tell one such cycle from the next. */
static void stay_jammed(Mos6502 *cpu, const Mos6502Bus *bus)
{
    while (cpu->cycle < cpu->stop_at && !cpu->reset_pending) {
        const uint8_t *page = bus->read_pages[0xFF];
        if (page) {
            cpu->data_bus = page[0xFF];
            cpu->cycle = cpu->stop_at;
        } else {
            cpu->data_bus = bus->read(bus->context, 0xFFFF, MOS6502_READ);
            cpu->cycle++;
        }
    }
}

static void step(Mos6502 *cpu, const Mos6502Bus *bus)
{
    if (cpu->reset_pending) {
        cpu->reset_pending = false;
        cpu->jammed = false;
        mos6502_execute_reset(cpu, bus);
    } else if (cpu->jammed) {
        stay_jammed(cpu, bus);
    } else if (mos6502_interrupt_is_next(cpu)) {
        mos6502_execute_interrupt(cpu, bus);
    } else {
        const bool may_be_interrupted =
            (!(cpu->p & MOS6502_FLAG_I) && mos6502_irq_is_active(cpu)) ||
            mos6502_nmi_is_active(cpu);
        mos6502_execute_instructions(cpu, bus, may_be_interrupted ? 0 : cpu->stop_at);
    }
}

void mos6502_run(Mos6502 *cpu, const Mos6502Bus *bus, uint64_t stop_at)
{
    cpu->stop_at = stop_at;
    while (cpu->cycle < cpu->stop_at) {
        step(cpu, bus);
    }
}
