#include "bench.h"

typedef struct {
    const char *program, *irq_script, *nmi_script;
    /* Each step: '.' an instruction, 'B' or 'b' a BRK through the NMI or IRQ vector, 'N' or 'I' an
     * interrupt sequence through them. */
    const char *steps;
} Story;

static const Story STORIES[] = {
    /* The poll is in the last cycle but one. */
    {"NOP", "_-", "-", ".I.."},
    {"NOP", "-_-", "-", "...."},
    {"NOP", "-_", "-", "..I."},
    {"INC 10", "---_-", "-", ".I.."},
    {"INC 10", "___-_-", "-", "...."},
    {"NOP", "-", "-_-", "..N."},
    {"INC 10", "-", "_-", ".N.."},
    /* CLI, SEI and PLP are too late for their own poll, and RTI is in time. */
    {"SEI", "_", "-", ".I.."},
    {"SEI/NOP/CLI", "-_", "-", "....I."},
    {"SEI/CLI/SEI", "-_", "-", "...I."},
    {"PHP/SEI/PLP", "-----_", "-", "....I."},
    {"PHA/PHA/PHP/SEI/RTI", "-----------_", "-", ".....I."},
    /* Taken branches. */
    {"BNE *+4", "_-", "-", ".I."},
    {"BNE *+4", "-_", "-", "..I."},
    {"BNE *+4", "-", "-_", "..N."},
    {"BNE *-4", "_-", "-", ".I."},
    {"BNE *-4", "-_-", "-", "..."},
    {"BNE *-4", "--_-", "-", ".I."},
    /* An NMI during BRK or a sequence. */
    {"BRK", "-", "---_-", "B..."},
    {"BRK", "-", "----_", "b.N."},
    {"BRK", "-", "-----__-", "b.N."},
    {"BRK", "-", "----__-", "b..."},
    {"BRK", "-", "------_-", "b.N."},
    {"NOP", "_", "-----_-", ".N.."},
    {"NOP", "-", "_------_", ".N..."},
    {"NOP", "-", "_-------_", ".N.N."},
    /* NMI is an edge, and ignores I. */
    {"SEI", "-", "--_", "..N........................................"},
};

static char step_letter(Bench *bench)
{
    const bool sequence = mos6502_interrupt_is_next(&bench->cpu);
    bench_step(bench);
    switch (bench->cpu.pc) {
    case NMI_HANDLER:
        return sequence ? 'N' : 'B';
    case IRQ_HANDLER:
        return sequence ? 'I' : 'b';
    default:
        return sequence ? '?' : '.';
    }
}

START_TEST(pins_interrupt_where_they_should)
{
    const Story *story = &STORIES[_i];
    Bench *bench = bench_start(story->program);
    bench->irq_script = story->irq_script;
    bench->nmi_script = story->nmi_script;
    char steps[64] = "";
    for (size_t i = 0; story->steps[i]; i++) {
        steps[i] = step_letter(bench);
    }
    ck_assert_str_eq(steps, story->steps);
}
END_TEST

START_TEST(the_sequence_pushes_b_clear)
{
    Bench *bench = bench_start("SEC");
    bench->irq_script = "_";
    mos6502_run(&bench->cpu, &bench->bus, 3);
    ck_assert_str_eq(bench->trace,
                     "f0200 r0201 f0201 r0201 w01FD=02 w01FC=01 w01FB=21 rFFFE rFFFF");
    ck_assert_uint_eq(bench->cpu.p, 0x25);
}
END_TEST

START_TEST(reset_reads_the_stack_and_drops_an_nmi)
{
    Bench *bench = bench_start("");
    bench->cpu.p = MOS6502_FLAG_D;
    bench->nmi_script = "_";
    mos6502_reset(&bench->cpu);
    ck_assert(mos6502_interrupt_is_next(&bench->cpu));
    mos6502_run(&bench->cpu, &bench->bus, 11);
    ck_assert_str_eq(bench->trace,
                     "f0200 r0200 r01FD r01FC r01FB rFFFC rFFFD f0B00 r0B01 f0B01 r0B02");
    ck_assert_uint_eq(bench->cpu.s, 0xFA);
    ck_assert_uint_eq(bench->cpu.p, 0x2C);
}
END_TEST

