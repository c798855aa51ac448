#define RUN_DEFINITIONS
#include "run.h"

#include "interrupts.h"

static inline void before_callback(Run *run, uint64_t cycle, uint8_t data_bus)
{
    run->cpu->cycle = cycle;
    run->cpu->data_bus = data_bus;
}

static inline void after_callback(Run *run)
{
    if (run->cpu->input_changes != run->input_changes) {
        run->end_cycle = 0;
    } else if (run->cpu->stop_at < run->end_cycle) {
        run->end_cycle = run->cpu->stop_at;
    }
    if (run->bus->read_pages[run->code_address >> 8] != run->code) {
        run->code_end = run->code;
    }
}

static inline uint8_t call_read(Run *run, uint16_t address, Mos6502ReadKind kind, uint64_t cycle,
                                uint8_t data_bus)
{
    before_callback(run, cycle, data_bus);
    const uint8_t value = run->bus->read(run->bus->context, address, kind);
    after_callback(run);
    return value;
}

const uint8_t *mos6502_reach_code(Run *run, const uint8_t *pc, Mos6502ReadKind kind, uint64_t cycle,
                                  uint8_t data_bus)
{
    const uint16_t address = run_address_of(run, pc);
    const uint8_t *reached = run_point_at(run, address);
    if (run->code == run->unmapped_code) {
        run->unmapped_code[address & 0xFF] = call_read(run, address, kind, cycle, data_bus);
    }
    return reached;
}

const uint8_t *mos6502_report_jump(Run *run, const uint8_t *pc, uint16_t target)
{
    enum { JUMP_BYTES = 3 };
    if (run->bus->jumped) {
        run->bus->jumped(run->bus->context, (uint16_t)(run_address_of(run, pc) - JUMP_BYTES),
                         target);
    }
    return run_point_at(run, target);
}

uint8_t mos6502_call_read(Run *run, uint16_t address, uint64_t cycle, uint8_t data_bus)
{
    return call_read(run, address, MOS6502_READ, cycle, data_bus);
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
