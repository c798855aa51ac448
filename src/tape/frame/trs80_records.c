#include "tape/frame/trs80_records.h"

#include <string.h>

#include "base/buffer.h"
#include "base/text.h"
#include "tape/bits/baseband.h"
#include "tape/timing.h"

enum {
    /* Other data may hold a few zeros and A5 as well. */
    LEADER_BITS_AFTER_DATA = 200 * 8,
    SHORT_TEXT = 4,
    LONG_TEXT = 16,
    LONGEST_TEXT = 255,
    MAX_STRAYS = 2,

    BASIC_MARK = 0xD3,
    SYSTEM_MARK = 0x55,
    SYSTEM_NAME_SIZE = 6,
    SYSTEM_BLOCK = 0x3C,
    SYSTEM_ENTRY = 0x78,
};

static size_t printable_length(const uint8_t *bytes, size_t size)
{
    size_t length = 0;
    while (length < size && bytes[length] >= ' ' && bytes[length] <= '~') {
        length++;
    }
    return length;
}

static bool is_layout(uint8_t character)
{
    return character == '\t' || character == '\n' || character == '\f' || character == TRS80_END;
}

/* As an assembler's source is. The TRS-80's editor sets bit 7 in the digits of line numbers. */
static bool is_mostly_text(const uint8_t *bytes, size_t size)
{
    while (size > 0 && bytes[size - 1] == 0) {
        size--;
    }
    size_t count = 0;
    for (size_t i = 0; i < size; i++) {
        count += printable_length(bytes + i, 1) || is_layout(bytes[i]) ||
                 (bytes[i] >= ('0' | 0x80) && bytes[i] <= ('9' | 0x80));
    }
    return size >= LONG_TEXT && count * 10 >= size * 9;
}

static bool is_basic(const uint8_t *bytes, size_t size)
{
    return size > 3 && bytes[0] == BASIC_MARK && bytes[1] == BASIC_MARK && bytes[2] == BASIC_MARK;
}

static bool is_system(const uint8_t *bytes, size_t size)
{
    /* The block's address and length keep it from being text throughout. */
    return size > 1 + SYSTEM_NAME_SIZE && bytes[0] == SYSTEM_MARK &&
           bytes[1 + SYSTEM_NAME_SIZE] == SYSTEM_BLOCK && printable_length(bytes, size) + 1 < size;
}

bool trs80_plausible(const uint8_t *bytes, size_t size)
{
    const size_t text = printable_length(bytes, size);
    return is_basic(bytes, size) || is_system(bytes, size) || text >= LONGEST_TEXT ||
           is_mostly_text(bytes, size) ||
           (text < size ? bytes[text] == TRS80_END && (text > 1 || size == text + 1) : text > 1);
}

/* Where the leader of the next record begins, or the bits end. */
static size_t find_limit(const Trs80Bits *bits, size_t first)
{
    for (size_t end = first + TRS80_MIN_LEADER_BITS + 8; end <= bits->count; end++) {
        if (trs80_synchronised(bits, end)) {
            const size_t zeros = trs80_zeros_before(bits, end - 8, first);
            const size_t leader = end - 8 - zeros;
            const size_t whole = (leader - first + 7) / 8 * 8;
            if (whole > 0 && trs80_byte_at(bits, first + whole - 8) == TRS80_END) {
                return first + whole;
            }
            if (zeros >= LEADER_BITS_AFTER_DATA) {
                /* A program may end in zeros of its own. */
                return MIN(first + whole + 24, end - 8 - LEADER_BITS_AFTER_DATA / 2);
            }
        }
    }
    return bits->count;
}

/* Text ends at its 0D, unless clear pulses carry straight on. */
static bool ends_as_text(const Trs80Bits *bits, size_t next, const Buffer *content)
{
    if (content->bytes[content->size - 1] != TRS80_END || content->size < SHORT_TEXT ||
        printable_length(content->bytes, content->size) + 1 < content->size) {
        return false;
    }
    for (size_t i = next; i < MIN(next + 8, bits->count); i++) {
        if (bits->items[i].fault || bits->items[i].after_pause) {
            return true;
        }
    }
    return false;
}

typedef struct {
    size_t size; /* Without what follows the record's own end. */
    TapeCause cause;
    size_t sound_size; /* Before the fault, if there is one. */
} Shape;

static Shape system_shape(const uint8_t *bytes, size_t size)
{
    size_t at = 1 + SYSTEM_NAME_SIZE;
    while (at + 1 < size && bytes[at] == SYSTEM_BLOCK) {
        const size_t sum_at = at + 4 + (bytes[at + 1] ? bytes[at + 1] : 256);
        if (sum_at >= size) {
            return (Shape){size, TAPE_CAUSE_CUT_OFF, at};
        }
        unsigned sum = 0;
        for (size_t i = at + 2; i < sum_at; i++) {
            sum += bytes[i];
        }
        if ((uint8_t)sum != bytes[sum_at]) {
            return (Shape){size, TAPE_CAUSE_CHECKSUM, at};
        }
        at = sum_at + 1;
    }
    if (at + 3 > size) {
        return (Shape){size, TAPE_CAUSE_CUT_OFF, at};
    }
    return bytes[at] == SYSTEM_ENTRY ? (Shape){.size = at + 3}
                                     : (Shape){size, TAPE_CAUSE_CHARACTER, at};
}

static bool is_hex_digit(uint8_t character)
{
    return text_hex_value(character) >= 0 && character <= 'F';
}

/* In a long row of hex digits, one or two other characters are faults. Returns the place of the
 * first, or `size`. */
