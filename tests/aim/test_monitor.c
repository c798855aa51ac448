/* Our monitor for the AIM-65, worked through its keyboard and its teletype. */
#include <string.h>

#include "support/support.h"
#include "sym/rig.h"

#define QUIET "board aim 4k; poke A411 00; "

static void fill(uint16_t first, uint16_t last, uint8_t byte)
{
    memset(&lab->board->ram[first], byte, last + 1U - first);
}

static const struct {
    const char *keys, *shown;
} dialogues[] = {
    {"", "< ROCKWELL AIM 65"},
    {"M200\\r", "<M>=200 A9 05 E8 EA"},
    {"M\\r ", "< > 0204 00 00 00 00"},
    {"M90201\\x7f0 /11 22\\rM200\\r", "<M>=200 11 05 22 EA"},
    {"M2G0\\r", "<M>=2G0?"},
    {"M8000\\r/11", "<MEM FAIL 8000"},
    {"*200\\rA12X34Y56P01SF0R", "<0200 01 12 34 56 F0"},
    {"*200\\rG.", "<0205 00 BRK"},
    {"K200\\r\\r", "<0200 A9 LDA #05"},
    {"B1203\\r?", "<0000 0203 0000 0000"},
    {"4", "<4>ON"},
    {"1", "<1>OFF"},
    {"W", "<W>?"},
    {"*300\\rIBNE 200\\r\\eM300\\r", "<M>=300 00 00 00 00"},
    {"*300\\rIBNE 2F0\\rLDX 12,Y\\r\\eM300\\r", "<M>=300 D0 EE B6 12"},
    {"*300\\rIBCS 381\\r\\eK300\\r\\r", "<0300 B0 BCS 0381"},
    {"*300\\rIBCS 282\\r\\eK300\\r\\r", "<0300 B0 BCS 0282"},
    {"*300\\rIROL A\\rJMP (1234)\\r\\eM300\\r", "<M>=300 2A 6C 34 12"},
};

START_TEST(a_dialogue_ends_as_documented)
{
    run(QUIET "poke 200 A9 05 E8 EA; keys \"%s\"", dialogues[_i].keys);
    assert_contains(run("display"), dialogues[_i].shown);
}
END_TEST

START_TEST(step_counts_traces_and_meets_breakpoints)
{
    run("board aim; poke 200 A9 05 E8 E8 E8 E8 4C 02 02; sst on; tear aim");
    assert_contains(run("keys \"*200\\rZG02\"; paper aim"), "<G>/02\n 0202 E8 INX\n 0203 E8 INX\n");
    run("poke A411 00; keys \"ZB0206\\r4G.R\"");
    assert_contains(run("display"), "<0206 20 05 04 00 FF");
    assert_contains(run("keys \"H\"; display"), "<0206");
}
END_TEST

START_TEST(esc_ends_a_listing_that_is_being_printed)
{
    run("board aim; keys \"K\\r\"; press .; wait 2s");
    assert_contains(run("status"), "printing");
    assert_contains(run("press ESC; status"), "Waiting for a key");
}
END_TEST

START_TEST(the_editor_keeps_its_text)
{
    run(QUIET "keys \"E300\\r3FF\\r\\rONE\\rTWP\\x7fO\\rTHREE\\r\\rTDIHALF\\rKTCEE\\r\\rO\\rU\"");
    assert_contains(run("display"), "=ALF");
    run("poke A411 80; keys \"TL.\\r\"");
    assert_contains(run("paper aim"), "OUT=\nONE\nHALF\nTHRO\nEND\n");
    assert_contains(run("keys \"Q\"; peek 30D 2"), "0D 00");
}
END_TEST

START_TEST(a_kim_tape_is_read_at_each_speed)
{
    static const char *const formats[] = {"standard", "2x", "3x"};
    run(QUIET "poke 200 00 FF 5A A5 0F F0 13 37; save k.bin 200 207");
    ck_assert_int_eq(
        shell("kimlab convert k.bin k.wav --address 300 --tape %s", formats[_i]).status, 0);
    assert_contains(run("tape insert k.wav; tape read; peek 300 8"), "00 FF 5A A5 0F F0 13 37");
}
END_TEST

static const char *const bauds[] = {"110", "1200", "2400", "9600"};

START_TEST(the_teletype_is_a_console)
{
    run("board aim; poke 200 A9 05 E8 EA; tty %s", bauds[_i]);
    assert_contains(converse("M200\r"), "M>=200 A9 05 E8 EA");
    assert_contains(converse("D200\r203\r\rN"), ";040200A905E8EA0286\n");
}
END_TEST

START_TEST(paper_tape_is_punched_and_read)
{
    run("board aim; tty 4800");
    fill(0x200, 0x23F, 0x5A);
    run("punch a.ptp 200 23F");
    fill(0x200, 0x23F, 0);
    run("reader a.ptp");
    assert_contains(run("peek 23F 2"), "5A 00");
    assert_contains(converse("LL;010300EA00EF"), "ERROR 0301");
}
END_TEST

static const struct {
    const char *speed, *device, *listed;
} tapes[] = {
    {"C7", "T", "name AB12  0200-0260  97 bytes  aim"},
    {"5A", "K", "ID 12  0200-025F  96 bytes  standard"},
    {"5B", "K", "ID 12  0200-025F  96 bytes  3x"},
};

START_TEST(a_tape_is_written_decoded_and_read)
{
    run(QUIET);
    fill(0x200, 0x260, 0xC3);
    run("poke A408 %s; poke 25F 0D; tape record t.wav", tapes[_i].speed);
    run("keys \"D200\\r260\\r%sAB12\\r1%s\"; tape stop", tapes[_i].device, _i ? "" : "N");
    assert_contains(run("tape list"), tapes[_i].listed);
    fill(0x200, 0x260, 0);
    run("tape rewind; keys \"L%sAB12\\r1\"; tape play", tapes[_i].device);
    assert_contains(run("wait 25s; peek 25E 2"), "C3 0D");
    assert_contains(run("status"), "Waiting for a key");
    fill(0x200, 0x260, 0);
    run("tape stop; set deck clean=on; tape read 1");
    assert_contains(run("peek 25E 2"), "C3 0D");
}
END_TEST

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_loop_test(tests, a_dialogue_ends_as_documented, 0, COUNT_OF(dialogues));
    tcase_add_test(tests, step_counts_traces_and_meets_breakpoints);
    tcase_add_test(tests, esc_ends_a_listing_that_is_being_printed);
    tcase_add_test(tests, the_editor_keeps_its_text);
    tcase_add_loop_test(tests, the_teletype_is_a_console, 0, COUNT_OF(bauds));
    tcase_add_loop_test(tests, a_kim_tape_is_read_at_each_speed, 0, 3);
    tcase_add_test(tests, paper_tape_is_punched_and_read);
    tcase_add_loop_test(tests, a_tape_is_written_decoded_and_read, 0, COUNT_OF(tapes));
}
