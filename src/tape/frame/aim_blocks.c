#include "tape/frame/aim_blocks.h"

#include <math.h>

#include "base/macros.h"

enum { LEAST_SYNS = 3, BIT_HALF_WAVES = 4, BLOCK_NUMBERS = 256 };

#define SLOWEST 0.7
#define FASTEST 1.4
#define SYN_TOLERANCE 0.15
#define LONGEST_HALF_WAVE_US 1500.0

/* A larger share follows flutter better, and noise too. */
#define SPEED_FOLLOWING 0.05

/* Whole waves are measured, as an offset would lengthen one half at the cost of the other. */
static double wave_s(const AimReader *reader, size_t half_waves_ago)
{
    return reader->recent_s[(reader->heard - half_waves_ago) % AIM_SYN_HALF_WAVES] +
           reader->recent_s[(reader->heard - half_waves_ago + 1) % AIM_SYN_HALF_WAVES];
}

/* Whether the last half-waves were those of a SYN. It also gives the speed. */
static bool has_heard_syn(AimReader *reader)
{
    /* It ends with a 0, whose second wave is a third longer than its first. */
    if (wave_s(reader, 2) < 1.1 * wave_s(reader, 4)) {
        return false;
    }
    double total_s = 0;
    for (size_t i = 0; i < AIM_SYN_HALF_WAVES; i++) {
        total_s += reader->recent_s[i];
    }
    const double s_per_us = total_s / aim_character_us(TAPE_SYN);
    if (!(s_per_us > 1e-6 / FASTEST && s_per_us < 1e-6 / SLOWEST)) {
        return false;
    }
    for (size_t wave = 0; wave < AIM_SYN_HALF_WAVES / 2; wave++) {
        const double half_us = TAPE_SYN >> wave / 2 & 1 ? AIM_SHORT_US : AIM_LONG_US;
        const double wanted_s = s_per_us * (half_us + (wave % 2 ? half_us : AIM_SHORT_US));
        if (fabs(wave_s(reader, AIM_SYN_HALF_WAVES - 2 * wave) / wanted_s - 1) > SYN_TOLERANCE) {
            return false;
        }
    }
    reader->s_per_us = s_per_us;
    reader->leader_s = MAX(reader->now_s - total_s, 0);
    return true;
}

static void add_lost_blocks(AimReader *reader, size_t count)
{
    AimFile *file = &reader->file;
    if (count > 0 && !file->fault.cause) {
        file->fault = reader->spoilt_count > 0
                          ? reader->spoilt
                          : (TapeDamage){.cause = TAPE_CAUSE_DROPOUT, .time_s = reader->leader_s};
        file->fault.readable_size = file->bytes.size;
    }
    for (size_t i = 0; i < count * AIM_BLOCK_DATA; i++) {
        buffer_append_byte(&file->bytes, 0);
    }
}

static void hand_file_over(AimReader *reader)
{
    if (reader->file.bytes.size > 0) {
        aim_file_read(&reader->file, reader->found, reader->context);
    }
    buffer_free(&reader->file.bytes);
    reader->file = (AimFile){0};
}

static void note_whole(void *context, const TapeRecord *record)
{
    TapeRecord copy = *record;
    *(bool *)context = record->verdict == TAPE_GOOD;
    tape_record_free(&copy);
}

/* Blocks that were spoilt after a file's last good one are its end, unless it has one. */
static void end_file(AimReader *reader)
{
    if (reader->spoilt_count > 0 && reader->file.bytes.size > 0) {
        bool has_end = false;
        aim_file_read(&reader->file, note_whole, &has_end);
        if (has_end) {
            hand_file_over(reader);
        }
    }
    if (reader->spoilt_count > 0) {
        if (reader->file.bytes.size == 0) {
            reader->file.start_s = reader->spoilt_from_s;
            reader->file.speed = 1e-6 / reader->s_per_us;
        }
        reader->file.end_s = reader->spoilt_to_s;
        add_lost_blocks(reader, 1);
    }
    reader->spoilt_count = 0;
    hand_file_over(reader);
}

