/* C programs, built with the installed cc65 and run on the simulated KIM. */
#include "base/text.h"
#include "boards/kim/board.h"
#include "files/checks.h"
#include "lab/watched_files.h"
#include "support/watching.h"

static void write_main(const char *body)
{
    char text[1024];
    text_format(text, sizeof text,
                "#include <kim.h>\n#include <stdio.h>\n#include <stdlib.h>\n"
                "int main(void)\n{\n%s\n}\n",
                body);
    write_text("p.c", text);
}

START_TEST(stdio_works_on_the_teletype)
{
    write_main("int a, b; char *word = malloc(300);\n"
               "putchar(getchar() + 1); puts(\"\"); scanf(\"%d %d %s\", &a, &b, word); getchar();\n"
               "printf(\"%ld %s\\n\", (long)a * b, word); return getchar() == EOF ? 7 : 8;");
    write_text("p.lab", "go start\ntype \"A300 -400 TIMES\\r\"\nuntil tty \"0 TIMES\\r\\n\"\n"
                        "type \"\\x04\"\nwait 1s\npeek F3\n");
    const char *out = kimlab(0, "run --tty=9600 p.c p.lab").out;
    assert_contains(out, "AB\n300 -400 TIMES\n-120000 TIMES\n");
    assert_contains(out, "00F3: 07");
}
END_TEST

START_TEST(the_example_adds_keys_on_the_leds_and_a_port)
{
    char command[1024];
    text_format(command, sizeof command,
                "run --ram 5k '%s' -e 'go start; wait 1s; press F F 9; wait 100ms; display; "
                "peek 1700; press GO 2; wait 100ms; peek 1700'",
                source_path("programs/templates/adder.c"));
    const ShellResult result = kimlab(0, command);
    assert_contains(result.out, "39\n1700: 27\n1700: 02\n");
    assert_contains(result.err, "uses the teletype, which is off");
}
END_TEST

START_TEST(another_board_says_that_c_is_for_the_kim_1)
{
    write_main("return 0;");
    assert_contains(kimlab(1, "run --board sym p.c").err, "built only for the KIM-1");
}
END_TEST

START_TEST(a_small_program_runs_in_one_kilobyte_keeps_time_and_can_run_again)
{
    write_main("static char runs; PADD = 0xFF; PAD = ++runs; leds_hex(0x12AB, 0xCD);\n"
               "delay_ms(2000); return key_down();");
    const ShellResult result =
        kimlab(0, "run --ram 1k p.c -e 'go start; wait 1940ms; display; peek F3; wait 40ms; "
                  "peek F3; peek FA 2; press GO; peek 1700; display'");
    ck_assert_str_eq(result.out, "12AB CD\n00F3: 00\n00F3: 15\n00FA: 00 02\n1700: 01\n12AB CD\n");
}
END_TEST

START_TEST(a_large_program_moves_up_and_one_without_room_says_so)
{
    write_main("static char big[9000]; big[8999] = 5; return big[8999] + big[0];");
    ck_assert_str_eq(kimlab(0, "run p.c -e 'go start; wait 1s; peek F3; peek FA 2'").out,
                     "00F3: 05\n00FA: 00 20\n");
    write_main("static char big[2000]; return big[0];");
    assert_contains(kimlab(0, "run --ram 1k p.c -e 'go start; wait 1s; display'").out, "FFFF");
    write_main("static char big[31000]; return big[0];");
    assert_contains(kimlab(1, "run p.c").err, "p.c: the program and its variables need more");
}
END_TEST

