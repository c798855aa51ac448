/* Opening source files, and the host's part in it. */
#include "boards/kim/board.h"
#include "files/checks.h"
#include "host/process.h"
#include "lab/watched_files.h"
#include "support/watching.h"

#define CONFIG(file)                                                                               \
    "MEMORY { RAM: start = $1780, size = $60, file = " file "; } # the \"spare\" RAM\n"            \
    "SEGMENTS { CODE: load = RAM; }\n"

/* Only ca65 has this package, so a source that starts with it is handed over. */
#define FOR_CA65 ".macpack cbm\n"

static ShellResult without_tools(const char *arguments)
{
    return shell("PATH=/nowhere '%s' %s", build_path("kimlab"), arguments);
}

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
    ck_assert_int_eq(without_tools("convert '@my $(prog).s' out.txt").status, 0);
    ck_assert_str_eq(buffer_text(read_whole("out.txt")), PLACED[_i].dump);

    shell("sed -i '1i %s' '@my $(prog).s'", FOR_CA65);
    kimlab(0, "convert '@my $(prog).s' by-ca65.txt");
    ck_assert_str_eq(buffer_text(read_whole("by-ca65.txt")), PLACED[_i].dump);
}
END_TEST

static const struct {
    const char *source;
    const char *message;
} REFUSED[] = {
    {".warning \"mild\"\n lda #300\n", "in.s: 1 error in the dialect ca65, first: in.s:2:6"},
    {" nop\n lda #300\n", "in.s:2:6: error: 300 does not fit"},
    {".import elsewhere\n jmp elsewhere\n", "'elsewhere' is not defined"},
    {"; nothing\n", "makes no bytes"},
    {" nop\n.org $0300\n nop\n", "before the first .org"},
    {".org $0300\n nop\n.org $0300\n rts\n", "0300 overlap"},
    {".org $FFFF\n nop\n nop\n", "past FFFF"},
    /* ca65's listing does not tell where these bytes go. */
    {FOR_CA65 ".macro far\n.org $0400\n nop\n.endmacro\n.org $0300\n far\n rts\n", "in.s:1:"},
    {FOR_CA65 ".org $0300\n nop\n.list off\n rts\n rts\n", "in.s:1:"},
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

START_TEST(a_configuration_beside_it_is_used_but_writes_no_file)
{
    write_text("in.s", " nop\nend: rts\nlast = end\n.export last\n");
    write_text("in.cfg", CONFIG("%O"));
    ck_assert_str_eq(kimlab(0, "run in.s -e 'peek last'").out, "1781: 60\n");
    write_text("in.cfg", CONFIG("\"other\""));
    ck_assert_str_eq(kimlab(0, "run in.s -e 'peek last'").out, "1781: 60\n");
    write_text("in.s", FOR_CA65 " nop\n");
    assert_contains(kimlab(1, "run in.s").err, "in.cfg: it names an output file");
    ck_assert(!file_exists("other"));
}
END_TEST

START_TEST(a_layout_of_another_name_is_used_if_it_alone_fits)
{
    write_text("in.s", ".segment \"SPARE\"\nlast: rts\n");
    assert_contains(kimlab(0, "run in.s").err, "nothing says where the segment SPARE belongs");
    write_text("other.cfg", CONFIG("%O"));
    write_text("board.cfg", "MEMORY { M: start = $0300, size = 9; } SEGMENTS { SPARE: load = M; }");
    ck_assert_str_eq(kimlab(0, "run in.s -e 'peek last'").out, "0300: 60\n");
    shell("cp board.cfg twin.cfg");
    ck_assert_str_eq(kimlab(0, "run in.s -e 'peek last'").out, "0200: 60\n");
}
END_TEST

START_TEST(a_script_may_assemble_but_starts_no_program)
{
    write_text("in.s", " nop\n");
    write_text("load.lab", "load in.s\n");
    write_text("open.lab", "open in.s\n");
    write_text("card.lab", "button Build \"open in.s\"\n");
    ck_assert_str_eq(kimlab(0, "run load.lab -e 'peek 0200'").out, "0200: EA\n");
    write_text("in.s", FOR_CA65 " nop\n");
    shell("mkdir bin; printf '#!/bin/sh\\n: > started\\n' > bin/ca65; chmod +x bin/ca65");
    static const char *const runs[] = {"load.lab", "open.lab", "card.lab -e 'click Build'"};
    for (size_t i = 0; i < COUNT_OF(runs); i++) {
        assert_contains(shell("PATH=$PWD/bin:$PATH kimlab run %s", runs[i]).err, "in.s:1:");
        ck_assert(!file_exists("started"));
    }
    shell("PATH=$PWD/bin:$PATH kimlab run in.s");
    ck_assert(file_exists("started"));
}
END_TEST

START_TEST(a_missing_ca65_is_named_when_it_might_help)
{
    write_text("in.s", FOR_CA65 " nop\n");
    assert_contains(without_tools("run in.s").err,
                    "ca65 is not installed; install the cc65 package");
    write_text("in.s", " lda #300\n");
    ck_assert_ptr_null(strstr(without_tools("run in.s").err, "cc65"));
}
END_TEST

START_TEST(options_reach_either_assembler)
{
    shell("mkdir lib; echo '.byte N, ON' > lib/part.inc");
    write_text("in.s", _i ? FOR_CA65 ".include \"part.inc\"\n" : ".include \"PART.INC\"\n");
    ck_assert_str_eq(kimlab(0, "run -D N=5 -DON -I lib in.s -e 'peek 0200 2'").out,
                     "0200: 05 01\n");
    ck_assert_str_eq(kimlab(0, "run -D N=5 -e 'load in.s -D N=$1F -D ON -I lib; peek 0200 2'").out,
                     "0200: 1F 01\n");
    kimlab(1, "run -e 'load in.s -D N -D ON -I lib; load in.s'");
    kimlab(0, "convert in.s out.txt -D N=7 -D ON=2 -Ilib --dialect ca65");
    ck_assert_str_eq(buffer_text(read_whole("out.txt")), "0200: 07 02\n");
    assert_contains(kimlab(0, "info -DN -DON -I lib in.s").out, "0200-0201");
    assert_contains(kimlab(1, "info -DN -DON -I lib --dialect acme in.s").err, "in.s:1:");
    assert_contains(kimlab(2, "run --dialect z80").err, "64tass");
    assert_contains(kimlab(2, "run -D 1=2").err, "neither NAME nor NAME=VALUE");
    assert_contains(kimlab(1, "run -e 'load in.s -D'").err, "-D needs a value");
}
END_TEST

START_TEST(every_label_can_be_named_and_is_shown)
{
#define LONG "a_name_that_goes_on_for_well_over_forty_seven_characters_and_ends_in_"
    write_text("in.s", ".proc one\n nop\nloop: bne loop\nonly: rts\n.endproc\n.proc two\n "
                       "nop\nloop: bne loop\n.endproc\n" LONG "a: nop\n" LONG "b: jmp " LONG "a\n");
    kimlab(0, "run in.s -e 'snapshot save saved'");
    ck_assert_str_eq(kimlab(0, "run saved -e 'peek one::loop; peek two::loop; peek loop; peek "
                               "only; peek one::only; peek " LONG "a; peek " LONG "b'")
                         .out,
                     "0201: D0\n0205: D0\n0201: D0\n0203: 60\n0203: 60\n0207: EA\n0208: 4C\n");
    const char *listing = kimlab(0, "run in.s -e 'disasm 0200 7'").out;
    assert_contains(listing, "BNE one::loop");
    assert_contains(listing, "BNE two::loop");
    assert_contains(listing, "JMP " LONG "a");
    ck_assert_ptr_null(strstr(listing, "one::only"));
}
END_TEST

START_TEST(a_changed_include_file_renews_bytes_and_labels)
{
    write_text("in.s", ".include \"part.inc\"\nlast: rts\n.byte N\n");
    write_text("part.inc", " nop\n");
    Attendant attendant = {0};
    Lab *lab = attended_lab(&attendant, KIM_RAM_FULL);
    watched_files_start(lab);
    ck_assert_str_eq(result_of(lab, "load in.s -D N=1; peek last"), "0201: 60\n");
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
    for (int round = 0; round < 2; round++) {
        kimlab(0, "convert src/in.s out.txt");
        ck_assert_str_eq(buffer_text(read_whole("out.txt")), "0200: A9 01 EA 5A E4 60\n");
        shell("printf '%s' >> src/parts/more.inc", FOR_CA65);
    }

    shell("printf ' nop\\n lda #300\\n' | iconv -t UTF-16 > wide.s");
    const ShellResult result = kimlab(1, "run wide.s");
    assert_contains(result.err, "wide.s:2:6: error: 300 does not fit");
}
END_TEST

START_TEST(a_segment_goes_where_it_is_loaded)
{
    static const char *const attributes[] = {"", ", define = no", ", define = yes"};
    write_text("in.s", " lda cell\n.data\ncell: .byte 7\n");
    shell("printf '%s' >> in.s", _i ? FOR_CA65 : "");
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
    tcase_add_test(tests, a_configuration_beside_it_is_used_but_writes_no_file);
    tcase_add_test(tests, a_layout_of_another_name_is_used_if_it_alone_fits);
    tcase_add_test(tests, a_script_may_assemble_but_starts_no_program);
    tcase_add_test(tests, a_missing_ca65_is_named_when_it_might_help);
    tcase_add_loop_test(tests, options_reach_either_assembler, 0, 2);
    tcase_add_test(tests, every_label_can_be_named_and_is_shown);
    tcase_add_test(tests, a_changed_include_file_renews_bytes_and_labels);
    tcase_add_test(tests, info_assembles_a_source_and_refuses_its_listing);
    tcase_add_test(tests, a_helper_that_never_ends_is_stopped);
    tcase_add_test(tests, sources_may_come_from_any_editor);
    tcase_add_loop_test(tests, a_segment_goes_where_it_is_loaded, 0, 2);
}
