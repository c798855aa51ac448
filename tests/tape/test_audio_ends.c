/* Audio is read to its real end, and whatever is not read gets a warning with its time. */
#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "host/file.h"
#include "support/support.h"
#include "tape/audio/audio.h"
#include "tape/audio/stream.h"
#include "tape/encode.h"

enum { RATE_HZ = 16000, SECONDS = 4, LENGTH = RATE_HZ * SECONDS };

/* Silence and sound take turns every second, so a shift in time shows. The faint hiss keeps a
 * packed file from being all header. */
static double signal_at(double time_s)
{
    const double hiss = 0.03 * sin(1e9 * time_s * time_s);
    return hiss + ((int)time_s % 2 ? 0.5 * sin(2 * PI * (900 + 200 * time_s) * time_s) : 0);
}

typedef struct {
    int format;
    const char *sound_id; /* NULL if the size is at a fixed place. */
    size_t size_offset;
} Kind;

enum { WAV, RIFX, AIFF, AU, W64, RF64, CAF, FLAC, VORBIS, OPUS, MP3, KIND_COUNT };

static const Kind kinds[KIND_COUNT] = {
    [WAV] = {SF_FORMAT_WAV | SF_FORMAT_PCM_16, "data", 4},
    [RIFX] = {SF_FORMAT_WAV | SF_FORMAT_PCM_24 | SF_ENDIAN_BIG, "data", 4},
    [AIFF] = {SF_FORMAT_AIFF | SF_FORMAT_PCM_16, "SSND", 4},
    [AU] = {SF_FORMAT_AU | SF_FORMAT_PCM_16, NULL, 8},
    [W64] = {SF_FORMAT_W64 | SF_FORMAT_PCM_16, "data", 16},
    [RF64] = {SF_FORMAT_RF64 | SF_FORMAT_PCM_16, NULL, 28},
    [CAF] = {SF_FORMAT_CAF | SF_FORMAT_PCM_16, "data", 8},
    [FLAC] = {SF_FORMAT_FLAC | SF_FORMAT_PCM_16, NULL, 22},
    [VORBIS] = {.format = SF_FORMAT_OGG | SF_FORMAT_VORBIS},
    [OPUS] = {.format = SF_FORMAT_OGG | SF_FORMAT_OPUS},
    [MP3] = {.format = AUDIO_FORMAT_MPEG | AUDIO_FORMAT_LAYER_III},
};

static Buffer content;

static void append_sound(int kind, int rate_hz, int channels)
{
    SF_INFO info = {.samplerate = rate_hz, .channels = channels, .format = kinds[kind].format};
    SNDFILE *file = sf_open("piece", SFM_WRITE, &info);
    ck_assert_msg(file, "%s", sf_strerror(NULL));
    enum { BLOCK_FRAMES = 1000 };
    for (int first = 0; first < rate_hz * SECONDS; first += BLOCK_FRAMES) {
        double block[2 * BLOCK_FRAMES];
        for (int i = 0; i < BLOCK_FRAMES * channels; i++) {
            const int frame = first + i / channels;
            block[i] = signal_at((double)frame / rate_hz);
        }
        sf_writef_double(file, block, BLOCK_FRAMES);
    }
    sf_close(file);
    const Buffer *piece = read_whole("piece");
    buffer_append(&content, piece->bytes, piece->size);
}

static size_t find(const char *mark)
{
    size_t at = 0;
    while (memcmp(content.bytes + at, mark, strlen(mark)) != 0) {
        ck_assert_uint_lt(++at + strlen(mark), content.size);
    }
    return at;
}

static void set_size(int kind, const char bytes[4])
{
    const size_t chunk = kinds[kind].sound_id ? find(kinds[kind].sound_id) : 0;
    memcpy(content.bytes + chunk + kinds[kind].size_offset, bytes, 4);
}

static void save(const char *path)
{
    Error error;
    assert_ok(file_write(path, content.bytes, content.size, &error));
}

static struct {
    float *samples;
    size_t count;
    double rate_hz;
    Buffer warnings;
} heard;

