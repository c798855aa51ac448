#include "tape/encode.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "host/file.h"
#include "tape/audio/audio.h"
#include "tape/characters.h"
#include "tape/timing.h"

enum { BLOCK_SAMPLES = 4096 };

static const double AUDIO_LEVEL = 0.8;

/* Receives a signal as half-waves, in order. They alternate in sign, the first being positive. */
typedef void HalfWaveSink(void *context, uint64_t start_us, unsigned length_us);

typedef struct {
    HalfWaveSink *sink;
    void *context;
    uint64_t now_us;
} Pen;

static void draw_half_waves(Pen *pen, int count, unsigned length_us)
{
    for (int i = 0; i < count; i++) {
        pen->sink(pen->context, pen->now_us, length_us);
        pen->now_us += length_us;
    }
}

/* The TRS-80's pulse has a positive and a negative lobe. */
static void draw_trs80_half_cell(Pen *pen, bool pulse)
{
    const uint64_t end_us = pen->now_us + TRS80_CELL_US / 2;
    draw_half_waves(pen, pulse ? 2 : 0, TRS80_PULSE_US);
    pen->now_us = end_us;
}

static void draw_sym_character(Pen *pen, uint8_t character)
{
    for (int i = 0; i < 8; i++) {
        const int one = character >> i & 1;
        draw_half_waves(pen, one, SYM_FIRST_HALF_US);
        draw_half_waves(pen, 1, one ? SYM_BIT_US - SYM_FIRST_HALF_US : SYM_BIT_US);
    }
    draw_half_waves(pen, 1, SYM_GAP_US);
}

static void draw_character(Pen *pen, TapeFormat format, uint8_t character)
{
    if (tape_formats[format].wave == TAPE_WAVE_CHANGES) {
        draw_sym_character(pen, character);
        return;
    }
    for (int i = 0; i < 8; i++) {
        if (tape_formats[format].wave == TAPE_WAVE_PULSES) {
            draw_trs80_half_cell(pen, true);
            draw_trs80_half_cell(pen, character >> (7 - i) & 1);
        } else if (tape_formats[format].wave == TAPE_WAVE_FOURS) {
            draw_half_waves(pen, 1, AIM_SHORT_US);
            draw_half_waves(pen, 3, character >> i & 1 ? AIM_SHORT_US : AIM_LONG_US);
        } else {
            const int one = character >> i & 1;
            draw_half_waves(pen, (2 - one) * tape_high_half_waves(format), TAPE_HIGH_HALF_WAVE_US);
            draw_half_waves(pen, (1 + one) * tape_low_half_waves(format), TAPE_LOW_HALF_WAVE_US);
        }
    }
}

static void draw_record(Pen *pen, const TapeRecord *record)
{
    Buffer characters = {0};
    tape_append_characters(&characters, record);
    for (size_t i = 0; i < characters.size; i++) {
        draw_character(pen, record->format, characters.bytes[i]);
    }
    buffer_free(&characters);
}

bool tape_encode_check(const TapeRecord *record, Error *error)
{
    /* An end that has come round to the start again stands for no bytes at all. */
    const int limit =
        TAPE_MAX_RECORD_BYTES - (tape_formats[record->format].frame == TAPE_FRAME_BINARY);
    if (record->size > (size_t)limit) {
        return FAIL(error, "%zu bytes are too many for a tape record: the limit is %d",
                    record->size, limit);
    }
    const uint8_t *zero = tape_formats[record->format].ends_at_zero && record->size > 0
                              ? memchr(record->bytes, 0, record->size - 1)
                              : NULL;
    if (zero) {
        return FAIL(error,
                    "a text tape ends at its first 00, and byte %zu of %zu is one: use another "
                    "tape format",
                    (size_t)(zero - record->bytes) + 1, record->size);
    }
    return true;
}

uint64_t tape_encode_duration_us(const TapeRecord *record)
{
    Buffer characters = {0};
    tape_append_characters(&characters, record);
    const bool varies = tape_formats[record->format].wave == TAPE_WAVE_FOURS;
    uint64_t length_us = 0;
    for (size_t i = 0; i < characters.size; i++) {
        length_us +=
            varies ? aim_character_us(characters.bytes[i]) : tape_character_us(record->format);
    }
    buffer_free(&characters);
    return length_us;
}

static void add_edge(void *context, uint64_t start_us, unsigned length_us)
{
    (void)length_us;
    TapeEdges *edges = context;
    edges->times_us =
        memory_grow(edges->times_us, &edges->capacity, edges->count + 1, sizeof *edges->times_us);
    edges->times_us[edges->count++] = start_us;
}

