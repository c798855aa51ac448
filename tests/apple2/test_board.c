/* The Apple II's hardware, and the lab around it. */
#include <stdlib.h>
#include <zlib.h>

#include "board/memory.h"
#include "boards/apple2/keyboard.h"
#include "boards/apple2/video.h"
#include "debugger/desk.h"
#include "host/file.h"

static Apple2 *attach(void)
{
    desk_run("attach partner board=apple2; select partner");
    return (Apple2 *)lab_board(lab);
}

static void run_source(const char *body)
{
    Buffer source = {0};
    buffer_printf(&source, ".include \"apple2.inc\"\n.org $0300\n%s\nidle: jmp idle\n", body);
    write_text("test.s", buffer_text(&source));
    buffer_free(&source);
    desk_run("load test.s; go 300; wait 10ms");
}

static void write_bytes(const char *path, const void *bytes, size_t size)
{
    Error error;
    assert_ok(file_write(path, bytes, size, &error));
}

START_TEST(it_is_only_ever_the_partner)
{
    assert_contains(desk_refuse("board apple2"), "attach partner board=apple2");
    assert_contains(desk_refuse("screen"), "attach partner board=apple2");
    const ShellResult result = shell("kimlab run --board apple2");
    ck_assert_int_eq(result.status, 2);
    assert_contains(result.err, "attach partner board=apple2");
}
END_TEST

START_TEST(it_runs_at_its_own_clock)
{
    const Board *board = &attach()->board;
    const Cycle before = board->cpu.cycle;
    desk_run("wait 1s");
    ck_assert_int_le(llabs((long long)(board->cpu.cycle - before) - 1020484), 14);
}
END_TEST

START_TEST(a_key_stays_latched_until_the_strobe)
{
    attach();
    run_source("");
    ck_assert_str_eq(desk_run("press A; peek C00F"), "C00F: C1\n");
    ck_assert_str_eq(desk_run("hold SHIFT; press 2; release; peek C000"), "C000: A2\n");
    ck_assert_str_eq(desk_run("hold CTRL; press C; release; peek C010; peek C000"), "C000: 83\n");
    run_source("lda $C01F");
    ck_assert_str_eq(desk_run("peek C000"), "C000: 03\n");
}
END_TEST

START_TEST(the_keys_give_all_capitals_and_signs_but_three)
{
    for (unsigned code = 1; code < 0x60; code++) {
        const bool is_missing = code == 0x1C || code == 0x1F || strchr("[\\_", (int)code);
        ck_assert_msg((apple2_keys_for((uint8_t)code) == 0) == is_missing, "%02X", code);
    }
    attach();
    desk_run("keys \"!\\\"#$%%&'()*+<=>?@]^az\"");
    assert_contains(desk_run("screen"), "*!\"#$%&'()*+<=>?@]^AZ");
    assert_contains(desk_refuse("keys \"A_\""), "keys: ");
}
END_TEST

START_TEST(dummy_accesses_flip_the_speaker_too)
{
    const Apple2 *apple = attach();
    const bool before = apple->speaker_is_out;
    run_source("ldx #0\nsta SPKR,x");
    ck_assert(apple->speaker_is_out == before);
    run_source("inc SPKR");
    ck_assert(apple->speaker_is_out != before);
}
END_TEST

START_TEST(the_bell_is_heard_on_the_bench)
{
    attach();
    /* 1,020,484 / (2 * 546) */
    assert_contains(desk_run("go BELL; wait 5ms; measure speaker 80ms"), "freq=934.");
}
END_TEST

START_TEST(the_text_pages_are_interleaved_and_have_three_styles)
{
    const Apple2 *apple = attach();
    run_source("jsr HOME");
    desk_run("wait 20ms; poke 400 C1 41 01 B1 71 31; poke 480 C2; poke 428 C3; poke 7F7 C4");
    desk_run("poke 800 C5");
    assert_contains(desk_run("screen"), "AAA111\nB\n\n\n\n\n\n\nC\n");
    assert_contains(desk_run("screen"), "\n                                       D\n");
    ck_assert_int_eq(strncmp(desk_run("screen styles"), ".FI.FI..", 8), 0);

    uint8_t first[APPLE2_WIDTH];
    uint8_t later[APPLE2_WIDTH];
    apple2_scan_line(apple, 0, first);
    desk_run("wait 250ms");
    apple2_scan_line(apple, 0, later);
    ck_assert(first[0] == APPLE2_BLACK && later[0] == APPLE2_BLACK);
    ck_assert_uint_eq(first[7] + later[7], APPLE2_TEXT_LIGHT);
    ck_assert(first[14] == APPLE2_TEXT_LIGHT && later[14] == APPLE2_TEXT_LIGHT);
    ck_assert_int_eq(strncmp(desk_run("poke C055 00; screen"), "E@@@", 4), 0);
}
END_TEST

