/* The SYM-1's hardware, and the lab around it. */
#include <stdlib.h>
#include <zlib.h>

#include "board/memory.h"
#include "host/file.h"
#include "rig.h"
#include "script/wait.h"

static void write_bytes(const char *path, const void *bytes, size_t size)
{
    Error error;
    assert_ok(file_write(path, bytes, size, &error));
}

/* Runs a program that ends in a loop. */
static void run_source(const char *body)
{
    Buffer source = {0};
    buffer_printf(&source, ".include \"sym.inc\"\n.org $0200\n%s\nidle: jmp idle\n", body);
    write_text("test.s", buffer_text(&source));
    buffer_free(&source);
    run("load test.s; go 200; wait 5ms");
}

START_TEST(the_rom_is_everywhere_until_ca2_falls)
{
    static uint8_t rom[0x1000] = {0x4C, 0x00, 0x80, [0xC00] = 0x5A, [0xFFD] = 0x80};
    write_bytes("idle.bin", rom, sizeof rom);
    run("rom idle.bin; wait 1ms; poke A67C 34 12");
    ck_assert_uint_eq(lab->board->cpu.pc, 0x8000);
    ck_assert_uint_eq(board_peek_word(lab->board, 0xFFFC), 0x8000);
    ck_assert_uint_eq(board_peek(lab->board, 0xAC00), 0x5A);
    ck_assert_uint_eq(board_peek(lab->board, 0xCC00), 0x5A);
    run("poke A00C CC");
    static const uint16_t echoes[] = {0xFFFC, 0xF87C, 0xA6FC, 0xA7FC};
    for (size_t i = 0; i < COUNT_OF(echoes); i++) {
        ck_assert_uint_eq(board_peek_word(lab->board, echoes[i]), 0x1234);
    }
    ck_assert_str_eq(run("peek AC00"), "AC00: FF\n");
    ck_assert_str_eq(run("peek CC00"), "CC00: CC\n");
    ck_assert_str_eq(run("press RST; peek FFFC 2"), "FFFC: 00 80\n");
}
END_TEST

START_TEST(a_low_pin_of_the_third_6522_makes_writes_vanish)
{
    run_source("lda #$11\nsta $A600\nsta $FF81\njsr ACCESS\nsta $A602\n"
               "lda #$0B\nsta ORA3\nlda #$0F\nsta DDRA3\n"
               "lda #$22\nsta $07FF\nsta $0800\nsta $0BFF\nsta $0C00");
    assert_contains(run("peek A602"), "11");
    ck_assert(lab->board->ram[0xA600] != 0x11 && lab->board->ram[0xA601] != 0x11);
    ck_assert_str_eq(run("peek 7FF 2"), "07FF: 22 00\n");
    ck_assert_str_eq(run("peek BFF 2"), "0BFF: 00 22\n");
}
END_TEST

static const struct {
    const char *key;
    uint8_t column, row;
} matrix[] = {
    {"0", 0, 0},   {"7", 1, 3},   {"A", 2, 2},     {"D", 3, 1},  {"CR", 4, 0},
    {"-", 4, 1},   {">", 4, 2},   {"SHIFT", 4, 3}, {"GO", 5, 0}, {"REG", 5, 1},
    {"MEM", 5, 2}, {"LD2", 6, 0}, {"SAV2", 6, 1},
};

START_TEST(a_key_pulls_either_of_its_pins_low)
{
    run_source("");
    for (size_t i = 0; i < COUNT_OF(matrix); i++) {
        run("release; hold %s; poke A400 00 80 08 37", matrix[i].key);
        ck_assert_uint_eq(board_peek(lab->board, 0xA400), 0x7FU ^ 1U << matrix[i].column);
        run("poke A400 00 7F 00 30");
        const unsigned rows =
            board_peek(lab->board, 0xA400) >> 7 | (board_peek(lab->board, 0xA402) & 7U) << 1;
        ck_assert_uint_eq(rows, 0xFU ^ 1U << matrix[i].row);
    }
    ck_assert_uint_eq(board_peek(lab->board, 0xA402) & 0xC0, 0); /* The serial lines idle low. */
}
END_TEST

START_TEST(the_decoder_chooses_a_digit_the_beeper_or_the_tape)
{
    static const char *const shown[] = {"H_____\n", "_H____\n", "__H___\n",
                                        "___H__\n", "____H_\n", "_____H\n"};
    const Signals *signals = &lab->sim.signals;
    run_source("");
    for (unsigned line = 0; line < 16; line++) {
        /* A5E0 is the last mirror of the 6532's registers. */
        ck_assert_str_eq(run("poke A5E0 76 FF %02X 3F; wait 200ms; display", line),
                         line < COUNT_OF(shown) ? shown[line] : "______\n");
        ck_assert_int_eq(signals_level(signals, lab->board->ops->beeper(lab->board)), line == 6);
        ck_assert_int_eq(signals_level(signals, SIGNAL_TAPE_OUT), line == 7);
    }
    run("poke A402 07 37"); /* PB3 floats high, which makes it 15. */
    ck_assert(!signals_level(signals, SIGNAL_TAPE_OUT));
}
END_TEST

