/* The printed terminal programs: every byte that they send, without the echo. */
#include "base/text.h"
#include "listings/rig.h"

#define NL "<NL>"
#define MON(cell) NL "KIM" NL cell " "
#define assert_prints(commands, text) ck_assert_str_eq(printed_by(commands), text)
#define assert_answers(keys, text) assert_prints("type \"" keys "\"", text)

static Edges *teletype;
static unsigned teletype_baud;

static void connect(unsigned baud, const char *listing)
{
    listing_load(listing);
    desk_run("tty %u", baud);
    teletype_baud = baud;
    teletype = edges_of(SIGNAL_TTY_PB0);
}

/* All that comes until the line has rested for longer than a teleprinter's two characters. */
static const char *printed_by(const char *commands)
{
    desk_run("%s", commands);
    size_t seen = 0;
    do {
        seen = teletype->count;
        desk_run("wait 500ms");
    } while (teletype->count != seen);
    return edges_text(teletype, teletype_baud);
}

#define REGISTERS NL "<00>X  Y  A  SP NV-BDIZC" NL

static void prepare_debugger(void)
{
    connect(1200, "debugger");
    desk_run("poke 200 A2 12 A0 34 A9 80 38 00 EA EA; poke F1 00 FF 00 00 00");
    desk_run("poke 17FA 80 17; poke 17FE 80 17");
    assert_answers("0200 ", NL "0200 A2 ");
}

START_TEST(the_debugger_steps)
{
    prepare_debugger();
    desk_run("attach sst-inhibit; sst on");
    assert_answers("G", REGISTERS "12 00 00 FF 00100000" MON("0202 A0"));
    assert_answers("G", REGISTERS "12 34 00 FF 00100000" MON("0204 A9"));
    assert_answers("G", REGISTERS "12 34 80 FF 10100000" MON("0206 38"));
    assert_answers("G", REGISTERS "12 34 80 FF 10100001" MON("0207 00"));
}

START_TEST(the_debugger_stops_at_a_breakpoint)
{
    prepare_debugger();
    assert_answers("G", REGISTERS "12 34 80 FF 10110001" MON("0209 EA"));
}

START_TEST(the_debugger_interrupts_itself_without_the_inhibit)
{
    prepare_debugger();
    assert_prints("sst on; type G; wait 2s", "");
}

START_TEST(the_disassembler_lists_each_mode)
{
    connect(1200, "disassembler");
    desk_run("poke 200 A9 FF 85 F9 20 1F 1F D0 F7 0A B1 FA 6C EF 00 BD 34 12 A1 20");
    assert_prints("poke 17F5 00 02 14 02; go 0",
                  "<NL>0200 LDA #$FF   <NL>0202 STA   F9   <NL>0204 JSR 1F1F   "
                  "<NL>0207 BNE 0200   <NL>0209 ASL  A     <NL>020A LDA  (FA),Y"
                  "<NL>020C JMP(00EF)  <NL>020F LDA 1234,X <NL>0212 LDA  (20,X)" MON("0214 00"));
    assert_prints("poke 200 B6 20 60 FF; go 0",
                  "<NL>0200 LDX   20,Y <NL>0202 RTS        " MON("FFFF 1C"));
    assert_prints("poke 200 6A; go 0", MON("FFFF 1C"));
    assert_prints("poke 17F5 00 00 05 00; go 0; until pc START; tty off",
                  "<NL>0000 LDA 17F5   <NL>0003 STA   FA   ");
}

/* What it prints for a documented opcode, our assembler turns back into the same bytes. */
static void assert_assembles_back(const char *instruction, unsigned opcode)
{
    char text[32] = "";
    text_format(text, sizeof text, "%.3s %s", instruction, instruction + 3);
    desk_run("poke 200 FF; asm 200 %s", text);
    ck_assert_msg(lab->board->ram[0x200] == opcode, "%02X is listed as %s", opcode, text);
    ck_assert_mem_eq(&lab->board->ram[0x201], "\x34\x12", 2);
}

/* A row for each high digit. */
static bool is_documented(unsigned opcode)
{
    static const char map[] = "**...**.***..**."
                              "**...**.**...**."
                              "**..***.***.***."
                              "**...**.**...**."
                              "**...**.***.***."
                              "**...**.**...**."
                              "**...**.***.***."
                              "**...**.**...**."
                              ".*..***.*.*.***."
                              "**..***.***..*.."
                              "***.***.***.***."
                              "**..***.***.***."
                              "**..***.***.***."
                              "**...**.**...**."
                              "**..***.***.***."
                              "**...**.**...**.";
    return map[opcode] == '*';
}

START_TEST(the_disassembler_knows_the_documented_opcodes)
{
    enum { ROR_A = 0x6A };
    connect(9600, "disassembler");
    for (unsigned opcode = 0; opcode < 256; opcode++) {
        if (is_documented(opcode) && opcode != ROR_A) {
            desk_run("poke 200 %02X 34 12; poke 17F5 00 02 01 02; go 0; until pc START", opcode);
            char instruction[12];
            text_copy(instruction, sizeof instruction,
                      edges_text(teletype, 9600) + strlen(NL "0200 "));
            assert_assembles_back(instruction, opcode);
        }
    }
}

