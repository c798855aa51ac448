/* Switches, lamps, jumpers and the K-1008, and what is said about bad wiring. */
#include <png.h>

#include "bench/probes.h"
#include "cards/k1008/k1008.h"

START_TEST(a_switch_grounds_its_own_pin)
{
    ck_assert_str_eq(run("attach switches pa0=0 pa6=0 pb5=0 pb7=0; peek 1700 3"),
                     "1700: BE 00 5F\n");
    ck_assert_str_eq(run("set switches pa0=1; peek 1700"), "1700: BF\n");
    ck_assert_str_eq(run("detach switches; peek 1700 3"), "1700: FF 00 FF\n");
}

START_TEST(lamps_are_lit_dark_or_dim)
{
    run("attach lamps; poke 1700 C1 FF; attach generator shape=square; wire gen pb1;"
        "attach switches pb7=0");
    ck_assert_str_eq(run("lamps"), "PA=**.....* PB=.-****+*\n");
    ck_assert_str_eq(run("set lamps lit=low; lamps"), "PA=..*****. PB=*-....+.\n");
}

START_TEST(the_timer_interrupts_only_through_a_jumper)
{
    run("poke 17FA 00 03; poke 17FE 00 03; asm 200 CLI; asm 201 JMP 201; go 200; poke 170E 10");
    run_failing("until pc 300 within 5ms");
    run("poke 170E 10; wire pb7 %s; until pc 300 within 5ms", _i ? "irq" : "nmi");
}

START_TEST(the_inhibit_keeps_single_step_out_of_the_chips_ram)
{
    run("poke 1780 E8 E8 E8 4C 00 02; poke 200 E8 E8; sst on; go 1780; wait 10ms");
    ck_assert_str_eq(run("peek EF 2"), "00EF: 81 17\n");
    ck_assert_str_eq(run("attach sst-inhibit; go 1780; wait 10ms; peek EF 2"), "00EF: 01 02\n");
    ck_assert_str_eq(run("detach sst-inhibit; go 1780; wait 10ms; peek EF 2"), "00EF: 81 17\n");
}

START_TEST(the_k1008_brings_its_own_ram)
{
    ck_assert_str_eq(run("power 1k; attach k1008; poke A000 5A; poke BFFF A5; peek 0"),
                     "0000: 00\n");
    ck_assert_str_eq(run("peek BFFF"), "BFFF: A5\n");
    ck_assert_str_eq(run("set k1008 base=E000; peek A000"), "A000: 00\n");
    ck_assert_str_eq(run("poke E000 77; press RS; display"), "0000 00\n");
    ck_assert_str_eq(run("detach k1008; peek E000"), "E000: 00\n");
    assert_contains(run_failing("attach k1008 base=A100"), "cannot start at A100");
}

START_TEST(the_k1008_only_covers_the_main_ram)
{
    ck_assert_str_eq(
        run("power full; poke 4000 11; poke 6000 22; attach k1008 base=4000; peek 4000"),
        "4000: 00\n");
    ck_assert_str_eq(run("poke 4000 33; set k1008 base=6000; peek 6000"), "6000: 33\n");
    ck_assert_str_eq(run("peek 4000"), "4000: 11\n");
    ck_assert_str_eq(run("snapshot save s; detach k1008; peek 6000"), "6000: 22\n");
    ck_assert_str_eq(shell("kimlab run -e 'attach k1008 base=4000; snapshot load s; peek 6000; "
                           "peek 4000; detach k1008; peek 6000'")
                         .out,
                     "6000: 33\n4000: 11\n6000: 22\n");
}

START_TEST(its_picture_has_bit_7_at_the_left_and_40_bytes_a_row)
{
    static uint8_t dots[K1008_HEIGHT][K1008_WIDTH];
    run("attach k1008 base=2000; poke 2000 80; poke 2029 40; poke 3F3F 01 FF; picture dots.png");
    png_image image = {.version = PNG_IMAGE_VERSION};
    ck_assert(png_image_begin_read_from_file(&image, "dots.png"));
    ck_assert(image.width == K1008_WIDTH && image.height == K1008_HEIGHT);
    image.format = PNG_FORMAT_GRAY;
    ck_assert(png_image_finish_read(&image, NULL, dots, 0, NULL));
    int lit = 0;
    for (size_t i = 0; i < sizeof dots; i++) {
        lit += dots[i / K1008_WIDTH][i % K1008_WIDTH] != 0;
    }
    ck_assert_int_eq(lit, 3);
    ck_assert(dots[0][0] && dots[1][9] && dots[199][319]);
    assert_contains(run_failing("picture dots.gif"), ".png");
}

START_TEST(two_outputs_on_one_pin_are_refused_whichever_comes_first)
{
    run("attach comparator; attach switches pa0=0; wire pb0 pb2");
    assert_contains(run_failing("wire pa7 pb3"), "two outputs would drive pb3: the comparator");
    assert_contains(run_failing("attach modem out=pb3"), "the comparator does already");
    assert_contains(run_failing("set switches pb3=0"), "the comparator does already");
    assert_contains(run_failing("wire pb0 pa0"), "the switches");
    assert_contains(run_failing("attach ke100"), "unwire pb0 pb2");
    assert_contains(run_failing("wire pa0 modem"), "the output of the modem");
    assert_contains(run_failing("wire pb6 nmi"), "there is no signal 'pb6'");
}

static const char *const uses_of_gen[] = {"wire gen pb3", "measure gen 1ms", "probe 1 gen",
                                          "record gen a.wav; record stop"};

START_TEST(a_signal_whose_instrument_is_missing_is_said_to_be_dead)
{
    run("%s", uses_of_gen[_i]);
    assert_contains(notices(), "gen is dead without the generator; use 'attach generator'");
    buffer_truncate(&rig.notices, 0);
    run("attach generator; %s", uses_of_gen[_i]);
    ck_assert_ptr_null(strstr(notices(), "dead"));
}

START_TEST(a_fight_with_the_program_is_reported_once)
{
    run("attach comparator; poke 1703 F7; asm 200 DEC 300; asm 203 LDA #8; asm 205 STA 1703;"
        "asm 208 JMP 208; wait 50ms");
    ck_assert_str_eq(notices(), "");
    run("go 200; wait 20ms");
    assert_contains(notices(), "two outputs fight on pb3 (from comparator)");
    buffer_truncate(&rig.notices, 0);
    run("wait 50ms; poke 1701 01");
    ck_assert_str_eq(notices(), "");
    run("wire pb0 pa0");
    assert_contains(notices(), "fight on pa0 (from pb0)");
}

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_test(tests, a_switch_grounds_its_own_pin);
    tcase_add_test(tests, lamps_are_lit_dark_or_dim);
    tcase_add_loop_test(tests, the_timer_interrupts_only_through_a_jumper, 0, 2);
    tcase_add_test(tests, the_inhibit_keeps_single_step_out_of_the_chips_ram);
    tcase_add_test(tests, the_k1008_brings_its_own_ram);
    tcase_add_test(tests, the_k1008_only_covers_the_main_ram);
    tcase_add_test(tests, its_picture_has_bit_7_at_the_left_and_40_bytes_a_row);
    tcase_add_test(tests, two_outputs_on_one_pin_are_refused_whichever_comes_first);
    tcase_add_loop_test(tests, a_signal_whose_instrument_is_missing_is_said_to_be_dead, 0,
                        COUNT_OF(uses_of_gen));
    tcase_add_test(tests, a_fight_with_the_program_is_reported_once);
}
