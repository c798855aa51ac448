/* The outer loop of the 6502: decides what the next step is, and how long nothing else can be. */
#include "mos65xx/mos6502.h"

#include "interrupts.h"
#include "run.h"

static void before_callback(Run *run, uint64_t cycle, uint8_t data_bus)
{
    run->cpu->cycle = cycle;
    run->cpu->data_bus = data_bus;
}

static void after_callback(Run *run)
{
    if (run->cpu->input_changes != run->input_changes) {
        run->end_cycle = 0;
    } else if (run->cpu->stop_at < run->end_cycle) {
        run->end_cycle = run->cpu->stop_at;
    }
}

uint8_t mos6502_call_read(Run *run, uint16_t address, Mos6502ReadKind kind, uint64_t cycle,
                          uint8_t data_bus)
{
    before_callback(run, cycle, data_bus);
    const uint8_t value = run->bus->read(run->bus->context, address, kind);
    after_callback(run);
    return value;
}

void mos6502_call_write(Run *run, uint16_t address, uint8_t value, uint64_t cycle, uint8_t data_bus)
{
    before_callback(run, cycle, data_bus);
    run->bus->write(run->bus->context, address, value);
    after_callback(run);
}

uint16_t mos6502_choose_vector(Run *run, uint64_t cycle, uint8_t data_bus)
{
    before_callback(run, cycle, data_bus);
    if (run->bus->catch_up) {
        run->bus->catch_up(run->bus->context);
        after_callback(run);
    }
    return mos6502_take_interrupt_vector(run->cpu, cycle);
}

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
    Run run = {.cpu = cpu, .bus = bus, .input_changes = cpu->input_changes};
    if (cpu->reset_pending) {
        cpu->reset_pending = false;
        cpu->jammed = false;
        mos6502_execute_reset(&run);
    } else if (cpu->jammed) {
        stay_jammed(cpu, bus);
    } else if (mos6502_interrupt_is_next(cpu)) {
        mos6502_execute_interrupt(&run);
    } else {
        run.irq_active = mos6502_irq_is_active(cpu);
        const bool may_be_interrupted =
            (run.irq_active && !(cpu->p & MOS6502_FLAG_I)) || mos6502_nmi_is_active(cpu);
        run.end_cycle = may_be_interrupted ? 0 : cpu->stop_at;
        mos6502_execute_instructions(&run);
    }
}

void mos6502_run(Mos6502 *cpu, const Mos6502Bus *bus, uint64_t stop_at)
{
    cpu->stop_at = stop_at;
    while (cpu->cycle < cpu->stop_at) {
        step(cpu, bus);
    }
}
