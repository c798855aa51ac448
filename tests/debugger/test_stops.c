/* Breakpoints, watchpoints and stepping forwards. */
#include "debugger/debugger.h"
#include "debugger/desk.h"
#include "script/wait.h"

START_TEST(a_wait_ends_at_a_breakpoint_and_going_on_passes_it)
{
    assert_contains(desk_run(COUNTING_PROGRAM "break 200; break 206; go 200; wait 1s"),
                    "Stopped at 0200: breakpoint 1\n0200  A2 00     LDX #$00");
    ck_assert(lab->paused);
    assert_contains(desk_run("go 200; wait 1s"), "Stopped at 0200");
    for (int x = 1; x <= 3; x++) {
        desk_run("wait 1s");
        assert_pc(0x206);
        ck_assert_int_eq(lab->board->cpu.x, x);
    }
    assert_contains(desk_run("break"), "breakpoint 2: 0206, hits=3");
    assert_contains(desk_run("until pc 0999"), "Stopped at 0206");
}
END_TEST

START_TEST(a_press_ends_at_a_breakpoint_with_its_key_up_and_the_others_unpressed)
{
    desk_run(COUNTING_PROGRAM "break 202; press AD 0 2 0 0 GO RS");
    assert_pc(0x202);
    ck_assert(lab->board->keys_down == 0);
    desk_run("break clear; wait 100ms");
    ck_assert_uint_lt(lab->board->cpu.pc, 0x220);
}
END_TEST

START_TEST(typing_that_a_breakpoint_interrupts_goes_on_later)
{
    desk_run("tty 1200; break PACK; type \"0300 5A.\"");
    ck_assert(lab->paused && lab->board->ram[0x300] == 0);
    desk_run("break clear; wait 2s");
    ck_assert_uint_eq(lab->board->ram[0x300], 0x5A);
}
END_TEST

static const struct {
    const char *command;
    uint16_t pc;
    uint8_t x;
} forms[] = {
    {"break $0206", 0x206, 1},
    {"BREAK at 0x206 if X=42", 0x206, 0x42},
    {"break 206 x == $10", 0x206, 0x10},
    {"break 206 if x>7f and [0300]&03=2", 0x206, 0x82},
    {"break 206 if x=9 && a=0 || 0300=7", 0x206, 7},
    {"break 206 if x=5 or x=3 and c", 0x206, 5},
    {"break 203 if n", 0x203, 0x80},
    {"break 213 if a=x and @300>=C", 0x213, 12},
    {"break 210-21F if pc!=210", 0x213, 1},
    {"watch 0300", 0x206, 1},
    {"watch 02FF 03FF write if value=20", 0x206, 0x20},
    {"watch read 0300-03FF", 0x213, 1},
    {"watch PAD rw", 0x216, 1},
    {"watch 01FF read", 0x209, 1},
    {"break pa3 rising", 0x216, 8},
    {"break on falling edge pa3", 0x216, 16},
    {"break pa1", 0x216, 2},
    {"set scope level=1; break trigger", 0x216, 0xB2},
};

START_TEST(each_form_stops_where_it_should)
{
    desk_run(COUNTING_PROGRAM "%s; go 200; continue", forms[_i].command);
    assert_pc(forms[_i].pc);
    ck_assert_uint_eq(lab->board->cpu.x, forms[_i].x);
}
END_TEST

START_TEST(bad_points_are_refused_and_leave_nothing)
{
    assert_contains(desk_refuse("break nowhere"), "'nowhere' is no address");
    assert_contains(desk_refuse("break 200 if"), "expected a register");
    assert_contains(desk_refuse("break 200 if a=100"), "100 is too large");
    assert_contains(desk_refuse("break 200 if [300=1"), "expected ] at '=1'");
    assert_contains(desk_refuse("break 200 if a=1 x=2"), "'and' or 'or'");
    assert_contains(desk_refuse("break 200 if value=1"), "at 'value=1'");
    assert_contains(desk_refuse("watch 400 300"), "ends before it begins");
    assert_contains(desk_refuse("watch read"), "write: watch");
    assert_contains(desk_refuse("break clear 7"), "no breakpoint has the number or address '7'");
    ck_assert_str_eq(desk_run("break"), "no breakpoints\n");
    assert_contains(desk_refuse("continue within 1ms"), "nothing stopped the program");
    assert_contains(desk_refuse("attach partner; select partner; break pa0 rising"),
                    "use 'select kim'");
    assert_contains(desk_refuse("trace on"), "use 'select kim'");
}
END_TEST

