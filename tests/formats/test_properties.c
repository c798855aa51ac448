/* What must hold for any image, on seeded samples. */
#include <stdlib.h>

#include "formats/sample.h"
#include "support/support.h"

static const Format ADDRESSED_TEXT[] = {FORMAT_PAPER_TAPE, FORMAT_INTEL_HEX, FORMAT_S_RECORDS,
                                        FORMAT_DUMP};
enum { CHECKSUMMED_COUNT = 3 };

static void assert_reads_as(const char *name, const Buffer *content, int32_t address, Format format,
                            const Image *image)
{
    Error error = {{0}};
    ProgramFile *file = format_read(name, content->bytes, content->size, address, &error);
    assert_ok(file->status == FORMAT_READ_OK);
    ck_assert_int_eq(file->format, format);
    ck_assert_str_eq(buffer_text(&file->warnings), "");
    ck_assert(sample_equal(&file->image, image));
    format_free(file);
}

static void assert_round_trip(Format format, Image *image)
{
    const bool is_bare = format == FORMAT_BINARY || format == FORMAT_BYTE_LIST;
    Buffer content = sample_written(format, image);
    assert_reads_as(format == FORMAT_BINARY ? "in.bin" : "in", &content,
                    is_bare ? (int32_t)image_span(image).address : FORMAT_NO_ADDRESS, format,
                    image);
    buffer_free(&content);
    free(image);
}

START_TEST(scattered_images_come_back)
{
    Random random = {(uint64_t)_i};
    for (int round = 0; round < 150; round++) {
        assert_round_trip(ADDRESSED_TEXT[_i], sample_scattered(&random));
    }
    assert_round_trip(ADDRESSED_TEXT[_i], sample_block(&random, 0, IMAGE_SIZE));
}
END_TEST

START_TEST(single_blocks_come_back)
{
    static const Format formats[] = {FORMAT_MAME_KIM, FORMAT_BYTE_LIST, FORMAT_BINARY};
    Random random = {(uint64_t)_i};
    for (uint32_t size = 1; size < 300; size++) {
        assert_round_trip(formats[_i], sample_block(&random, random_below(&random, 0xFE00), size));
    }
    assert_round_trip(formats[_i], sample_block(&random, 1, IMAGE_SIZE - 1));
}
END_TEST

START_TEST(machine_code_is_binary_under_any_name)
{
    Random random = {1};
    for (uint32_t size = 24; size < 4000; size += 1 + size / 64) {
        Image *image = sample_block(&random, 0x0200, size);
        Buffer content = sample_written(FORMAT_BINARY, image);
        assert_reads_as("in", &content, 0x0200, FORMAT_BINARY, image);
        buffer_free(&content);
        free(image);
    }
}
END_TEST

typedef enum {
    MARK_PARITY,
    EVEN_PARITY,
    ODD_PARITY,
    UTF16_LITTLE,
    UTF16_BIG_MARKED,
    UTF32_LITTLE_MARKED,
    RETURN_ONLY,
    PUNCH_FILL,
    LOWER_CASE,
    DISGUISE_COUNT,
} Disguise;

static void append_disguised(Buffer *out, uint8_t byte, Disguise disguise)
{
    uint8_t parity = 0;
    for (int bit = 0; bit < 7; bit++) {
        parity ^= (uint8_t)(byte >> bit << 7);
    }
    switch (disguise) {
    case MARK_PARITY:
        buffer_append_byte(out, byte | 0x80);
        break;
    case EVEN_PARITY:
    case ODD_PARITY:
        buffer_append_byte(out, byte | (disguise == EVEN_PARITY ? parity : parity ^ 0x80));
        break;
    case UTF16_LITTLE:
        buffer_append(out, (uint8_t[]){byte, 0}, 2);
        break;
    case UTF16_BIG_MARKED:
        buffer_append(out, "\xFE\xFF", out->size == 0 ? 2 : 0);
        buffer_append(out, (uint8_t[]){0, byte}, 2);
        break;
    case UTF32_LITTLE_MARKED:
        buffer_append(out, "\xFF\xFE\0\0", out->size == 0 ? 4 : 0);
        buffer_append(out, (uint8_t[]){byte, 0, 0, 0}, 4);
        break;
    case RETURN_ONLY:
        buffer_append_byte(out, byte == '\n' ? '\r' : byte);
        break;
    case PUNCH_FILL:
        buffer_append_byte(out, byte);
        buffer_append(out, "\0\0\0\xFF\x7F\x13", byte == '\n' ? 6 : 0);
        break;
    default:
        buffer_append_byte(out, byte >= 'A' && byte <= 'Z' ? byte | 0x20 : byte);
    }
}

