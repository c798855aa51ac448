#include "instruments/teletype/upload/dialogue.h"

#include <string.h>

#include "base/text.h"

enum {
    DUMP_RECORD_BYTES = 24,
    RECORD_HEAD_BYTES = 3,
    RECORD_SUM_BYTES = 2,
    LONGEST_REPLY_CHARACTERS = 64,
};

/* In these, 'h' stands for any hex digit. */
#define CELL_SHAPE "\nhhhh hh "
#define PROMPT_SHAPE "KIM\r" CELL_SHAPE

typedef struct {
    char text[LONGEST_REPLY_CHARACTERS];
    size_t size;
} Reply;

static bool ends_as(const Reply *reply, const char *shape)
{
    const size_t size = strlen(shape);
    bool fits = reply->size >= size;
    for (size_t i = 0; fits && i < size; i++) {
        const char character = reply->text[reply->size - size + i];
        fits = shape[i] == 'h' ? text_hex_value(character) >= 0 : character == shape[i];
    }
    return fits;
}

static bool await_shape(Line *line, const char *shape, Reply *reply)
{
    reply->size = 0;
    while (reply->size < sizeof reply->text && !ends_as(reply, shape)) {
        const int character = line_receive(line, line_patience_s(line->port));
        if (character == LINE_SILENT) {
            break;
        }
        reply->text[reply->size++] = (char)character;
    }
    return ends_as(reply, shape);
}

static uint32_t hex_number(const char *digits, size_t count)
{
    uint32_t value = 0;
    for (size_t i = 0; i < count; i++) {
        value = value << 4 | (uint32_t)text_hex_value(digits[i]);
    }
    return value;
}

bool dialogue_await_prompt(Line *line)
{
    Reply reply;
    return await_shape(line, PROMPT_SHAPE, &reply);
}

bool dialogue_ask_for_prompt(Line *line)
{
    line_skip_output(line);
    line_send(line, LINE_RUBOUT);
    return dialogue_await_prompt(line);
}

/* Ends the typed digits with `key`, and expects the monitor to show the cell at `address`. */
static bool enter(Line *line, const char *digits, char key, uint16_t address, uint8_t *byte)
{
    Reply reply;
    if (!line_type(line, digits)) {
        return false;
    }
    line_send(line, key);
    if (!await_shape(line, CELL_SHAPE, &reply)) {
        return false;
    }
    const char *cell = reply.text + reply.size - strlen("hhhh hh ");
    *byte = (uint8_t)hex_number(cell + strlen("hhhh "), 2);
    return hex_number(cell, 4) == address;
}

/* Only the last digits count, so those of a spoiled try need no clearing. */
static bool open_cell(Line *line, uint16_t address, uint8_t *byte)
{
    char digits[8];
    text_format(digits, sizeof digits, "%04X", address);
    return enter(line, digits, ' ', address, byte);
}

bool dialogue_read_cell(Line *line, uint16_t address, uint8_t *byte)
{
    for (unsigned try = 0; try < DIALOGUE_TRIES && line_is_wanted(line); try++) {
        if (open_cell(line, address, byte)) {
            return true;
        }
        line_skip_output(line);
    }
    return false;
}

/* Stores in the open cell, which is `address`, and opens the next. */
static bool store(Line *line, uint16_t address, uint8_t byte)
{
    char digits[4];
    uint8_t next = 0;
    text_format(digits, sizeof digits, "%02X", byte);
    if (enter(line, digits, '.', (uint16_t)(address + 1), &next)) {
        return true;
    }
    line_skip_output(line);
    return false;
}

bool dialogue_write_cell(Line *line, uint16_t address, uint8_t byte, uint8_t *found)
{
    bool is_stored = false;
    for (unsigned try = 0; try < DIALOGUE_TRIES; try++) {
        if (!dialogue_read_cell(line, address, found)) {
            return false;
        }
        if (is_stored || *found == byte) {
            return true;
        }
        is_stored = store(line, address, byte);
    }
    return false;
}