START_TEST(points_are_switched_and_cleared_by_number_or_address)
{
    desk_run(COUNTING_PROGRAM "break 202; break 203; break 206; break 206; watch 300; break 209");
    desk_run("break clear 1; break off 0203; break 206 delete; watch clear; go 200; continue");
    assert_pc(0x209);
    ck_assert_str_eq(desk_run("break list"),
                     "breakpoint 2: 0203, off, hits=0\nbreakpoint 5: 0209, hits=1\n");
    desk_run("break on 2; continue");
    assert_pc(0x203);
    ck_assert_str_eq(desk_run("break at CLEAR"), "breakpoint 6: 1C64 (CLEAR)\n");
}
END_TEST

START_TEST(there_may_be_thousands_of_breakpoints)
{
    for (unsigned address = 0x2000; address < 0x3000; address++) {
        desk_run("break %04X", address);
    }
    assert_contains(desk_run("asm 200 JMP 2FFF; go 200; continue"), "breakpoint 4096");
    for (unsigned number = 1; number <= 4096; number += 2) {
        desk_run("break clear %u; break off $%04X", number, 0x2000 + number);
    }
    ck_assert_uint_eq(lab->debugger->points.count, 2048);
    ck_assert_uint_eq(lab->debugger->points.events, 0);
}
END_TEST

START_TEST(points_that_overlap_are_cleared_one_by_one)
{
    desk_run("asm 200 STA 0308; asm 203 JMP 0200; watch 0300 0310; watch 0308; watch 0304 0308");
    assert_contains(desk_run("go 200; continue"), "watchpoint 1,");
    assert_contains(desk_run("watch clear 1; continue"), "watchpoint 2,");
    assert_contains(desk_run("watch off 2; continue"), "watchpoint 3,");
    assert_contains(desk_run("watch on 2; watch clear 0304; continue"), "watchpoint 2,");
    ck_assert_uint_eq(lab->debugger->points.events_at[0x0304], 0);
}
END_TEST

/* X and Y are 10, and the pointers at 20 and 30 lead to 03F8. */
static const struct {
    const char *instruction, *watch, *report;
} accesses[] = {
    {"LDA 03F8,X", "read 0308", NULL},
    {"LDA 03F8,X", "read 0408", "0200 reads 00 from 0408\n"},
    {"STA 0300,X", "read 0310", NULL},
    {"STA (20),Y", "read 0308-0408", NULL},
    {"STA (20),Y", "read 21", "reads 03 from 0021"},
    {"LDA (20,X)", "read 20", NULL},
    {"LDA (20,X)", "read 30", "reads F8 from 0030"},
    {"LDA 20,X", "read 20", NULL},
    {"INC 0300", "write 0300", "writes 01 to 0300"},
    {"INC 02F0,X", "read 0300", "reads 00 from 0300"},
    {"INX", "read 0200-0202", NULL},
    {"LDA #1", "read 0200-0202", NULL},
    {"JSR 0300", "read 0100-0202", NULL},
    {"PLA", "read 01FF", NULL},
    {"PLA", "read 0100", "from 0100"},
    {"JMP (0020)", "read 21", "reads 03 from 0021"},
    {"BRK", "read FFFE", "from FFFE"},
    {"STA 16F0,X", "read 1700", NULL},
    {"LDA 17F0,X", "read 1700", "from 1700 (PAD) in a dummy cycle"},
};

START_TEST(only_meant_accesses_count_but_for_dummy_reads_of_a_chip)
{
    const char *result = desk_run("poke 20 F8 03; poke 30 F8 03; asm 200 %s; go 200;"
                                  "regs x=10 y=10; watch %s; step",
                                  accesses[_i].instruction, accesses[_i].watch);
    if (accesses[_i].report) {
        assert_contains(result, accesses[_i].report);
    } else {
        ck_assert_msg(!strstr(result, "watchpoint"), "%s", result);
    }
}
END_TEST

START_TEST(a_watchpoint_sees_a_write_through_a_mirror)
{
    assert_contains(desk_run("power 1k; asm 200 STA 2300; watch 300; go 200; continue"), "to 2300");
}
END_TEST