START_TEST(the_baudot_disassembler_names_just_the_documented_opcodes)
{
    connect(9600, "baudot-disassembler");
    desk_run("poke 7B5 00; poke 7AF 00"); /* No teleprinter to wait for. */
    printed_by("go 600");
    for (unsigned opcode = 0; opcode < 256; opcode++) {
        desk_run("poke 200 %02X 34 12; type \"*0200^1\"; wait 80ms", opcode);
        const char *instruction =
            edges_text(teletype, 9600) + strlen(NL "0200" NL NL "0200 A9 FF    ");
        if (is_documented(opcode)) {
            assert_assembles_back(instruction, opcode);
        } else {
            assert_contains(instruction, "???");
        }
    }
}

START_TEST(the_plotter_draws_a_ramp)
{
    connect(1200, "plotter");
    for (int i = 0; i < 512; i++) {
        lab->board->ram[0x200 + i] = (uint8_t)(0x80 + i / 4);
    }
    Buffer picture = {0};
    buffer_printf(&picture, "<00><0E><0E><06><06><05><00>");
    for (int level = 15; level > 0; level--) {
        buffer_printf(&picture, "%*s%*s" NL, 4 * level, "....", 63 - 4 * level, "");
    }
    buffer_printf(&picture, "%63s" NL, "");
    assert_prints("go 120", buffer_text(&picture));
    assert_near(edges_gap(teletype, 0, teletype->count - 1), 10.7e6, 0.05e6);
    buffer_free(&picture);
}

#define MEIER "MAX MEIER, FRANKFURT, 061112345"
#define KURZ "EVA KURZ, BONN, 0228444"
#define LANG "MAX LANG, ULM, 0731999"
#define PROMPT NL "? "

START_TEST(the_card_index_searches_and_edits)
{
    connect(1200, "card-index");
    desk_run("poke 1CB 20 5A 1E 4C 1D 00; poke 1C2 A9 2A 4C A0 1E; poke 201 0D 3E 00");
    assert_prints("go 0", PROMPT);
    printed_by("type \"\\e>\\r" MEIER "\\r" KURZ "\\r" LANG "\\r\\e\"");
    ck_assert_str_eq(desk_run("peek 17F7 2"), "17F7: 53 02\n");
    assert_answers("MAX\\r", NL MEIER NL LANG PROMPT);
    assert_answers("444\\r", NL KURZ PROMPT);
    assert_answers("XYZ\\r", PROMPT);
    printed_by("type \"\\eEVA\\rEVA KURZ, KIEL\\r\\e\"");
    ck_assert_str_eq(desk_run("peek 17F7 2"), "17F7: 4A 02\n");
    assert_answers("\\r", NL MEIER NL LANG NL "EVA KURZ, KIEL" NL ">" PROMPT);
}

START_TEST(the_formatter_widens_the_gaps)
{
    connect(1200, "formatter");
    poke_text(0x201,
              "THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG AND RUNS FAR AWAY INTO THE WOODS.");
    if (_i == 0) {
        assert_prints("poke EE 14; go 0",
                      "<NL>THE QUICK BROWN FOX <NL>JUMPS OVER THE LAZY <NL>DOG   AND  RUNS FAR "
                      "<NL>AWAY     INTO   THE <NL>WOODS." MON("024E 00"));
    } else {
        assert_prints("poke EE 18; go 0",
                      "<NL>THE   QUICK   BROWN FOX <NL>JUMPS OVER THE LAZY DOG "
                      "<NL>AND  RUNS FAR AWAY INTO <NL>THE  <NL>WOODS." MON("024E 00"));
    }
}

#define PROGRAM "0200: A9 FF 85 F9 85 FA 85 FB 20 1F 1F 4C 00 02\n"

static void enter_by_supermon(void)
{
    desk_run("power 5k");
    connect(1200, "supermon");
    assert_prints("poke 17F5 00 02; go 1200", "   READY<NL>0200 ");
    assert_answers("NEW01", " <NL>0200 ");
    assert_answers("HEX", " <NL>0200 ");
    assert_contains(printed_by("type A9FF85F985FA85FB201F1F4C0002FF"), "<NL>020E ");
    assert_answers("END", " <NL>0200 ");
    ck_assert_str_eq(desk_run("peek 17F5 5"), "17F5: 00 02 0E 02 01\n");
}

START_TEST(supermon_lists_edits_and_runs)
{
    enter_by_supermon();
    assert_answers("LIST", " <NL>0200 A9 FF<NL>0202 85 F9<NL>0204 85 FA<NL>0206 85 FB"
                           "<NL>0208 20 1F 1F<NL>020B 4C 00 02   READY<NL>0200 ");
    assert_answers("?", " A9<NL>0200 ");
    desk_run("type LINE0202INSERT02; wait 300ms; peek 17F7 2; expect \"10 02\"");
    desk_run("type DELETE02; wait 300ms; peek 17F7 2; expect \"0E 02\"");
    ck_assert_str_eq(desk_run("peek 200 14"), PROGRAM);
    ck_assert_str_eq(desk_run("type LINE0200RUN; wait 100ms; display"), "FFFF FF\n");
}

