/* Symbols in commands and in points. */
#include "debugger/debugger.h"
#include "debugger/desk.h"
#include "lab/watched_files.h"
#include "script/command.h"
#include "script/execute.h"
#include "support/watching.h"

#define ADD_ADVICE                                                                                 \
    "'add' is read as hex, not as the symbol at 0209; write $ADD for the number or .add for the "  \
    "symbol\n"

static void load_labels(const char *labels)
{
    write_text("p.lbl", labels);
    desk_run("symbols p.lbl");
}

static void load_hex_like_labels(void)
{
    load_labels("al 0209 .add\nal 020F .fade\nal 0010 .be\nal 0300 .ad\nal BEEF .beef\n");
}

static const char *const address_users[] = {
    "peek add",
    "poke add 1",
    "go add",
    "break at add",
    "break 200-add",
    "watch add add",
    "disasm add",
    "disasm 0AD0-add",
    "regs pc=add",
    "asm add NOP",
    "save x.ptp 0 add",
    "break 0 if [add]=1",
    "break 0 if pc=add",
    "break 0ADD; break clear add",
    "go 0ADD; until pc add",
};

START_TEST(a_symbol_that_is_read_as_hex_gets_one_warning)
{
    load_hex_like_labels();
    desk_run("%s", address_users[_i]);
    assert_contains(desk_notices(), ADD_ADVICE);
    ck_assert_ptr_null(strstr(strstr(desk_notices(), ADD_ADVICE) + 1, ADD_ADVICE));
}
END_TEST

START_TEST(hex_wins_and_each_meaning_has_a_quiet_spelling)
{
    load_hex_like_labels();
    ck_assert_str_eq(desk_run("peek add; peek add"), "0ADD: 00\n");
    ck_assert_str_eq(desk_notices(), "peek: " ADD_ADVICE "peek: " ADD_ADVICE);
    static const char *const quiet[][2] = {
        {"peek $ADD", "0ADD:"},
        {"peek 0ADD", "0ADD:"},
        {"peek .add", "0209:"},
        {"peek .ADD+1", "020A:"},
        {"peek beef", "BEEF:"},
        {"symbols .add", "0209 (add)"},
        {"watch .add-.fade", "0209-020F"},
        {"asm 200 JSR add", "20 09 02"},
        {"asm 200 JSR .add", "20 09 02"},
        {"asm 200 LDA (.be),Y", "B1 10"},
        {"asm 200 LDA #'.'", "A9 2E"},
        {"poke 200 AD .be; peek 200 2", "AD 10"},
    };
    for (size_t i = 0; i < COUNT_OF(quiet); i++) {
        assert_contains(desk_run("%s", quiet[i][0]), quiet[i][1]);
        ck_assert_str_eq(desk_notices(), "");
    }
    assert_contains(desk_refuse("peek .0200"), "'.0200' is no address");
}
END_TEST

START_TEST(bytes_and_built_in_names_are_warned_of_too)
{
    load_hex_like_labels();
    ck_assert_str_eq(desk_run("poke 200 be be; peek 200 2"), "0200: BE BE\n");
    ck_assert_str_eq(desk_notices(), "poke: 'be' is read as hex, not as the symbol at 0010; write "
                                     "$BE for the number or .be for the symbol\n");
    desk_run("peek ACC");
    assert_contains(desk_notices(), "the symbol at 00F3");
}
END_TEST

START_TEST(a_script_of_the_library_gets_no_warning)
{
    load_hex_like_labels();
    desk_run("regs");
    Error error;
    const Source library = {.script = "clock.lab", .library_folder = "clock"};
    assert_ok(
        lab_execute_from(lab, "peek add; poke 200 be; break 0 if [add]=be", &library, &error));
    ck_assert_str_eq(desk_notices(), "");
}
END_TEST

