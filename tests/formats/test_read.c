/* Each form of text that people bring, and each kind of damage, on a small example. */
#include <stdlib.h>
#include <unistd.h>

#include "formats/formats.h"
#include "support/support.h"

#define TAPE_RECORD ";030200A942600150"
#define TAPE_END ";0000010001"
#define INTEL_RECORD ":03020000A94260B0\n"
#define S_RECORD "S1060200A94260AC\n"
#define THREE_BYTES "0200: A9 42 60\n"
#define ROW "0200 01 02 03 04 05 06 07 08\n"
#define ROW_READ "0200: 01 02 03 04 05 06 07 08"

static ProgramFile *read_text(const char *name, const char *text, int32_t address, Error *error)
{
    return format_read(name, (const uint8_t *)text, strlen(text), address, error);
}

static void assert_holds(const ProgramFile *file, const char *expected_dump)
{
    Buffer dump = {0};
    Error error;
    assert_ok(format_write(FORMAT_DUMP, &file->image, 0, &dump, &error));
    ck_assert_str_eq(buffer_text(&dump), expected_dump);
    buffer_free(&dump);
}

static const struct {
    const char *text;
    Format format;
    const char *warning;
    const char *dump; /* THREE_BYTES if NULL. */
} SOUND[] = {
    {TAPE_RECORD TAPE_END, FORMAT_PAPER_TAPE, NULL, NULL},
    {"KIM1 game; start at 0200\n;add a note\n; 0200-0202\n" TAPE_RECORD "\n" TAPE_END,
     FORMAT_PAPER_TAPE, NULL, NULL},
    {"MD5: 0123456789abcdef0123456789abcdef\n" TAPE_RECORD "\n" TAPE_END, FORMAT_PAPER_TAPE, NULL,
     NULL},
    {"KIM\r\n0000 00 L" TAPE_RECORD "\r\n" TAPE_END "\x13 KIM\r\n", FORMAT_PAPER_TAPE, NULL, NULL},
    {"> " TAPE_RECORD "  main loop\n> " TAPE_END, FORMAT_PAPER_TAPE, NULL, NULL},
    {"; 03 0200 A9 42 60 0150\n; 00 0001 0001\n", FORMAT_PAPER_TAPE, NULL, NULL},
    {"\x1B[1;32m" TAPE_RECORD "\x1B[0m\n" TAPE_END, FORMAT_PAPER_TAPE, NULL, NULL},
    {"\x01\x02\x1C\x9D\x05\xFE\x03\x1F\x06" TAPE_RECORD TAPE_END, FORMAT_PAPER_TAPE, NULL, NULL},
    {TAPE_RECORD, FORMAT_PAPER_TAPE, "in:1: there is no end record", NULL},
    {TAPE_RECORD "\r;00\r", FORMAT_PAPER_TAPE, "in:2: the end record is short", NULL},
    {TAPE_RECORD "\n\r;0000020002", FORMAT_PAPER_TAPE, "in:2: the end record counts 2", NULL},
    {TAPE_RECORD "\r\r\n;0000010002", FORMAT_PAPER_TAPE, "in:2: the end record's checksum", NULL},
    {";010200000003\n" TAPE_RECORD "\n;0000020002", FORMAT_PAPER_TAPE, "0200 is given twice", NULL},
    {INTEL_RECORD ":00000001FF\n", FORMAT_INTEL_HEX, NULL, NULL},
    {"Name: dice\n" INTEL_RECORD ":0000000000\n\x1A\x1A", FORMAT_INTEL_HEX, NULL, NULL},
    {":020000020020DC\n:03000000A94260B2\n:0400000500000200F5\n:00000001FF", FORMAT_INTEL_HEX, NULL,
     NULL},
    {INTEL_RECORD, FORMAT_INTEL_HEX, "no end record", NULL},
    {"Sample S-records\n" S_RECORD "S9\n", FORMAT_S_RECORDS, NULL, NULL},
    {"S207000200A94260AB\nS804000000FB\n", FORMAT_S_RECORDS, NULL, NULL},
    {"s30800000200a94260aa\ns5030001fb\n", FORMAT_S_RECORDS, NULL, NULL},
    {S_RECORD "S5030002FA\n", FORMAT_S_RECORDS, "counts 2 records", NULL},
    {"0200 A9.42.60.\n0200 G\n", FORMAT_KEYSTROKES, NULL, NULL},
    {"Dice\n0200\na9.\n42. ; the answer\n60.\n", FORMAT_KEYSTROKES, NULL, NULL},
    {"0202 60.0200 A9. 42.", FORMAT_KEYSTROKES, NULL, NULL},
    {"200 A9.42.60.", FORMAT_KEYSTROKES, "three digits", NULL},
    {"Caf\xE9\n\xEF\xBB\xBF" THREE_BYTES, FORMAT_DUMP, NULL, NULL},
    {"0200 A9.42.\n60.\n0200G\nEND.\n", FORMAT_KEYSTROKES, NULL, NULL},
    {"000200 a9 42 60\n000203\n", FORMAT_DUMP, NULL, NULL},
    {"6502 V1.0\nDate 21 12 77\n" ROW "END\n", FORMAT_DUMP, NULL, ROW_READ "\n"},
    {"0200 5.42.", FORMAT_KEYSTROKES, "one digit", "0200: 05 42\n"},
    {"$0200: $A9, $42, $60 // done\n", FORMAT_DUMP, NULL, NULL},
    {"0x0200 0xa9 0x42\t0x60\n", FORMAT_DUMP, NULL, NULL},
    {"200- A9 42\n: 60\n", FORMAT_DUMP, NULL, NULL},
    {"0200:\nA9 42\n60\n", FORMAT_DUMP, NULL, NULL},
    {"0200:A94260\n", FORMAT_DUMP, NULL, NULL},
    {"0200\xC2\xA0"
     "A9\xC2\xA0"
     "42 60\n",
     FORMAT_DUMP, NULL, NULL},
    {"00000200: a942 60                                  .B`\n", FORMAT_DUMP, NULL, NULL},
    {"00000200: 2041 4220 3132   AB 12\n", FORMAT_DUMP, NULL, "0200: 20 41 42 20 31 32\n"},
    {"00000200  a9 42  |.B|\n*\n00000206\n", FORMAT_DUMP, NULL, "0200: A9 42 A9 42 A9 42\n"},
    {"0200 A9 42  START LDA #$42\n0202 60 RTS\n", FORMAT_DUMP, NULL, NULL},
    {"0200 A942 GO1 LDA #$42\n0202 60    back to the caller\n", FORMAT_DUMP, NULL, NULL},
    {"0200 C6 10 DEC COUNT\n", FORMAT_DUMP, NULL, "0200: C6 10\n"},
    {"6502 AD converter\n1977-12-21\n12:30\n1979 by a friend\n\n" ROW "THE END\n", FORMAT_DUMP,
     NULL, ROW_READ "\n"},
    {"ADDR 00 01 02 03 04 05 06 07\n" ROW, FORMAT_DUMP, NULL, ROW_READ "\n"},
    {ROW "208: 09\n028: 0A\n02100: 0B\n", FORMAT_DUMP, "in:4: this row's address has 5 digits",
     "0028: 0A\n\n" ROW_READ " 09\n\n2100: 0B\n"},
    {TAPE_RECORD "\n" TAPE_END "\nKIM\n0200 A9 17F7\n17F7 00 FF.\n17F8 02 0200\n0200 A9 G\n",
     FORMAT_PAPER_TAPE, NULL, NULL},
    {"0:A9 0 AA\n:20 EF\n0.4\n0 R\n", FORMAT_DUMP, NULL, "0000: A9 00 AA 20 EF\n"},
    {"0200 A9  one     0202 60 01  two\n0201 42  three   0204 02  four\n", FORMAT_DUMP, NULL,
     "0200: A9 42 60 01 02\n"},
    {"0200 A9  DB 169\n0201 42 60  TAB DB 66,96\n", FORMAT_DUMP, NULL, NULL},
    {"0200 A9 42  LDA #$42\n0202 60  AD  RTS\n17\n", FORMAT_DUMP, "in:3: 17 is taken for a page",
     NULL},
    {THREE_BYTES "\nOZOZ 85 10  STA $10\n", FORMAT_DUMP, "in:3: \"85 10  STA $10\" looks like data",
     NULL},
    {"0200 1A 2A 3A 4A\n0204 1A 2A 3A 4A\n\nPage 2\n020C 1A\n", FORMAT_DUMP,
     "in:5: this row starts at 020C", "0200: 1A 2A 3A 4A 1A 2A 3A 4A\n\n020C: 1A\n"},
    {"200 A9 42\n202 60\n", FORMAT_DUMP, NULL, NULL},
    {"10: A9 2\n:85 0\n10R\n", FORMAT_DUMP, NULL, "0010: A9 02 85 00\n"},
    {"0200: A9 2 05\n0200 R\n", FORMAT_DUMP, "in:1: a byte has one digit", "0200: A9 02 05\n"},
    {"0200 A9 42 LDAIM $42\n*\n0202 60 RTS\n", FORMAT_DUMP, NULL, NULL},
    {"0200 A9  0201 42  0202 60 RTS\n0203 01 02  0205 03 04  0207 05 06\n", FORMAT_DUMP, NULL,
     "0200: A9 42 60 01 02 03 04 05 06\n"},
    {"0200 A9 42 60\n\n12\n\n0203 01\n", FORMAT_DUMP, NULL, "0200: A9 42 60 01\n"},
    {"0200 A9 42\n60\n0203 01\n", FORMAT_DUMP, NULL, "0200: A9 42 60 01\n"},
    {THREE_BYTES "\n12\n", FORMAT_DUMP, "in:3: 12 is taken for a page number", NULL},
    {"0200 A9 42 60  .BYTE 'ABCD'\n", FORMAT_DUMP, "in:1: this row's source makes 4 bytes", NULL},
    {"0200 A9 42  LDA #$43\n0202 60  RTS\n", FORMAT_DUMP, "in:1: the bytes differ from", NULL},
    {"0200 A9 42  LDA #$42\n0202 60  RTI\n", FORMAT_DUMP, "in:2: the first byte is not", NULL},
    {"0200: A9 42 60\n*\n", FORMAT_DUMP, "in:2: no address follows", NULL},
    {ROW "0010: 0208 18 CLC\n", FORMAT_DUMP, NULL, ROW_READ " 18\n"},
    {ROW "0209 0A\n", FORMAT_DUMP, "in:2: this row starts at 0209", ROW_READ "\n\n0209: 0A\n"},
};