START_TEST(supermon_saves_and_loads)
{
    enter_by_supermon();
    const Edges *signal = edges_of(SIGNAL_TAPE_OUT);
    desk_run("tape record a.wav; type SAVE; wait 2s; tape stop");
    assert_prints("", "    READY<NL>0200 ");
    assert_near(edges_gap(signal, 1, signal->count - 2), 1435000, 7175);
    desk_run("power 5k; tty 1200");
    listing_load("supermon");
    teletype->decoded = teletype->count;
    printed_by("go 1200");
    assert_prints("type OLD01; tape insert a.wav; tape play; wait 3s", "  " MON("0000 00"));
    ck_assert_str_eq(desk_run("peek 200 14"), PROGRAM);
}

START_TEST(the_baudot_disassembler_lists_on_both_devices)
{
    connect(1200, "baudot-disassembler");
    desk_run("poke 200 A9 FF 85 F9 20 1F 1F D0 F7 0A B1 FA 6C EF 00 BD 34 12 FF; poke F3 00");
    Edges *magnet = edges_of(SIGNAL_PA7);
    assert_prints("attach teleprinter; go 600",
                  "<0D><0D><0A><0A>Steuerbefehle:<0D><0D><0A><0A>"
                  "*1234   Aktuelle Adresse = 1234<0D><0D><0A>"
                  "#N      Tabellenzeile mit N Bytes<0D><0D><0A>^N      Disassembliere N Zeilen ");
    assert_answers("*0200", NL "0200" NL);
    assert_answers("^1", NL "0200 A9 FF    LDA #FF    ");
    ck_assert_str_eq(edges_codes(magnet, 50, 5),
                     "08 02 00 00 00 00 00 00 1B 16 13 16 16 1F 04 03 1B 18 1F 04 0D 0D 04 04 04 "
                     "04 12 09 03 04 1B 09 1F 0D 0D 04 04 04 04");
    assert_answers("^8", "<NL>0202 85 F9    STA F9     <NL>0204 20 1F 1F JSR 1F1F   "
                         "<NL>0207 D0 F7    BNE 0200   <NL>0209 0A       ASL A      "
                         "<NL>020A B1 FA    LDA (FA),Y <NL>020C 6C EF 00 JMP (00EF) "
                         "<NL>020F BD 34 12 LDA 1234,X <NL>0212 FF       ???        ");
    assert_answers("*0200#8", NL "0200" NL NL "0200 A9 FF 85 F9 20 1F 1F D0");
    assert_contains(desk_run("paper teleprinter"), "020C 6C EF 00 JMP (00EF)");
}

START_TEST(the_text_loader_stores_what_is_typed)
{
    static const char stored[] = "^ACQ DE DL0ABC\r^BRYRY";
    desk_run("power 1k");
    connect(600, "rtty-texts");
    assert_prints("go 0; type \"^ACQ DE DL0ABX\\x08C\\r^BRYRY\\e\"", NL NL MON("035E 00"));
    ck_assert_mem_eq(&lab->board->ram[0x348], stored, sizeof stored);
}

START_TEST(the_text_loader_finds_the_end_of_memory)
{
    desk_run("power %s", _i ? "5k" : "1k");
    connect(600, "rtty-texts");
    desk_run("go 0");
    for (int i = 0; i < 184; i++) {
        desk_run("type X");
    }
    assert_prints("", NL);
    assert_answers("X", _i ? "" : "<0D><0A><07>MEMORY OVERFLOW" MON("0400 04"));
}

void add_tests(TCase *tests)
{
    require_shared();
    desk_provide(tests);
    tcase_add_test(tests, the_debugger_steps);
    tcase_add_test(tests, the_debugger_stops_at_a_breakpoint);
    tcase_add_test(tests, the_debugger_interrupts_itself_without_the_inhibit);
    tcase_add_test(tests, the_disassembler_lists_each_mode);
    tcase_add_test(tests, the_disassembler_knows_the_documented_opcodes);
    tcase_add_test(tests, the_baudot_disassembler_names_just_the_documented_opcodes);
    tcase_add_test(tests, the_plotter_draws_a_ramp);
    tcase_add_test(tests, the_card_index_searches_and_edits);
    tcase_add_loop_test(tests, the_formatter_widens_the_gaps, 0, 2);
    tcase_add_test(tests, supermon_lists_edits_and_runs);
    tcase_add_test(tests, supermon_saves_and_loads);
    tcase_add_test(tests, the_baudot_disassembler_lists_on_both_devices);
    tcase_add_test(tests, the_text_loader_stores_what_is_typed);
    tcase_add_loop_test(tests, the_text_loader_finds_the_end_of_memory, 0, 2);
}
