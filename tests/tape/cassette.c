#include "tape/cassette.h"

#include <math.h>
#include <sndfile.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/random.h"
#include "support/support.h"
#include "tape/scanner.h"
#include "tape/timing.h"

TapeRecord sample_record(TapeFormat format, size_t size, unsigned seed,
                         uint8_t storage[SAMPLE_RECORD_MAX_SIZE])
{
    Random random = {seed};
    const bool text = format == TAPE_TEXT;
    for (size_t i = 0; i < size; i++) {
        const uint32_t letter = i % 20 == 0 ? '\r' : ' ' + random_below(&random, 64);
        storage[i] = (uint8_t)(!text ? random_next(&random) : i + 1 < size ? letter : 0);
    }
    const bool addressed = format != TAPE_TRS80;
    return (TapeRecord){.format = format,
                        .id = addressed ? 'K' : 0,
                        .address = text        ? TAPE_TEXT_ADDRESS
                                   : addressed ? 0x0280
                                               : 0,
                        .bytes = storage,
                        .size = size};
}

double sample_byte_time_s(const TapeRecord *record, size_t offset)
{
    const size_t characters = record->format == TAPE_TRS80  ? 257 + 2 * offset
                              : record->format == TAPE_TEXT ? 102 + offset
                                                            : 107 + 2 * offset;
    return (double)characters * 8 * tape_bit_us(record->format) * 1e-6;
}

double bytes_s(const TapeRecord *record, double count)
{
    return count * (sample_byte_time_s(record, 1) - sample_byte_time_s(record, 0));
}

static size_t sample_at(const Recording *recording, double time_s)
{
    return MIN((size_t)(time_s * CASSETTE_RATE_HZ), recording->count);
}

double cassette_silence(Recording *recording, double length_s)
{
    const size_t start = recording->count;
    const size_t added = (size_t)(length_s * CASSETTE_RATE_HZ);
    recording->count += added;
    recording->samples = memory_resize(recording->samples, recording->count + 1, sizeof(float));
    memset(recording->samples + start, 0, added * sizeof(float));
    return (double)start / CASSETTE_RATE_HZ;
}

/* Between two edges lies half a sine; a long gap between pulses is silent. */
static double wave_at(const TapeEdges *edges, size_t *edge, double time_us)
{
    while (*edge < edges->count && (double)edges->times_us[*edge] <= time_us) {
        ++*edge;
    }
    if (*edge == 0) {
        return 0;
    }
    const double from_us = (double)edges->times_us[*edge - 1];
    double length_us =
        (double)(*edge < edges->count ? edges->times_us[*edge] : edges->end_us) - from_us;
    length_us = length_us > SYM_GAP_US ? 125 : length_us;
    const double part = (time_us - from_us) / length_us;
    return part >= 1 ? 0 : *edge % 2 ? sin(PI * part) : -sin(PI * part);
}

static double pole(double corner_hz)
{
    return 1 - exp(-2 * PI * corner_hz / CASSETTE_RATE_HZ);
}

static void colour(float *samples, size_t count, const Wear *wear)
{
    const double treble = wear->treble_hz > 0 ? pole(wear->treble_hz) : 1;
    const double bass = pole(wear->bass_hz);
    double stages[3] = {0};
    for (size_t i = 0; i < count; i++) {
        stages[0] += treble * (samples[i] - stages[0]);
        stages[1] += treble * (stages[0] - stages[1]);
        stages[2] += bass * (stages[1] - stages[2]);
        samples[i] = (float)(stages[1] - stages[2]);
    }
    const size_t delay = (size_t)(0.0031 * CASSETTE_RATE_HZ);
    for (size_t i = count; i-- > 0;) {
        samples[i] += i >= delay ? (float)wear->echo * samples[i - delay] : 0;
        samples[i] += wear->hum > 0
                          ? (float)(wear->hum * sin(2 * PI * 60 * (double)i / CASSETTE_RATE_HZ))
                          : 0;
    }
}

double cassette_play_edges(Recording *recording, const TapeEdges *edges, Wear wear)
{
    const size_t first = recording->count;
    const double speed = 1 + wear.speed_error;
    const double length_s = (double)edges->end_us * 1e-6 / speed + wear.wow / 2 + 0.002;
    const double start_s = cassette_silence(recording, length_s);
    size_t edge = 0;
    double tape_us = 0;
    for (size_t i = first; i < recording->count; i++) {
        recording->samples[i] = (float)wave_at(edges, &edge, tape_us);
        const double turns = 2 * PI * (double)(i - first) / CASSETTE_RATE_HZ + wear.seed;
        const double drift =
            wear.wow > 0 ? wear.wow * sin(1.3 * turns) + wear.flutter * sin(17 * turns) : 0;
        tape_us += speed * (1 + drift) * 1e6 / CASSETTE_RATE_HZ;
    }
    colour(recording->samples + first, recording->count - first, &wear);
    cassette_add_hiss(recording, start_s, length_s, wear.hiss, wear.seed);
    return start_s;
}

double cassette_play(Recording *recording, const TapeRecord *record, Wear wear)
{
    TapeEdges edges = {0};
    tape_edges_append(&edges, record, 0);
    const double start_s = cassette_play_edges(recording, &edges, wear);
    tape_edges_free(&edges);
    return start_s;
}