START_TEST(sound_text_is_read)
{
    Error error = {{0}};
    ProgramFile *file = read_text("in", SOUND[_i].text, FORMAT_NO_ADDRESS, &error);
    assert_ok(file->status == FORMAT_READ_OK);
    ck_assert_int_eq(file->format, SOUND[_i].format);
    assert_holds(file, SOUND[_i].dump ? SOUND[_i].dump : THREE_BYTES);
    if (SOUND[_i].warning) {
        assert_contains(buffer_text(&file->warnings), SOUND[_i].warning);
    } else {
        ck_assert_str_eq(buffer_text(&file->warnings), "");
    }
    format_free(file);
}
END_TEST

static const struct {
    const char *text;
    const char *message;
} DAMAGED[] = {
    {"", "in:1: the file is empty"},
    {"title\r\n;030200A942610150\r\n", "in:2: wrong checksum: found 0150, expected 0151"},
    {";030200A9", "in:1: the record is cut off"},
    {TAPE_RECORD "\n;0", "in:2: the record is cut off"},
    {";030200A9426O0150\n", "in:1: 'O' is not a hex digit"},
    {TAPE_RECORD "00\n", "in:1: the record is longer"},
    {TAPE_RECORD "\n030203A942600153\n" TAPE_END, "in:2: \"030203A942600153\" is a damaged record"},
    {TAPE_RECORD "\n;000203A942600153\n", "in:2: the record is longer"},
    {TAPE_RECORD "\n;030203A9 line noise\n", "in:2: 'l' is not"},
    {TAPE_RECORD "\n" INTEL_RECORD, "in:2:"},
    {";02FFFF01020203\n", "in:1: the data reaches address 10000"},
    {";0000000000\n", "in:1: it holds no data"},
    {":03020000A94260B1\n", "in:1: wrong checksum: found B1, expected B0"},
    {":020000040001F9\n" INTEL_RECORD, "in:2: address 10200 is above"},
    {INTEL_RECORD ":00000006FA\n", "in:2: Intel hex has no record of type 06"},
    {"S1060200A94260AD\n", "in:1: wrong checksum"},
    {"S207010200A94260AA\n", "in:1: the data reaches address 10202"},
    {S_RECORD "S9060200A94260AC\n", "in:2: there is no S9 record"},
    {"0200 A9.42.6", "in:1: \"6\""},
    {"0200 A9.4260.", "in:1: \"4260.\""},
    {"0200 A9.42.\n6O.\n", "in:2: \"6O.\""},
    {"A9.42.60.\n0300 01.\n", "in:2: the bytes before"},
    {ROW "0208 09 OA 0B\n", "in:2: \"OA 0B\""},
    {ROW "O208 09 0A 0B\n", "in:2: \"O208 09 0A 0B\" does not start with an address"},
    {ROW "02 08 09\n", "in:2: the address 0208 is split"},
    {ROW "0208 0", "in:2: \"0\""},
    {ROW "0207 09\n", "in:2: this row starts at 0207"},
    {"0200 01 02 03 0203 04 05\n", "in:1: \"0203 04 05\""},
    {ROW "0B08 09 0A\n020A 0B\n", "in:2: this row starts at 0B08, but the rows around it"},
    {"0200 20 A01E  JSR OUTCH\n", "in:1: \"A01E"},
    {"01 02\n*\n03 04\n", "in:2: without addresses"},
    {"00000000: 44434241 48474645  ABCDEFGH\n", "in:1: the text column has the bytes in another"},
    {"FFFF 01 02\n", "in:1: the data reaches address 10000"},
    {"01 02 03\n" ROW, "in:1: these bytes have no address"},
    {"A9 42 6 00 01\n", "in:1: \"6 00 01\""},
    {"KIM1\x01\x02\x09\x01\x01xy", "in: the file is cut off: it holds 2 of the 265"},
    {"KIM1\x01", "in: the .kim header is cut off"},
    {"PK\3\4 and so on", "in: it is a ZIP archive"},
};