START_TEST(a_breakpoint_follows_its_label_when_the_watched_source_changes)
{
    write_text("w.s", "start: ldx #0\nloop: inx\n jmp loop\n");
    watched_files_start(lab);
    desk_run("load w.s; break loop; go start; wait 1ms");
    ck_assert_str_eq(debugger_reason(lab), "breakpoint 1");
    write_text("w.s", "start: nop\n nop\n ldx #0\nloop: inx\n jmp loop\n");
    follow_watched_files(lab);
    assert_contains(desk_notices(),
                    "breakpoint 1 follows its symbol from 0202, and is now: 0204 (loop)\n");
    ck_assert_str_eq(debugger_reason(lab), "");
    assert_contains(desk_run("go start; wait 1ms"), "Stopped at 0204 (loop): breakpoint 1");
}
END_TEST

START_TEST(only_what_was_written_as_a_name_follows)
{
    load_labels("al 0200 .top\nal 0200 .twin\nal 0209 .add\nal 0300 .buf\n");
    desk_run("break 200; break top; break twin; break 201; break .add; break off 4; break add;"
             "watch buf buf+F; watch read 2F0-buf");
    load_labels("al 0210 .top\nal 0220 .twin\nal 0230 .add\nal 0340 .buf\n");
    ck_assert_str_eq(desk_run("break"), "breakpoint 1: 0210 (top), hits=0\n"
                                        "breakpoint 2: 0220 (twin), hits=0\n"
                                        "breakpoint 3: 0201, hits=0\n"
                                        "breakpoint 4: 0230 (add), off, hits=0\n"
                                        "breakpoint 5: 0ADD, hits=0\n"
                                        "watchpoint 6: write 0340-034F, hits=0\n"
                                        "watchpoint 7: read 02F0-0340, hits=0\n");
    assert_contains(desk_run("asm 400 STA 0300; asm 403 STA 034F; go 400; continue"), "to 034F");
}
END_TEST

START_TEST(a_condition_follows_its_symbols)
{
    load_labels("al 0380 .count\n");
    desk_run(COUNTING_PROGRAM "break 206 if [count]=5");
    load_labels("al 0300 .count\n");
    assert_contains(desk_notices(),
                    "the condition of breakpoint 1 follows count from 0380 to 0300");
    desk_run("go 200; continue within 10ms");
    ck_assert_uint_eq(lab->board->cpu.x, 5);
}
END_TEST

START_TEST(a_point_that_cannot_follow_stays_and_says_so_once)
{
    load_labels("al 0300 .buf\n");
    desk_run("watch buf-30F; symbols clear; regs");
    ck_assert_str_eq(
        desk_notices(),
        "watchpoint 1 keeps its old addresses: its symbols are gone or out of order\n");
    load_labels("al 0308 .buf\n");
    assert_contains(desk_run("watch"), "0308-030F");
    load_labels("al 0400 .buf\n");
    assert_contains(desk_notices(), "keeps its old addresses");
    assert_contains(desk_run("watch"), "0308-030F");
}
END_TEST

START_TEST(choosing_a_program_again_leaves_its_points_in_peace)
{
    desk_run("program funcgen");
    desk_run("watch at %s if pc=0; program funcgen", lab->symbols.items[0].name);
    ck_assert_str_eq(desk_notices(), "");
}
END_TEST

void add_tests(TCase *tests)
{
    desk_provide(tests);
    tcase_add_loop_test(tests, a_symbol_that_is_read_as_hex_gets_one_warning, 0,
                        COUNT_OF(address_users));
    tcase_add_test(tests, hex_wins_and_each_meaning_has_a_quiet_spelling);
    tcase_add_test(tests, bytes_and_built_in_names_are_warned_of_too);
    tcase_add_test(tests, a_script_of_the_library_gets_no_warning);
    tcase_add_test(tests, a_breakpoint_follows_its_label_when_the_watched_source_changes);
    tcase_add_test(tests, only_what_was_written_as_a_name_follows);
    tcase_add_test(tests, a_condition_follows_its_symbols);
    tcase_add_test(tests, a_point_that_cannot_follow_stays_and_says_so_once);
    tcase_add_test(tests, choosing_a_program_again_leaves_its_points_in_peace);
}
