/* However a machine drives the CPU, the same program and pins must give the same result. */
#include <string.h>

#include "bench.h"
#include "mos65xx/mos6502_opcodes.h"

enum { CYCLES = 4000, IRQ_LOW = 1, NMI_LOW = 2 };

typedef enum { IN_TIME, LATE, EARLY } Timing;

typedef struct {
    unsigned mapped_pages; /* of 256, on average */
    Timing timing;
    unsigned longest_slice_cycles;
    bool remaps; /* Each callback changes the page table. */
} Style;

static const Style REFERENCE = {0, IN_TIME, 1, false};
static const Style STYLES[] = {
    {0, IN_TIME, CYCLES, false}, {0, IN_TIME, 20, false}, {0, LATE, 1, false},
    {256, LATE, 1, false},       {256, LATE, 20, false},  {256, LATE, CYCLES, false},
    {128, LATE, CYCLES, false},  {128, LATE, 300, true},  {256, EARLY, CYCLES, false},
};

/* Random code, with a hole from C000 to CFFF that reads as the last byte on the bus. */
typedef struct {
    Mos6502 cpu;
    Mos6502Bus bus;
    const Style *style;
    uint32_t seed;
    uint8_t memory[0x10000];
    uint8_t pins[CYCLES];
    uint64_t reported_cycles;
    uint64_t hole_accesses; /* A hash of their addresses, cycles and data. */
} Machine;

static bool is_in_hole(uint16_t address)
{
    return address >> 12 == 0xC;
}

static void choose_mapping(Machine *machine, uint16_t address)
{
    uint8_t *page = is_in_hole(address) ? NULL : &machine->memory[address & 0xFF00];
    const unsigned share = machine->style->mapped_pages;
    machine->bus.read_pages[address >> 8] = next_random(&machine->seed) < share ? page : NULL;
    machine->bus.write_pages[address >> 8] = next_random(&machine->seed) < share ? page : NULL;
}

static void report_pins_before(Machine *machine, uint64_t end)
{
    while (machine->reported_cycles < end && machine->reported_cycles < CYCLES) {
        const uint64_t cycle = machine->reported_cycles++;
        mos6502_set_irq(&machine->cpu, machine->pins[cycle] & IRQ_LOW, cycle);
        mos6502_set_nmi(&machine->cpu, machine->pins[cycle] & NMI_LOW, cycle);
    }
}

static void catch_up(void *context)
{
    Machine *machine = context;
    report_pins_before(machine, machine->cpu.cycle + (machine->style->timing == EARLY ? 32 : 0));
}

static void note_access(Machine *machine, uint16_t address, uint8_t value)
{
    if (machine->style->timing == IN_TIME) {
        report_pins_before(machine, machine->cpu.cycle + 1);
    }
    if (is_in_hole(address)) {
        machine->hole_accesses =
            machine->hole_accesses * 31 + (machine->cpu.cycle << 24 | address * 256U | value);
    }
    if (machine->style->remaps) {
        choose_mapping(machine, address);
        choose_mapping(machine, (uint16_t)(next_random(&machine->seed) << 8));
    }
}

static uint8_t read_memory(void *context, uint16_t address, Mos6502ReadKind kind)
{
    (void)kind;
    Machine *machine = context;
    const uint8_t value = is_in_hole(address) ? machine->cpu.data_bus : machine->memory[address];
    note_access(machine, address, value);
    return value;
}

static void write_memory(void *context, uint16_t address, uint8_t value)
{
    Machine *machine = context;
    note_access(machine, address, value);
    machine->memory[address] = value;
}

static void build(Machine *machine, const Style *style, uint32_t seed)
{
    memset(machine, 0, sizeof *machine);
    machine->style = style;
    machine->seed = seed;
    machine->bus = (Mos6502Bus){
        .read = read_memory, .write = write_memory, .catch_up = catch_up, .context = machine};
    for (size_t i = 0; i < sizeof machine->memory; i++) {
        const uint8_t byte = next_random(&machine->seed);
        const bool jams = (byte & 0x0F) == 2 && mos6502_opcode(byte)->length == 1;
        machine->memory[i] = jams ? (uint8_t)(byte & 0x20 ? 0x58 : 0x28) : byte;
    }
    const unsigned changes_in_256 = 1U << seed % 7;
    uint8_t levels = 0;
    for (size_t cycle = 0; cycle < CYCLES; cycle++) {
        levels ^= next_random(&machine->seed) < changes_in_256 ? IRQ_LOW : 0;
        levels ^= next_random(&machine->seed) < changes_in_256 / 2 ? NMI_LOW : 0;
        machine->pins[cycle] = levels;
    }
    for (unsigned page = 0; page < 256; page++) {
        choose_mapping(machine, (uint16_t)(page << 8));
    }
}