/* Also sees that a jump back leads to the same samples. */
static void listen(void)
{
    save("a");
    Error error;
    AudioReader *reader = audio_reader_open("a", &error);
    assert_ok(reader);
    audio_reader_make_repeatable(reader);
    heard.rate_hz = audio_reader_rate_hz(reader);
    heard.count = audio_reader_length(reader);
    heard.samples = memory_new(heard.count + 1, sizeof *heard.samples);
    ck_assert_uint_eq(audio_reader_read(reader, heard.samples, heard.count + 1), heard.count);
    for (size_t eighths = 7; heard.count > 8000 && eighths > 1; eighths -= 2) {
        float again[500];
        const size_t at = heard.count * eighths / 8;
        audio_reader_seek(reader, at);
        ck_assert_uint_eq(audio_reader_read(reader, again, COUNT_OF(again)), COUNT_OF(again));
        for (size_t i = 0; i < COUNT_OF(again); i++) {
            ck_assert_float_eq_tol(again[i], heard.samples[at + i], 0.02F);
        }
    }
    buffer_append_text(&heard.warnings, audio_reader_warnings(reader));
    audio_reader_close(reader);
}

/* Compares a stretch of the last second of the piece that begins at `start_s`. */
static void assert_ending_in_place(double start_s)
{
    double square_sum = 0;
    const size_t first = (size_t)((start_s + SECONDS - 0.3) * heard.rate_hz);
    const size_t count = (size_t)(0.2 * heard.rate_hz);
    ck_assert_uint_le(first + count, heard.count);
    for (size_t i = first; i < first + count; i++) {
        square_sum += pow(heard.samples[i] - signal_at((double)i / heard.rate_hz - start_s), 2);
    }
    ck_assert_double_lt(sqrt(square_sum / (double)count), 0.08);
}

static double warning_time_s(const char *what)
{
    const char *warnings = buffer_text(&heard.warnings);
    assert_contains(warnings, what);
    ck_assert_msg(strncmp(warnings, "a: at ", 6) == 0, "%s", warnings);
    return strtod(warnings + 6, NULL);
}

START_TEST(a_wrong_size_is_not_believed)
{
    static const char *const sizes[] = {"\0\0\0\0", "\0\0\x40\0", "\0\x40\0\0", "\xFF\xFF\xFF\xFF"};
    append_sound(_i / 4, RATE_HZ, 1);
    set_size(_i / 4, sizes[_i % 4]);
    listen();
    ck_assert_uint_eq(heard.count, LENGTH);
    assert_ending_in_place(0);
}
END_TEST

START_TEST(chunks_and_tags_after_the_sound_are_not_sound)
{
    static const char list[] = "LIST\x0D\0\0\0INFOINAM\1\0\0\0x\0id3 \2\0\0\0ab";
    append_sound(WAV, RATE_HZ, 1);
    if (_i & 1) {
        set_size(WAV, "\0\x40\0\0");
    }
    buffer_append(&content, list, _i & 2 ? sizeof list - 1 : 0);
    buffer_printf(&content, "TAG%125s", "");
    listen();
    ck_assert_uint_eq(heard.count, LENGTH);
    ck_assert_str_eq(buffer_text(&heard.warnings), "");
}
END_TEST

START_TEST(joined_files_are_read_at_any_rate_and_width)
{
    static const char tag[] = "ID3\3\0\0\0\0\0\4\0\0\0\0";
    append_sound(_i, RATE_HZ, 1);
    append_sound(_i, RATE_HZ, 1);
    buffer_append(&content, tag, _i == MP3 ? sizeof tag - 1 : 0);
    append_sound(_i, 24000, 2);
    listen();
    ck_assert_double_eq(heard.rate_hz, 24000);
    ck_assert_uint_eq(heard.count, 3UL * SECONDS * 24000);
    for (int piece = 0; piece < 3; piece++) {
        assert_ending_in_place(piece * SECONDS);
    }
    ck_assert_str_eq(buffer_text(&heard.warnings), "");
}
END_TEST

