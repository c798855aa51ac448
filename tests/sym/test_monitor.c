/* Our monitor for the SYM-1, against the documented commands, entries and cells. */
#include "board/memory.h"
#include "rig.h"

/* Memory begins as 0200: A9 05 E8 EA 00. */
static const struct {
    const char *keys, *printed;
} dialogues[] = {
    {"V200\r", "V 200\n0200 A9 05 E8 EA 00 00 00 00,80\n0280\n."},
    {"v 202-20A\r", "v  202-20A\n0202 E8 EA 00 00 00 00 00 00,D2\n020A 00,D2\n01D2\n."},
    {"M200\r 11<+-:z<\r", "M 200\n0200,A9, \n0201,05,11\n0202,E8,<\n0201,11,+\n0209,00,-\n"
                          "0201,11,:z\n0202,E8,<\n0201,7A,\n."},
    {"M9000\r12\r", "M 9000\n9000,90,12?\n9001,90,\n."},
    {"M0,200,205\rGG", "M 0,200,205\n0204,00,G\n0205,00,G\n."},
    {"D207\r01 03\rV\rV207,209\r",
     "D 207\n0207 01    03 \n.V \n020A 00 00 00 00 00 00 00 00,00\n0000\n"
     ".V 207,209\n0207 01 00 03,04\n0004\n."},
    {"R\r0202  41\rG\rR\r   \r", "R \nP 8B4A,0202\nS FF, \nF 00, \nA 00,41\nX 00,\n.G \n0205,0\n"
                                 ".R \nP 0205, \nS FF, \nF 30, \nA 41,\n."},
    {"G200\r", "G 200\n\n0205,0\n."},
    {"J4\r", "J 4\n\n0205,0\n."},
    {"F7,FFE,1002\r", "F 7,FFE,1002\nER 03\n."},
    {"B201,200,203\rV200,204\r", "B 201,200,203\n.V 200,204\n0200 A9 A9 05 E8 EA,29\n0329\n."},
    {"B200,201,203\rV200,203\r", "B 200,201,203\n.V 200,203\n0200 05 E8 EA EA,C1\n02C1\n."},
    {"C1000,20,3\rC5,7\rC1\r", "C 1000,20,3\n101D\n.C 5,7\nFFFE\n.C 1\nFFFF\n."},
    {"SD1234,200\rV200,201\r", "SD 1234,200\n.V 200,201\n0200 34 12,46\n0046\n."},
    {"W101\rF1,7FF,800\rF1,BFF,C01\rW0\rF1,400,FFF\r",
     "W 101\n.F 1,7FF,800\nER 01\n.F 1,BFF,C01\nER 02\n.W 0\n.F 1,400,FFF\n."},
    {"D300\r43310D00\rE300\r", "D 300\n0300 43 31 0D 00 \n.E 300\n.C 1\nFFFF\n."},
    {"SP200,210\r", "SP 200,210\n;100200A905E8EA0000000000000000000000000292\n;010210000013\n."},
    {"LP\r;0103004100FF;010301420047;00V300,301\r",
     "LP \n;0103004100FF;010301420047;00\nER 01\n.V 300,301\n0300 41 42,83\n0083\n."},
    {"X\rU3\rM1,2\rM2GSXS20,1,2\r",
     "X \nER 58\n.U3 \nER 17\n.M 1,2\nER 4D\n.M 2G\nER 47\n.SX\nER 58\n"
     ".S2 0,1,2\nER 00\n."},
};

START_TEST(a_command_answers_as_documented)
{
    run("tty 4800; poke 200 A9 05 E8 EA 00");
    ck_assert_str_eq(converse(dialogues[_i].keys), dialogues[_i].printed);
    ck_assert_str_eq(notices(), "");
}
END_TEST

START_TEST(a_q_sets_each_speed)
{
    static const struct {
        unsigned baud, cell;
    } speeds[] = {{110, 0xD5}, {300, 0x4C}, {600, 0x24}, {1200, 0x10}, {2400, 0x06}, {4800, 0x01}};
    for (size_t i = 0; i < COUNT_OF(speeds); i++) {
        run("tty %u", speeds[i].baud);
        ck_assert_uint_eq(board_peek(lab->board, 0xA651), speeds[i].cell);
        ck_assert_str_eq(converse("C1\r"), "C 1\nFFFF\n.");
    }
    assert_contains(run_failing("tty 9600"), "4800");
    ck_assert_str_eq(run("tty off; wait 50ms; press 0; display"), "_SY1.1_.\n");
}
END_TEST

