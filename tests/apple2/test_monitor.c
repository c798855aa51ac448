/* Our monitor for the Apple II, against the documented commands, entries and times. */
#include "board/memory.h"
#include "board/monitor.h"
#include "debugger/desk.h"

static Board *attach(void)
{
    desk_run("attach partner board=apple2; select partner");
    return lab_board(lab);
}

/* Types the lines on a cleared screen. */
static const char *answer(const char *lines)
{
    return desk_run("go HOME; wait 30ms; keys \"%s\\r\"; wait 300ms; screen", lines);
}

static const struct {
    const char *typed, *shown;
} dialogues[] = {
    {"300:A9 05\\r:E8 EA\\r300.30A", "\n0300- A9 05 E8 EA 00 00 00 00\n0308- 00 00 00\n"},
    {"305:11 22 33\\r304\\r", "\n0304- 00\n*\n 11 22 33\n"},
    {"300:1 2 3 N 310<300.302M 310.313", "\n0310- 01 02 03 00\n"},
    {"301:5\\r311:6\\r310<300.304V", "V\n\n0301-05 (06)\n*"},
    {"20+13\\r20-13", "*20+13\n=33\n*20-13\n=0D\n"},
    {"300:A9 05 6C 34 12 D0 F9 B1 10 0A 2\\r300L 3A", "\n003A- 1"},
    {"\\x05\\r:1 2 3 30\\r\\x05", " A=01 X=02 Y=03 P=30 S="},
    {"300:A9 C1 20 ED FD 60 N 300G", "300G\nA\n*"},
    {"300:A2 7 0 N 300G", "\n0304-    A=00 X=07 Y=00 P=30 S="},
    {"3F8:A9 D9 4C ED FD N \\x19", "\nY\n*"},
    {"300:77\\r3X\\x0800", "\n0300- 77\n"},
    {"300:77\\x18300", "*300:77\\\n*300\n\n0300- 00\n"},
    {"300:A2 2 20 10 3 CA D0 FA 0 N 310:C8 60 N 300T", "\n030A-    A=00 X=00 Y=02 "},
    {"300:A9 80 6C 6 3 0 20 3 N 300SSS", "0320-   00          BRK"},
};

START_TEST(a_command_answers_as_documented)
{
    attach();
    assert_contains(answer(dialogues[_i].typed), dialogues[_i].shown);
}
END_TEST

START_TEST(it_lists_twenty_instructions)
{
    const Board *board = attach();
    desk_run("poke 300 A9 05 6C 34 12 D0 F9 B1 10 0A 02");
    assert_contains(answer("300L"), "0300-   A9 05       LDA   #$05\n"
                                    "0302-   6C 34 12    JMP   ($1234)\n"
                                    "0305-   D0 F9       BNE   $0300\n"
                                    "0307-   B1 10       LDA   ($10),Y\n"
                                    "0309-   0A          ASL\n"
                                    "030A-   02          ???\n");
    ck_assert_uint_eq(board_peek_word(board, 0x3A), 0x30B + 14);
}
END_TEST

START_TEST(i_and_n_choose_inverse_and_normal)
{
    attach();
    answer("I 0 N 1");
    assert_contains(desk_run("screen styles"), "\nIIIIIIII....");
}
END_TEST

START_TEST(wait_takes_exactly_its_time)
{
    Board *board = attach();
    desk_run("asm 300 JSR WAIT");
    for (unsigned a = 1; a <= 255; a++) {
        monitor_go(board, 0x300);
        board->cpu.a = (uint8_t)a;
        board->cpu.x = 0x12;
        board->cpu.y = 0x34;
        const Cycle began = board->cpu.cycle;
        board_run(board, began + (26 + 27 * a + 5 * a * a) / 2);
        ck_assert_uint_eq(board->cpu.cycle - began, (26 + 27 * a + 5 * a * a) / 2);
        ck_assert_uint_eq(board->cpu.pc, 0x303);
        ck_assert(board->cpu.a == 0 && board->cpu.x == 0x12 && board->cpu.y == 0x34);
        ck_assert(board->cpu.p & MOS6502_FLAG_C);
    }
}
END_TEST