START_TEST(a_file_that_is_cut_off_says_where)
{
    append_sound(_i, RATE_HZ, 1);
    buffer_truncate(&content, content.size * 9 / 10);
    listen();
    const double length_s = (double)heard.count / RATE_HZ;
    ck_assert(length_s > 1 && length_s < SECONDS);
    ck_assert_double_eq_tol(warning_time_s("cut off"), length_s, 0.01);
}
END_TEST

START_TEST(what_follows_damage_keeps_its_time)
{
    append_sound(_i, RATE_HZ, 1);
    content.bytes[content.size * 45 / 100] ^= 0x10;
    listen();
    ck_assert_uint_eq(heard.count, LENGTH);
    const double time_s = warning_time_s("the file is damaged");
    ck_assert(time_s >= 0.5 && time_s < 2.1);
    assert_ending_in_place(0);
}
END_TEST

START_TEST(an_mp3_is_read_without_its_count_or_past_damage)
{
    append_sound(MP3, 32000, 1);
    if (_i == 0) {
        buffer_drop_front(&content, find("Xing"));
        buffer_drop_front(&content, find("\xFF\xFB"));
    } else {
        memset(content.bytes + content.size / 3, 'x', 1000);
    }
    listen();
    ck_assert_double_eq_tol((double)heard.count / heard.rate_hz, SECONDS, 0.4);
    if (_i == 0) {
        ck_assert_str_eq(buffer_text(&heard.warnings), "");
    } else {
        ck_assert_double_eq_tol(warning_time_s("the file is damaged"), 1.5, 0.5);
    }
}
END_TEST

START_TEST(stray_bytes_are_counted)
{
    append_sound(_i, RATE_HZ, 1);
    buffer_printf(&content, "%300s", "");
    listen();
    ck_assert_uint_eq(heard.count, LENGTH);
    ck_assert_double_eq(warning_time_s("300 bytes of the file cannot be read"), SECONDS);
}
END_TEST

START_TEST(every_user_of_audio_passes_the_warning_on)
{
    static const char *const commands[] = {"info a.wav",
                                           "convert a.wav a.hex",
                                           "run a.wav",
                                           "run -e 'load a.wav'",
                                           "run -e 'tape insert a.wav'",
                                           "run -e 'set deck file=a.wav'",
                                           "run -e 'attach modem file=a.wav'",
                                           "run -e 'attach generator file=a.wav'"};
    ck_assert_int_eq(shell("kimlab run -e 'save a.wav 0200 0203 tape=hyper'").status, 0);
    const Buffer *whole = read_whole("a.wav");
    buffer_append(&content, whole->bytes, whole->size - 1000);
    save("a.wav");
    const ShellResult result = shell("kimlab %s", commands[_i]);
    ck_assert_msg(result.status == 0, "%s", result.err);
    assert_contains(result.err, "a.wav: at ");
    const char *warning = strstr(result.err, "cut off");
    ck_assert_msg(warning && !strstr(warning + 1, "cut off"), "%s", result.err);
}
END_TEST

START_TEST(a_cas_of_text_is_a_cas)
{
    static const char *const lines[] = {"\tLDA #1\r", ";\r LDA #1\r",
                                        "; a comment of some length\n",
                                        "\xB0\xB0\xB1\xB0\xB0 \tLD\tA,1\r"};
    buffer_append(&content, (uint8_t[256]){[255] = 0xA5}, 256);
    for (int i = 0; i < 20; i++) {
        buffer_append_text(&content, lines[_i]);
    }
    save("source");
    ck_assert_int_eq(shell("kimlab convert source a.bin").status, 0);
    ck_assert_uint_eq(read_whole("a.bin")->size, content.size - 256);
    ck_assert_mem_eq(read_whole("a.bin")->bytes, content.bytes + 256, content.size - 256);
}
END_TEST

