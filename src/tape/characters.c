#include "tape/characters.h"

#include "tape/aim_characters.h"
#include "tape/timing.h"

/* The SYM-1's characters are short, so it takes more of them to make a leader of seconds. */
enum { LEADER_CHARACTERS = 100, BINARY_LEADER_CHARACTERS = 300 };

static void repeat(Buffer *characters, uint8_t character, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        buffer_append_byte(characters, character);
    }
}

/* These two return the sum of the bytes. */
static unsigned append_hex(Buffer *characters, const uint8_t *bytes, size_t size)
{
    unsigned sum = 0;
    for (size_t i = 0; i < size; i++) {
        buffer_append_byte(characters, tape_hex_digit(bytes[i] >> 4));
        buffer_append_byte(characters, tape_hex_digit(bytes[i]));
        sum += bytes[i];
    }
    return sum;
}

static unsigned append_raw(Buffer *characters, const uint8_t *bytes, size_t size)
{
    unsigned sum = 0;
    for (size_t i = 0; i < size; i++) {
        buffer_append_byte(characters, bytes[i]);
        sum += bytes[i];
    }
    return sum;
}

static void append_hex_body(Buffer *characters, const TapeRecord *record)
{
    const uint8_t address[] = {(uint8_t)record->address, (uint8_t)(record->address >> 8)};
    append_hex(characters, &record->id, 1);
    unsigned sum = append_hex(characters, address, sizeof address);
    sum += append_hex(characters, record->bytes, record->size);
    buffer_append_byte(characters, TAPE_END_MARK);
    append_hex(characters, (const uint8_t[]){(uint8_t)sum, (uint8_t)(sum >> 8)}, 2);
}

static void append_text_body(Buffer *characters, const TapeRecord *record)
{
    unsigned sum = append_raw(characters, &record->id, 1);
    sum += append_raw(characters, record->bytes, record->size);
    if (record->size == 0 || record->bytes[record->size - 1] != 0) {
        buffer_append_byte(characters, 0);
    }
    append_raw(characters, (const uint8_t[]){(uint8_t)sum, (uint8_t)(sum >> 8)}, 2);
}

static void append_binary_body(Buffer *characters, const TapeRecord *record)
{
    const size_t end = record->address + record->size;
    const uint8_t range[] = {(uint8_t)record->address, (uint8_t)(record->address >> 8),
                             (uint8_t)end, (uint8_t)(end >> 8)};
    buffer_append_byte(characters, record->id);
    unsigned sum = append_raw(characters, range, sizeof range);
    sum += append_raw(characters, record->bytes, record->size);
    buffer_append_byte(characters, TAPE_END_MARK);
    append_raw(characters, (const uint8_t[]){(uint8_t)sum, (uint8_t)(sum >> 8)}, 2);
}

static void append_plain_frame(Buffer *characters, const TapeRecord *record)
{
    repeat(characters, 0, TRS80_LEADER_BYTES);
    buffer_append_byte(characters, TRS80_SYNC);
    if (record->verbatim) {
        append_raw(characters, record->bytes, record->size);
    } else {
        append_hex(characters, record->bytes, record->size);
        buffer_append_byte(characters, TRS80_END);
    }
}

void tape_append_characters(Buffer *characters, const TapeRecord *record)
{
    const TapeFrame frame = tape_formats[record->format].frame;
    if (frame == TAPE_FRAME_PLAIN) {
        append_plain_frame(characters, record);
        return;
    }
    if (frame == TAPE_FRAME_BLOCKS) {
        aim_append_characters(characters, record);
        return;
    }
    repeat(characters, TAPE_SYN,
           frame == TAPE_FRAME_BINARY ? BINARY_LEADER_CHARACTERS : LEADER_CHARACTERS);
    buffer_append_byte(characters, TAPE_START_MARK);
    if (frame == TAPE_FRAME_TEXT) {
        append_text_body(characters, record);
    } else if (frame == TAPE_FRAME_BINARY) {
        append_binary_body(characters, record);
    } else {
        append_hex_body(characters, record);
    }
    repeat(characters, TAPE_EOT, 2);
}
