#include <stdio.h>
#include <string.h>

#include "vector_case.h"

enum { MEMORY_BYTES = 0x10000, COMPARED_FLAGS = 0xCF };

typedef struct {
    const char *name;
    bool mapped; /* Memory is behind the page table, so only the outcome can be seen. */
    bool late;   /* The pins are reported after each step, and when the CPU asks. */
} Method;

static const Method METHODS[] = {
    {"callbacks", false, false},
    {"callbacks, pins reported late", false, true},
    {"page table", true, true},
};

typedef struct {
    const VectorCase *test;
    const Method *method;
    uint8_t *memory;
    Mos6502 cpu;
    unsigned reported_cycles;
    char difference[112]; /* The first one found. */
} Rig;

#define DIFFERS(rig, ...)                                                                          \
    ((rig)->difference[0] ? 0 : snprintf((rig)->difference, sizeof(rig)->difference, __VA_ARGS__))

static void report_pins_before(Rig *rig, uint64_t cycle)
{
    while (rig->reported_cycles < cycle && rig->reported_cycles < rig->test->cycle_count) {
        const unsigned at = rig->reported_cycles++;
        mos6502_set_irq(&rig->cpu, rig->test->cycles[at].irq_low, at);
        mos6502_set_nmi(&rig->cpu, rig->test->cycles[at].nmi_low, at);
    }
}

static void catch_up(void *context)
{
    Rig *rig = context;
    report_pins_before(rig, rig->cpu.cycle);
}

static void check_access(Rig *rig, uint16_t address, uint8_t value, char kind)
{
    const unsigned at = (unsigned)rig->cpu.cycle;
    if (!rig->method->late) {
        report_pins_before(rig, at + 1);
    }
    if (at >= rig->test->cycle_count) {
        return;
    }
    const VectorCycle *cycle = &rig->test->cycles[at];
    if (address != cycle->bus.address || value != cycle->bus.value || kind != cycle->kind) {
        DIFFERS(rig, "cycle %u is %04X %02X %c, expected %04X %02X %c", at, address, value, kind,
                cycle->bus.address, cycle->bus.value, cycle->kind);
    }
    if (at > 0 && rig->cpu.data_bus != cycle[-1].bus.value) {
        DIFFERS(rig, "the data bus before cycle %u holds %02X", at, rig->cpu.data_bus);
    }
}

static uint8_t read_memory(void *context, uint16_t address, Mos6502ReadKind kind)
{
    Rig *rig = context;
    check_access(rig, address, rig->memory[address], kind == MOS6502_FETCH ? 'f' : 'r');
    return rig->memory[address];
}

static void write_memory(void *context, uint16_t address, uint8_t value)
{
    Rig *rig = context;
    check_access(rig, address, value, 'w');
    rig->memory[address] = value;
}

static void check_register(Rig *rig, const char *name, unsigned value, unsigned expected)
{
    if (value != expected) {
        DIFFERS(rig, "%s is %02X, expected %02X", name, value, expected);
    }
}

/* The last cycle on an address shows what it must hold in the end. */
static void check_memory(Rig *rig)
{
    const VectorCase *test = rig->test;
    for (unsigned i = 0; i < test->cycle_count; i++) {
        const VectorByte *byte = &test->cycles[i].bus;
        bool last = true;
        for (unsigned later = i + 1; later < test->cycle_count; later++) {
            last = last && test->cycles[later].bus.address != byte->address;
        }
        if (last && rig->memory[byte->address] != byte->value) {
            DIFFERS(rig, "%04X holds %02X, expected %02X", byte->address,
                    rig->memory[byte->address], byte->value);
        }
    }
}

static void check_outcome(Rig *rig)
{
    const VectorCase *test = rig->test;
    const Mos6502 *cpu = &rig->cpu;
    if (cpu->cycle != test->cycle_count) {
        DIFFERS(rig, "took %u cycles, expected %u", (unsigned)cpu->cycle, test->cycle_count);
    }
    check_register(rig, "PC", cpu->pc, test->after.pc);
    check_register(rig, "A", cpu->a, test->after.a);
    check_register(rig, "X", cpu->x, test->after.x);
    check_register(rig, "Y", cpu->y, test->after.y);
    check_register(rig, "S", cpu->s, test->after.s);
    check_register(rig, "P & CF", cpu->p & COMPARED_FLAGS, test->after.p & COMPARED_FLAGS);
    check_register(rig, "the data bus", cpu->data_bus,
                   test->cycles[test->cycle_count - 1].bus.value);
    check_memory(rig);
}

static void map_page_of(Mos6502Bus *bus, uint8_t *memory, uint16_t address)
{
    bus->write_pages[address >> 8] = &memory[address & 0xFF00];
    bus->read_pages[address >> 8] = &memory[address & 0xFF00];
}

static void run_case(Rig *rig)
{
    const VectorCase *test = rig->test;
    const VectorRegisters *r = &test->before;
    rig->cpu = (Mos6502){.pc = r->pc, .a = r->a, .x = r->x, .y = r->y, .s = r->s, .p = r->p};
    Mos6502Bus bus = {
        .read = read_memory, .write = write_memory, .catch_up = catch_up, .context = rig};
    for (unsigned i = 0; i < test->memory_count; i++) {
        rig->memory[test->memory[i].address] = test->memory[i].value;
    }
    for (unsigned i = 0; rig->method->mapped && i < test->cycle_count; i++) {
        map_page_of(&bus, rig->memory, test->cycles[i].bus.address);
    }
    if (test->cycles[0].reset) {
        mos6502_reset(&rig->cpu);
    }
    while (rig->cpu.cycle < test->cycle_count) {
        mos6502_run(&rig->cpu, &bus, rig->method->late ? rig->cpu.cycle + 1 : test->cycle_count);
        catch_up(rig);
    }
}

static void clear_memory(const VectorCase *test, uint8_t *memory)
{
    for (unsigned i = 0; i < test->memory_count; i++) {
        memory[test->memory[i].address] = 0;
    }
    for (unsigned i = 0; i < test->cycle_count; i++) {
        memory[test->cycles[i].bus.address] = 0;
    }
}

bool vector_case_check(const VectorCase *test, uint8_t *memory, VectorMessage *problem)
{
    for (size_t i = 0; i < sizeof METHODS / sizeof *METHODS; i++) {
        Rig rig = {.test = test, .method = &METHODS[i], .memory = memory};
        run_case(&rig);
        check_outcome(&rig);
        if (rig.difference[0]) {
            snprintf(problem->text, sizeof problem->text, "%s (%s)", rig.difference,
                     rig.method->name);
            memset(memory, 0, MEMORY_BYTES);
            return false;
        }
        clear_memory(test, memory);
    }
    return true;
}