START_TEST(either_serial_output_sends_a_space_with_a_one)
{
    run_source("");
    for (unsigned pins = 0; pins <= 0x30; pins += 0x10) {
        run("poke A402 %02X 30", pins);
        ck_assert_int_eq(signals_level(&lab->sim.signals, SIGNAL_TTY_TX), pins == 0);
    }
}
END_TEST

START_TEST(each_6522_interrupts_through_the_system_ram)
{
    static const char *const bases[] = {"$A3F0", "$A800", "$AC00"};
    Buffer source = {0};
    buffer_printf(&source,
                  "via = %s\njsr ACCESS\nlda #<count\nsta UIRQV\nlda #>count\nsta UIRQV+1\n"
                  "lda #$40\nsta via+11\nlda #$C0\nsta via+14\nlda #<998\nsta via+4\nlda #>998\n"
                  "sta via+5\njmp idle\ncount: bit via+4\ninc $10\nrti",
                  bases[_i]);
    run_source(buffer_text(&source));
    buffer_free(&source);
    ck_assert_str_eq(run("poke 10 0; wait 50ms; peek 10"), "0010: 32\n");
}
END_TEST

START_TEST(the_user_6522_has_its_lines_on_the_bench)
{
    run_source("lda #$E0\nsta ACR1\nlda #99\nsta T2CL1\nlda #0\nsta T2CH1");
    run("wire pb7 pb6; wire pb7 ca1; poke A004 F2 01");
    assert_contains(run("measure pb7 20ms"), "freq=1000.00");
    ck_assert_int_le(abs(board_peek(lab->board, 0xA008) - (99 - 20)), 1);
    ck_assert_uint_eq(board_peek(lab->board, 0xA00D) & 0x02, 0x02);
    run("unwire pb7 pb6; poke A008 30; poke A00A 0F 10");
    assert_contains(run("measure cb2 20ms"), "freq=1250.00");
}
END_TEST

START_TEST(a_key_sounds_the_beeper_which_is_on_the_speaker)
{
    assert_contains(run("hold 0; measure beeper 30ms"), "freq=326");
    run("unwire beeper speaker");
}
END_TEST

/* Four bytes at the end give a chip the checksum of a known one. */
static void forge_checksum(uint8_t chip[0x1000], uint32_t wanted)
{
    uint32_t remainder = ~wanted;
    for (int bit = 0; bit < 32; bit++) {
        remainder = remainder >> 31 ? (remainder ^ 0xEDB88320U) << 1 | 1 : remainder << 1;
    }
    remainder ^= ~(uint32_t)crc32(0, chip, 0xFFC);
    for (int i = 0; i < 4; i++) {
        chip[0xFFC + i] = (uint8_t)(remainder >> 8 * i);
    }
}

START_TEST(dumps_are_placed_by_checksum_or_by_address)
{
    static uint8_t chips[2][0x1000] = {{0xE1}, {0xB1}};
    forge_checksum(chips[0], 0x2255444B);
    forge_checksum(chips[1], 0xF6429326);
    write_bytes("both,halves.bin", chips, sizeof chips);
    write_bytes("small.bin", "\x99\x98", 2);
    write_text("placed.hex", ":01D00000D15E\n:00000001FF\n");
    run("rom \"both,halves.bin,small.bin@9000\"; rom placed.hex keep; wait 50ms");
    ck_assert_str_eq(run("peek 9000 3"), "9000: 99 98 FF\n");
    ck_assert_uint_eq(board_peek(lab->board, 0xB000), 0xB1);
    ck_assert_uint_eq(board_peek(lab->board, 0xD000), 0xD1);
    ck_assert_uint_eq(board_peek(lab->board, 0xE000), 0xE1);

    assert_contains(run_failing("rom small.bin"), "small.bin: its 2 bytes are no ROM");
    assert_contains(run_failing("rom small.bin@A400"), "no ROM can lie at A400-A401");
    assert_contains(run_failing("rom \"placed.hex,small.bin@D000\""), "an earlier dump is at D000");
    assert_contains(run_failing("rom \"placed.hex,gone.bin\""), "gone.bin");
    ck_assert_uint_eq(board_peek(lab->board, 0xB000), 0xB1);
    ck_assert_str_eq(run("rom builtin; wait 50ms; peek B000"), "B000: B0\n");
}
END_TEST