START_TEST(encodings_make_no_difference)
{
    Random random = {(uint64_t)_i};
    for (size_t i = 0; i < COUNT_OF(ADDRESSED_TEXT); i++) {
        Image *image = sample_block(&random, 0x0200, 50);
        Buffer plain = sample_written(ADDRESSED_TEXT[i], image);
        Buffer disguised = {0};
        for (size_t at = 0; at < plain.size; at++) {
            append_disguised(&disguised, plain.bytes[at], (Disguise)_i);
        }
        assert_reads_as("in", &disguised, FORMAT_NO_ADDRESS, ADDRESSED_TEXT[i], image);
        buffer_free(&plain);
        buffer_free(&disguised);
        free(image);
    }
}
END_TEST

static void assert_refused_or_right(const Buffer *content, const Image *image)
{
    Error error;
    ProgramFile *file = format_read("in", content->bytes, content->size, FORMAT_NO_ADDRESS, &error);
    if (file->status != FORMAT_READ_FAILED &&
        (file->status != FORMAT_READ_OK || !sample_equal(&file->image, image))) {
        ck_abort_msg("status %d for:\n%s", file->status, buffer_text(content));
    }
    format_free(file);
}

/* Every character changed, dropped or joined by another. */
START_TEST(one_wrong_character_never_gives_wrong_bytes)
{
    static const char intruders[] = "019FO;:S ?\n";
    Random random = {(uint64_t)_i};
    Image *image = sample_block(&random, 0x0200, _i < CHECKSUMMED_COUNT ? 49 : 9);
    Buffer sound = sample_written(ADDRESSED_TEXT[_i % CHECKSUMMED_COUNT], image);
    Buffer damaged = {0};
    for (size_t at = 0; at < sound.size; at++) {
        for (size_t choice = 0; choice < sizeof intruders * 2; choice++) {
            const char *intruder = &intruders[choice / 2];
            const size_t resume = at + choice % 2;
            buffer_truncate(&damaged, 0);
            buffer_append(&damaged, sound.bytes, at);
            buffer_append(&damaged, intruder, *intruder != '\0');
            buffer_append(&damaged, sound.bytes + resume, sound.size - resume);
            assert_refused_or_right(&damaged, image);
        }
    }
    buffer_free(&damaged);
    buffer_free(&sound);
    free(image);
}
END_TEST

START_TEST(a_cut_is_never_silent)
{
    Random random = {(uint64_t)_i};
    Image *image = sample_block(&random, 0x0200, 60);
    Buffer content = sample_written(ADDRESSED_TEXT[_i], image);
    for (size_t size = 0; size < content.size; size++) {
        Error error;
        ProgramFile *file = format_read("in", content.bytes, size, 0x0200, &error);
        ck_assert(file->status != FORMAT_READ_OK || file->warnings.size > 0 ||
                  sample_equal(&file->image, image));
        format_free(file);
    }
    buffer_free(&content);
    free(image);
}
END_TEST

START_TEST(the_end_record_holds_the_true_sum)
{
    Random random = {1};
    Image *image = sample_block(&random, 0x0200, 258 * 24);
    Buffer content = sample_written(FORMAT_PAPER_TAPE, image);
    assert_contains(buffer_text(&content), "\n;0001020003\r\n");
    buffer_free(&content);
    free(image);
}
END_TEST

START_TEST(what_cannot_be_written_leaves_no_file)
{
    Random random = {1};
    Image *image = sample_block(&random, 0, IMAGE_SIZE);
    Error error;
    ck_assert(!format_write_file("all.kim", image, 1, &error));
    assert_contains(error.message, "all.kim: a .kim file cannot hold all 64K");
    ck_assert(!format_write_file("all.doc", image, 1, &error));
    assert_contains(error.message, "all.doc: the extension names no format; use one of .ptp");
    ck_assert_str_eq(shell("ls -A | grep all").out, "");
    free(image);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, scattered_images_come_back, 0, COUNT_OF(ADDRESSED_TEXT));
    tcase_add_loop_test(tests, single_blocks_come_back, 0, 3);
    tcase_add_test(tests, machine_code_is_binary_under_any_name);
    tcase_add_loop_test(tests, encodings_make_no_difference, 0, DISGUISE_COUNT);
    tcase_add_loop_test(tests, one_wrong_character_never_gives_wrong_bytes, 0,
                        CHECKSUMMED_COUNT * 2);
    tcase_add_loop_test(tests, a_cut_is_never_silent, 0, CHECKSUMMED_COUNT);
    tcase_add_test(tests, the_end_record_holds_the_true_sum);
    tcase_add_test(tests, what_cannot_be_written_leaves_no_file);
}
