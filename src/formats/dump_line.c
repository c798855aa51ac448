/* No checksum guards these lines, so the only defence against a typing error is to be strict
 * about what may follow the bytes. */
#include "formats/dump_line.h"

#include <string.h>

#include "base/text.h"

#define SEPARATORS SPAN_BLANKS ",{}"
#define REMARK_MARKS ";#|"

enum { LONGEST_TEXT_COLUMN = 64, LONGEST_ADDRESS = 8 };

static Span skip_separators(Span text)
{
    return span_after(text, span_count_in(text, SEPARATORS));
}

static Span first_word(Span text)
{
    return span_first(text, span_count_until(text, SEPARATORS REMARK_MARKS));
}

static Span after_word(Span text)
{
    return skip_separators(span_after(text, first_word(text).size));
}

static Span without_hex_prefix(Span word)
{
    if (span_char(word, 0) == '0' && text_upper(span_char(word, 1)) == 'X' && word.size > 2) {
        return span_after(word, 2);
    }
    return span_after(word, span_char(word, 0) == '$');
}

/* How many bytes a word spells: 0 unless it is all pairs of hex digits. */
static size_t bytes_in(Span word)
{
    const Span digits = without_hex_prefix(word);
    const bool is_pairs = span_hex_run(digits) == digits.size && digits.size % 2 == 0;
    return is_pairs && (digits.size == word.size || digits.size == 2) ? digits.size / 2 : 0;
}

static bool is_operation(Span word)
{
    static const char mnemonics[] =
        "ADC AND ASL BCC BCS BEQ BIT BMI BNE BPL BRK BVC BVS CLC CLD CLI CLV CMP CPX CPY DEC DEX "
        "DEY EOR INC INX INY JMP JSR LDA LDX LDY LSR NOP ORA PHA PHP PLA PLP ROL ROR RTI RTS SBC "
        "SEC SED SEI STA STX STY TAX TAY TSX TXA TXS TYA ";
    if (span_char(word, 0) == '.') {
        return span_count_in(span_after(word, 1), SPAN_LETTERS) >= 3;
    }
    if (word.size != 3) {
        return false;
    }
    const char name[] = {text_upper(word.at[0]), text_upper(word.at[1]), text_upper(word.at[2]),
                         ' ', '\0'};
    return strstr(mnemonics, name) != NULL;
}

static bool starts_remark(Span text)
{
    return text.size == 0 || span_tally(span_first(text, 1), REMARK_MARKS) > 0 ||
           (span_char(text, 0) == '/' && span_char(text, 1) == '/');
}

static bool follows_wide_gap(const DumpLine *line, Span text)
{
    const char *data_end = line->data.at + line->data.size;
    return line->byte_count > 0 && text.size > 0 && (text.at - data_end >= 2 || *data_end == '\t');
}

/* An assembler's source column, with or without a label. */
static bool is_source(const DumpLine *line, Span text)
{
    const Span word = first_word(text);
    const bool may_be_label = span_count_in(word, SPAN_LETTERS "_@") > 0 &&
                              (word.size > 2 || follows_wide_gap(line, text));
    return line->has_address && line->byte_count > 0 &&
           (is_operation(word) || (may_be_label && is_operation(first_word(after_word(text)))));
}

/* The same bytes again as characters, as xxd prints them. Outer blanks have been trimmed. */
static bool is_text_column(const DumpLine *line, Span text)
{
    if (!follows_wide_gap(line, text) || line->byte_count > LONGEST_TEXT_COLUMN) {
        return false;
    }
    size_t at = 0;
    Span data = line->data;
    for (uint8_t byte; dump_line_next_byte(&data, &byte);) {
        const char shown = span_char(text, at);
        const char letter = (char)(byte & 0x7F);
        const bool is_plain = byte >= ' ' && byte < 0x7F;
        if (shown == letter || (!is_plain && (shown == '.' || shown == '?'))) {
            at++;
        } else if (letter != ' ' || (at > 0 && at < text.size)) {
            return false;
        }
    }
    return at == text.size;
}

bool dump_line_starts_like_byte(Span text)
{
    const Span word = without_hex_prefix(first_word(text));
    return word.size <= 2 || (span_tally(word, SPAN_DIGITS) > 0 &&
                              span_tally(word, SPAN_HEX_DIGITS) + 2 >= word.size);
}

static bool is_worded_remark(const DumpLine *line, Span text)
{
    return follows_wide_gap(line, text) && !dump_line_starts_like_byte(text) &&
           span_tally(first_word(text), SPAN_NON_HEX_LETTERS) > 0 &&
           dump_line_likeness(text) == DUMP_LIKENESS_NONE;
}