static void lose_block(AimReader *reader, TapeCause cause)
{
    if (reader->stage == AIM_IN_BLOCK) {
        if (reader->spoilt_count++ == 0) {
            reader->spoilt = (TapeDamage){.cause = cause, .time_s = reader->now_s};
            reader->spoilt_from_s = reader->leader_s;
        }
        reader->spoilt_to_s = reader->now_s;
    }
    reader->stage = AIM_SEARCHING;
}

static void take_block(AimReader *reader)
{
    AimFile *file = &reader->file;
    const uint8_t *sum = &reader->block[1 + AIM_BLOCK_DATA];
    if (aim_sum(reader->block, 1 + AIM_BLOCK_DATA) != (unsigned)(sum[0] | sum[1] << 8)) {
        lose_block(reader, TAPE_CAUSE_NOISE);
        return;
    }
    const size_t number = reader->block[0];
    size_t expected = file->bytes.size / AIM_BLOCK_DATA % BLOCK_NUMBERS;
    if (number < expected || (number == 0 && reader->spoilt_count > 0)) {
        if (number > 0) {
            hand_file_over(reader); /* What was spoilt is this file's beginning. */
        } else {
            end_file(reader);
        }
        expected = 0;
    }
    if (file->bytes.size == 0) {
        file->start_s = reader->spoilt_count > 0 ? reader->spoilt_from_s : reader->leader_s;
    }
    add_lost_blocks(reader, number - expected);
    buffer_append(&file->bytes, reader->block + 1, AIM_BLOCK_DATA);
    file->end_s = reader->now_s + reader->s_per_us * aim_character_us(0);
    file->speed = 1e-6 / reader->s_per_us;
    reader->spoilt_count = 0;
    reader->stage = AIM_SEARCHING;
}

static void take_character(AimReader *reader, uint8_t character)
{
    if (reader->stage == AIM_IN_BLOCK) {
        reader->block[reader->block_size++] = character;
        if (reader->block_size == AIM_BLOCK_BYTES) {
            take_block(reader);
        }
    } else if (character == TAPE_SYN) {
        reader->syn_count++;
    } else {
        const bool begins = character == AIM_BLOCK_MARK && reader->syn_count >= LEAST_SYNS;
        reader->stage = begins ? AIM_IN_BLOCK : AIM_SEARCHING;
        reader->block_size = 0;
    }
}

void aim_reader_hear(AimReader *reader, double end_s, double length_s)
{
    reader->recent_s[reader->heard++ % AIM_SYN_HALF_WAVES] = length_s;
    if (reader->stage != AIM_SEARCHING && length_s > LONGEST_HALF_WAVE_US * reader->s_per_us) {
        lose_block(reader, TAPE_CAUSE_DROPOUT);
    }
    reader->now_s = end_s;
    if (reader->stage == AIM_SEARCHING) {
        if (has_heard_syn(reader)) {
            reader->stage = AIM_IN_LEADER;
            reader->half_waves = reader->syn_count = 0;
        }
    } else if (++reader->half_waves % BIT_HALF_WAVES == 0) {
        const double bit_s = wave_s(reader, 4) + wave_s(reader, 2);
        const bool one = bit_s < reader->s_per_us * (aim_bit_us(true) + aim_bit_us(false)) / 2;
        const double heard = bit_s / aim_bit_us(one);
        reader->s_per_us += SPEED_FOLLOWING * (heard - reader->s_per_us);
        reader->s_per_us = CLAMP(reader->s_per_us, 0.9e-6 / FASTEST, 1.1e-6 / SLOWEST);
        reader->character = reader->character >> 1 | (one ? 0x80U : 0);
        if (reader->half_waves % AIM_SYN_HALF_WAVES == 0) {
            take_character(reader, (uint8_t)reader->character);
        }
    }
}

void aim_reader_finish(AimReader *reader)
{
    lose_block(reader, TAPE_CAUSE_CUT_OFF);
    end_file(reader);
}