START_TEST(a_file_named_cas_is_one_whatever_follows_its_leader)
{
    buffer_append(&content, (uint8_t[256]){[255] = 0xA5}, 256);
    buffer_append_text(&content, "\tRTS\n");
    save("a.cas");
    assert_contains(shell("kimlab info a.cas").out, "TRS-80 .cas");
}
END_TEST

static bool stop_halfway(void *context, double fraction_done)
{
    double *last = context;
    ck_assert(*last < 0.5 && fraction_done > *last);
    *last = fraction_done;
    return fraction_done < 0.5;
}

START_TEST(a_cancelled_export_leaves_the_old_file)
{
    write_text("a.flac", "old");
    const TapeRecord record = {.bytes = (uint8_t[8]){0}, .size = 8};
    double last = 0;
    Error error;
    ck_assert(!tape_encode_file_with_progress("a.flac", &record, 1,
                                              &(Progress){stop_halfway, &last}, &error));
    ck_assert_double_eq_tol(last, 0.5, 0.02);
    assert_contains(error.message, "a.flac: cancelled");
    ck_assert_str_eq(shell("ls -A | grep -v '^.shell'; cat a.flac").out, "a.flac\nold");
}
END_TEST

/* SIGTERM is taken as Ctrl+C is, and a shell does not shield its background jobs from it. */
START_TEST(an_interrupt_ends_an_export)
{
    static const char *const commands[] = {"convert --address 0 big.bin out/a.ogg",
                                           "run -e 'save out/a.ogg 0000 7FFF'"};
    const ShellResult result =
        shell("mkdir out; printf old >out/a.ogg; head -c 32768 /dev/zero >big.bin; kimlab %s & "
              "until [ $(ls -A out | wc -l) = 2 ]; do sleep 0.02; done; kill $!; wait $! || "
              "{ ls -A out; cat out/a.ogg; }",
              commands[_i]);
    ck_assert_str_eq(result.out, "a.ogg\nold");
}
END_TEST

START_TEST(a_libsndfile_without_mp3_is_named)
{
    for (int i = 0; i < 4; i++) {
        buffer_append(&content, (uint8_t[417]){0xFF, 0xFB, 0x90, 0xC0}, 417);
    }
    save("a.mp3");
    Error error;
    ck_assert_ptr_null(audio_reader_open("a.mp3", &error));
    assert_contains(error.message, sf_version_string());
    assert_contains(error.message, "cannot read MP3");
    ck_assert_ptr_null(audio_writer_open("b.mp3", 44100, &error));
    assert_contains(error.message, "cannot write MP3");
    assert_contains(shell("kimlab run -e 'tape record b.mp3'").err, "cannot write MP3");
}
END_TEST

void add_tests(TCase *tests)
{
    const int kind_count = audio_has_mp3() ? KIND_COUNT : MP3;
    tcase_add_loop_test(tests, a_wrong_size_is_not_believed, 0, 4 * (FLAC + 1));
    tcase_add_loop_test(tests, chunks_and_tags_after_the_sound_are_not_sound, 0, 4);
    tcase_add_loop_test(tests, joined_files_are_read_at_any_rate_and_width, 0, kind_count);
    tcase_add_loop_test(tests, a_file_that_is_cut_off_says_where, 0, kind_count);
    tcase_add_loop_test(tests, what_follows_damage_keeps_its_time, FLAC, MP3);
    tcase_add_loop_test(tests, stray_bytes_are_counted, FLAC, kind_count);
    tcase_add_loop_test(tests, every_user_of_audio_passes_the_warning_on, 0, 8);
    tcase_add_loop_test(tests, a_cas_of_text_is_a_cas, 0, 4);
    tcase_add_test(tests, a_file_named_cas_is_one_whatever_follows_its_leader);
    tcase_add_test(tests, a_cancelled_export_leaves_the_old_file);
    tcase_add_loop_test(tests, an_interrupt_ends_an_export, 0, 2);
    if (audio_has_mp3()) {
        tcase_add_loop_test(tests, an_mp3_is_read_without_its_count_or_past_damage, 0, 2);
    } else {
        tcase_add_test(tests, a_libsndfile_without_mp3_is_named);
    }
}
