/* Symbols in commands. */
#include "debugger/desk.h"
#include "lab/command.h"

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

void add_tests(TCase *tests)
{
    desk_provide(tests);
    tcase_add_loop_test(tests, a_symbol_that_is_read_as_hex_gets_one_warning, 0,
                        COUNT_OF(address_users));
    tcase_add_test(tests, hex_wins_and_each_meaning_has_a_quiet_spelling);
    tcase_add_test(tests, bytes_and_built_in_names_are_warned_of_too);
    tcase_add_test(tests, a_script_of_the_library_gets_no_warning);
}