START_TEST(damage_is_named_and_nothing_kept)
{
    Error error;
    ProgramFile *file = read_text("in", DAMAGED[_i].text, FORMAT_NO_ADDRESS, &error);
    ck_assert_int_eq(file->status, FORMAT_READ_FAILED);
    assert_contains(error.message, DAMAGED[_i].message);
    ck_assert_uint_eq(image_byte_count(&file->image), 0);
    format_free(file);

    file = read_text("in", DAMAGED[_i].text, 0x0200, &error);
    ck_assert_int_eq(file->status, FORMAT_READ_FAILED);
    format_free(file);
}
END_TEST

static const char *const WITHOUT_ADDRESS[] = {
    "A9 42 60\n", "$A9,$42,$60", "0xA9, 0x42,\n0x60,\n", "a94260\n",         "{0xA9, 0x42, 0x60};",
    "A9\n42\n60", "A9.42.60.",   "\xA9\x42\x60",         "# dice\nA9 42 60",
};

START_TEST(bare_bytes_need_an_address)
{
    Error error;
    ProgramFile *file = read_text("in", WITHOUT_ADDRESS[_i], FORMAT_NO_ADDRESS, &error);
    ck_assert_int_eq(file->status, FORMAT_READ_NEEDS_ADDRESS);
    assert_contains(error.message, "in: it holds no address");
    format_free(file);

    file = read_text("in", WITHOUT_ADDRESS[_i], 0x0200, &error);
    assert_ok(file->status == FORMAT_READ_OK);
    assert_holds(file, THREE_BYTES);
    format_free(file);

    file = read_text("in", WITHOUT_ADDRESS[_i], 0xFFFE, &error);
    assert_contains(error.message, "do not fit between FFFE and FFFF");
    format_free(file);
}
END_TEST

