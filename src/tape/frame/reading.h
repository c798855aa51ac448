/* A KIM-1 or text record as it was heard: for each hex digit, how likely each value is. */
#ifndef KIMLAB_TAPE_FRAME_READING_H
#define KIMLAB_TAPE_FRAME_READING_H

#include "base/progress.h"
#include "tape/bits/soft_bits.h"
#include "tape/record.h"

enum { CHECKSUM_DIGITS = 4, DIGIT_VALUES = 16 };

typedef enum {
    DIGIT_SOUND,
    DIGIT_MISFIT, /* Clearly heard, but no hex digit. */
    DIGIT_SLIPPED /* Bits were lost or gained here, so digits may have been too. */
} DigitFlaw;

/* All costs 0 means that nothing was heard. */
typedef struct {
    uint8_t cost[DIGIT_VALUES]; /* In 1/NAT; 0 for the likeliest value. */
    uint32_t at;
    int8_t level_db;
    uint8_t flaw;  /* A DigitFlaw. */
    bool is_upset; /* These two hold if they do of any of its bits. */
    bool jumps;
} Digit;

/* The digits are those of the header, the data and the checksum, each byte's high digit first. */
typedef struct {
    TapeFormat format;
    Digit *digits;
    size_t count;
    size_t capacity;
    bool has_start; /* The first digit is the header's first. */
    bool has_end;   /* The last four are the checksum. */
    double start_s;
    double end_s;
    double speed;
    uint8_t channel; /* As in a TapeRecord. */
} Reading;

typedef struct {
    Reading *items;
    size_t count;
    size_t capacity;
} Readings;

/* Sets the costs from any that differ from them by a constant. */
void digit_set_costs(Digit *digit, const unsigned costs[DIGIT_VALUES]);

/* Forgets what was heard, and that the digit was one and not more or none. */
void digit_void(Digit *digit);

unsigned digit_value(const Digit *digit);

/* The cost of the second-likeliest value. */
unsigned digit_margin(const Digit *digit);

static inline bool digit_is_sure(const Digit *digit)
{
    return digit_margin(digit) >= 8 * NAT;
}

/* Returns the probability that digit_value is wrong. */
double digit_probabilities(const Digit *digit, double probabilities[DIGIT_VALUES]);

/* The ID and the address, or a text record's name. */
size_t reading_header_digits(const Reading *reading);

/* How many digits one character on the tape stands for. */
static inline size_t reading_character_digits(const Reading *reading)
{
    return tape_formats[reading->format].character_digits;
}

void reading_add(Reading *reading, Digit digit);

/* Takes over the reading's digits. */
void readings_add(Readings *readings, const Reading *reading);

void readings_free(Readings *readings);

#endif
