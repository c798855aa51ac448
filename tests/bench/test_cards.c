/* ROM, RAM, 6522 and 6532 cards. */
#include <stdio.h>

#include "bench/probes.h"
#include "board/memory.h"
#include "history/history.h"
#include "host/file.h"

/* Each byte tells its 4K of the image, and its place in a row of 16. */
static void write_image(const char *path, size_t size)
{
    Buffer bytes = {0};
    Error error;
    for (size_t i = 0; i < size; i++) {
        buffer_append_byte(&bytes, (uint8_t)(0x80 | (i >> 12 & 7) << 4 | (i & 15)));
    }
    assert_ok(file_write(path, bytes.bytes, bytes.size, &error));
    buffer_free(&bytes);
}

/* What the CPU reads back after it has stored 24 there. */
static unsigned probe_cell(unsigned address)
{
    run("asm 200 LDA #$24; asm 202 STA $%04X; asm 205 LDA $%04X; asm 208 STA $11; asm 20A JMP $20A;"
        "go 200; wait 1ms",
        address, address);
    return rig.lab->board->ram[0x11];
}

static const char *const boards[] = {"kim", "sym", "aim"};

START_TEST(a_rom_is_read_only_and_exact_to_the_byte)
{
    write_image("a.bin", 0x210);
    run("board %s full; attach rom file=a.bin base=4081", boards[_i]);
    ck_assert_uint_eq(probe_cell(0x4080), 0x24);
    ck_assert_uint_eq(probe_cell(0x4081), 0x80);
    ck_assert_uint_eq(probe_cell(0x4102), 0x81);
    ck_assert_uint_eq(probe_cell(0x4290), 0x8F);
    ck_assert_uint_eq(probe_cell(0x4291), 0x24);
    const Mos6502Bus *bus = &rig.lab->board->bus;
    ck_assert(bus->read_pages[0x41] && !bus->write_pages[0x41] && bus->write_pages[0x43]);
    run("detach rom");
    ck_assert_uint_eq(probe_cell(0x4102), 0x24);
}

START_TEST(a_rom_in_the_middle_of_a_page_is_seen)
{
    write_image("a.bin", 4);
    run("attach rom file=a.bin base=A040");
    ck_assert_uint_eq(probe_cell(0xA042), 0x82);
    ck_assert_uint_eq(probe_cell(0xA044), 0x24);
    run("poke A040 00");
    assert_contains(notices(), "A040 is in the ROM");
    write_text("p.txt", "A040: 01 02\n");
    assert_contains(run_failing("load p.txt"), "A040-A041 is on a ROM card");
}

START_TEST(an_image_that_does_not_fit_is_seen_a_bank_at_a_time)
{
    write_image("32k.bin", 0x8000);
    run("attach rom file=32k.bin base=A000");
    ck_assert_str_eq(run("peek DFFF 2"), "DFFF: BF 00\n");
    ck_assert_str_eq(run("set rom bank=1; peek A000"), "A000: C0\n");
    assert_contains(run_failing("set rom bank=2"), "no bank 2");
    assert_contains(run_failing("set rom base=2000"), "no bank 1: with size=8000");
    assert_contains(run_failing("set rom bank=0.5"), "whole number");
    ck_assert_str_eq(run("set rom size=1000 bank=7; peek AFFF 2"), "AFFF: FF 00\n");
    assert_contains(run_failing("set rom size=7000"), "past FFFF");
}

START_TEST(a_hex_or_paper_tape_file_has_its_own_place)
{
    run("poke E000 11 22; poke E003 44; save a.hex E000 E003; save a.ptp E000 E003; power");
    ck_assert_str_eq(run("attach rom file=a.hex; peek E000 4"), "E000: 11 22 00 44\n");
    ck_assert_str_eq(run("attach rom2 file=a.ptp base=3000; peek 3000 2"), "3000: 11 22\n");
    write_text("gap.txt", "C002: 01\nC004: 02\n");
    ck_assert_str_eq(run("attach rom3 file=gap.txt base=C000; peek C000 6"),
                     "C000: FF FF 01 FF 02 00\n");
    assert_contains(run_failing("set rom3 base=C003"), "would be lost");
    write_text("bad.hex", ":02E00000112200\n:00000001FF\n");
    assert_contains(run_failing("attach rom4 file=bad.hex"), "bad.hex:1");
    write_text("empty.bin", "");
    assert_contains(run_failing("attach rom4 file=empty.bin"), "empty");
}

START_TEST(the_vectors_stay_with_the_board_unless_a_card_claims_them)
{
    write_text("v.txt", "C000: E6 10 4C 02 C0\nCFFA: 00 C0 00 C0 00 C0\n");
    run("board %s", boards[_i]);
    const uint16_t own_vector = board_peek_word(rig.lab->board, 0xFFFC);
    run("attach ram from=2000 to=2FFF; attach rom file=v.txt");
    ck_assert_uint_eq(board_peek_word(rig.lab->board, 0xFFFC), own_vector);
    ck_assert_str_eq(run("set rom vectors=on; peek FFFC 2"), "FFFC: 00 C0\n");
    assert_contains(run_failing("set ram vectors=on"), "overlap the rom at FFF8-FFFF");
}

