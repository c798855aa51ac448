/* The partner under the debugger. */
#include "debugger/debugger.h"
#include "debugger/desk.h"

/* Several of the partner's instructions fit into one of the KIM's. */
static void start_both(void)
{
    desk_run("asm 200 INC 0300,X; asm 203 JMP 0200; go 200; attach partner; select partner;"
             "asm 200 INX; asm 201 INY; asm 202 NOP; asm 203 STX 0310; asm 206 JMP 0200;"
             "go 200; regs x=0 y=0; history on");
}

static const Mos6502 *cpu(void)
{
    return &lab->debugger->partner->board->cpu;
}

static uint16_t address_after(unsigned steps)
{
    static const uint16_t round[] = {0x0200, 0x0201, 0x0202, 0x0203, 0x0206};
    return round[steps % COUNT_OF(round)];
}

START_TEST(each_step_is_one_instruction_both_ways)
{
    enum { STEPS = 40 };
    start_both();
    for (unsigned steps = 1; steps <= STEPS; steps++) {
        desk_run("step");
        ck_assert_uint_eq(cpu()->pc, address_after(steps));
    }
    for (unsigned steps = STEPS; steps-- > 10;) {
        desk_run("back");
        ck_assert_uint_eq(cpu()->pc, address_after(steps));
        ck_assert_uint_eq(cpu()->x, (steps + 4) / 5);
    }
    for (unsigned steps = 11; steps <= STEPS; steps++) {
        desk_run("step");
        ck_assert_uint_eq(cpu()->pc, address_after(steps));
    }
}
END_TEST

START_TEST(going_back_and_on_again_meets_the_same_registers)
{
    start_both();
    desk_run("wait 450ms");
    const Mos6502 before = *cpu();
    desk_run("back 100003");
    ck_assert_uint_ne(cpu()->pc, before.pc);
    desk_run("step 100003");
    ck_assert_uint_eq(cpu()->pc, before.pc);
    ck_assert_uint_eq(cpu()->x, before.x);
    ck_assert_uint_eq(cpu()->cycle, before.cycle);
}
END_TEST

START_TEST(no_breakpoint_is_run_past)
{
    start_both();
    desk_run("break 201; select kim");
    for (unsigned round = 1; round < 30; round++) {
        assert_contains(desk_run("continue"), "Stopped at 0201 on the partner: breakpoint 1\n");
        ck_assert_uint_eq(cpu()->x, round);
        ck_assert_uint_eq(cpu()->y, round - 1);
    }
    ck_assert_str_eq(desk_run("break"), "no breakpoints\n");
    ck_assert_str_eq(desk_run("select partner; break"), "breakpoint 1: 0201, hits=29\n");
}
END_TEST

START_TEST(a_watchpoint_sees_its_own_machine)
{
    start_both();
    assert_contains(desk_run("watch 300 310 if value=9; continue"),
                    "Stopped at 0206 on the partner: watchpoint 1, 0203 writes 09 to 0310");
    desk_run("watch off; wait 1ms; watch on; back run");
    ck_assert_uint_eq(cpu()->pc, 0x0203);
    ck_assert_str_eq(desk_run("peek 310"), "0310: 08\n");
}
END_TEST

START_TEST(until_pc_still_holds_it)
{
    start_both();
    desk_run("break 999; until pc 202; until pc 202");
    ck_assert_uint_eq(cpu()->pc, 0x0202);
    ck_assert_uint_eq(cpu()->y, 2);
}
END_TEST

START_TEST(it_has_symbols_of_its_own)
{
    write_text("kim.lbl", "al 0200 .start\nal 0400 .shared\n");
    write_text("partner.lbl", "al 0203 .start\n");
    desk_run("symbols kim.lbl");
    start_both();
    ck_assert_str_eq(desk_run("symbols partner.lbl; symbols start"), "0203 (start)\n");
    ck_assert_str_eq(desk_run("symbols shared"), "0400\n");
    ck_assert_str_eq(desk_run("select kim; symbols start"), "0200 (start)\n");
    ck_assert_str_eq(desk_run("detach partner; attach partner; select partner; symbols start"),
                     "0200\n");
}
END_TEST

void add_tests(TCase *tests)
{
    desk_provide(tests);
    tcase_add_test(tests, each_step_is_one_instruction_both_ways);
    tcase_add_test(tests, going_back_and_on_again_meets_the_same_registers);
    tcase_add_test(tests, no_breakpoint_is_run_past);
    tcase_add_test(tests, a_watchpoint_sees_its_own_machine);
    tcase_add_test(tests, until_pc_still_holds_it);
    tcase_add_test(tests, it_has_symbols_of_its_own);
}
