#include "formats/plain_text.h"

#include <string.h>

enum {
    END_OF_FILE = 0x1A,
    ESCAPE = 0x1B,
    RUBOUT = 0x7F,
    PARITY_BIT = 0x80,
    NO_BREAK_SPACE = 0xA0,
    BYTE_ORDER_MARK = 0xFEFF,
    UTF8_MARK_BYTES = 3,
    FULL_WIDTH_OFFSET = 0xFEE0,
    SHORTEST_PARITY_TEXT = 16,
};

typedef enum { OUTSIDE_SEQUENCE, AFTER_ESCAPE, INSIDE_SEQUENCE } AnsiState;

typedef struct {
    Buffer *text;
    AnsiState ansi;
    size_t pending_returns; /* CRs that an LF may yet turn into one line end. */
    bool after_line_feed;
    bool inside_line;
    size_t printable_count;
    size_t odd_control_count;
    size_t inner_nul_count; /* Fill belongs between lines; machine code has 00 anywhere. */
} Decoder;

typedef struct {
    size_t unit_bytes;
    bool big_endian;
} WideEncoding;

static void flush_returns(Decoder *decoder)
{
    for (; decoder->pending_returns > 0; decoder->pending_returns--) {
        buffer_append_byte(decoder->text, '\n');
    }
}

/* CR, LF, CR LF, LF CR and a teletype's CR CR LF each end one line. */
static void put_line_end(Decoder *decoder, uint32_t code)
{
    if (code == '\n') {
        decoder->after_line_feed = decoder->pending_returns == 0;
        decoder->pending_returns = 0;
        buffer_append_byte(decoder->text, '\n');
    } else {
        decoder->pending_returns += !decoder->after_line_feed;
        decoder->after_line_feed = false;
    }
    decoder->inside_line = false;
}

static bool swallowed_by_ansi(Decoder *decoder, uint32_t code)
{
    const AnsiState state = decoder->ansi;
    decoder->ansi = code == ESCAPE ? AFTER_ESCAPE : OUTSIDE_SEQUENCE;
    if ((state == AFTER_ESCAPE && code == '[') ||
        (state == INSIDE_SEQUENCE && code >= '0' && code <= '?')) {
        decoder->ansi = INSIDE_SEQUENCE;
    }
    return decoder->ansi != OUTSIDE_SEQUENCE ||
           (state == INSIDE_SEQUENCE && code >= '@' && code < RUBOUT);
}

/* What word processors and web pages put in the place of plain characters. */
static uint32_t plain_twin(uint32_t code)
{
    if (code == NO_BREAK_SPACE || (code >= 0x2000 && code <= 0x200A) || code == 0x202F ||
        code == 0x3000 || code == '\f' || code == '\v') {
        return ' ';
    }
    if (code == 0x85 || code == 0x2028 || code == 0x2029) {
        return '\n';
    }
    if (code == BYTE_ORDER_MARK || (code >= 0x200B && code <= 0x200F) || code == 0x2060) {
        return RUBOUT;
    }
    if (code >= 0x2010 && code <= 0x2015) {
        return '-';
    }
    return code > FULL_WIDTH_OFFSET + ' ' && code < FULL_WIDTH_OFFSET + RUBOUT
               ? code - FULL_WIDTH_OFFSET
               : code;
}

static void put_code(Decoder *decoder, uint32_t code)
{
    static const char usual_controls[] = "\a\b\x11\x12\x13\x14\x1A\x7F";
    code = plain_twin(code);
    if (code == 0) {
        decoder->inner_nul_count += decoder->inside_line;
    } else if (swallowed_by_ansi(decoder, code)) {
        return;
    } else if (code == '\r' || code == '\n') {
        put_line_end(decoder, code);
    } else if ((code < ' ' && code != '\t') || code == RUBOUT) {
        decoder->odd_control_count += !strchr(usual_controls, (int)code);
    } else {
        flush_returns(decoder);
        buffer_append_byte(decoder->text, code < RUBOUT ? (uint8_t)code : '?');
        decoder->printable_count++;
        decoder->after_line_feed = false;
        decoder->inside_line = true;
    }
}

static uint32_t wide_unit(const uint8_t *bytes, WideEncoding encoding)
{
    uint32_t code = 0;
    for (size_t i = 0; i < encoding.unit_bytes; i++) {
        code = code << 8 | bytes[encoding.big_endian ? i : encoding.unit_bytes - 1 - i];
    }
    return code;
}

/* Mostly ASCII when read so. A byte-order mark alone could be the first bytes of a binary. */
static bool is_wide(const uint8_t *bytes, size_t size, WideEncoding encoding)
{
    const size_t unit_count = size / encoding.unit_bytes;
    size_t ascii_count = 0;
    size_t other_count = 0;
    for (size_t i = 0; i < unit_count; i++) {
        const uint32_t code = wide_unit(bytes + i * encoding.unit_bytes, encoding);
        ascii_count += code > 0 && code < RUBOUT;
        other_count += code > RUBOUT;
    }
    const bool marked = unit_count > 0 && wide_unit(bytes, encoding) == BYTE_ORDER_MARK;
    return marked ? ascii_count * 4 >= other_count || unit_count == 1
                  : ascii_count >= 8 && ascii_count >= other_count * 9;
}