/* Notes with many overtones and vibrato, from the pitch of a voice up to that of the tones. */
double cassette_music(Recording *recording, double length_s, unsigned seed)
{
    const size_t first = recording->count;
    const size_t note_length = CASSETTE_RATE_HZ / 5;
    const double start_s = cassette_silence(recording, length_s);
    Random random = {seed};
    double pitch_hz = 0;
    double phase = 0;
    for (size_t i = 0; first + i < recording->count; i++) {
        if (i % note_length == 0) {
            pitch_hz = 100 * pow(2, random_below(&random, 64) / 12.0);
        }
        const double age = (double)(i % note_length) / (double)note_length;
        phase += 2 * PI * pitch_hz * (1 + 0.01 * sin(8 * age)) / CASSETTE_RATE_HZ;
        recording->samples[first + i] =
            (float)((1 - age) * sin(phase + 2400 / pitch_hz * sin(phase)));
    }
    return start_s;
}

void cassette_fade(Recording *recording, double from_s, double length_s, double gain)
{
    const size_t end = sample_at(recording, from_s + length_s);
    for (size_t i = sample_at(recording, from_s); i < end; i++) {
        recording->samples[i] *= (float)gain;
    }
}

void cassette_add_hiss(Recording *recording, double from_s, double length_s, double rms,
                       unsigned seed)
{
    Random random = {seed};
    const size_t end = rms > 0 ? sample_at(recording, from_s + length_s) : 0;
    for (size_t i = sample_at(recording, from_s); i < end; i++) {
        const double sum = random_unit(&random) + random_unit(&random) + random_unit(&random);
        recording->samples[i] += (float)(rms * (2 * sum - 3));
    }
}

void cassette_cut(Recording *recording, double from_s, double length_s)
{
    const size_t first = sample_at(recording, from_s);
    const size_t end = sample_at(recording, from_s + length_s);
    memmove(recording->samples + first, recording->samples + end,
            (recording->count - end) * sizeof(float));
    recording->count -= end - first;
}

void cassette_write_stereo(const char *path, Recording channels[2])
{
    const size_t count = MAX(channels[0].count, channels[1].count);
    float *frames = memory_new(2 * count, sizeof *frames);
    for (size_t channel = 0; channel < 2; channel++) {
        for (size_t i = 0; i < channels[channel].count; i++) {
            frames[2 * i + channel] = channels[channel].samples[i] / 2;
        }
        free(channels[channel].samples);
        channels[channel] = (Recording){0};
    }
    SF_INFO info = {
        .samplerate = CASSETTE_RATE_HZ, .channels = 2, .format = SF_FORMAT_WAV | SF_FORMAT_FLOAT};
    SNDFILE *file = sf_open(path, SFM_WRITE, &info);
    ck_assert_ptr_nonnull(file);
    sf_writef_float(file, frames, (sf_count_t)count);
    sf_close(file);
    free(frames);
}

TapeScan cassette_scan(Recording *recording, size_t record_count)
{
    TapeScan scan;
    Error error;
    assert_ok(tape_scan_samples(&scan, recording->samples, recording->count, CASSETTE_RATE_HZ, NULL,
                                &error));
    free(recording->samples);
    *recording = (Recording){0};
    Buffer lines = {0};
    for (size_t i = 0; i < scan.record_count; i++) {
        char line[TAPE_DESCRIPTION_SIZE];
        tape_record_describe(&scan.records[i], line);
        buffer_printf(&lines, "\n%s", line);
    }
    ck_assert_msg(scan.record_count == record_count, "expected %zu records, found:%s", record_count,
                  buffer_text(&lines));
    buffer_free(&lines);
    return scan;
}

size_t count_wrong_bytes(const TapeRecord *found, const TapeRecord *recorded, TapeByteState state)
{
    const bool from_end = state == TAPE_BYTE_TAIL || found->damage.header_lost;
    const size_t shift = from_end ? recorded->size - found->size : 0;
    size_t wrong = 0;
    for (TapeStretch stretch = {0}; tape_record_next_stretch(found, state, &stretch);) {
        for (size_t i = stretch.offset; i < stretch.offset + stretch.size; i++) {
            wrong += i + shift >= recorded->size || found->bytes[i] != recorded->bytes[i + shift];
        }
    }
    return wrong;
}

void assert_record(const TapeRecord *found, const TapeRecord *recorded, TapeVerdict verdict)
{
    char line[TAPE_DESCRIPTION_SIZE];
    tape_record_describe(found, line);
    const size_t usable = tape_record_usable_size(found);
    ck_assert_msg(found->verdict == verdict, "expected %s: %s", tape_verdict_name(verdict), line);
    ck_assert_msg(found->format == recorded->format, "wrong format: %s", line);
    ck_assert_msg(found->damage.header_lost ||
                      (((found->id ^ recorded->id) & ~found->unheard_id_bits) == 0 &&
                       found->address == recorded->address),
                  "wrong header: %s", line);
    ck_assert_msg(verdict == TAPE_DAMAGED ? usable <= recorded->size : usable == recorded->size,
                  "wrong size: %s", line);
    ck_assert_msg(memcmp(found->bytes, recorded->bytes, usable) == 0, "wrong bytes: %s", line);
    ck_assert_msg(count_wrong_bytes(found, recorded, TAPE_BYTE_READABLE) == 0 &&
                      count_wrong_bytes(found, recorded, TAPE_BYTE_TAIL) == 0,
                  "wrong bytes after the fault: %s", line);
}

const char *cassette_describe(const TapeRecord *record)
{
    static char line[TAPE_DESCRIPTION_SIZE];
    tape_record_describe(record, line);
    return line;
}
