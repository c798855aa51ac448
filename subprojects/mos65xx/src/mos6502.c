/* The outer loop of the 6502: decides what the next step is, and how long nothing else can be. */
#include "mos65xx/mos6502.h"

#include "execute.h"
#include "interrupts.h"
#include "mos65xx/processors.h"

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

/* While both pins rest, nothing but a callback can end the wait before `stop_at`. */
static void keep_waiting(Mos6502 *cpu, const Mos6502Bus *bus)
{
    const uint8_t *page = bus->read_pages[cpu->pc >> 8];
    const bool pins_rest = !mos6502_irq_is_active(cpu) &&
                           cpu->irq.changed_cycle + 2 <= cpu->cycle && !mos6502_nmi_is_active(cpu);
    cpu->data_bus = page ? page[cpu->pc & 0xFF] : bus->read(bus->context, cpu->pc, MOS6502_READ);
    cpu->cycle = page && pins_rest ? cpu->stop_at : cpu->cycle + 1;
}

static inline void step(bool is_cmos, Mos6502 *cpu, const Mos6502Bus *bus)
{
    if (cpu->reset_pending) {
        cpu->reset_pending = false;
        cpu->jammed = false;
        (is_cmos ? mos6502_execute_cmos_reset : mos6502_execute_reset)(cpu, bus);
    } else if (cpu->jammed) {
        stay_jammed(cpu, bus);
    } else if (mos6502_interrupt_is_next(cpu)) {
        (is_cmos ? mos6502_execute_cmos_interrupt : mos6502_execute_interrupt)(cpu, bus);
    } else if (is_cmos && mos65xx_is_waiting(cpu)) {
        keep_waiting(cpu, bus);
    } else {
        const bool may_be_interrupted =
            (!(cpu->p & MOS6502_FLAG_I) && mos6502_irq_is_active(cpu)) ||
            mos6502_nmi_is_active(cpu);
        (is_cmos ? mos6502_execute_cmos_instructions
                 : mos6502_execute_instructions)(cpu, bus, may_be_interrupted ? 0 : cpu->stop_at);
    }
}

void mos65xx_run(Mos65xxProcessor processor, Mos6502 *cpu, const Mos6502Bus *bus, uint64_t stop_at)
{
    cpu->stop_at = stop_at;
    while (cpu->cycle < cpu->stop_at) {
        step(processor == MOS65XX_65C02, cpu, bus);
    }
}

void mos6502_run(Mos6502 *cpu, const Mos6502Bus *bus, uint64_t stop_at)
{
    mos65xx_run(MOS65XX_6502, cpu, bus, stop_at);
}