static const char *const NO_PROGRAM[] = {
    "A faded facade; be a dab.\n",
    "10 PRINT A;12\n20 DATA 12,34,56,78,90\n30 GOTO 10\n",
    "1000 REM DICE\n1010 END\n",
    "        .org $0200\nstart:  lda #$42 ;42 it is\n        .byte $01,$02\n",
    "1996 - 2000\n",
    "Written 21.12.1977 at 12:30\n",
    "Gru\xDF aus dem sch\xF6nen Norden\r\n",
    "\xD0\x9F\xD1\x80\xD0\xB8\xD0\xB2\xD0\xB5\xD1\x82\n",
    "\n \n",
};

START_TEST(other_text_is_no_program)
{
    Error error;
    ProgramFile *file = read_text("in", NO_PROGRAM[_i], FORMAT_NO_ADDRESS, &error);
    ck_assert_int_eq(file->status, FORMAT_READ_NO_PROGRAM);
    format_free(file);

    file = read_text("in.BIN", NO_PROGRAM[_i], FORMAT_NO_ADDRESS, &error);
    ck_assert_int_eq(file->status, FORMAT_READ_NEEDS_ADDRESS);
    format_free(file);

    file = read_text("in", NO_PROGRAM[_i], 0x0200, &error);
    assert_ok(file->status == FORMAT_READ_OK);
    assert_contains(buffer_text(&file->warnings), "this text is no program");
    ck_assert_uint_eq(image_byte_count(&file->image), strlen(NO_PROGRAM[_i]));
    format_free(file);
}
END_TEST