static void call(Board *board, const char *entry, uint8_t a)
{
    desk_run("asm 300 JSR %s; asm 303 JMP 0303; poke 45 %02X 12 34; go 300; until pc 303", entry,
             a);
    ck_assert_uint_eq(board->cpu.pc, 0x303);
}

START_TEST(output_keeps_the_registers)
{
    Board *board = attach();
    static const uint8_t characters[] = {0xC1, 0x8D, 0x8A, 0x88, 0x88, 0x87, 0x81};
    desk_run("poke 25 17; go VTAB; wait 50ms");
    for (size_t i = 0; i < COUNT_OF(characters); i++) {
        call(board, "COUT", characters[i]);
        ck_assert(board->cpu.a == characters[i] && board->cpu.x == 0x12 && board->cpu.y == 0x34);
    }
    static const char *const entries[] = {"CROUT", "PRNTAX", "PRHEX", "PRERR", "VTAB"};
    for (size_t i = 0; i < COUNT_OF(entries); i++) {
        call(board, entries[i], 0xAB);
        ck_assert(board->cpu.x == 0x12 && board->cpu.y == 0x34);
    }
    assert_contains(desk_run("screen"), "\nAB12BERR\n");
}
END_TEST

START_TEST(text_wraps_and_scrolls_within_the_window)
{
    Board *board = attach();
    call(board, "HOME", 0);
    desk_run("poke 400 D8 D8 D8 D8 D8; poke 480 D8 D8 D8 D8 D8; poke 500 D8 D8 D8 D8 D8");
    desk_run("poke 580 D8 D8; poke 20 01 03 01 03");
    call(board, "HOME", 0);
    for (uint8_t letter = 0xC1; letter <= 0xC7; letter++) {
        call(board, "COUT", letter);
    }
    ck_assert_str_eq(desk_run("screen"), "XXXXX\nXDEFX\nXG  X\nXX\n");
}
END_TEST

START_TEST(reset_keeps_memory_and_follows_a_valid_vector)
{
    const Board *board = attach();
    desk_run("asm 300 JMP 0300; poke 3F2 00 03 A6; press RESET; wait 100ms");
    ck_assert_uint_eq(board->cpu.pc, 0x300);
    assert_contains(desk_run("poke 3F4 00; press RESET; wait 200ms; status"), "Waiting for a key");
    ck_assert_uint_eq(board->ram[0x300], 0x4C);
    ck_assert_str_eq(desk_run("peek 36 4"), "0036: F0 FD 1B FD\n");
    ck_assert_str_eq(desk_run("peek 3F4"), "03F4: 00\n");
    desk_run("poke 3F0 00 03 03 E0 45; press RESET; wait 200ms");
    assert_contains(desk_run("status"), "Waiting for a key");
}
END_TEST

START_TEST(a_cassette_is_written_and_read_back)
{
    attach();
    desk_run("poke 800 00 FF A5 5A 01 80; record partner.tape a.wav; keys \"800.805W\\r\"");
    assert_contains(desk_run("measure partner.tape 100ms"), "freq=782.");
    desk_run("wait 10500ms; record stop; set partner cassette=tape.in; keys \"900.905R\\r\"");
    desk_run("tape insert a.wav; tape seek 9s; tape play; wait 2s");
    ck_assert_str_eq(desk_run("peek 900 6"), "0900: 00 FF A5 5A 01 80\n");
    assert_contains(desk_run("screen"), "*900.905R\n\n*");
    desk_run("keys \"900.903R\\r\"; tape seek 9s; tape play; until screen \"ERR\" within 2s");
}
END_TEST

void add_tests(TCase *tests)
{
    desk_provide(tests);
    tcase_add_loop_test(tests, a_command_answers_as_documented, 0, COUNT_OF(dialogues));
    tcase_add_test(tests, it_lists_twenty_instructions);
    tcase_add_test(tests, i_and_n_choose_inverse_and_normal);
    tcase_add_test(tests, wait_takes_exactly_its_time);
    tcase_add_test(tests, output_keeps_the_registers);
    tcase_add_test(tests, text_wraps_and_scrolls_within_the_window);
    tcase_add_test(tests, reset_keeps_memory_and_follows_a_valid_vector);
    tcase_add_test(tests, a_cassette_is_written_and_read_back);
}