static size_t find_stray_character(const uint8_t *bytes, size_t size)
{
    size_t first = size;
    size_t strays = 0;
    for (size_t i = size; i-- > 0;) {
        if (!is_hex_digit(bytes[i])) {
            first = i;
            strays += bytes[i] == ',' || bytes[i] == ' ' ? MAX_STRAYS + 1 : 1;
        }
    }
    return size >= 2 * (size_t)LONG_TEXT && strays <= MAX_STRAYS ? first : size;
}

static Shape find_shape(const uint8_t *bytes, size_t size, bool ends_inside_byte)
{
    if (is_system(bytes, size)) {
        return system_shape(bytes, size);
    }
    size_t last = size;
    while (last > 0 && bytes[last - 1] == 0) {
        last--;
    }
    const size_t stray = last > 0 ? find_stray_character(bytes, last - 1) : 0;
    if (stray + 1 < last && bytes[last - 1] == TRS80_END) {
        return (Shape){last, TAPE_CAUSE_CHARACTER, stray};
    }
    const size_t text = printable_length(bytes, size);
    if (text + 1 == last && bytes[text] == TRS80_END) {
        return (Shape){.size = last};
    }
    if (is_basic(bytes, size)) {
        return (Shape){size, size - last < 3 ? TAPE_CAUSE_CUT_OFF : TAPE_CAUSE_NONE, size};
    }
    if (text == size) {
        return (Shape){size, TAPE_CAUSE_CUT_OFF, size};
    }
    /* Text that turns into something else has lost its step, a character or two before. */
    if (text >= (ends_inside_byte ? SHORT_TEXT : LONG_TEXT) && bytes[text] != TRS80_END &&
        !(is_layout(bytes[text]) && is_mostly_text(bytes, size))) {
        return (Shape){size, TAPE_CAUSE_SPEED_JUMP, text - SHORT_TEXT};
    }
    return (Shape){size, ends_inside_byte ? TAPE_CAUSE_CUT_OFF : TAPE_CAUSE_NONE, size};
}

/* Bits that went missing show as a pause inside a byte, or as one in a record that ends badly. */
static void find_unclear_bit(const Trs80Bits *bits, size_t first, Shape *shape)
{
    const size_t size = shape->cause ? shape->sound_size : shape->size;
    for (size_t i = 0; i < MIN(8 * size + (shape->cause ? 8 : 0), bits->count - first); i++) {
        const Trs80Bit *bit = &bits->items[first + i];
        if (bit->fault || (bit->after_pause && (i % 8 != 0 || (i > 0 && shape->cause)))) {
            shape->cause = bit->fault ? (TapeCause)bit->fault : TAPE_CAUSE_DROPOUT;
            shape->sound_size = (i - (i > 0)) / 8;
            return;
        }
    }
}

static void pack_hex_digits(TapeRecord *record)
{
    const bool damaged = record->verdict == TAPE_DAMAGED;
    const size_t digits = damaged ? record->damage.readable_size : record->size - 1;
    if (damaged ? digits == 0 : digits % 2 != 0 || record->bytes[digits] != TRS80_END) {
        return;
    }
    for (size_t i = 0; i < digits; i++) {
        if (!is_hex_digit(record->bytes[i])) {
            return;
        }
    }
    record->verbatim = false;
    record->size /= 2;
    record->damage.readable_size /= 2;
    for (size_t i = 0; i < record->size; i++) {
        const int high = MAX(text_hex_value(record->bytes[2 * i]), 0);
        const int low = MAX(text_hex_value(record->bytes[2 * i + 1]), 0);
        record->bytes[i] = (uint8_t)(high << 4 | low);
    }
}

static double time_of(const Trs80Bits *bits, size_t index)
{
    return bits->items[MIN(index, bits->count - 1)].at / (double)BASEBAND_HZ;
}

bool trs80_next_record(const Trs80Bits *bits, size_t *index, TapeRecord *record)
{
    size_t first = *index + TRS80_MIN_LEADER_BITS + 8;
    while (first + 8 <= bits->count && !trs80_synchronised(bits, first)) {
        first++;
    }
    if (first + 8 > bits->count) {
        return false;
    }
    const size_t leader = first - 8 - trs80_zeros_before(bits, first - 8, *index);
    size_t limit = find_limit(bits, first);
    Buffer content = {0};
    size_t at = first;
    do {
        buffer_append_byte(&content, trs80_byte_at(bits, at));
        at += 8;
        limit = ends_as_text(bits, at, &content) ? at : limit;
    } while (at + 8 <= limit && content.size <= 2 * (size_t)TAPE_MAX_RECORD_BYTES);

    /* A writer may close with one more clock pulse. */
    Shape shape = find_shape(content.bytes, content.size, limit > at + 1);
    find_unclear_bit(bits, first, &shape);
    *index = first + 8 * shape.size;
    const double cell_s =
        (time_of(bits, *index - 1) - time_of(bits, leader)) / (double)(*index - 1 - leader);
    *record = (TapeRecord){
        .format = TAPE_TRS80,
        .bytes = content.bytes,
        .size = shape.size,
        .verbatim = true,
        .start_s = time_of(bits, leader),
        .end_s = time_of(bits, *index - 1) + cell_s,
        .speed = TRS80_CELL_US * 1e-6 / cell_s,
    };
    if (shape.cause) {
        record->verdict = TAPE_DAMAGED;
        record->damage = (TapeDamage){shape.cause, time_of(bits, first + 8 * shape.sound_size),
                                      .readable_size = shape.sound_size};
    }
    pack_hex_digits(record);
    if (record->size > TAPE_MAX_RECORD_BYTES) {
        record->size = TAPE_MAX_RECORD_BYTES;
        record->verdict = TAPE_DAMAGED;
        record->damage = (TapeDamage){TAPE_CAUSE_CUT_OFF, .time_s = record->end_s};
    }
    return true;
}
