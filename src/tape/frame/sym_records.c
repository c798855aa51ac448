#include "tape/frame/sym_records.h"

#include <math.h>
#include <string.h>

#include "base/macros.h"
#include "base/memory.h"

enum { HEADER_SIZE = 5, TRAILER_SIZE = 3, LEAST_SYNS = 6, BITS_WITH_GAP = 9 };

/* After a splice, half of the bytes still seem to end with their 0, so a few may pass. */
enum { UNNOTICED_BYTES = 10 };

#define SLOWEST 0.7
#define FASTEST 1.4

/* All in bits. The first half of a 1 is 0.36 long, and a 0 is 1 long. */
#define SHORTEST_ZERO 0.68
#define UNCLEAR_WITHIN 0.08
#define SYN_TOLERANCE 0.2
#define BIT_TOLERANCE 0.25
#define LONGEST_HALF_WAVE 1.7

/* A larger share follows flutter better, and noise too. */
#define SPEED_FOLLOWING 0.03

/* Whether the last half-waves were those of a SYN. It also gives the speed. */
static bool has_heard_syn(SymReader *reader)
{
    enum { L = SYM_BIT_US, S = SYM_FIRST_HALF_US, M = L - S };
    static const uint16_t syn_us[SYM_SYN_HALF_WAVES] = {L, S, M, S, M, L,
                                                        S, M, L, L, L, SYM_GAP_US};
    double total_s = 0;
    for (size_t i = 0; i < SYM_SYN_HALF_WAVES; i++) {
        total_s += reader->recent_s[i];
    }
    const double s_per_us = total_s / tape_character_us(TAPE_SYM);
    if (!(s_per_us > 1e-6 / FASTEST && s_per_us < 1e-6 / SLOWEST)) {
        return false;
    }
    for (size_t i = 0; i < SYM_SYN_HALF_WAVES; i++) {
        const double length_us =
            reader->recent_s[(reader->heard + i) % SYM_SYN_HALF_WAVES] / s_per_us;
        if (fabs(length_us - syn_us[i]) > SYN_TOLERANCE * SYM_BIT_US) {
            return false;
        }
    }
    reader->bit_s = SYM_BIT_US * s_per_us;
    reader->start_s = reader->now_s - total_s;
    return true;
}

static void note_doubt(SymReader *reader, TapeCause cause)
{
    if (reader->stage == SYM_IN_RECORD && !reader->doubt.cause) {
        reader->doubt =
            (TapeDamage){cause, reader->now_s, .readable_size = reader->characters.size};
    }
}

static unsigned word_at(const Buffer *characters, size_t at)
{
    return characters->bytes[at] | (unsigned)characters->bytes[at + 1] << 8;
}

static size_t announced_size(const Buffer *characters)
{
    return characters->size < HEADER_SIZE
               ? 0
               : (uint16_t)(word_at(characters, 3) - word_at(characters, 1));
}

static void describe_damage(const SymReader *reader, TapeRecord *record)
{
    const size_t clear = reader->doubt.readable_size;
    record->verdict = TAPE_DAMAGED;
    record->damage = reader->doubt;
    record->damage.header_lost = clear < HEADER_SIZE && reader->doubt.cause != TAPE_CAUSE_CHECKSUM;
    record->damage.checksum_lost =
        reader->characters.size < HEADER_SIZE + record->size + TRAILER_SIZE;
    /* A fault may have begun in the byte before the one in which it showed. */
    record->damage.readable_size = MIN(MAX(clear, HEADER_SIZE + 1) - HEADER_SIZE - 1, record->size);
    if (record->damage.header_lost) {
        record->size = 0;
    }
}

static void end_record(SymReader *reader, bool is_good)
{
    const Buffer *characters = &reader->characters;
    TapeRecord record = {
        .format = TAPE_SYM,
        .id = characters->size > 0 ? characters->bytes[0] : 0,
        .unheard_id_bits = characters->size > 0 ? 0x00 : 0xFF,
        .address = (uint16_t)(characters->size >= HEADER_SIZE ? word_at(characters, 1) : 0),
        .size = announced_size(characters),
        .start_s = MAX(reader->start_s, 0),
        .end_s = reader->now_s + (is_good ? 2e-6 * tape_character_us(TAPE_SYM) : 0),
        .speed = 1e-6 * SYM_BIT_US / reader->bit_s,
    };
    record.bytes = memory_new(record.size + 1, 1);
    if (characters->size > HEADER_SIZE) {
        memcpy(record.bytes, characters->bytes + HEADER_SIZE,
               MIN(record.size, characters->size - HEADER_SIZE));
        record.speed = 1e-6 * tape_character_us(TAPE_SYM) * (double)characters->size /
                       (reader->now_s - reader->mark_s);
    }
    if (!is_good) {
        describe_damage(reader, &record);
    }
    reader->found(reader->context, &record);
    reader->stage = SYM_SEARCHING;
}

