/* A reader accounts for all of its input: after one slip of a typist or a scanner, a text without
 * checksums gives the same bytes, or a message with a line. */
#include <stdlib.h>

#include "base/memory.h"
#include "base/text.h"
#include "formats/sample.h"
#include "mos65xx/mos6502_opcodes.h"
#include "support/support.h"

enum { ORIGIN = 0x0200, ROW_COUNT = 6, SEED_COUNT = 3 };

typedef struct {
    const char *number, *address, *byte; /* Formats. */
    const char *statement;               /* NULL for a dump. */
    unsigned row_size;                   /* Of a dump. */
    const char *text_frame;              /* What stands around its text column. */
    bool has_two_columns;
    bool closes_with_length;
} Layout;

static const Layout LAYOUTS[] = {
    {.address = "%04X:", .byte = " %02X", .row_size = 8},
    {.address = "%04X ", .byte = " %02X", .row_size = 16},
    {.address = "%03X  ", .byte = " %02X", .row_size = 8},
    {.address = "%04X", .byte = " %02X", .row_size = 4, .has_two_columns = true},
    {.address = "%08x ",
     .byte = " %02x",
     .row_size = 16,
     .text_frame = "|",
     .closes_with_length = true},
    {.address = "%08x:", .byte = " %02x", .row_size = 8, .text_frame = ""},
    {.address = "%07o", .byte = " %02x", .row_size = 16, .closes_with_length = true},
    {.address = "%07o", .byte = " %03o", .row_size = 16, .closes_with_length = true},
    {.address = "%04X ", .byte = "%02X.", .row_size = 8},
    {.address = "%04X", .byte = " %02X", .statement = "  %-6s %s"},
    {.address = "%04X", .byte = " %02X", .statement = "  %-6s %s  ; a remark"},
    {.address = "%04X ", .byte = "%02X", .statement = "  %-6s %s"},
    {.address = "%04X", .byte = " %02X", .statement = "  %-6s %s", .has_two_columns = true},
    {.number = "%04u  ", .address = "%04X ", .byte = " %02X", .statement = "  %-6s %s"},
    {.address = ".%04x  ", .byte = " %02x", .statement = "\t%-6s %s"},
};

#pragma GCC diagnostic ignored "-Wformat-nonliteral"

static void pad(Buffer *line, size_t width)
{
    while (line->size < width) {
        buffer_append_byte(line, ' ');
    }
}

static void append_statement(const Layout *layout, const uint8_t *bytes, unsigned row, Buffer *line)
{
    const Mos6502Opcode *opcode = mos6502_opcode(bytes[0]);
    char statement[16];
    text_format(statement, sizeof statement, "%s%s", opcode->mnemonic,
                opcode->length > 1 ? " CELL" : "");
    buffer_printf(line, layout->statement, row % 3 == 0 ? "AGAIN" : "", statement);
}

/* Returns the row's size. */
static unsigned append_row(const Layout *layout, const uint8_t *bytes, unsigned address,
                           unsigned row, Buffer *line)
{
    const unsigned size = layout->statement ? mos6502_opcode(bytes[0])->length : layout->row_size;
    if (layout->number) {
        buffer_printf(line, layout->number, row + 1);
    }
    buffer_printf(line, layout->address, address);
    const size_t data_column = line->size;
    for (unsigned i = 0; i < size; i++) {
        buffer_printf(line, layout->byte, bytes[i]);
    }
    if (layout->statement) {
        pad(line, data_column + strlen(" 20 A0 1E"));
        append_statement(layout, bytes, row, line);
    } else if (layout->text_frame) {
        buffer_printf(line, "  %s", layout->text_frame);
        for (unsigned i = 0; i < size; i++) {
            buffer_append_byte(line, bytes[i] >= ' ' && bytes[i] < 0x7F ? bytes[i] : '.');
        }
        buffer_append_text(line, layout->text_frame);
    }
    return size;
}

static Buffer make_text(const Layout *layout, Random *random, Image *image)
{
    Buffer lines[ROW_COUNT] = {{0}};
    const unsigned line_count = layout->has_two_columns ? ROW_COUNT / 2 : ROW_COUNT;
    unsigned address = ORIGIN;
    for (unsigned row = 0; row < ROW_COUNT; row++) {
        uint8_t bytes[16];
        do {
            for (size_t i = 0; i < sizeof bytes; i++) {
                bytes[i] = (uint8_t)random_next(random);
            }
        } while (!mos6502_opcode(bytes[0])->documented);
        Buffer *line = &lines[row % line_count];
        pad(line, row < line_count ? 0 : 36);
        const unsigned size = append_row(layout, bytes, address, row, line);
        image_put_bytes(image, address, bytes, size);
        address += size;
    }
    Buffer text = {0};
    for (unsigned i = 0; i < line_count; i++) {
        buffer_printf(&text, "%s\n", buffer_text(&lines[i]));
        buffer_free(&lines[i]);
    }
    if (layout->closes_with_length) {
        buffer_printf(&text, layout->address, address);
    }
    return text;
}

