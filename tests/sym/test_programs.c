/* Programs that are written for the SYM-1: the editor's templates, and `launch`. */
#include "board/memory.h"
#include "board/monitor.h"
#include "editor/built_in.h"
#include "lab/status.h"
#include "rig.h"

static void write_templates(const char *board_name)
{
    const TemplateList templates = built_in_templates(board_name);
    ck_assert_uint_le(templates.count, MOST_TEMPLATES);
    for (size_t i = 0; i < templates.count; i++) {
        write_text(templates.items[i].name, built_in_template_text(&templates.items[i]));
    }
}

START_TEST(each_template_does_what_it_says)
{
    write_templates("sym");
    run("launch leds.s; until display HELLO; until display 6502");
    run("launch teletype.s; until tty \"HELLO! TYPE SOMETHING.\"");
    assert_contains(converse("K"), "K = 4B");
    ck_assert_str_eq(run("launch keys.s; wait 20ms; press 7 GO; display"), "_37_47\n");
    ck_assert_str_eq(run("launch interrupt.s; wait 2100ms; display"), "____02\n");
    assert_contains(run("launch dac.s; measure dac 100ms"), "freq=434.");
    ck_assert_ptr_null(strstr(notices(), "written for"));
}
END_TEST

START_TEST(so_does_each_of_the_aim_65)
{
    write_templates("aim");
    run("board aim; launch display.s; until display \"HELLO FROM THE AIM\"");
    assert_contains(run("launch keys.s; wait 1s; press K 7; display"), "K=4B 7=37");
    assert_contains(run("launch dac.s; measure dac 100ms"), "freq=434.");
}
END_TEST

START_TEST(a_run_does_not_inherit_the_vectors_of_the_last)
{
    write_text("idle.s", ".org $0200\nidle: jmp idle\n");
    const uint16_t output = board_peek_word(lab->board, 0xA664);
    run("tty on; tty off; go 200");
    ck_assert_uint_eq(board_peek_word(lab->board, 0xA664), output);
    run("poke A676 00 03 00 03; launch idle.s");
    ck_assert_uint_eq(board_peek_word(lab->board, 0xA676), 0x804A);
    ck_assert_uint_eq(board_peek_word(lab->board, 0xA678), 0x8029);
}
END_TEST

START_TEST(a_source_for_the_other_board_is_pointed_out)
{
    write_templates("kim");
    run("load leds.s");
    assert_contains(notices(), "written for the KIM-1, and this board is the SYM-1");
    write_templates("sym");
    run("board kim; load leds.s");
    assert_contains(notices(), "written for the SYM-1, and this board is the KIM-1");
}
END_TEST

START_TEST(a_board_without_templates_has_an_empty_one)
{
    write_templates("pet");
    assert_contains(buffer_text(read_whole("bare.s")), ".org");
}
END_TEST

START_TEST(a_program_that_waits_in_the_rom_is_not_the_monitor)
{
    write_templates("sym");
    run("launch keys.s; wait 20ms");
    ck_assert_uint_ge(lab->board->cpu.pc, 0x8000);
    ck_assert(!monitor_is_running(lab->board));
    run("press RST; wait 60ms; press 0");
    ck_assert(monitor_is_running(lab->board));
}
END_TEST

START_TEST(a_loader_that_lights_a_digit_waits_for_tape)
{
    write_text("loader.s", ".org $0200\nloop: lda $A000\njmp loop\n");
    run("launch loader.s; poke A400 6D FF 00 3F; poke A00C EC; wait 5ms");
    ck_assert_str_eq(status_of(lab->board).text, "Waiting for tape");
}
END_TEST

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_test(tests, each_template_does_what_it_says);
    tcase_add_test(tests, so_does_each_of_the_aim_65);
    tcase_add_test(tests, a_run_does_not_inherit_the_vectors_of_the_last);
    tcase_add_test(tests, a_source_for_the_other_board_is_pointed_out);
    tcase_add_test(tests, a_board_without_templates_has_an_empty_one);
    tcase_add_test(tests, a_program_that_waits_in_the_rom_is_not_the_monitor);
    tcase_add_test(tests, a_loader_that_lights_a_digit_waits_for_tape);
}