START_TEST(a_rom_at_the_top_starts_the_machine_only_with_its_vectors)
{
    write_text("v.txt", "E000: E6 10 4C 02 E0\nFFFA: 00 E0 00 E0 00 E0\n");
    ck_assert_str_eq(run("attach rom file=v.txt; press RS; wait 1ms; peek 10"), "0010: 00\n");
    ck_assert_str_eq(run("set rom vectors=on; press RS; wait 1ms; peek 10"), "0010: 01\n");
}

START_TEST(vectors_in_ram_start_as_the_boards)
{
    run("attach ram from=E000 to=FFFF vectors=on; poke FFFC 00 02");
    ck_assert_str_eq(run("peek FFFC 2"), "FFFC: 00 02\n");
    ck_assert_str_eq(run("power; peek FFFC 2"), "FFFC: 22 1C\n");
}

START_TEST(a_ram_card_fills_just_its_range)
{
    run("power 1k; attach ram from=2000 to=9FFE; attach ram2 from=0410 to=0420");
    ck_assert_uint_eq(probe_cell(0x9FFE), 0x24);
    ck_assert_uint_ne(probe_cell(0x9FFF), 0x24);
    ck_assert_uint_eq(probe_cell(0x0420), 0x24);
    ck_assert_uint_ne(probe_cell(0x0421), 0x24);
    ck_assert_ptr_eq(rig.lab->board->bus.write_pages[0x20], &rig.lab->board->ram[0x2000]);
}

START_TEST(an_overlap_is_refused_and_changes_nothing)
{
    write_image("a.bin", 0x1000);
    run("attach ram from=2000 to=9FFF; attach rom file=a.bin base=A000; attach via");
    assert_contains(run_failing("set rom base=9FFF"), "overlap the ram at 9FFF-9FFF");
    assert_contains(run_failing("attach k1008"), "overlap the rom at A000-AFFF");
    assert_contains(run_failing("attach riot base=1400"), "overlap the via at 1400-140F");
    assert_contains(run_failing("attach ram2 from=1600 to=17FF"), "needs 1700-17FF itself");
    assert_contains(run_failing("attach ram2 from=0000 to=0400"), "needs 0000-03FF itself");
    assert_contains(run_failing("attach ram2 from=C000 to=B000"), "before it begins");
    assert_contains(run_failing("set via base=1408"), "multiple of 10");
    ck_assert_str_eq(run("peek A001"), "A001: 81\n");
    assert_contains(run_failing("board sym; attach via base=A000"), "SYM-1 needs A000-A00F");
}

START_TEST(a_snapshot_holds_the_cards_contents)
{
    write_image("32k.bin", 0x8000);
    run("power 1k; attach rom file=32k.bin base=A000; attach ram; attach via; attach riot "
        "base=1500;"
        "poke 5000 5A; poke 1403 0F; poke 1501 F0; poke 15FF 77; snapshot save a.snapshot; setup "
        "kim");
    ck_assert_int_eq(remove("32k.bin"), 0);
    ck_assert_str_eq(run("snapshot load a.snapshot; peek B001"), "B001: 91\n");
    ck_assert_str_eq(run("peek 5000"), "5000: 5A\n");
    ck_assert_str_eq(run("peek 1403"), "1403: 0F\n");
    ck_assert_str_eq(run("peek 1501"), "1501: F0\n");
    ck_assert_str_eq(run("peek 15FF"), "15FF: 77\n");
    ck_assert_str_eq(run("power; set rom bank=1; peek A000"), "A000: C0\n");
}

START_TEST(the_debugger_goes_back_through_a_roms_code)
{
    write_text("a.txt", "A000: EE 00 50 EE 03 14 4C 00 A0\n");
    history_start(rig.lab);
    run("power 1k; attach rom file=a.txt; attach ram; attach via; go A000; step 9");
    ck_assert_str_eq(run("peek 1403"), "1403: 03\n");
    ck_assert_str_eq(run("back 3; peek 5000"), "5000: 02\n");
    ck_assert_str_eq(run("peek 1403"), "1403: 02\n");
    ck_assert_uint_eq(rig.lab->board->cpu.pc, 0xA000);
}

static void count_interrupts(void)
{
    run("poke 17FE 00 03; asm 300 INC $10; asm 302 BIT $1404; asm 305 RTI; asm 200 CLI; asm 201 "
        "JMP $201");
}

