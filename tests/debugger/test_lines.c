/* Debugging by source line, from the built-in assembler. */
#include <stdlib.h>

#include "base/text.h"
#include "debugger/debugger.h"
#include "debugger/desk.h"
#include "lab/library.h"
#include "script/completion.h"

#define HEAD                                                                                       \
    "count = $10 \n"  /* 1 */                                                                      \
    ".macro twice\n"  /* 2 */                                                                      \
    "  inx\n"         /* 3 */                                                                      \
    "  inx\n"         /* 4 */                                                                      \
    ".endmacro\n"     /* 5 */                                                                      \
    "  .org $0200\n"  /* 6 */                                                                      \
    "main:\tldx #0\n" /* 7 */
#define TAIL                                                                                       \
    "loop: twice\n"               /* 8 */                                                          \
    "  jsr store ; keep it\n"     /* 9 */                                                          \
    "  jsr $1F63\n"               /* 10 */                                                         \
    "  jmp loop\n"                /* 11 */                                                         \
    "\n"                          /* 12 */                                                         \
    "store: pha\n"                /* 13 */                                                         \
    "  jsr inner\n"               /* 14 */                                                         \
    "  pla\n"                     /* 15 */                                                         \
    "  rts\n"                     /* 16 */                                                         \
    "inner: stx count\n"          /* 17 */                                                         \
    "  rts\n"                     /* 18 */                                                         \
    "name: .byte \"KIM\", 0, 1\n" /* 19 */

static void load_program(void)
{
    write_text("my-prog.s", HEAD TAIL);
    desk_run("load my-prog.s; history on; go main");
}

static unsigned line_now(void)
{
    const SourceLine *line = source_map_at(lab_sources(lab), lab_board(lab)->cpu.pc);
    return line ? line->line : 0;
}

/* The list ends with 0. */
static void assert_visits(const char *command, const unsigned *lines)
{
    for (; *lines; lines++) {
        desk_run("%s", command);
        ck_assert_uint_eq(line_now(), *lines);
    }
}

/* The same tests serve both machines. */
static void choose_machine(int index)
{
    desk_run(index == 0 ? "select kim" : "attach partner; select partner");
    load_program();
}

START_TEST(where_names_the_line)
{
    assert_contains(desk_run("go 1C00; where"), "has no source line");
    assert_contains(desk_refuse("step line"), "no source lines are known");
    load_program();
    ck_assert_str_eq(desk_run("where"), "my-prog.s:7  main: ldx #0\n");
    ck_assert_str_eq(desk_run("step 2; where"), "my-prog.s:8  loop: twice\n");
    assert_contains(desk_run("step line"), "my-prog.s:9  jsr store ; keep it\n0204  20");
}
END_TEST

START_TEST(steps_go_into_over_and_out)
{
    choose_machine(_i);
    assert_visits("step line", (const unsigned[]){8, 9, 13, 14, 17, 18, 15, 16, 10, 11, 8, 0});
    assert_visits("step line over", (const unsigned[]){9, 10, 11, 8, 9, 0});
    desk_run("continue to my-prog.s:17");
    assert_visits("step line out", (const unsigned[]){15, 10, 0});
}
END_TEST

START_TEST(steps_go_back_into_over_and_out)
{
    choose_machine(_i);
    desk_run("wait 450ms; step to my-prog.s:11");
    const uint8_t x = lab_board(lab)->cpu.x;
    assert_visits("back line", (const unsigned[]){10, 16, 15, 18, 17, 0});
    assert_visits("back line out", (const unsigned[]){14, 9, 0});
    assert_visits("back line over", (const unsigned[]){8, 11, 10, 9, 0});
    ck_assert_uint_eq(lab_board(lab)->cpu.x, (uint8_t)(x - 2));
    assert_contains(desk_run("back line out"), "the start of history");
}
END_TEST

START_TEST(going_back_by_line_ends_where_the_program_was_loaded)
{
    choose_machine(_i);
    desk_run("wait 1ms; load my-prog.s; go main; step line; step line");
    assert_visits("back line", (const unsigned[]){8, 7, 0});
    assert_contains(desk_refuse("back line"), "the program was loaded here");
    assert_contains(desk_run("step line; back line out"), "the program was loaded here");
}
END_TEST

