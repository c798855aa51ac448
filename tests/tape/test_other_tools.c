/* Audio that MAME's castool has made, and ours after sox has saved it in other ways. */
#include "host/file.h"
#include "support/support.h"
#include "tape/cassette.h"
#include "tape/scanner.h"

static uint8_t storage[SAMPLE_RECORD_MAX_SIZE];

static void assert_made_by(const char *command, const TapeRecord *record)
{
    const ShellResult result = shell("%s", command);
    ck_assert_msg(result.status == 0, "%s: %s", command, result.err);
    Error error;
    TapeScan scan;
    assert_ok(tape_scan_file(&scan, "out.wav", NULL, &error));
    ck_assert_uint_eq(scan.record_count, 1);
    assert_record(&scan.records[0], record, TAPE_GOOD);
    tape_scan_free(&scan);
}

START_TEST(castool_kim1_audio_decodes)
{
    const TapeRecord record = sample_record(TAPE_STANDARD, 64, 1, storage);
    Buffer image = {0};
    buffer_append(&image, (uint8_t[]){'K', 'I', 'M', '1', 0x80, 0x02, 64, 0, record.id}, 9);
    buffer_append(&image, record.bytes, record.size);
    Error error;
    assert_ok(file_write("in.kim", image.bytes, image.size, &error));
    buffer_free(&image);
    assert_made_by("castool convert kim1 in.kim out.wav", &record);
}
END_TEST

START_TEST(castool_trs80_audio_decodes)
{
    TapeRecord record = sample_record(TAPE_TRS80, 64, 1, storage);
    record.verbatim = _i;
    Error error;
    assert_ok(tape_encode_file("in.cas", &record, 1, &error));
    assert_made_by("castool convert trs80l2 in.cas out.wav", &record);
}
END_TEST

static const char *const resavings[] = {
    "sox -R in.wav -r 8000 out.wav",
    "sox -R in.wav -r 22050 -b 8 out.wav",
    "sox -R in.wav -r 192000 -b 32 -c 6 out.wav",
    "sox -R in.wav -e a-law out.wav",
    "sox -R in.wav -e mu-law -r 16000 out.wav",
    "sox -R in.wav -t raw - | sox -R -t s16 -r 44100 -c 1 - -t flac - | cat > out.wav",
};

START_TEST(any_rate_and_depth_decodes)
{
    const TapeFormat formats[] = {TAPE_2X, TAPE_HYPER, TAPE_TRS80};
    const TapeRecord record = sample_record(formats[_i % 3], 16, 1, storage);
    Error error;
    assert_ok(tape_encode_file("in.wav", &record, 1, &error));
    assert_made_by(resavings[_i / 3], &record);
}
END_TEST

void add_tests(TCase *tests)
{
    require_tool("castool");
    require_tool("sox");
    tcase_add_test(tests, castool_kim1_audio_decodes);
    tcase_add_loop_test(tests, castool_trs80_audio_decodes, 0, 2);
    tcase_add_loop_test(tests, any_rate_and_depth_decodes, 0, 3 * COUNT_OF(resavings));
}