START_TEST(the_via_interrupts_and_drives_pb7)
{
    count_interrupts();
    run("attach via base=1400; poke 140B C0; poke 140E C0; poke 1404 E6 03; go 200; wait 10500us");
    ck_assert_str_eq(run("peek 10"), "0010: 0A\n");
    run("measure via.pb7 100ms");
    ck_assert_double_eq_tol(reading_of("freq"), 500, 0.01);
    assert_contains(run("chips"), "ACR=C0");
    ck_assert_str_eq(run("press RS; peek 140B"), "140B: 00\n");
    ck_assert_double_eq(volts_of("irq"), 5);
}

START_TEST(the_vias_pins_can_be_wired_or_put_on_the_user_port)
{
    run("attach via; wire pb0 via.ca1; wire pb0 via.pa3; poke 1703 01");
    ck_assert_str_eq(run("peek 140D"), "140D: 02\n");
    ck_assert_str_eq(run("peek 1401"), "1401: F7\n");
    run("poke 1403 80");
    ck_assert(volts_of("via.pa7") == 0 && volts_of("pa7") == 5);
    ck_assert_str_eq(run("set via ports=user; peek 1700"), "1700: 7F\n");
    ck_assert_str_eq(run("detach via; peek 1700"), "1700: FF\n");
}

START_TEST(the_riot_has_a_timer_an_edge_detector_and_ram)
{
    count_interrupts();
    run("attach riot base=1400; poke 141E 10; go 200; wait 1000us");
    ck_assert_str_eq(run("peek 10"), "0010: 00\n");
    ck_assert_str_eq(run("wait 100us; peek 10"), "0010: 01\n");
    run("set riot irq=nmi; wire pb0 riot.pa7; poke 1406 00");
    ck_assert_double_eq(volts_of("nmi"), 5);
    run("poke 1703 01");
    ck_assert_double_eq(volts_of("nmi"), 0);
    ck_assert_uint_eq(probe_cell(0x1480), 0x24);
    ck_assert_uint_ne(probe_cell(0x147F), 0x24);
}

START_TEST(the_users_cards_outlast_power_and_programs_that_leave_them_room)
{
    write_image("a.bin", 0x1000);
    ck_assert_int_eq(shell("mkdir card").status, 0);
    run("attach rom file=a.bin base=A000; attach rom2 file=a.bin base=9000; attach via;"
        "attach sd folder=card; attach k1008 base=C000; poke 1403 FF; power; program funcgen");
    const char *setup = run("setup");
    ck_assert(strstr(setup, "attach rom ") && strstr(setup, "attach via") &&
              strstr(setup, "/card\""));
    ck_assert_ptr_null(strstr(setup, "k1008"));
    ck_assert_str_eq(run("peek 1403"), "1403: 00\n");

    assert_contains(run("program sd-files; setup"), "/card\"");
    assert_contains(notices(), "so the rom2 is detached");
    run("program bricks");
    assert_contains(notices(), "bricks needs A000-AFFF, so the rom is detached");
    run("program printer");
    assert_contains(notices(), "so the sd is detached");
    assert_contains(run("setup"), "attach via");
}

START_TEST(a_programs_own_card_goes_with_it)
{
    ck_assert_ptr_null(strstr(run("program sd-files; power; setup"), "attach sd"));
}

static void allow_everything(void)
{
    rig.lab->frontend.confirm = NULL;
}

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_checked_fixture(tests, allow_everything, NULL);
    tcase_add_loop_test(tests, a_rom_is_read_only_and_exact_to_the_byte, 0, COUNT_OF(boards));
    tcase_add_loop_test(tests, the_vectors_stay_with_the_board_unless_a_card_claims_them, 0,
                        COUNT_OF(boards));
    tcase_add_test(tests, a_rom_in_the_middle_of_a_page_is_seen);
    tcase_add_test(tests, an_image_that_does_not_fit_is_seen_a_bank_at_a_time);
    tcase_add_test(tests, a_hex_or_paper_tape_file_has_its_own_place);
    tcase_add_test(tests, a_rom_at_the_top_starts_the_machine_only_with_its_vectors);
    tcase_add_test(tests, vectors_in_ram_start_as_the_boards);
    tcase_add_test(tests, a_ram_card_fills_just_its_range);
    tcase_add_test(tests, an_overlap_is_refused_and_changes_nothing);
    tcase_add_test(tests, a_snapshot_holds_the_cards_contents);
    tcase_add_test(tests, the_debugger_goes_back_through_a_roms_code);
    tcase_add_test(tests, the_via_interrupts_and_drives_pb7);
    tcase_add_test(tests, the_vias_pins_can_be_wired_or_put_on_the_user_port);
    tcase_add_test(tests, the_riot_has_a_timer_an_edge_detector_and_ram);
    tcase_add_test(tests, the_users_cards_outlast_power_and_programs_that_leave_them_room);
    tcase_add_test(tests, a_programs_own_card_goes_with_it);
}