START_TEST(a_breakpoint_stops_at_its_line)
{
    choose_machine(_i);
    ck_assert_str_eq(desk_run("break my-prog.s:12 if x=6"),
                     "breakpoint 1: my-prog.s:13, 020D (store) if x=6\n");
    assert_contains(desk_run("continue"), "Stopped at 020D (store)");
    ck_assert_str_eq(desk_run("peek count"), "0010: 04\n");
    ck_assert_str_eq(desk_run("break clear my-prog.s:12; break"), "no breakpoints\n");
    assert_contains(desk_refuse("break clear my-prog.s:12"), "no breakpoint is at");
    assert_contains(desk_refuse("break my-prog.s:19"), "no code at or after line 19");
    assert_contains(desk_refuse("break my-prog.s:99"), "has only 19 lines");
    assert_contains(desk_refuse("break prog.s:7"), "no code in memory comes from 'prog.s'");
}
END_TEST

START_TEST(going_back_finds_the_last_write)
{
    choose_machine(_i);
    desk_run("wait 300ms; step to my-prog.s:11; break my-prog.s:16");
    const uint8_t x = lab_board(lab)->cpu.x;
    char reason[40];
    text_format(reason, sizeof reason, ": 0213 writes %02X to 0010", x);
    assert_contains(desk_run("back write count"), reason);
    ck_assert_uint_eq(line_now(), 17);
    ck_assert_str_eq(desk_run("break"), "breakpoint 1: my-prog.s:16, 0212 (store+5), hits=0\n");
    assert_contains(desk_run("back write 300 3FF"), "the start of history");
}
END_TEST

START_TEST(a_breakpoint_follows_its_line)
{
    load_program();
    desk_run("break my-prog.s:18");
    write_text("my-prog.s", HEAD "  nop\n  nop\n" TAIL "  rts\n");
    desk_run("power; load my-prog.s");
    assert_contains(desk_notices(), "breakpoint 1 follows its code from line 18 to line 20");
    ck_assert_str_eq(desk_run("go main; continue; where"), "my-prog.s:20  rts\n");
}
END_TEST

START_TEST(a_breakpoint_says_when_its_line_was_deleted)
{
    write_text("short.s", "  .org $0200\n  inx\n  iny\n  dex\n  rts\n");
    desk_run("load short.s; break short.s:4");
    write_text("short.s", "  .org $0200\n  inx\n  rts\n");
    desk_run("power; load short.s");
    assert_contains(desk_notices(), "breakpoint 1 is now at line 3: its line 4 was deleted");
}
END_TEST

START_TEST(a_breakpoint_waits_while_its_source_is_not_loaded)
{
    ck_assert_str_eq(desk_run("break my-prog.s:9 later"),
                     "breakpoint 1: my-prog.s:9, not loaded yet\n");
    assert_contains(desk_refuse("poke 0 4C 0 0; go 0; continue within 1ms"), "nothing stopped");
    load_program();
    desk_run("continue");
    assert_pc(0x0204);
    desk_run("power; poke 204 4C 04 02; save other.ptp 204 206");
    assert_contains(desk_refuse("go 204; continue within 1ms"), "nothing stopped");
    load_program();
    assert_contains(desk_run("load other.ptp; go 204; where"), "has no source line");
}
END_TEST

START_TEST(calls_have_names_and_lines)
{
    choose_machine(_i);
    assert_contains(desk_run("step to my-prog.s:18; calls"),
                    "0215  inner  my-prog.s:18  rts\n"
                    "020E  store  my-prog.s:14  jsr inner\n"
                    "0204  loop  my-prog.s:9  jsr store ; keep it\n");
    write_text("stub.lbl", "al 0300 .stub\n");
    desk_run("symbols stub.lbl; asm 300 JMP inner; asm 310 JSR stub; go 310; step 2");
    assert_contains(desk_run("calls"), "0213  inner  my-prog.s:17");
}
END_TEST

START_TEST(variables_show_bytes_words_and_text)
{
    load_program();
    assert_contains(desk_run("disasm inner 1"), "STX $10 ");
    desk_run("variables add count; variables add name text; variables add name+3 word;"
             "variables add 0200 bytes 3; poke count 2A");
    ck_assert_str_eq(desk_run("variables"), "0010  count = 2A (42)\n0216  name = \"KIM\"\n"
                                            "0219  name+3 = 0100 (256)\n0200  0200 = A2 00 E8\n");
    assert_contains(desk_refuse("variables add nothing"), "nothing");
    assert_contains(desk_refuse("variables add count float"), "'float' is no format");
    desk_run("variables remove name+3; variables remove 0200; variables remove count; power");
    ck_assert_str_eq(desk_run("variables"), "????  name is no symbol at present\n");
}
END_TEST

START_TEST(the_profile_counts_by_line)
{
    choose_machine(_i);
    const char *profile = desk_run("profile on; step to my-prog.s:11; profile lines 20");
    ck_assert_ptr_null(strstr(profile, "INCPT"));
    assert_contains(profile, "%           20          1  my-prog.s:10  jsr");
    assert_contains(profile, "           4          1  my-prog.s:8  loop: twice\n");
    assert_contains(profile, "           3          1  my-prog.s:17  inner: stx count\n");
}
END_TEST