START_TEST(an_address_moves_a_program_and_says_so)
{
    Error error;
    ProgramFile *file = read_text("in.bin", TAPE_RECORD TAPE_END, 0x01FF, &error);
    assert_holds(file, "01FF: A9 42 60\n");
    assert_contains(buffer_text(&file->warnings), "moved from 0200 to 01FF");
    format_free(file);
}
END_TEST

START_TEST(description_lists_the_blocks)
{
    Error error;
    ProgramFile *file = read_text("in", TAPE_RECORD ";0117FA000112", FORMAT_NO_ADDRESS, &error);
    Buffer lines = {0};
    format_describe(file, &lines);
    ck_assert_str_eq(buffer_text(&lines), "MOS paper tape, 4 bytes in 2 records\n"
                                          "0200-0202  3 bytes\n"
                                          "17FA-17FA  1 byte\n");
    buffer_free(&lines);
    format_free(file);
}
END_TEST

START_TEST(a_file_past_the_limit_is_refused_by_name)
{
    Error error;
    write_text("huge.ptp", TAPE_RECORD);
    ck_assert_int_eq(truncate("huge.ptp", FORMAT_LIMIT_BYTES + 1), 0);
    ProgramFile *file = format_read_file("huge.ptp", FORMAT_NO_ADDRESS, &error);
    ck_assert_int_eq(file->status, FORMAT_READ_FAILED);
    assert_contains(error.message, "huge.ptp: too large");
    assert_contains(error.message, "16 MiB");
    format_free(file);
}
END_TEST

START_TEST(warnings_are_limited)
{
    Buffer text = {0};
    for (int i = 0; i < 1000; i++) {
        buffer_append_text(&text, TAPE_RECORD ";0000090009\n");
    }
    Error error;
    ProgramFile *file = read_text("in", buffer_text(&text), FORMAT_NO_ADDRESS, &error);
    assert_contains(buffer_text(&file->warnings), "further warnings are left out");
    ck_assert_uint_lt(file->warnings.size, 1000);
    format_free(file);
    buffer_free(&text);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, sound_text_is_read, 0, COUNT_OF(SOUND));
    tcase_add_loop_test(tests, damage_is_named_and_nothing_kept, 0, COUNT_OF(DAMAGED));
    tcase_add_loop_test(tests, bare_bytes_need_an_address, 0, COUNT_OF(WITHOUT_ADDRESS));
    tcase_add_loop_test(tests, other_text_is_no_program, 0, COUNT_OF(NO_PROGRAM));
    tcase_add_test(tests, an_address_moves_a_program_and_says_so);
    tcase_add_test(tests, description_lists_the_blocks);
    tcase_add_test(tests, a_file_past_the_limit_is_refused_by_name);
    tcase_add_test(tests, warnings_are_limited);
}