/* As an event queue does it: run past the next change, then report it with its true cycle. */
static uint64_t end_of_slice(Machine *machine)
{
    const uint64_t now = machine->cpu.cycle;
    const uint64_t longest = machine->style->longest_slice_cycles;
    const uint64_t end = now + 1 + next_random(&machine->seed) * longest / 256;
    uint64_t cycle = machine->reported_cycles;
    while (cycle < end && cycle < CYCLES &&
           (machine->style->timing == IN_TIME ||
            machine->pins[cycle] == (cycle ? machine->pins[cycle - 1] : 0))) {
        cycle++;
    }
    return cycle > now ? (cycle < end ? cycle : end) : now + 1;
}

static void run(Machine *machine)
{
    catch_up(machine);
    while (machine->cpu.cycle < CYCLES) {
        mos6502_run(&machine->cpu, &machine->bus, end_of_slice(machine));
        catch_up(machine);
    }
}

START_TEST(every_style_gives_the_same_result)
{
    static Machine expected, actual;
    unsigned unjammed_runs = 0;
    for (uint32_t seed = 0; seed < 150; seed++) {
        build(&expected, &REFERENCE, seed);
        build(&actual, &STYLES[_i], seed);
        run(&expected);
        run(&actual);
        const Mos6502 *a = &actual.cpu, *e = &expected.cpu;
        ck_assert_msg(a->cycle == e->cycle && a->pc == e->pc && a->a == e->a && a->x == e->x &&
                          a->y == e->y && a->s == e->s && a->p == e->p &&
                          a->data_bus == e->data_bus && a->poll == e->poll,
                      "registers differ with seed %u", seed);
        ck_assert_uint_eq(actual.hole_accesses, expected.hole_accesses);
        ck_assert(memcmp(actual.memory, expected.memory, sizeof actual.memory) == 0);
        unjammed_runs += !e->jammed;
    }
    ck_assert_uint_ge(unjammed_runs, 50);
}
END_TEST

static void stop_on_write(void *context, uint16_t address, uint8_t value)
{
    (void)address;
    Bench *bench = context;
    bench->cpu.stop_at = bench->cpu.cycle + value;
}

START_TEST(a_callback_can_shorten_the_run)
{
    Bench *bench = bench_start("LDA #A/STA 1234");
    bench_map(bench);
    bench->bus.write_pages[0x12] = NULL;
    bench->bus.write = stop_on_write;
    mos6502_run(&bench->cpu, &bench->bus, 1000);
    ck_assert_uint_eq(bench->cpu.cycle, 16);
    mos6502_run(&bench->cpu, &bench->bus, 16);
    ck_assert_uint_eq(bench->cpu.cycle, 16);
}
END_TEST

static void switch_bank(void *context, uint16_t address, uint8_t value)
{
    (void)address;
    Bench *bench = context;
    bench->bus.read_pages[ORIGIN >> 8] = &bench->memory[value << 8];
}

START_TEST(a_callback_can_switch_the_page_that_is_running)
{
    Bench *bench = bench_start("LDA #30/STA 1234/LDX #1");
    bench_assemble(bench, 0x3005, "LDX #2");
    bench_map(bench);
    bench->bus.write_pages[0x12] = NULL;
    bench->bus.write = switch_bank;
    mos6502_run(&bench->cpu, &bench->bus, 20);
    ck_assert_uint_eq(bench->cpu.x, 2);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_style_gives_the_same_result, 0, COUNT(STYLES));
    tcase_add_test(tests, a_callback_can_shorten_the_run);
    tcase_add_test(tests, a_callback_can_switch_the_page_that_is_running);
}