START_TEST(a_layout_of_its_own_decides_the_place)
{
    write_main("return VALUE;");
    shell(
        "(echo 'SYMBOLS { __RAM_START__: type = export, value = $3000;"
        "__RAM_END__: type = export, value = $4000; __STACKSIZE__: type = export, value = 256; }';"
        "cat '%s') >p.cfg",
        source_path("programs/c/layout.ld65"));
    assert_contains(kimlab(0, "info -D VALUE=1 p.c").out, "C source\n3000-");
    kimlab(0, "convert -D VALUE=66 p.c p.ptp");
    ck_assert_str_eq(kimlab(0, "run p.ptp -e 'go 3000; wait 1s; peek F3'").out, "00F3: 42\n");
}
END_TEST

START_TEST(errors_name_the_file_and_the_line)
{
    write_main("return 1 +;");
    assert_contains(kimlab(1, "run p.c").err, "p.c:6: Error: ");
    write_text("p.c", "void absent(void);\nint main(void)\n{\n    absent();\n    return 0;\n}\n");
    ck_assert_str_eq(kimlab(1, "run p.c").err,
                     "kimlab: p.c:4: Error: 'absent' is used, but defined nowhere\n");
    write_text("p.c", "\xEF\xBB\xBF#include \"part.h\"\r\nint main(void) { return 0; }\r\n");
    write_text("part.h", "int a;\rint b = ;\r");
    assert_contains(kimlab(1, "run p.c").err, "part.h:2: Error: ");
    write_text("p.c", "int a;\n");
    assert_contains(kimlab(1, "run p.c").err, "'main'");
    assert_contains(kimlab(1, "run absent.c").err, "absent.c: cannot");
}
END_TEST

START_TEST(a_breakpoint_stops_at_a_c_line)
{
    write_text("p.c", "char total;\nvoid more(char n)\n{\n    total += n;\n}\n"
                      "int main(void)\n{\n    more(3);\n    more(4);\n    return 0;\n}\n");
    const char *out =
        kimlab(0, "run p.c -e 'break p.c:9; go start; wait 1s; where; peek total'").out;
    assert_contains(out, "p.c:9  more(4);\n");
    assert_contains(out, ": 03\n");
}
END_TEST

START_TEST(a_watched_program_follows_its_header)
{
    Attendant attendant = {0};
    Lab *lab = attended_lab(&attendant, KIM_RAM_FULL);
    watched_files_start(lab);
    write_text("p.c", "#include \"value.h\"\nint main(void) { return VALUE; }\n");
    write_text("value.h", "#define VALUE 1\n");
    result_of(lab, "load p.c");
    write_text("value.h", "#define VALUE 0x22\n");
    follow_watched_files(lab);
    ck_assert_str_eq(result_of(lab, "go start; wait 100ms; peek F3"), "00F3: 22\n");
    attended_lab_destroy(lab);
}
END_TEST

START_TEST(neither_a_script_nor_a_missing_compiler_builds_it)
{
    write_main("return 0;");
    write_text("p.lab", "open p.c\n");
    assert_contains(kimlab(1, "run p.lab").err, "a script cannot start the C compiler");
    assert_contains(shell("PATH=/nowhere '%s' run p.c", build_path("kimlab")).err,
                    "p.c: C needs the cc65 compiler");
}
END_TEST

void add_tests(TCase *tests)
{
    require_tool("cc65");
    tcase_add_test(tests, stdio_works_on_the_teletype);
    tcase_add_test(tests, the_example_adds_keys_on_the_leds_and_a_port);
    tcase_add_test(tests, another_board_says_that_c_is_for_the_kim_1);
    tcase_add_test(tests, a_small_program_runs_in_one_kilobyte_keeps_time_and_can_run_again);
    tcase_add_test(tests, a_large_program_moves_up_and_one_without_room_says_so);
    tcase_add_test(tests, a_layout_of_its_own_decides_the_place);
    tcase_add_test(tests, errors_name_the_file_and_the_line);
    tcase_add_test(tests, a_breakpoint_stops_at_a_c_line);
    tcase_add_test(tests, a_watched_program_follows_its_header);
    tcase_add_test(tests, neither_a_script_nor_a_missing_compiler_builds_it);
}