/* `digits` are those of a whole record. One with a wrong sum is left out. */
static void take_record(const char *digits, ImageBlock wanted, Image *found)
{
    uint8_t bytes[RECORD_HEAD_BYTES + DUMP_RECORD_BYTES];
    uint32_t sum = 0;
    for (size_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = (uint8_t)hex_number(digits + 2 * i, 2);
        sum += bytes[i];
    }
    if (sum != hex_number(digits + 2 * sizeof bytes, 4)) {
        return;
    }
    for (uint32_t i = 0, at = hex_number(digits + 2, 4); i < DUMP_RECORD_BYTES; i++, at++) {
        if (at >= wanted.address && at <= image_block_last(wanted)) {
            image_put(found, (uint16_t)at, bytes[RECORD_HEAD_BYTES + i]);
        }
    }
}

static void read_dump(Line *line, ImageBlock wanted, Image *found)
{
    enum { END_DIGITS = 2 * (RECORD_HEAD_BYTES + RECORD_SUM_BYTES) };
    char digits[END_DIGITS + 2 * DUMP_RECORD_BYTES];
    size_t count = 0;
    const size_t most = (wanted.size / DUMP_RECORD_BYTES + 2) * LONGEST_REPLY_CHARACTERS;
    for (size_t i = 0; i < most && line_is_wanted(line); i++) {
        const int character = line_receive(line, line_patience_s(line->port));
        if (character == LINE_SILENT) {
            return;
        }
        if (text_hex_value(character) < 0 || count == sizeof digits) {
            count = 0;
            continue;
        }
        digits[count++] = (char)character;
        if (count == sizeof digits) {
            take_record(digits, wanted, found);
        } else if (count == END_DIGITS && hex_number(digits, 2) == 0) {
            return;
        }
    }
}

static void try_dump(Line *line, ImageBlock block, Image *found)
{
    /* Q fills its last record, and never ends if that takes it past FFFF. */
    const uint32_t end = block.address + block.size;
    const uint32_t overrun =
        (DUMP_RECORD_BYTES - block.size % DUMP_RECORD_BYTES) % DUMP_RECORD_BYTES;
    const uint32_t first = end + overrun < IMAGE_SIZE ? block.address : block.address - overrun;
    uint8_t byte = 0;
    if (dialogue_read_cell(line, CELL_DUMP_END, &byte) &&
        store(line, CELL_DUMP_END, (uint8_t)end) &&
        store(line, CELL_DUMP_END + 1, (uint8_t)(end >> 8)) &&
        dialogue_read_cell(line, (uint16_t)first, &byte)) {
        line_send(line, 'Q');
        read_dump(line, block, found);
    }
}

static ImageBlock trim_to_missing(ImageBlock block, const Image *found)
{
    while (block.size > 0 && found->present[block.address]) {
        block = (ImageBlock){block.address + 1, block.size - 1};
    }
    while (block.size > 0 && found->present[image_block_last(block)]) {
        block.size--;
    }
    return block;
}

bool dialogue_dump(Line *line, ImageBlock block, Image *found)
{
    memset(found->present + block.address, 0, block.size);
    for (unsigned misses = 0; block.size > 0 && misses < DIALOGUE_TRIES && line_is_wanted(line);) {
        const size_t known = image_byte_count(found);
        const size_t heard = line->heard_count;
        try_dump(line, block, found);
        if (line->heard_count == heard) {
            return false;
        }
        misses = image_byte_count(found) > known ? 0 : misses + 1;
        block = trim_to_missing(block, found);
        if (block.size > 0) {
            line_skip_output(line);
        }
    }
    return block.size == 0;
}

bool dialogue_go(Line *line, uint16_t address)
{
    uint8_t byte = 0;
    return dialogue_read_cell(line, address, &byte) && line_type(line, "G");
}