START_TEST(steps_go_in_over_out_and_to_an_address)
{
    desk_run(COUNTING_PROGRAM "break 202; go 200; step 3");
    assert_pc(0x206);
    desk_run("break clear; step over");
    assert_pc(0x209);
    desk_run("step over; step to 213");
    assert_pc(0x213);
    desk_run("step out");
    assert_pc(0x209);
    assert_contains(desk_run("continue to 206; break 216; step over"), "Stopped at 0216");
}
END_TEST

START_TEST(over_and_out_are_not_fooled_by_recursion_or_pulls)
{
    desk_run("asm 200 JSR 0210; asm 210 PHA; asm 211 DEX; asm 212 BEQ 0217; asm 214 JSR 0210;"
             "asm 217 PLA; asm 218 JSR 0220; asm 21B RTS; asm 220 RTS;"
             "go 200; regs x=4; step to 214; step over");
    ck_assert(lab->board->cpu.pc == 0x217 && lab->board->cpu.s == 0xFC);
    desk_run("step out");
    assert_pc(0x203);
}
END_TEST

START_TEST(an_interrupt_is_a_step_and_does_not_hit_the_breakpoint_that_it_puts_off)
{
    desk_run("asm 200 JMP 0200; asm 300 RTI; poke 17FA 00 03; go 200; history on; hold ST");
    while (!mos6502_interrupt_is_next(&lab->board->cpu)) {
        desk_run("step");
    }
    assert_contains(desk_run("step; back"), "(interrupt)");
    assert_contains(desk_run("step over"), "JMP $0200");
    assert_contains(desk_run("back 4; break 200; counter zero; continue; counter"), "cycles=21");
}
END_TEST

START_TEST(in_a_window_a_long_step_returns_and_ends_later)
{
    lab->frontend.runs_freely = true;
    desk_run("asm 200 JSR 0210; asm 210 LDA 0300; asm 213 BEQ 0210; asm 215 RTS; go 200");
    desk_run("step over; poke 300 1");
    ck_assert(!lab->paused);
    ck_assert(!lab_advance(lab, lab_now(lab) + LAB_SLICE_CYCLES));
    ck_assert(lab->paused && lab->board->cpu.pc == 0x203);
}
END_TEST

START_TEST(break_changes_all_that_it_lists_and_watch_only_watchpoints)
{
    ck_assert_str_eq(desk_run("watch 300; break 200; break off; break"),
                     "watchpoint 1: write 0300, off, hits=0\nbreakpoint 2: 0200, off, hits=0\n");
    ck_assert_str_eq(desk_run("break on; break"),
                     "watchpoint 1: write 0300, hits=0\nbreakpoint 2: 0200, hits=0\n");
    ck_assert_str_eq(desk_run("watch clear; break"), "breakpoint 2: 0200, hits=0\n");
    ck_assert_str_eq(desk_run("watch 300; break clear 0300; watch"), "no watchpoints\n");
    ck_assert_str_eq(desk_run("watch 300; break pa0; break clear; break"), "no breakpoints\n");
}
END_TEST

void add_tests(TCase *tests)
{
    desk_provide(tests);
    tcase_add_test(tests, a_wait_ends_at_a_breakpoint_and_going_on_passes_it);
    tcase_add_test(tests, a_press_ends_at_a_breakpoint_with_its_key_up_and_the_others_unpressed);
    tcase_add_test(tests, typing_that_a_breakpoint_interrupts_goes_on_later);
    tcase_add_loop_test(tests, each_form_stops_where_it_should, 0, COUNT_OF(forms));
    tcase_add_test(tests, bad_points_are_refused_and_leave_nothing);
    tcase_add_test(tests, points_are_switched_and_cleared_by_number_or_address);
    tcase_add_test(tests, points_that_overlap_are_cleared_one_by_one);
    tcase_add_test(tests, there_may_be_thousands_of_breakpoints);
    tcase_add_loop_test(tests, only_meant_accesses_count_but_for_dummy_reads_of_a_chip, 0,
                        COUNT_OF(accesses));
    tcase_add_test(tests, a_watchpoint_sees_a_write_through_a_mirror);
    tcase_add_test(tests, steps_go_in_over_out_and_to_an_address);
    tcase_add_test(tests, over_and_out_are_not_fooled_by_recursion_or_pulls);
    tcase_add_test(tests, an_interrupt_is_a_step_and_does_not_hit_the_breakpoint_that_it_puts_off);
    tcase_add_test(tests, in_a_window_a_long_step_returns_and_ends_later);
    tcase_add_test(tests, break_changes_all_that_it_lists_and_watch_only_watchpoints);
}
