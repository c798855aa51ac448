/* Opening source files, and the host's part in it. */
#include "files/checks.h"
#include "host/process.h"
#include "lab/watched_files.h"
#include "support/watching.h"

#define CONFIG(file)                                                                               \
    "MEMORY { RAM: start = $1780, size = $60, file = " file "; } # the \"spare\" RAM\n"            \
    "SEGMENTS { CODE: load = RAM; }\n"

static const struct {
    const char *source;
    const char *dump;
} PLACED[] = {
    {".include \"kim.inc\"\n jmp START\n", "0200: 4C 4F 1C\n"},
    {".zeropage\n.res 3\nn: .res 1\n.code\n lda n\n.rodata\n.byte 7\n.bss\n.res 9\n",
     "0200: A5 03 07\n"},
    {".org $0300\n jmp later\n.res 2\nlater: rts\n* = $17FA\n.word later\n",
     "0300: 4C 05 03\n\n0305: 60\n\n17FA: 05 03\n"},
    {".zeropage\n.res 3\nn: .res 1\n.code\n.org $1780\n lda n\n.byte \"abcde\"\n",
     "1780: A5 03 61 62 63 64 65\n"},
};

START_TEST(bytes_go_where_the_source_says)
{
    write_text("@my $(prog).s", PLACED[_i].source);
    kimlab(0, "convert '@my $(prog).s' out.txt");
    ck_assert_str_eq(buffer_text(read_whole("out.txt")), PLACED[_i].dump);
}
END_TEST

static const struct {
    const char *source;
    const char *message;
} REFUSED[] = {
    {".warning \"mild\"\n lda #300\n", "in.s: ca65 found errors, first: in.s"},
    {" nop\n lda #300\n", "Range error"},
    {".import elsewhere\n jmp elsewhere\n", "ld65 found errors"},
    {"; nothing\n", "makes no bytes"},
    {" nop\n.org $0300\n nop\n", "before the first .org"},
    {".org $0300\n nop\n.org $0300\n rts\n", "0300 overlap"},
    {".org $FFFF\n nop\n nop\n", "past FFFF"},
    {".macro far\n.org $0400\n nop\n.endmacro\n.org $0300\n far\n rts\n", "cannot tell where"},
    {".org $0300\n nop\n.list off\n rts\n rts\n", "cannot tell where"},
};

START_TEST(errors_are_shown)
{
    write_text("in.s", REFUSED[_i].source);
    const ShellResult result = shell("mkdir tmp; TMPDIR=$PWD/tmp kimlab run in.s");
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, REFUSED[_i].message);
    ck_assert_str_eq(shell("ls -A tmp").out, "");
}
END_TEST

START_TEST(info_assembles_a_source_and_refuses_its_listing)
{
    write_text("in.s", ".org $0300\n lda #1\n rts\n");
    ck_assert_str_eq(kimlab(0, "info in.s").out, "assembler source\n0300-0302  3 bytes\n");
    shell("ca65 -l in.lst in.s");
    assert_contains(kimlab(1, "info in.lst").err, "load its source");
}
END_TEST

START_TEST(a_configuration_beside_it_is_used_but_names_no_file)
{
    write_text("in.s", " nop\nlast: rts\n");
    write_text("in.cfg", CONFIG("%O"));
    ck_assert_str_eq(kimlab(0, "run in.s -e 'peek last'").out, "1781: 60\n");
    write_text("in.cfg", CONFIG("\"other\""));
    assert_contains(kimlab(1, "run in.s").err, "in.cfg: it names an output file");
    ck_assert(!file_exists("other"));
}
END_TEST

START_TEST(no_script_starts_the_assembler)
{
    write_text("in.s", " nop\n");
    write_text("load.lab", "load in.s\n");
    write_text("open.lab", "open in.s\n");
    write_text("card.lab", "button Build \"open in.s\"\n");
    assert_contains(kimlab(1, "run load.lab").err, "a script cannot start the assembler");
    assert_contains(kimlab(1, "run open.lab").err, "a script cannot start the assembler");
    assert_contains(kimlab(1, "run card.lab -e 'click Build'").err, "a script cannot start");
}
END_TEST

