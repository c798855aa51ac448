/* Listings, dumps and headers as real tools write them. */
#include "support/support.h"

#define CODE                                                                                       \
    "start ldx #0\n"                                                                               \
    "loop lda msg,x\n"                                                                             \
    " beq done\n"                                                                                  \
    " jsr $1ea0\n"                                                                                 \
    " inx\n"                                                                                       \
    " bne loop\n"                                                                                  \
    " nop\n nop\n nop\n"                                                                           \
    "done jmp $1c4f\n"
#define CODE_BYTES "A2 00 BD 13 03 F0 09 20 A0 1E E8 D0 F5 EA EA EA 4C 4F 1C"

static void assert_same_bytes(const char *input, const char *reference, const char *options)
{
    const ShellResult result =
        shell("kimlab convert %s a.txt && kimlab convert %s b.txt %s && cmp a.txt b.txt", input,
              reference, options);
    ck_assert_str_eq(result.err, "");
    ck_assert_int_eq(result.status, 0);
}

static void assert_names_msg(const char *labels)
{
    assert_contains(shell("kimlab run %s -e 'peek msg'", labels).out, "0313:");
}

static void assert_refused(const char *file, const char *cause)
{
    const ShellResult result = shell("kimlab info %s", file);
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, cause);
}

START_TEST(files_of_64tass)
{
    static const char *const options[] = {"", "--line-numbers --no-monitor",
                                          "--no-source --vice-labels", "--tab-size=1"};
    write_text(
        "in.a",
        "count = 12\nname = \"x\"\n * = $0300\n" CODE "msg .text \"ADD A FACE, 12 34 56 78\"\n"
        "ad .word start, loop\n .logical $1780\nfar jmp far\n .here\n .fill 200,$ea\n rts\n");
    ck_assert_int_eq(shell("64tass -q -o in.prg -L in.lst -l t.sym %s in.a", options[_i]).status,
                     0);
    assert_same_bytes("in.lst", "in.prg", "");
    ck_assert_int_eq(shell("tail -c +3 in.prg > in.bin").status, 0);
    assert_same_bytes("in.prg", "in.bin", "--address 0300");
    assert_names_msg("t.sym");
}
END_TEST

START_TEST(files_of_crasm)
{
    write_text("in.a", " cpu 6502\n * = $0300\n code\n" CODE
                       "msg asc \"ADD A FACE\"\n db 1,2\n dw loop\n code\n");
    ck_assert_int_eq(shell("crasm -o in.s19 in.a > in.lst 2>log").status, 0);
    assert_same_bytes("in.lst", "in.s19", "");

    write_text("in.a", " cpu 6502\n * = $0300\n code\n nop\n ds 100\n code\n");
    assert_contains(shell("crasm in.a > in.lst 2>log; kimlab info in.lst").err, "is missing");
}
END_TEST

START_TEST(files_of_acme)
{
    write_text("in.a", "count = 12\n * = $0300\n" CODE "msg !text \"HI\"\n");
    ck_assert_int_eq(shell("acme -o in.bin -r in.lst -l t.sym in.a").status, 0);
    assert_refused("in.lst", "ACME listing");
    assert_names_msg("t.sym");
}
END_TEST

START_TEST(files_of_dasm)
{
    write_text("in.a", " processor 6502\n org $0300\n" CODE "msg dc \"HI\"\n.local rts\n");
    ck_assert_int_eq(shell("dasm in.a -oin.bin -lin.lst -st.sym").status, 0);
    assert_refused("in.lst", "DASM listing");
    assert_names_msg("t.sym");
}
END_TEST

START_TEST(files_of_xa)
{
    write_text("in.a", CODE "msg .byt 7\n.data\n.byt 8,9\n");
    ck_assert_int_eq(shell("xa -R -bt 768 -bd 6016 -o in.o65 -l t.lbl in.a").status, 0);
    write_text("right.txt", "0300: " CODE_BYTES " 07\n\n1780: 08 09\n");
    assert_same_bytes("in.o65", "right.txt", "");
    assert_names_msg("t.lbl");

    ck_assert_int_eq(shell("head -c 40 in.o65 > cut.o65").status, 0);
    assert_refused("cut.o65", "shorter than its header");
    write_text("in.a", " jmp elsewhere\n");
    ck_assert_int_eq(shell("xa -R -c -o in.o65 in.a").status, 0);
    assert_refused("in.o65", "link it first");
}
END_TEST

START_TEST(dumps_of_od)
{
    static const char *const options[] = {"",      "-b",       "-x",        "-tx1",
                                          "-tx1z", "-Ad -tx1", "-Ax -tx1z", "-Ax -x"};
    ck_assert_int_eq(shell("(printf '\\251B|<12 34> and a bit more'; head -c 90 /dev/zero; echo) > "
                           "in.bin; od %s in.bin > in.od",
                           options[_i])
                         .status,
                     0);
    assert_same_bytes("in.od", "in.bin", "--address 0000");
}
END_TEST

START_TEST(tape_images_of_the_simulator)
{
#define RECORD(address, sum) "*\\5\\0\\" address "\\2\\" address "\\251B`/\\" sum "\\1\\4\\4\\4\\4"
    ck_assert_int_eq(shell("printf '%s' > in.tap", RECORD("2", "121") RECORD("3", "123")).status,
                     0);
    write_text("right.txt", "0200: A9 42 60\n0300: A9 42 60\n");
    assert_same_bytes("in.tap", "right.txt", "");
    assert_contains(shell("kimlab info in.tap").out, "6 bytes in 2 records, ID 05");
    ck_assert_int_eq(
        shell("printf '%s' > bad; head -c 8 in.tap > cut.tap", RECORD("2", "122")).status, 0);
    assert_refused("bad", "wrong checksum");
    assert_refused("cut.tap", "does not end where its addresses say");
}
END_TEST

void add_tests(TCase *tests)
{
    require_tool("64tass");
    require_tool("crasm");
    require_tool("acme");
    require_tool("dasm");
    require_tool("xa");
    tcase_add_loop_test(tests, files_of_64tass, 0, 4);
    tcase_add_test(tests, files_of_crasm);
    tcase_add_test(tests, files_of_acme);
    tcase_add_test(tests, files_of_dasm);
    tcase_add_test(tests, files_of_xa);
    tcase_add_loop_test(tests, dumps_of_od, 0, 8);
    tcase_add_test(tests, tape_images_of_the_simulator);
}