/* Returns what follows the address. */
static Span parse_address(Span text, DumpLine *line)
{
    const Span start = without_hex_prefix(text);
    const Span digits = span_first(start, span_hex_run(start));
    const Span after = span_after(start, digits.size);
    const Span next = span_trim(after);
    const char sign = span_char(next, 0);
    const bool has_sign =
        sign == ':' || ((sign == '-' || sign == '=') && span_is_blank(span_char(next, 1)));
    const Span data = skip_separators(span_after(next, has_sign));
    const bool stands_alone = after.size == 0 || span_tally(span_first(after, 1), SEPARATORS) > 0;
    const bool is_marked = sign == ':' || start.size < text.size;
    if (has_sign) {
        /* "12:30" is a time. */
        line->has_address = digits.size > 2 || (digits.size > 0 && after_word(data).size > 0 &&
                                                bytes_in(first_word(after_word(data))) == 1);
    } else if (digits.size == 6 || digits.size == LONGEST_ADDRESS) {
        line->has_address = stands_alone && digits.at[0] == '0' && digits.at[1] == '0' &&
                            bytes_in(first_word(data)) == 1;
    } else {
        line->has_address = stands_alone && digits.size == 4;
    }
    if (!line->has_address || digits.size > LONGEST_ADDRESS) {
        line->has_address = false;
        /* The Apple's monitor continues a row with a bare colon. */
        return skip_separators(
            span_after(text, span_char(text, 0) == ':' && span_is_blank(span_char(text, 1))));
    }
    line->address = span_hex_value(digits);
    line->address_digits = digits.size;
    line->address_is_marked = is_marked;
    return data;
}

/* Digits may come in groups that get no longer along the row. But four at the start may also be
 * an address after a line number, and at the start of a title they may spell a word. */
static bool group_fits(const DumpLine *line, Span text, size_t size, size_t previous_size)
{
    if (line->byte_count > 0) {
        return size <= previous_size;
    }
    if (size != 2) {
        return size == 1 || size > 4 || line->has_address ||
               span_tally(first_word(text), SPAN_DIGITS) > 0;
    }
    const Span next = after_word(text);
    DumpLine grown = {.has_address = line->has_address, .data = first_word(text), .byte_count = 2};
    if (bytes_in(first_word(next)) != 1) {
        return line->address_is_marked || is_source(&grown, next);
    }
    grown.data.size = (size_t)(next.at - text.at) + first_word(next).size;
    grown.byte_count++;
    return is_text_column(&grown, after_word(next));
}

DumpLine dump_line_parse(Span text)
{
    DumpLine line = {0};
    text = parse_address(text, &line);
    line.data = line.fault = span_first(text, 0);
    size_t previous_size = 0;
    while (!starts_remark(text) && !is_text_column(&line, text) && !is_source(&line, text)) {
        const Span word = first_word(text);
        const size_t size = bytes_in(word);
        if (size == 0 || !group_fits(&line, text, size, previous_size)) {
            /* Some dumps put a dash in the middle of each row. */
            if (word.size == 1 && word.at[0] == '-' && line.byte_count == 8) {
                text = after_word(text);
                continue;
            }
            line.fault = span_first(text, is_worded_remark(&line, text) ? 0 : text.size);
            break;
        }
        line.byte_count += size;
        line.data.size = (size_t)(word.at + word.size - line.data.at);
        previous_size = size;
        text = after_word(text);
    }
    return line;
}

bool dump_line_next_byte(Span *data, uint8_t *byte)
{
    *data = without_hex_prefix(span_after(*data, span_count_in(*data, SEPARATORS "-")));
    if (data->size < 2) {
        return false;
    }
    *byte = (uint8_t)span_hex_value(span_first(*data, 2));
    *data = span_after(*data, 2);
    return true;
}

DumpLikeness dump_line_likeness(Span line)
{
    size_t byte_count = 0;
    size_t other_count = 0;
    bool has_word = false;
    const bool starts_with_word =
        span_count_in(line, SPAN_LETTERS) > 2 && span_tally(first_word(line), SPAN_DIGITS) == 0;
    for (line = skip_separators(line); !starts_remark(line); line = after_word(line)) {
        const Span word = first_word(line);
        const size_t hex_count = span_tally(word, SPAN_HEX_DIGITS);
        const size_t digit_count = span_tally(word, SPAN_DIGITS);
        if (bytes_in(word) == 1) {
            byte_count++;
        } else if (hex_count >= 12 && hex_count + 2 >= word.size && digit_count > 0) {
            byte_count += hex_count / 2;
        } else {
            other_count++;
            has_word |= word.size >= 4 && digit_count == 0 && hex_count < word.size;
        }
    }
    /* "Date 21 12 77" */
    const bool is_heading = starts_with_word && has_word && byte_count <= 3;
    if (byte_count < 2 || byte_count <= other_count || is_heading) {
        return DUMP_LIKENESS_NONE;
    }
    return has_word ? DUMP_LIKENESS_WORDY : DUMP_LIKENESS_CLOSE;
}
