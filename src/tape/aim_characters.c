#include "tape/aim_characters.h"

#include "base/macros.h"

enum { CR = '\r', LINE_BYTES = 24, FIRST_LEADER = 100, LEADER = 32 };

unsigned aim_sum(const uint8_t *bytes, size_t size)
{
    unsigned sum = 0;
    for (size_t i = 0; i < size; i++) {
        sum += bytes[i];
    }
    return sum & 0xFFFF;
}

static void append_high_first(Buffer *file, size_t word)
{
    buffer_append_byte(file, (uint8_t)(word >> 8));
    buffer_append_byte(file, (uint8_t)word);
}

static void append_program(Buffer *file, const TapeRecord *record)
{
    size_t lines = 1;
    for (size_t at = 0; at < record->size; at += LINE_BYTES, lines++) {
        const size_t count = MIN(record->size - at, LINE_BYTES);
        buffer_append_text(file, "\r;");
        buffer_append_byte(file, (uint8_t)count);
        append_high_first(file, record->address + at);
        buffer_append(file, record->bytes + at, count);
        append_high_first(file, aim_sum(file->bytes + file->size - count - 3, count + 3));
    }
    buffer_append(file, "\r;", 3);
    append_high_first(file, lines);
    append_high_first(file, lines);
    buffer_append(file, "\r\0\0", 4); /* The original loader reads three bytes further. */
}

/* An empty line would end the text, so it gets a blank. */
static void append_text(Buffer *file, const TapeRecord *record)
{
    uint8_t before = CR;
    for (size_t i = 0; i < record->size; i++) {
        if (record->bytes[i] == '\n' && i > 0 && record->bytes[i - 1] == CR) {
            continue;
        }
        const uint8_t byte = record->bytes[i] == '\n' ? CR : record->bytes[i];
        if (byte == CR && before == CR) {
            buffer_append_byte(file, ' ');
        }
        buffer_append_byte(file, byte);
        before = byte;
    }
    buffer_append_text(file, before == CR ? "\r" : "\r\r");
}

void aim_append_characters(Buffer *characters, const TapeRecord *record)
{
    Buffer file = {0};
    if (record->name[0]) {
        buffer_printf(&file, "%-5s", record->name);
    } else {
        buffer_printf(&file, "%02X   ", record->id);
    }
    (record->format == TAPE_AIM_TEXT ? append_text : append_program)(&file, record);
    while (file.size % AIM_BLOCK_DATA != 0) {
        buffer_append_byte(&file, 0);
    }
    for (size_t at = 0; at < file.size; at += AIM_BLOCK_DATA) {
        const uint8_t number = (uint8_t)(at / AIM_BLOCK_DATA);
        const unsigned sum = number + aim_sum(file.bytes + at, AIM_BLOCK_DATA);
        for (int i = 0; i < (at ? LEADER : FIRST_LEADER); i++) {
            buffer_append_byte(characters, TAPE_SYN);
        }
        buffer_append(characters, (const uint8_t[]){AIM_BLOCK_MARK, number}, 2);
        buffer_append(characters, file.bytes + at, AIM_BLOCK_DATA);
        buffer_append(characters, (const uint8_t[]){(uint8_t)sum, (uint8_t)(sum >> 8), 0}, 3);
    }
    buffer_free(&file);
}