START_TEST(a_snapshot_keeps_the_lines)
{
    choose_machine(_i);
    desk_run("snapshot save lines.kimlab; power");
    write_text("my-prog.s", "");
    ck_assert_str_eq(desk_run("snapshot load lines.kimlab; step line; where"),
                     "my-prog.s:8  loop: twice\n");
    ck_assert_str_eq(desk_run("peek count"), "0010: 00\n");
}
END_TEST

START_TEST(every_library_binary_has_its_lines)
{
    for (const LibraryBinary *binary = library_binaries; binary->name; binary++) {
        if (!text_ends_nocase(binary->name, "monitor")) {
            desk_run("power; install %s", binary->name);
            ck_assert_msg(lab->sources.line_count > 0, "%s", binary->name);
        }
    }
    assert_contains(desk_run("program link; select partner; go 200; where"), "send.inc:");
}
END_TEST

START_TEST(a_changed_text_is_matched_line_by_line)
{
    /* The second is too long to be compared by a table. */
    const unsigned count = _i == 0 ? 50 : 6000;
    Buffer old = {0};
    Buffer new = {0};
    for (unsigned line = 1; line <= count; line++) {
        buffer_printf(&old, "line %u\n", line);
        buffer_append_text(&new, line == 3 ? "added\r\nadded\r\n" : "");
        if (line != count - 10) {
            buffer_printf(&new, "%s %u\r\n", line == 20 ? "altered" : "  line", line);
        }
    }
    SourceText *from = source_text_new(old.bytes, old.size);
    SourceText *to = source_text_new(new.bytes, new.size);
    uint32_t *matches = source_text_match(from, to);
    for (unsigned line = 1; line <= count; line++) {
        const unsigned moved = line < 3 ? line : line < count - 10 ? line + 2 : line + 1;
        ck_assert_uint_eq(matches[line], line == count - 10 ? 0 : moved);
    }
    free(matches);
    source_text_release(from);
    source_text_release(to);
    buffer_free(&old);
    buffer_free(&new);
}
END_TEST

static const struct {
    const char *line, *word, *choices;
} completions[] = {
    {"whe", "where ", "where"},
    {"wait 1s; ste", "step ", "step"},
    {"step li", "line ", "line"},
    {"peek inn", "inner ", "inner"},
    {"variables add cou", "count ", "count"},
    {"peek in", "inner ", "inner"},
    {"peek prtby", "PRTBYT ", "PRTBYT"},
    {"break my", "my-prog.s:", "my-prog.s:"},
    {"break 200 if [.sto", "store ", "store"},
    {"attach part", "partner ", "partner"},
    {"program func", "funcgen ", "funcgen"},
    {"wa", "wa", "wait watch"},
    {"go pb", "PBD", "PBD PBDD"},
    {"wait inn", "", ""},
};

START_TEST(the_prompt_completes)
{
    load_program();
    Completion completion = completion_find(lab, completions[_i].line);
    ck_assert_str_eq(buffer_text(&completion.word), completions[_i].word);
    ck_assert_str_eq(buffer_text(&completion.choices), completions[_i].choices);
    completion_free(&completion);
}
END_TEST

void add_tests(TCase *tests)
{
    desk_provide(tests);
    tcase_add_test(tests, where_names_the_line);
    tcase_add_loop_test(tests, steps_go_into_over_and_out, 0, 2);
    tcase_add_loop_test(tests, steps_go_back_into_over_and_out, 0, 2);
    tcase_add_loop_test(tests, going_back_by_line_ends_where_the_program_was_loaded, 0, 2);
    tcase_add_loop_test(tests, a_breakpoint_stops_at_its_line, 0, 2);
    tcase_add_loop_test(tests, going_back_finds_the_last_write, 0, 2);
    tcase_add_test(tests, a_breakpoint_follows_its_line);
    tcase_add_test(tests, a_breakpoint_says_when_its_line_was_deleted);
    tcase_add_test(tests, a_breakpoint_waits_while_its_source_is_not_loaded);
    tcase_add_loop_test(tests, calls_have_names_and_lines, 0, 2);
    tcase_add_test(tests, variables_show_bytes_words_and_text);
    tcase_add_loop_test(tests, the_profile_counts_by_line, 0, 2);
    tcase_add_loop_test(tests, a_snapshot_keeps_the_lines, 0, 2);
    tcase_add_test(tests, every_library_binary_has_its_lines);
    tcase_add_loop_test(tests, a_changed_text_is_matched_line_by_line, 0, 2);
    tcase_add_loop_test(tests, the_prompt_completes, 0, COUNT_OF(completions));
}