START_TEST(the_keypad_has_the_same_commands)
{
    assert_contains(run("status"), "any key");
    ck_assert_str_eq(run("press 5 MEM 2 0 0 CR A 9 SHIFT >; display"), "0200.A9.\n");
    run("press CR SHIFT CR 1 2 3 4 - 3 0 0 CR; press MEM 3 0 1 CR; until display 0301.12 within "
        "1s");
    run("press CR SHIFT A 5 8 CR; until display \"Er 58\" within 1s");
    ck_assert_str_eq(run("poke 201 05 E8; press DEBUG-ON GO 2 0 0 CR; display"), "0202.2_.\n");
    ck_assert_str_eq(run("press GO CR; display"), "0203.2_.\n");
    ck_assert_str_eq(run("press RST 0 GO 2 0 0 CR; display"), "0204.0_.\n");
    ck_assert_str_eq(run("peek A600 4"), "A600: 2E 30 2C 34\n");
}
END_TEST

START_TEST(a_trace_goes_on_by_itself_and_usrent_stops)
{
    run("tty 4800; poke 200 A9 05 0A 20 35 80 60; poke A656 1");
    ck_assert_str_eq(converse("G200\rG\r"), "G 200\n\n0206,3\n.G \n.");
    run("press DEBUG-ON");
    ck_assert_str_eq(converse("G200\r"), "G 200\n\n0202,05\n0203,0A\n8035,0A\n0206,3\n.");
}
END_TEST

enum { KEPT = -1, ANY = -2 };

/* Each is called with A as given, X=12 and Y=34, and with 02FF in FE and 0300 in A64A. */
static const struct {
    const char *entry;
    uint8_t a;
    int a_after, x_after, carry;
    const char *typed, *printed;
} calls[] = {
    {"INBYTE", 0, 0x5C, KEPT, 0, "5c", "5c"},    {"INBYTE", 0, 'G', KEPT, 1, "5G", "5G"},
    {"INCHR", 0, 'Z', KEPT, ANY, "z", "z"},      {"INTCHR", 0, 'z', KEPT, ANY, "z", "z"},
    {"ASCNIB", 'C', 12, KEPT, 0, "", ""},        {"ASCNIB", ':', KEPT, KEPT, 1, "", ""},
    {"NIBASC", 0x7B, 'B', KEPT, ANY, "", ""},    {"NBASOC", 0x79, '9', KEPT, ANY, "", "9"},
    {"OUTBYT", 0x5C, KEPT, KEPT, ANY, "", "5C"}, {"OUTXAH", 0x5C, KEPT, KEPT, ANY, "", "125C"},
    {"OUTCHR", 'k', KEPT, KEPT, ANY, "", "k"},   {"TOUT", 'k', KEPT, KEPT, ANY, "", "k"},
    {"COMMA", 7, KEPT, KEPT, ANY, "", ","},      {"SPACE", 7, KEPT, KEPT, ANY, "", " "},
    {"CRLF", 7, KEPT, KEPT, ANY, "", "\n"},      {"OUTQM", 7, ANY, KEPT, ANY, "", "?"},
    {"INCCMP", 7, KEPT, KEPT, 1, "", ""},        {"P3SCR", 7, KEPT, ANY, ANY, "", ""},
    {"CHKSAD", 7, KEPT, KEPT, ANY, "", ""},      {"ZERCK", 7, 0, KEPT, ANY, "", ""},
    {"INSTAT", 7, ANY, KEPT, 0, "", ""},         {"KYSTAT", 7, ANY, KEPT, 0, "", ""},
    {"KEYQ", 7, 0, KEPT, ANY, "", ""},           {"DELAY", 7, KEPT, ANY, 0, "", ""},
    {"BEEP", 7, KEPT, KEPT, ANY, "", ""},        {"CONFIG", 9, KEPT, KEPT, ANY, "", ""},
    {"HDOUT", '1', KEPT, KEPT, ANY, "", ""},     {"DLYF", 7, KEPT, KEPT, ANY, "", ""},
    {"ACCESS", 7, KEPT, KEPT, ANY, "", ""},
};

START_TEST(an_entry_keeps_its_contract)
{
    run("tty 4800; poke FE FF 02; poke A64A 00 03; asm 200 LDA #$%02X; asm 202 LDX #$12;"
        "asm 204 LDY #$34; asm 206 JSR %s; poke 209 00; go 200",
        calls[_i].a, calls[_i].entry);
    const char *printed = converse(calls[_i].typed);
    const size_t length = strlen(calls[_i].printed);
    ck_assert_mem_eq(printed, calls[_i].printed, length);
    ck_assert_str_eq(printed + length, "\n020A,0\n.");
    const uint8_t *saved = &lab->board->ram[0xA65B];
    const int a = calls[_i].a_after == KEPT ? calls[_i].a : calls[_i].a_after;
    ck_assert_uint_eq(saved[0], 0xFD);
    ck_assert(calls[_i].carry == ANY || (saved[1] & 1) == calls[_i].carry);
    ck_assert(a == ANY || saved[2] == a);
    ck_assert(calls[_i].x_after == ANY || saved[3] == 0x12);
    ck_assert_uint_eq(saved[4], 0x34);
}
END_TEST