START_TEST(graphics_come_from_their_own_addresses)
{
    const Apple2 *apple = attach();
    run_source("bit TXTCLR\nbit MIXSET");
    uint8_t dots[APPLE2_WIDTH];
    desk_run("poke 481 C9");
    apple2_scan_line(apple, 11, dots);
    ck_assert_uint_eq(dots[7], 9);
    apple2_scan_line(apple, 12, dots);
    ck_assert_uint_eq(dots[13], 12);
    ck_assert(!apple2_row_is_text(apple, 19) && apple2_row_is_text(apple, 20));
    desk_run("poke C057 00; poke C055 00; poke 44A8 03");
    apple2_scan_line(apple, 73, dots);
    ck_assert(dots[0] == APPLE2_WHITE && dots[1] == APPLE2_WHITE && dots[2] == APPLE2_BLACK);
}
END_TEST

START_TEST(paddles_and_buttons_are_read)
{
    attach();
    desk_run("paddle 0 0; paddle 1 137; paddle 2 254");
    run_source("ldx #0\nnext: jsr PREAD\nsty 6,x\nlda #40\njsr WAIT\ninx\ncpx #4\nbne next");
    ck_assert_str_eq(desk_run("wait 30ms; peek 6 4"), "0006: 00 89 FE FF\n");
    ck_assert_str_eq(desk_run("hold BUTTON1; peek C069 3"), "C069: 00 80 00\n");
    ck_assert_str_eq(desk_run("paddle 2 off; peek C063"), "C063: 80\n");
    assert_contains(desk_refuse("paddle 4 0"), "paddle: ");
}
END_TEST

START_TEST(the_game_connector_and_the_card_reach_the_bench)
{
    attach();
    desk_run("set partner send=pb2 receive=pb3; poke C05E 00; poke C403 FF; poke C4F1 5A");
    ck_assert_str_eq(desk_run("wait 1ms; select kim; peek 1700"), "1700: 5A\n");
    ck_assert(!signals_level(&lab->sim.signals, SIGNAL_PB2));
    ck_assert_str_eq(desk_run("poke 1703 08; wait 1ms; select partner; peek C061"), "C061: 00\n");
    desk_run("set partner send=none receive=none; wait 1ms");
    ck_assert(signals_level(&lab->sim.signals, SIGNAL_PB2));
    ck_assert_str_eq(desk_run("peek C061"), "C061: 80\n");
}
END_TEST

START_TEST(the_card_interrupts)
{
    attach();
    run_source("lda #<tick\nsta IRQLOC\nlda #>tick\nsta IRQLOC+1\nlda #$40\nsta CARD+11\n"
               "lda #$C0\nsta CARD+14\nlda #$E6\nsta CARD+4\nlda #3\nsta CARD+5\ncli\njmp idle\n"
               "tick: inc 6\nbit CARD+4\nlda AREG\nrti");
    ck_assert_str_eq(desk_run("wait 90ms; peek 6"), "0006: 65\n");
    ck_assert_str_eq(desk_run("press RESET; peek C40E"), "C40E: 80\n");
}
END_TEST

/* Changes the last four bytes so that the CRC-32 becomes `wanted`. */
static void forge_crc(uint8_t *chip, size_t size, uint32_t wanted)
{
    uint32_t tail = ~wanted;
    for (int bit = 0; bit < 32; bit++) {
        tail = tail & 0x80000000U ? (tail ^ 0xEDB88320U) << 1 | 1 : tail << 1;
    }
    tail ^= ~(uint32_t)crc32_z(0, chip, size - 4);
    for (size_t i = 0; i < 4; i++) {
        chip[size - 4 + i] = (uint8_t)(tail >> 8 * i);
    }
}