START_TEST(a_missing_assembler_is_named)
{
    write_text("in.s", " nop\n");
    assert_contains(shell("PATH=/nowhere '%s' run in.s", build_path("kimlab")).err,
                    "in.s: ca65 is not installed; install the cc65 package");
}
END_TEST

START_TEST(a_changed_include_file_renews_bytes_and_labels)
{
    write_text("in.s", ".include \"part.inc\"\nlast: rts\n");
    write_text("part.inc", " nop\n");
    Attendant attendant = {0};
    Lab *lab = attended_lab(&attendant, KIM_RAM_FULL);
    watched_files_start(lab);
    ck_assert_str_eq(result_of(lab, "open in.s; peek last"), "0201: 60\n");
    write_text("part.inc", " nop\n nop\n");
    follow_watched_files(lab);
    ck_assert_str_eq(result_of(lab, "peek last"), "0202: 60\n");
    ck_assert_ptr_null(symbols_name(&lab->symbols, 0x0201));
    attended_lab_destroy(lab);
}
END_TEST

START_TEST(a_helper_that_never_ends_is_stopped)
{
    Buffer output = {0};
    Error error;
    ck_assert_int_eq(process_run((const char *[]){"yes", NULL}, 0.2, NULL, &output, &error),
                     PROCESS_STOPPED);
    assert_contains(error.message, "yes: stopped after 0.2 s");
    ck_assert_uint_le(output.size, PROCESS_OUTPUT_LIMIT_BYTES);
    buffer_free(&output);
}
END_TEST

START_TEST(sources_may_come_from_any_editor)
{
    shell("mkdir -p src/parts; printf Z > src/parts/z.bin");
    write_text("src/in.s",
               "\xEF\xBB\xBF lda #1 ; one\r\n.include \"parts/more.inc\"\r\n rts\r\n\x1A");
    write_text("src/parts/more.inc", " nop ; old Mac\r.incbin \"z.bin\"\r.byte \"\xE4\"\r");
    kimlab(0, "convert src/in.s out.txt");
    ck_assert_str_eq(buffer_text(read_whole("out.txt")), "0200: A9 01 EA 5A E4 60\n");

    shell("printf ' nop\\n lda #300\\n' | iconv -t UTF-16 > wide.s");
    const ShellResult result = kimlab(1, "run wide.s");
    assert_contains(result.err, "first: wide.s");
    assert_contains(result.err, "Range error");
}
END_TEST

START_TEST(a_segment_goes_where_it_is_loaded)
{
    static const char *const attributes[] = {"", ", define = no", ", define = yes"};
    write_text("in.s", " lda cell\n.data\ncell: .byte 7\n");
    for (size_t i = 0; i < COUNT_OF(attributes); i++) {
        shell("echo 'MEMORY { RUN: start = $0300, size = 9, file = \"\"; ROM: start = $2000, size "
              "= 9; }"
              "SEGMENTS { CODE: load = ROM; DATA: load = ROM, run = RUN%s; }' > in.cfg",
              attributes[i]);
        kimlab(0, "convert in.s out.txt");
        ck_assert_str_eq(buffer_text(read_whole("out.txt")), "2000: AD 00 03 07\n");
    }
}
END_TEST

void add_tests(TCase *tests)
{
    require_tool("ca65");
    tcase_add_loop_test(tests, bytes_go_where_the_source_says, 0, COUNT_OF(PLACED));
    tcase_add_loop_test(tests, errors_are_shown, 0, COUNT_OF(REFUSED));
    tcase_add_test(tests, a_configuration_beside_it_is_used_but_names_no_file);
    tcase_add_test(tests, no_script_starts_the_assembler);
    tcase_add_test(tests, a_missing_assembler_is_named);
    tcase_add_test(tests, a_changed_include_file_renews_bytes_and_labels);
    tcase_add_test(tests, info_assembles_a_source_and_refuses_its_listing);
    tcase_add_test(tests, a_helper_that_never_ends_is_stopped);
    tcase_add_test(tests, sources_may_come_from_any_editor);
    tcase_add_test(tests, a_segment_goes_where_it_is_loaded);
}
