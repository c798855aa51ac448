/* The 65C02 in the lab: choosing it, and the debugger on it. */
#include "debugger/desk.h"

START_TEST(the_option_fits_it_and_sources_are_assembled_for_it)
{
    write_text("a.s", "  .org $0200\n  ldx #7\n  phx\n  pla\n  inc a\n  sta $10\n  smb7 $10\n"
                      "here: bra here\n");
    const ShellResult result =
        shell("kimlab run --cpu 65C02 -e 'launch a.s; wait 1ms; peek 10; cpu; snapshot save s'");
    ck_assert_str_eq(result.out, "0010: 88\n65c02\n");
    ck_assert_str_eq(shell("kimlab run -e 'snapshot load s; load a.s; cpu'").out, "65c02\n");
    assert_contains(shell("kimlab run a.s").err, "only on the 65C02");
    ck_assert_int_eq(shell("kimlab run --cpu z80").status, 2);
}

START_TEST(the_monitor_works_on_it_and_the_memory_stays)
{
    desk_run("poke 0300 5A; cpu 65c02; wait 100ms; press AD 0 3 0 0; display; expect \"0300 5A\"");
    desk_run("tty 2400; type \"0300 \"; until tty \"0300 5A\"; power");
    ck_assert_str_eq(desk_run("cpu"), "65c02\n");
}

START_TEST(its_instructions_are_assembled_listed_and_stepped_backwards)
{
    assert_contains(desk_refuse("asm 200 STZ 10"), "not a 6502 instruction");
    desk_run("history on; cpu 65c02; wait 100ms; poke 10 FF; asm 200 STZ 10; asm 202 BBR3 10,200; "
             "go 200");
    assert_contains(desk_run("step"), "0202  3F 10 FB  BBR3 $10,$0200");
    desk_run("step");
    assert_pc(0x200);
    ck_assert_str_eq(desk_run("back 2; peek 10"), "0010: FF\n");
}

/* Each reads 0300 or 0010 once on purpose; the last does not read the byte after it. */
START_TEST(a_watchpoint_sees_the_reads_that_are_meant)
{
    static const char *const cases[][2] = {
        {"INC 0300", "0300"}, {"TSB 10", "0010"},      {"LDA (10)", "0300"},
        {"LDA (10)", "0011"}, {"BBS0 10,200", "0010"}, {"JMP (0300,X)", "0301"},
        {"ADC 0300", "0300"}, {"ADC 0300", "0203"},
    };
    desk_run("cpu 65c02; wait 100ms; poke 10 00 03; poke F1 08; poke 0200 80 FE 80 FE 80 FE");
    desk_run("asm 200 %s; watch read %s; go 200", cases[_i][0], cases[_i][1]);
    const bool is_hit = strstr(desk_run("step"), "watchpoint 1") != NULL;
    ck_assert(is_hit == (_i + 1 < (int)COUNT_OF(cases)));
}

START_TEST(wai_sleeps_until_the_timer_interrupts)
{
    desk_run("cpu 65c02; wait 100ms; wire pb7 irq; asm 200 SEI; asm 201 LDA #FF; asm 203 STA 170F;"
             "asm 206 WAI; asm 207 INC 10; asm 209 STP; go 200; wait 250ms");
    assert_contains(desk_run("status"), "waiting for an interrupt");
    ck_assert_str_eq(desk_run("peek 10"), "0010: 00\n");
    ck_assert_str_eq(desk_run("wait 15ms; peek 10"), "0010: 01\n");
    assert_contains(desk_run("status"), "at 0209");
}

START_TEST(an_opcode_of_the_6502_alone_is_pointed_out_once)
{
    desk_run("cpu 65c02; wait 100ms; poke 200 03 13 80 FC; go 200; wait 1ms");
    assert_contains(desk_notices(), "03 at 0200 does nothing on the 65C02");
    ck_assert(!strstr(desk_notices(), "13 at"));
}

void add_tests(TCase *tests)
{
    desk_provide(tests);
    tcase_add_test(tests, the_option_fits_it_and_sources_are_assembled_for_it);
    tcase_add_test(tests, the_monitor_works_on_it_and_the_memory_stays);
    tcase_add_test(tests, its_instructions_are_assembled_listed_and_stepped_backwards);
    tcase_add_loop_test(tests, a_watchpoint_sees_the_reads_that_are_meant, 0, 8);
    tcase_add_test(tests, wai_sleeps_until_the_timer_interrupts);
    tcase_add_test(tests, an_opcode_of_the_6502_alone_is_pointed_out_once);
}