START_TEST(dumps_are_placed_by_checksum_size_or_address)
{
    static uint8_t chips[0x1000] = {0x11, [0x800] = 0x22};
    forge_crc(chips, 0x800, 0x62230D38);
    forge_crc(chips + 0x800, 0x800, 0x6F05F949);
    write_bytes("two.bin", chips, sizeof chips);
    static uint8_t whole[0x3000] = {0x33, [0x2800] = 0x4C, 0x00, 0xF8, [0x2FFD] = 0xF8};
    write_bytes("whole.bin", whole, sizeof whole);
    write_bytes("8k.bin", whole + 0x1000, 0x2000);
    write_bytes("odd.bin", whole, 0x800);

    desk_run("attach partner board=apple2 rom=two.bin,odd.bin@E000; select partner");
    const Board *board = lab_board(lab);
    ck_assert_uint_eq(board_peek(board, 0xF000), 0x11);
    ck_assert_uint_eq(board_peek(board, 0xD000), 0x22);
    ck_assert_uint_eq(board_peek(board, 0xE000), 0x33);
    /* Our monitor goes on without its lower half. */
    assert_contains(desk_run("keys \"300L\\rD000\\r\"; screen"), "*300L\n\n*D000\n\nD000- 22");

    desk_run("set partner rom=whole.bin");
    ck_assert(board->cpu.pc == 0xF800 && board_peek(board, 0xD000) == 0x33);
    desk_run("set partner rom=8k.bin");
    ck_assert(board->cpu.pc == 0xF800 && board_peek(board, 0xD000) == 0x00);
    assert_contains(desk_refuse("set partner rom=odd.bin"), "odd.bin: its 2048 bytes");
    assert_contains(desk_refuse("set partner rom=odd.bin@C000"), "no ROM can lie at C000");
}
END_TEST

START_TEST(a_snapshot_goes_on_in_the_same_way)
{
    static Apple2 first;
    const Apple2 *apple = attach();
    desk_run("paddle 1 9; keys \"F800L\"; press RETURN; snapshot save a.snapshot; wait 300ms");
    first = *apple;
    desk_run("power; snapshot load a.snapshot; wait 300ms");
    ck_assert_uint_eq(apple->board.cpu.cycle, first.board.cpu.cycle);
    ck_assert_uint_eq(apple->board.cpu.pc, first.board.cpu.pc);
    ck_assert_mem_eq(apple->board.ram, first.board.ram, APPLE2_IO);
    ck_assert(apple->switches == first.switches && apple->paddles[1].position == 9);
    assert_contains(desk_run("screen"), "F800-");
}
END_TEST

START_TEST(the_debugger_stops_it_and_goes_back)
{
    const Board *board = &attach()->board;
    desk_run("asm 300 INC 06; asm 302 LDA #$C1; asm 304 JSR COUT; asm 307 JMP 0300");
    desk_run("break 307; go 300; wait 1ms; continue");
    ck_assert(board->cpu.pc == 0x307 && board->ram[6] == 2);
    assert_contains(desk_run("screen"), "*AA");
    const Cycle stopped_at = board->cpu.cycle;
    desk_run("step; step; back 2");
    ck_assert(board->cpu.pc == 0x307 && board->ram[6] == 2);
    ck_assert_uint_eq(board->cpu.cycle, stopped_at);
    assert_contains(desk_run("chips"), "C400");
    assert_contains(desk_run("disasm 304 1"), "COUT");
}
END_TEST

void add_tests(TCase *tests)
{
    desk_provide(tests);
    tcase_add_test(tests, it_is_only_ever_the_partner);
    tcase_add_test(tests, it_runs_at_its_own_clock);
    tcase_add_test(tests, a_key_stays_latched_until_the_strobe);
    tcase_add_test(tests, the_keys_give_all_capitals_and_signs_but_three);
    tcase_add_test(tests, dummy_accesses_flip_the_speaker_too);
    tcase_add_test(tests, the_bell_is_heard_on_the_bench);
    tcase_add_test(tests, the_text_pages_are_interleaved_and_have_three_styles);
    tcase_add_test(tests, graphics_come_from_their_own_addresses);
    tcase_add_test(tests, paddles_and_buttons_are_read);
    tcase_add_test(tests, the_game_connector_and_the_card_reach_the_bench);
    tcase_add_test(tests, the_card_interrupts);
    tcase_add_test(tests, dumps_are_placed_by_checksum_size_or_address);
    tcase_add_test(tests, a_snapshot_goes_on_in_the_same_way);
    tcase_add_test(tests, the_debugger_stops_it_and_goes_back);
}