START_TEST(a_snapshot_brings_its_board_and_runs_on_alike)
{
    run("poke A008 30; poke A00A 0F 10; set scope ch1=cb2; press 0 MEM 2; snapshot save sym");
    run("snapshot load sym; press 0 0 CR; snapshot save later");
    run("board kim; snapshot save kim");
    ck_assert_str_eq(run("snapshot load sym; board"), "sym\n");
    run("press 0 0 CR; snapshot save again");
    ck_assert_int_eq(shell("cmp later again").status, 0);
    ck_assert_str_eq(run("snapshot load kim; press AD 1 2 3 4; display"), "1234 00\n");
    assert_contains(run_failing("measure cb2 1ms"), "there is no signal 'cb2'");
}
END_TEST

START_TEST(the_debugger_stops_and_goes_back)
{
    run("poke 200 E6 10 4C 00 02; history on; go 200; break 202");
    Error error;
    lab_wait(lab, 1000, &error);
    run("step 4; back 2");
    ck_assert_uint_eq(lab->board->ram[0x10], 2);
    ck_assert_uint_eq(lab->board->cpu.pc, 0x0202);
    assert_contains(run("disasm OUTCHR 1"), "JSR SAVER");
    assert_contains(run("chips"), "AC00  PA=FE");
}
END_TEST

START_TEST(a_library_program_brings_the_kim_1_back)
{
    ck_assert_str_eq(run("program funcgen; board"), "kim\n");
    assert_contains(notices(), "funcgen is a program for the KIM-1");
    assert_contains(run_failing("board pet"), "kim");
    ck_assert_str_eq(run("board sym 1k; peek 400"), "0400: 04\n");
}
END_TEST

START_TEST(a_link_names_the_board)
{
    run("poke 200 E6 10 4C 00 02");
    const char *link = strchr(run("link 200"), '#');
    ck_assert_ptr_nonnull(link);
    Buffer kept = {0};
    buffer_append(&kept, link, strcspn(link, "\n"));
    ck_assert_str_eq(run("board kim; link open \"%s\"; board", buffer_text(&kept)), "sym\n");
    buffer_free(&kept);
    ck_assert_str_eq(run("peek 200 2"), "0200: E6 10\n");
}
END_TEST

START_TEST(it_is_a_partner_on_the_link)
{
    run("board kim; attach partner board=sym ram=4k; select partner; press 0");
    ck_assert_str_eq(run("display"), "_SY1.1_.\n");
    /* It copies PB1 to PB0, and counts on port A. */
    run("poke A002 01 FF; poke 200 AD 00 A0 4A 8D 00 A0 A9 5A 8D 01 A0 D0 F2; go 200; select kim");
    for (unsigned level = 0; level < 4; level++) {
        run("poke 1703 02; poke 1702 %02X; wait 100us", level % 2 << 1);
        ck_assert_uint_eq(board_peek(lab->board, 0x1702) & 1, level % 2);
    }
    ck_assert_str_eq(
        run("snapshot save both; detach partner; snapshot load both; wait 1ms; peek 1700"),
        "1700: 5A\n");
    assert_contains(run_failing("set partner ram=5k"), "ram of a SYM-1");
    ck_assert_str_eq(run("set partner board=kim ram=1k; peek 1700"), "1700: FF\n");
}
END_TEST

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_test(tests, the_rom_is_everywhere_until_ca2_falls);
    tcase_add_test(tests, a_low_pin_of_the_third_6522_makes_writes_vanish);
    tcase_add_test(tests, a_key_pulls_either_of_its_pins_low);
    tcase_add_test(tests, the_decoder_chooses_a_digit_the_beeper_or_the_tape);
    tcase_add_test(tests, either_serial_output_sends_a_space_with_a_one);
    tcase_add_loop_test(tests, each_6522_interrupts_through_the_system_ram, 0, 3);
    tcase_add_test(tests, the_user_6522_has_its_lines_on_the_bench);
    tcase_add_test(tests, a_key_sounds_the_beeper_which_is_on_the_speaker);
    tcase_add_test(tests, dumps_are_placed_by_checksum_or_by_address);
    tcase_add_test(tests, a_snapshot_brings_its_board_and_runs_on_alike);
    tcase_add_test(tests, the_debugger_stops_and_goes_back);
    tcase_add_test(tests, a_library_program_brings_the_kim_1_back);
    tcase_add_test(tests, a_link_names_the_board);
    tcase_add_test(tests, it_is_a_partner_on_the_link);
}