static bool decode_wide(Decoder *decoder, const uint8_t *bytes, size_t size)
{
    static const WideEncoding encodings[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        const WideEncoding encoding = encodings[i];
        if (is_wide(bytes, size, encoding)) {
            for (size_t at = 0; at + encoding.unit_bytes <= size; at += encoding.unit_bytes) {
                put_code(decoder, wide_unit(bytes + at, encoding));
            }
            return true;
        }
    }
    return false;
}

/* The length of the UTF-8 character at `bytes`, or 0 if there is none. */
static size_t utf8_character(const uint8_t *bytes, size_t size, uint32_t *code)
{
    *code = bytes[0];
    if (bytes[0] < 0x80) {
        return 1;
    }
    const size_t length = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4 || length > size) {
        return 0;
    }
    *code &= 0x7FU >> length;
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return 0;
        }
        *code = *code << 6 | (bytes[i] & 0x3F);
    }
    return length;
}

static bool decode_utf8(Decoder *decoder, const uint8_t *bytes, size_t size)
{
    uint32_t code;
    for (size_t at = 0, length; at < size; at += length) {
        length = utf8_character(bytes + at, size - at, &code);
        if (length == 0) {
            return false;
        }
    }
    for (size_t at = 0; at < size;) {
        at += utf8_character(bytes + at, size - at, &code);
        put_code(decoder, code);
    }
    return true;
}

static bool has_utf8_mark(const uint8_t *bytes, size_t size)
{
    return size >= UTF8_MARK_BYTES && memcmp(bytes, "\xEF\xBB\xBF", UTF8_MARK_BYTES) == 0;
}

static bool has_odd_parity(uint8_t byte)
{
    unsigned bits = byte ^ byte >> 4U;
    bits ^= bits >> 2;
    return (bits ^ bits >> 1) & 1;
}

/* Bit 7 is parity or belongs to a code page. The monitor drops it, and in a title that does no
 * harm. Returns whether the bit is spread as in text of either kind. */
static bool decode_seven_bits(Decoder *decoder, const uint8_t *bytes, size_t size)
{
    size_t count = 0;
    size_t high_count = 0;
    size_t odd_count = 0;
    for (size_t i = 0; i < size; i++) {
        /* Files that were joined have their marks in the middle. */
        if (has_utf8_mark(bytes + i, size - i)) {
            i += UTF8_MARK_BYTES - 1;
            continue;
        }
        put_code(decoder, bytes[i] & RUBOUT);
        if (bytes[i] != 0 && (i == 0 || bytes[i] != bytes[i - 1])) {
            count++;
            high_count += bytes[i] >= PARITY_BIT;
            odd_count += has_odd_parity(bytes[i]);
        }
    }
    return count >= SHORTEST_PARITY_TEXT &&
           (high_count * 5 <= count || high_count == count || odd_count == 0 || odd_count == count);
}

PlainTextVerdict plain_text_decode(const uint8_t *bytes, size_t size, Buffer *text)
{
    Decoder decoder = {.text = text};
    const bool encoded_as_text = decode_wide(&decoder, bytes, size) ||
                                 decode_utf8(&decoder, bytes, size) ||
                                 decode_seven_bits(&decoder, bytes, size);
    flush_returns(&decoder);
    if (decoder.odd_control_count > 2 + decoder.printable_count / 32) {
        return PLAIN_TEXT_BINARY;
    }
    const size_t oddity_count = decoder.odd_control_count + decoder.inner_nul_count;
    return encoded_as_text && text->size > 0 && oddity_count <= decoder.printable_count / 100
               ? PLAIN_TEXT_CERTAIN
               : PLAIN_TEXT_DOUBTFUL;
}

bool plain_text_tidy(const uint8_t *bytes, size_t size, Buffer *text)
{
    Decoder decoder = {.text = text};
    if (size > 0 && memchr(bytes, 0, size) && decode_wide(&decoder, bytes, size)) {
        flush_returns(&decoder);
        return true;
    }
    const size_t whole_size = size;
    while (size > 0 && bytes[size - 1] == END_OF_FILE) {
        size--;
    }
    bool is_changed = size < whole_size;
    for (size_t at = 0; at < size; at++) {
        if ((at == 0 || bytes[at - 1] == '\n') && has_utf8_mark(bytes + at, size - at)) {
            at += UTF8_MARK_BYTES - 1;
            is_changed = true;
            continue;
        }
        const bool is_lone_return = bytes[at] == '\r' && (at + 1 == size || bytes[at + 1] != '\n');
        buffer_append_byte(text, is_lone_return ? '\n' : bytes[at]);
        is_changed |= is_lone_return;
    }
    return is_changed;
}