static bool names_line(const char *message)
{
    return strncmp(message, "in:", 3) == 0 && message[3] >= '1' && message[3] <= '9';
}

static void assert_accounted_for(const Buffer *sound, size_t at, size_t cut_size, const char *put,
                                 const Image *image)
{
    Buffer text = {0};
    buffer_append(&text, sound->bytes, at);
    buffer_append_text(&text, put);
    buffer_append_text(&text, buffer_text(sound) + at + cut_size);
    Error error = {{0}};
    ProgramFile *file = format_read("in", text.bytes, text.size, FORMAT_NO_ADDRESS, &error);
    const bool is_told =
        names_line(file->status == FORMAT_READ_OK ? buffer_text(&file->warnings) : error.message);
    if (!is_told && !sample_equal(&file->image, image)) {
        ck_abort_msg("no line is named (%s) for:\n%s", error.message, buffer_text(&text));
    }
    format_free(file);
    buffer_free(&text);
}

static void try_slips_at(const Buffer *sound, size_t at, const Image *image)
{
    static const char *const twins[] = {"0O", "0o", "1l", "1I", "1|", "5S", "2Z", "6G", "A4?"};
    const char character = (char)sound->bytes[at];
    for (size_t i = 0; i < COUNT_OF(twins); i++) {
        if (twins[i][0] == character) {
            assert_accounted_for(sound, at, 1, twins[i] + 1, image);
        }
    }
    assert_accounted_for(sound, at, 1, character == '\n' ? " " : "", image);
    assert_accounted_for(sound, at, 0, " ", image);
}

START_TEST(a_slip_is_never_silent)
{
    const Layout *layout = &LAYOUTS[_i / SEED_COUNT];
    Random random = {(uint64_t)_i};
    Image *image = memory_new(1, sizeof *image);
    Buffer sound = make_text(layout, &random, image);
    Error error = {{0}};
    ProgramFile *file = format_read("in", sound.bytes, sound.size, FORMAT_NO_ADDRESS, &error);
    ck_assert_msg(sample_equal(&file->image, image) && file->warnings.size == 0, "%s%s for:\n%s",
                  error.message, buffer_text(&file->warnings), buffer_text(&sound));
    format_free(file);

    const char *text = buffer_text(&sound);
    for (size_t at = 0; at < sound.size; at++) {
        try_slips_at(&sound, at, image);
        /* Nothing tells of a lost byte or row, or of a broken line, unless another row follows. */
        const size_t line_size = strcspn(text + at, "\n") + 1;
        if (at + line_size >= sound.size) {
            continue;
        }
        if (text[at] == ' ' && strspn(text + at + 1, "0123456789ABCDEFabcdef") == 2) {
            assert_accounted_for(&sound, at, strlen(" A9"), "", image);
        }
        if (text[at] == ' ') {
            assert_accounted_for(&sound, at, 1, "\n", image);
        }
        if (at > 0 && text[at - 1] == '\n') {
            assert_accounted_for(&sound, at, line_size, "", image);
            assert_accounted_for(&sound, at, 0, "\n          17\n\n", image);
            assert_accounted_for(&sound, at, 0, "\n42    USER NOTES\n\n", image);
        }
    }
    buffer_free(&sound);
    free(image);
}
END_TEST

static const char *const HOSTS[] = {
    ";030200A942600150\n;0000010001\n",       ":03020000A94260B0\n:00000001FF\n",
    "S1060200A94260AC\nS9030000FC\n",         "0200 A9.42.60.01.02.03.04.05.\n",
    "0200: A9 42 60\n0203: 01 02 03 04 05\n", "0000000 a9 42 60\n0000003\n",
};
static const char *const STRAYS[] = {
    "patch: 0300 4C 4F 1C",
    "then 0300 E8  INX",
    "table 1F 2E 3D 4C 5B",
    "key in A5.10.F0.03.",
};

START_TEST(data_among_other_text_is_named)
{
    for (size_t i = 0; i < COUNT_OF(STRAYS); i++) {
        Buffer text = {0};
        buffer_printf(&text, "%s\n%s\n", HOSTS[_i], STRAYS[i]);
        Error error = {{0}};
        ProgramFile *file = format_read("in", text.bytes, text.size, FORMAT_NO_ADDRESS, &error);
        assert_contains(file->status == FORMAT_READ_OK ? buffer_text(&file->warnings)
                                                       : error.message,
                        _i == 3 ? "in:3: " : "in:4: ");
        format_free(file);
        buffer_free(&text);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_slip_is_never_silent, 0, COUNT_OF(LAYOUTS) * SEED_COUNT);
    tcase_add_loop_test(tests, data_among_other_text_is_named, 0, COUNT_OF(HOSTS));
}