void tape_edges_append(TapeEdges *edges, const TapeRecord *record, uint64_t start_us)
{
    Pen pen = {add_edge, edges, MAX(start_us, edges->end_us)};
    draw_record(&pen, record);
    if (edges->count % 2 != 0) {
        draw_half_waves(&pen, 1, TAPE_LOW_HALF_WAVE_US);
    }
    edges->end_us = pen.now_us;
}

void tape_encode_edges(TapeEdges *edges, const TapeRecord *records, size_t count)
{
    uint64_t start_us = edges->end_us + TAPE_GAP_US;
    for (size_t i = 0; i < count; i++) {
        tape_edges_append(edges, &records[i], start_us);
        start_us += tape_encode_duration_us(&records[i]) + TAPE_GAP_US;
    }
    edges->end_us = start_us;
}

void tape_edges_free(TapeEdges *edges)
{
    free(edges->times_us);
    *edges = (TapeEdges){0};
}

/* Draws each half-wave as half a sine. That puts every zero crossing at its exact time, where a
 * square wave would move it to the nearest sample. */
typedef struct {
    AudioWriter *writer;
    uint64_t sample;
    double level;
    float block[BLOCK_SAMPLES];
} Renderer;

static double renderer_now_us(const Renderer *renderer)
{
    return (double)renderer->sample * 1e6 / TAPE_ENCODE_RATE_HZ;
}

static void render_sample(Renderer *renderer, double value)
{
    renderer->block[renderer->sample++ % BLOCK_SAMPLES] = (float)value;
    if (renderer->sample % BLOCK_SAMPLES == 0) {
        audio_writer_write(renderer->writer, renderer->block, BLOCK_SAMPLES);
    }
}

static void render_silence(Renderer *renderer, uint64_t until_us)
{
    while (renderer_now_us(renderer) < (double)until_us &&
           !audio_writer_has_failed(renderer->writer)) {
        render_sample(renderer, 0);
    }
}

static void render_half_wave(void *context, uint64_t start_us, unsigned length_us)
{
    Renderer *renderer = context;
    render_silence(renderer, start_us);
    if (audio_writer_has_failed(renderer->writer)) {
        return;
    }
    double elapsed_us;
    while ((elapsed_us = renderer_now_us(renderer) - (double)start_us) < length_us) {
        render_sample(renderer, renderer->level * sin(PI * elapsed_us / length_us));
    }
    renderer->level = -renderer->level;
}

static bool write_audio(const char *path, const TapeRecord *records, size_t count,
                        const Progress *progress, Error *error)
{
    uint64_t length_us = TAPE_GAP_US;
    for (size_t i = 0; i < count; i++) {
        length_us += tape_encode_duration_us(&records[i]) + TAPE_GAP_US;
    }
    if ((double)length_us > AUDIO_MAX_HOURS * 3600e6) {
        return FAIL(error, "%s: it would play for more than %d hours: use a faster tape format",
                    path, AUDIO_MAX_HOURS);
    }
    Renderer renderer = {.writer = audio_writer_open(path, TAPE_ENCODE_RATE_HZ, error)};
    if (!renderer.writer) {
        return false;
    }
    audio_writer_report_to(renderer.writer, progress, length_us * TAPE_ENCODE_RATE_HZ / 1000000);
    Pen pen = {render_half_wave, &renderer, TAPE_GAP_US};
    for (size_t i = 0; i < count; i++) {
        renderer.level = AUDIO_LEVEL;
        draw_record(&pen, &records[i]);
        pen.now_us += TAPE_GAP_US;
    }
    render_silence(&renderer, length_us);
    audio_writer_write(renderer.writer, renderer.block, renderer.sample % BLOCK_SAMPLES);
    return audio_writer_commit(renderer.writer, error);
}

static bool write_cas(const char *path, const TapeRecord *records, size_t count, Error *error)
{
    Buffer content = {0};
    for (size_t i = 0; i < count; i++) {
        TapeRecord record = records[i];
        record.format = TAPE_CAS_FORMAT;
        tape_append_characters(&content, &record);
    }
    const bool ok = file_write(path, content.bytes, content.size, error);
    buffer_free(&content);
    return ok;
}

bool tape_can_write(const char *path)
{
    return text_ends_nocase(path, ".cas") || audio_can_write(path);
}

bool tape_encode_file(const char *path, const TapeRecord *records, size_t count, Error *error)
{
    return tape_encode_file_with_progress(path, records, count, NULL, error);
}

bool tape_encode_file_with_progress(const char *path, const TapeRecord *records, size_t count,
                                    const Progress *progress, Error *error)
{
    for (size_t i = 0; i < count; i++) {
        if (!tape_encode_check(&records[i], error)) {
            error_prefix(error, "%s", path);
            return false;
        }
    }
    return text_ends_nocase(path, ".cas") ? write_cas(path, records, count, error)
                                          : write_audio(path, records, count, progress, error);
}