/* The end mark, the sum and one EOT or both. */
static bool ends_with_trailer(const Buffer *characters)
{
    if (characters->size <= HEADER_SIZE + TRAILER_SIZE + 1) {
        return false;
    }
    const uint8_t *end = characters->bytes + characters->size;
    return end[-1] == TAPE_EOT &&
           (end[-4] == TAPE_END_MARK || (end[-2] == TAPE_EOT && end[-5] == TAPE_END_MARK));
}

static void lose_step(SymReader *reader, TapeCause cause)
{
    if (reader->stage == SYM_IN_RECORD) {
        if (!reader->doubt.cause && ends_with_trailer(&reader->characters)) {
            /* It has ended too soon: whole bytes are missing, and nothing tells where. */
            reader->doubt = (TapeDamage){.cause = TAPE_CAUSE_CHECKSUM, .time_s = reader->now_s};
        }
        note_doubt(reader, cause);
        end_record(reader, false);
    }
    reader->stage = SYM_SEARCHING;
}

static void check_record(SymReader *reader)
{
    const Buffer *characters = &reader->characters;
    const size_t mark_at = characters->size - TRAILER_SIZE;
    unsigned sum = 0;
    for (size_t i = 1; i < mark_at; i++) {
        sum += characters->bytes[i];
    }
    const bool is_good = characters->bytes[mark_at] == TAPE_END_MARK &&
                         (uint16_t)sum == word_at(characters, mark_at + 1);
    if (!is_good && !reader->doubt.cause) {
        /* Any byte may be the wrong one. */
        reader->doubt = (TapeDamage){.cause = TAPE_CAUSE_CHECKSUM, .time_s = reader->now_s};
    }
    end_record(reader, is_good);
}

static void take_character(SymReader *reader, uint8_t character)
{
    Buffer *characters = &reader->characters;
    if (reader->stage == SYM_IN_RECORD) {
        buffer_append_byte(characters, character);
        if (characters->size == HEADER_SIZE + announced_size(characters) + TRAILER_SIZE) {
            check_record(reader);
        }
    } else if (character == TAPE_SYN) {
        reader->syn_count++;
    } else if (character == TAPE_START_MARK && reader->syn_count >= LEAST_SYNS) {
        reader->stage = SYM_IN_RECORD;
        reader->mark_s = reader->now_s;
        reader->doubt = (TapeDamage){0};
        buffer_truncate(characters, 0);
    } else {
        reader->stage = SYM_SEARCHING;
    }
}

/* Each character is followed by a 0, which is a little longer than the others. */
static void take_bit(SymReader *reader, bool one, double length_s)
{
    const bool is_gap = ++reader->bit_count == BITS_WITH_GAP;
    const double bit_s = is_gap ? length_s * SYM_BIT_US / SYM_GAP_US : length_s;
    if (fabs(bit_s / reader->bit_s - 1) > BIT_TOLERANCE) {
        note_doubt(reader, TAPE_CAUSE_NOISE);
    } else {
        reader->bit_s += SPEED_FOLLOWING * (bit_s - reader->bit_s);
    }
    if (!is_gap) {
        reader->character = reader->character >> 1 | (one ? 0x80U : 0);
    } else if (one) {
        const size_t size = reader->characters.size;
        if (reader->stage == SYM_IN_RECORD && !reader->doubt.cause) {
            note_doubt(reader, TAPE_CAUSE_SPEED_JUMP);
            reader->doubt.readable_size =
                MAX(size, MIN(size, HEADER_SIZE) + UNNOTICED_BYTES) - UNNOTICED_BYTES;
        }
        lose_step(reader, TAPE_CAUSE_NOISE);
    } else {
        reader->bit_count = 0;
        take_character(reader, (uint8_t)reader->character);
    }
}

void sym_reader_hear(void *context, double end_s, double length_s)
{
    SymReader *reader = context;
    reader->recent_s[reader->heard++ % SYM_SYN_HALF_WAVES] = length_s;
    if (reader->stage != SYM_SEARCHING && length_s > LONGEST_HALF_WAVE * reader->bit_s) {
        lose_step(reader, TAPE_CAUSE_DROPOUT);
    }
    reader->now_s = end_s;
    if (reader->stage == SYM_SEARCHING) {
        if (has_heard_syn(reader)) {
            reader->stage = SYM_IN_LEADER;
            reader->first_half_s = 0;
            reader->bit_count = reader->syn_count = 0;
        }
    } else if (reader->first_half_s > 0) {
        const double whole_s = reader->first_half_s + length_s;
        reader->first_half_s = 0;
        take_bit(reader, true, whole_s);
    } else {
        const double bits = length_s / reader->bit_s;
        if (fabs(bits - SHORTEST_ZERO) < UNCLEAR_WITHIN) {
            note_doubt(reader, TAPE_CAUSE_NOISE);
        }
        if (bits >= SHORTEST_ZERO) {
            take_bit(reader, false, length_s);
        } else {
            reader->first_half_s = MAX(length_s, 1e-9);
        }
    }
}

void sym_reader_finish(SymReader *reader)
{
    lose_step(reader, TAPE_CAUSE_CUT_OFF);
    buffer_free(&reader->characters);
}