START_TEST(only_reset_ends_a_jam)
{
    Bench *bench = bench_start("JAM");
    bench->irq_script = bench->nmi_script = "_";
    mos6502_run(&bench->cpu, &bench->bus, 7);
    ck_assert_str_eq(bench->trace, "f0200 r0201 rFFFF rFFFE rFFFE rFFFF rFFFF");
    ck_assert(bench->cpu.jammed && !mos6502_interrupt_is_next(&bench->cpu));
    ck_assert_uint_eq(bench->cpu.pc, ORIGIN);

    const uint64_t centuries = UINT64_C(1) << 60;
    bench_map(bench);
    mos6502_run(&bench->cpu, &bench->bus, centuries);
    ck_assert_uint_eq(bench->cpu.cycle, centuries);
    mos6502_reset(&bench->cpu);
    mos6502_run(&bench->cpu, &bench->bus, centuries + 11);
    ck_assert(!bench->cpu.jammed);
    ck_assert_uint_eq(bench->cpu.pc, RESET_HANDLER + 2);
}
END_TEST

START_TEST(jump_drops_what_is_pending_and_no_more)
{
    Bench *bench = bench_start("JAM");
    Mos6502 *cpu = &bench->cpu;
    bench_step(bench);
    mos6502_set_nmi(cpu, true, cpu->cycle - (uint64_t)_i);
    mos6502_reset(cpu);
    mos6502_jump(cpu, 0x0300);
    mos6502_run(cpu, &bench->bus, cpu->cycle + 20);
    ck_assert_uint_eq(cpu->pc, 0x030A);

    mos6502_set_nmi(cpu, false, cpu->cycle - 1);
    mos6502_jump(cpu, 0x0300);
    mos6502_set_nmi(cpu, true, cpu->cycle);
    ck_assert_int_eq(step_letter(bench), '.');
    ck_assert_int_eq(step_letter(bench), 'N');
}
END_TEST

START_TEST(a_pulse_within_one_cycle_is_not_seen)
{
    Bench *bench = bench_start("");
    mos6502_set_nmi(&bench->cpu, true, 0);
    mos6502_set_nmi(&bench->cpu, false, 0);
    mos6502_run(&bench->cpu, &bench->bus, 20);
    ck_assert_uint_eq(bench->cpu.pc, ORIGIN + 10);
}
END_TEST

START_TEST(an_nmi_reported_far_too_late_is_still_served)
{
    Bench *bench = bench_start("");
    mos6502_run(&bench->cpu, &bench->bus, 1000);
    mos6502_set_nmi(&bench->cpu, true, 10);
    ck_assert_int_eq(step_letter(bench), 'N');
}
END_TEST

/* As the KIM-1's SST switch does it. The handler's page is mapped, so it is not stepped. */
static uint8_t pulse_nmi_on_sync(void *context, uint16_t address, Mos6502ReadKind kind)
{
    Bench *bench = context;
    if (kind == MOS6502_FETCH) {
        mos6502_set_nmi(&bench->cpu, true, bench->cpu.cycle);
        mos6502_set_nmi(&bench->cpu, false, bench->cpu.cycle + 1);
    }
    return bench->memory[address];
}

START_TEST(single_step_interrupts_each_instruction_once)
{
    Bench *bench = bench_start("LDY #2/DEY/BNE *-1/INC 1234,X/JAM");
    bench_assemble(bench, NMI_HANDLER, "INX/RTI");
    bench_map(bench);
    bench->bus.read_pages[ORIGIN >> 8] = NULL;
    bench->bus.read = pulse_nmi_on_sync;
    mos6502_run(&bench->cpu, &bench->bus, 1000);
    ck_assert(bench->cpu.jammed);
    ck_assert_uint_eq(bench->cpu.x, 6);
    ck_assert_uint_eq(bench->cpu.s, 0xFD);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, pins_interrupt_where_they_should, 0, COUNT(STORIES));
    tcase_add_test(tests, the_sequence_pushes_b_clear);
    tcase_add_test(tests, reset_reads_the_stack_and_drops_an_nmi);
    tcase_add_test(tests, only_reset_ends_a_jam);
    tcase_add_loop_test(tests, jump_drops_what_is_pending_and_no_more, 0, 3);
    tcase_add_test(tests, a_pulse_within_one_cycle_is_not_seen);
    tcase_add_test(tests, an_nmi_reported_far_too_late_is_still_served);
    tcase_add_test(tests, single_step_interrupts_each_instruction_once);
}
