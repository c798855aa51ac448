/* The AIM-65's wiring, as a program or another ROM meets it. */
#include <string.h>

#include "boards/aim/printer.h"
#include "host/file.h"
#include "support/support.h"
#include "sym/rig.h"

#define IDLE "board aim; poke 200 4C 00 02; go 200; "

START_TEST(a_key_joins_its_row_and_column)
{
    static const char *const rows[] = {"SPACE _ . M B C Z _",     "_ LF L J G D A _",
                                       "_ PRINT P I Y R W ESC",   "RETURN _ - O U T E Q",
                                       "CTRL _ : 9 7 5 3 1",      "SHIFT _ 0 8 6 4 2 F3",
                                       "RSHIFT DEL ; K H F S F2", "_ _ / , N V X F1"};
    run(IDLE "poke A480 %02X", 0xFF ^ 1U << _i);
    const char *name = rows[_i];
    for (unsigned column = 0; column < 8; column++, name += strcspn(name, " ") + (column < 8)) {
        if (*name != '_') {
            char wanted[16];
            snprintf(wanted, sizeof wanted, "A482: %02X", 0xFF ^ 1U << column);
            assert_contains(
                run("release; hold \"%.*s\"; peek A482 1", (int)strcspn(name, " "), name), wanted);
        }
    }
}
END_TEST

START_TEST(the_display_stores_while_select_and_write_are_low)
{
    run(IDLE "poke AC02 DA; poke AC00 7B; poke AC00 7F; poke AC02 D8; poke AC00 FF");
    assert_contains(run("display"), "Z ROCKWELL");
    assert_contains(run("poke AC02 01; poke AC00 3F; poke AC00 FF; display"), "AIM 65  ~");
}
END_TEST

/* PB1 heats during the first step alone, and PA0 during the eleventh. */
START_TEST(the_heaters_swing_from_the_right_and_back)
{
    run(IDLE "tear aim; poke A80C C1; poke A80D 7F; wait 11ms");
    assert_contains(run("peek A80D 1"), "A80D: 10");
    run("wait 5ms; poke A800 36; poke A800 34; wait 55ms; poke A801 01; poke A801 00");
    const AimPaperLine *line = aim_paper_line(&((const AimBoard *)lab->board)->printer, 0);
    for (size_t row = 0; row < AIM_LINE_ROWS; row++) {
        for (size_t dot = 0; dot < AIM_LINE_DOTS; dot++) {
            ck_assert_int_eq(aim_paper_dot(line, row, dot),
                             (row == 0 && dot == 9) || (row == 1 && dot == 90));
        }
    }
}
END_TEST

START_TEST(the_deck_obeys_the_first_remote_line)
{
    run(IDLE "save t.wav 200 202; tape insert t.wav; poke A800 24; tape play; wait 20s");
    assert_contains(run("poke A800 34; tape read; status"), "Waiting for a key");
    run("tape rewind; poke 200 00; keys \"LK\\r1\"; poke A800 24; tape play; wait 20s");
    assert_contains(run("peek 200 1"), "0200: 00");
    assert_contains(run("poke A800 34; wait 20s; peek 200 1"), "0200: 4C");
}
END_TEST

START_TEST(a_snapshot_in_the_middle_of_a_line_goes_on_alike)
{
    run("board aim; press R; wait 200ms; snapshot save s.kimlab");
    char expected[256];
    snprintf(expected, sizeof expected, "%s", run("wait 2s; paper aim"));
    assert_contains(expected, "  ROCKWELL AIM 65\n<R>\n **** PS AA XX YY SS\n");
    ck_assert_str_eq(run("board kim; snapshot load s.kimlab; wait 2s; paper aim"), expected);
}
END_TEST

START_TEST(a_rom_goes_into_its_socket)
{
    static const uint8_t rom[0x1000] = {0xA9, 'B', 0x4C, 0x7A, 0xE9};
    Error error;
    assert_ok(file_write("b.bin", rom, sizeof rom, &error));
    run("board aim");
    assert_contains(run_failing("rom b.bin"), "say where it goes");
    assert_contains(run("rom b.bin@B000; keys \"5\"; display"), "<5>B");
    assert_ok(file_write("m.bin", lab->board->ops->monitor->rom, 0x2000, &error));
    assert_contains(run("rom m.bin; keys \"R\"; display"), "00 00 00 FF");
}
END_TEST

START_TEST(keys_refuses_what_has_no_key)
{
    run("board aim");
    assert_contains(run_failing("keys \"R{\""), "character 2");
    assert_contains(run("display"), "ROCKWELL");
    assert_contains(run_failing("board kim; keys \"R\""), "has no keyboard");
}
END_TEST

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_loop_test(tests, a_key_joins_its_row_and_column, 0, 8);
    tcase_add_test(tests, the_display_stores_while_select_and_write_are_low);
    tcase_add_test(tests, the_heaters_swing_from_the_right_and_back);
    tcase_add_test(tests, the_deck_obeys_the_first_remote_line);
    tcase_add_test(tests, a_snapshot_in_the_middle_of_a_line_goes_on_alike);
    tcase_add_test(tests, a_rom_goes_into_its_socket);
    tcase_add_test(tests, keys_refuses_what_has_no_key);
}
