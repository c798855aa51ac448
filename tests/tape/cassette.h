/* A model of a cassette and its player, for making worn recordings of known content. */
#ifndef KIMLAB_TESTS_TAPE_CASSETTE_H
#define KIMLAB_TESTS_TAPE_CASSETTE_H

#include "tape/encode.h"
#include "tape/scanner.h"

enum { CASSETTE_RATE_HZ = 22050, SAMPLE_RECORD_MAX_SIZE = 512 };

/* All 0 is a perfect player. */
typedef struct {
    double speed_error; /* A fraction, as are the next two. */
    double wow;         /* At 1.3 Hz. */
    double flutter;     /* At 17 Hz. */
    double treble_hz;   /* Two poles of low-pass. */
    double bass_hz;     /* One pole of high-pass. */
    double echo;        /* After 3.1 ms, as in a room. */
    double hiss;        /* The RMS of white noise; the signal's peak is 1. */
    double hum;         /* The peak at 60 Hz. */
    unsigned seed;
} Wear;

typedef struct {
    float *samples;
    size_t count;
} Recording;

/* A record of pseudo-random bytes, or of lines of text, kept in `storage`. */
TapeRecord sample_record(TapeFormat format, size_t size, unsigned seed,
                         uint8_t storage[SAMPLE_RECORD_MAX_SIZE]);

/* When the data byte at `offset` begins, counted from the start of the record. */
double sample_byte_time_s(const TapeRecord *record, size_t offset);

/* How long so many data bytes last. */
double bytes_s(const TapeRecord *record, double count);

/* These append to the recording, and return the time at which the addition begins. */
double cassette_play_edges(Recording *recording, const TapeEdges *edges, Wear wear);
double cassette_play(Recording *recording, const TapeRecord *record, Wear wear);
double cassette_silence(Recording *recording, double length_s);
double cassette_music(Recording *recording, double length_s, unsigned seed);

void cassette_fade(Recording *recording, double from_s, double length_s, double gain);
void cassette_add_hiss(Recording *recording, double from_s, double length_s, double rms,
                       unsigned seed);
void cassette_cut(Recording *recording, double from_s, double length_s);

/* Writes a stereo WAV as long as the longer of the two, and releases them. */
void cassette_write_stereo(const char *path, Recording channels[2]);

/* Scans the recording, releases it, and asserts that so many records are found. */
TapeScan cassette_scan(Recording *recording, size_t record_count);

/* The record's line in a list. Valid until the next call. */
const char *cassette_describe(const TapeRecord *record);

/* Of those in `state`. A tail, and a record without its header, are compared from the end. */
size_t count_wrong_bytes(const TapeRecord *found, const TapeRecord *recorded, TapeByteState state);

/* Asserts the verdict, and that all which `found` offers is what was recorded. */
void assert_record(const TapeRecord *found, const TapeRecord *recorded, TapeVerdict verdict);

#endif