START_TEST(saver_has_three_ways_back)
{
    static const struct {
        const char *entry, *saved;
    } ways[] = {{"RESALL", "31 01 02 03"}, {"RESXF", "B0 01 02 03"}, {"RESXAF", "B0 99 02 03"}};
    run("poke 200 A9 01 A2 02 A0 03 38 20 00 03 00; poke 300 20 88 81 A2 77 A0 88 A9 99 18;"
        "asm 30A JMP %s; go 200; wait 10ms",
        ways[_i].entry);
    assert_contains(run("peek A65C 4"), ways[_i].saved);
}
END_TEST

START_TEST(both_tape_formats_go_out_and_come_back)
{
    run("tty 4800; poke 2FE 00 FF 2F 16 2A; tape record");
    converse("S212,2FE,302\r");
    run("wait 1s");
    converse("S113,2FE,302\r");
    run("wait 500ms; tape stop");
    assert_contains(run("tape list"), "ID 12  02FE-0302  5 bytes  sym");
    assert_contains(run("tape list"), "ID 13  02FE-0302  5 bytes  standard");
    ck_assert_str_eq(run("poke 2FE 1 1 1 1 1; tape read 1; peek 2FE 5"), "02FE: 00 FF 2F 16 2A\n");
    run("tape rewind; tape play");
    ck_assert_str_eq(converse("L2FF,400,404\rL1FF,500\r"), "L2 FF,400,404\n.L1 FF,500\n.");
    ck_assert_str_eq(run("peek 400 6"), "0400: 00 FF 2F 16 2A 00\n");
    ck_assert_str_eq(run("peek 500 6"), "0500: 00 FF 2F 16 2A 00\n");
    run("tape rewind; tape play");
    ck_assert_str_eq(converse("L2FF,400,402\r"), "L2 FF,400,402\nER 2F\n.");
}
END_TEST

START_TEST(it_reads_recordings_and_cr_ends_a_search)
{
    const char *format = _i % 2 ? "sym" : "standard";
    ck_assert_int_eq(
        shell("printf '0200: 01 80 FF 55\\n' > p.txt && kimlab convert p.txt p.wav --id 07 "
              "--tape %s",
              format)
            .status,
        0);
    run("set deck clean=%s; tape insert p.wav; tape read", _i / 2 ? "on" : "off");
    ck_assert_str_eq(run("peek 200 4"), "0200: 01 80 FF 55\n");
    run("poke 200 0; tape rewind; tape play; press %s 8 CR; wait 9s", _i % 2 ? "LD2" : "SHIFT LD2");
    assert_contains(run("status"), "Waiting for tape");
    run("press CR; until display \"Er 0d\" within 1s");
    ck_assert_str_eq(run("peek 200"), "0200: 00\n");
}
END_TEST

START_TEST(paper_tape_goes_through_sp_and_lp)
{
    run("tty 4800; poke 2FE 1 2 3; punch p.ptp 2E0 300; poke 2FE 0 0 0; reader p.ptp");
    ck_assert_str_eq(run("peek 2FE 3"), "02FE: 01 02 03\n");
}
END_TEST

START_TEST(a_launched_program_is_not_sent_the_q)
{
    write_text("p.s", ".include \"sym.inc\"\n.org $0200\njsr INCHR\nsta $10\nrts\n");
    run("tty 4800; launch p.s; wait 100ms");
    ck_assert_str_eq(converse("x"), "x\n.");
    ck_assert_str_eq(run("peek 10"), "0010: 58\n");
}
END_TEST

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_loop_test(tests, a_command_answers_as_documented, 0, COUNT_OF(dialogues));
    tcase_add_test(tests, a_q_sets_each_speed);
    tcase_add_test(tests, the_keypad_has_the_same_commands);
    tcase_add_test(tests, a_trace_goes_on_by_itself_and_usrent_stops);
    tcase_add_loop_test(tests, an_entry_keeps_its_contract, 0, COUNT_OF(calls));
    tcase_add_loop_test(tests, saver_has_three_ways_back, 0, 3);
    tcase_add_test(tests, both_tape_formats_go_out_and_come_back);
    tcase_add_loop_test(tests, it_reads_recordings_and_cr_ends_a_search, 0, 4);
    tcase_add_test(tests, paper_tape_goes_through_sp_and_lp);
    tcase_add_test(tests, a_launched_program_is_not_sent_the_q);
}
