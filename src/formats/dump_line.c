/* No checksum guards these lines, so the only defence against a typing error is to be strict
 * about what may follow the bytes. */
#include "formats/dump_line.h"

#include <stdlib.h>

#include "base/text.h"
#include "formats/statement.h"
#include "formats/words.h"
#include "mos65xx/mos6502_opcodes.h"

enum { LONGEST_TEXT_COLUMN = 64, SHORTEST_CHECKED_TEXT = 8, LONGEST_ADDRESS = 8 };

static bool follows_wide_gap(const DumpLine *line, Span text)
{
    const char *data_end = line->data.at + line->data.size;
    return line->byte_count > 0 && text.size > 0 && (text.at - data_end >= 2 || *data_end == '\t');
}

/* Whether `text` starts with the rest of the instruction that follows it, and not with a label. */
static bool completes_instruction(const DumpLine *line, Span text)
{
    Span data = line->data;
    uint8_t opcode;
    return word_byte_count(word_first(text)) > 0 && dump_line_next_byte(&data, &opcode) &&
           statement_has_opcode(text, opcode) && line->byte_count < mos6502_opcode(opcode)->length;
}

/* DB is a byte too, so only its operand shows that it is a directive. */
static bool is_db(const DumpLine *line, Span text)
{
    if (word_first(text).size != 2 || text_upper(text.at[0]) != 'D' ||
        text_upper(text.at[1]) != 'B' || span_tally(line->data, "$,") > 0) {
        return false;
    }
    const Span operand = word_after(text);
    const Span item = word_first(operand);
    return span_count_in(operand, "$'\"") > 0 || span_char(operand, item.size) == ',' ||
           (line->byte_count == 1 && item.size > 0 &&
            span_count_in(item, SPAN_DIGITS) == item.size &&
            strtoul(item.at, NULL, 10) == span_hex_value(span_first(line->data, 2)));
}

/* An assembler's source column, with or without a label. */
static bool is_source(const DumpLine *line, Span text)
{
    if (!line->has_address || line->byte_count == 0) {
        return false;
    }
    const Span word = word_first(text);
    /* Most words are bytes in the midst of a row. */
    if (word.size == 2 && !follows_wide_gap(line, text)) {
        return false;
    }
    const bool may_be_label = span_count_in(word, SPAN_LETTERS "_@") > 0 &&
                              (word.size > 2 || follows_wide_gap(line, text));
    const Span second = word_after(text);
    return statement_is_operation(word) || (follows_wide_gap(line, text) && is_db(line, text)) ||
           (may_be_label &&
            (statement_is_operation(word_first(second)) ||
             (word.size > 2 && is_db(line, second))) &&
            !completes_instruction(line, text));
}

/* hexdump -C puts its text column between bars, and od between angles. */
static Span without_frame(Span text)
{
    const char last = text.size >= 2 ? text.at[text.size - 1] : '\0';
    const bool is_framed = (last == '|' && text.at[0] == '|') || (last == '<' && text.at[0] == '>');
    return is_framed ? span_first(span_after(text, 1), text.size - 2) : text;
}

/* The same bytes again as characters, as xxd prints them. Outer blanks have been trimmed. */
static bool is_text_column(const DumpLine *line, Span text)
{
    if (!follows_wide_gap(line, text) || line->byte_count > LONGEST_TEXT_COLUMN) {
        return false;
    }
    text = without_frame(text);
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

TextColumnVerdict dump_line_check_text(const DumpLine *line)
{
    /* A text column may start with a comma or a brace, which `rest` has lost. */
    const char *data_end = line->data.at + line->data.size;
    const Span after =
        span_trim((Span){data_end, (size_t)(line->rest.at + line->rest.size - data_end)});
    const Span text = without_frame(after);
    const bool is_framed = text.size < after.size;
    if (line->has_text_column || line->byte_count == 0 || after.size == 0) {
        return TEXT_COLUMN_AGREES;
    }
    int balance[UINT8_MAX + 1] = {0};
    size_t same_count = 0;
    Span data = line->data;
    uint8_t byte;
    for (size_t at = 0; dump_line_next_byte(&data, &byte); at++) {
        const char due = byte >= ' ' && byte < 0x7F ? (char)byte : '.';
        same_count += span_char(text, at) == due;
        balance[(uint8_t)due]++;
        balance[(uint8_t)span_char(text, at)]--;
    }
    bool has_same_characters = text.size == line->byte_count;
    for (size_t i = 0; i < COUNT_OF(balance); i++) {
        has_same_characters &= balance[i] == 0;
    }
    if (has_same_characters && same_count < text.size && word_first(line->data).size > 2) {
        return TEXT_COLUMN_IS_SHUFFLED;
    }
    const bool is_same = same_count == text.size && same_count == line->byte_count;
    const bool is_close = text.size >= SHORTEST_CHECKED_TEXT && same_count * 4 >= text.size * 3;
    const bool is_miscounted = is_framed && text.size != line->byte_count && same_count > 0;
    return !is_same && (is_close || is_miscounted) ? TEXT_COLUMN_DIFFERS : TEXT_COLUMN_AGREES;
}

bool dump_line_starts_like_byte(Span text)
{
    const Span word = word_without_hex_prefix(word_first(text));
    return word.size <= 2 || (span_tally(word, SPAN_DIGITS) > 0 &&
                              span_tally(word, SPAN_HEX_DIGITS) + 2 >= word.size);
}

static bool is_worded_remark(const DumpLine *line, Span text)
{
    return follows_wide_gap(line, text) && !dump_line_starts_like_byte(text) &&
           span_tally(word_first(text), SPAN_NON_HEX_LETTERS) > 0 &&
           dump_line_likeness(text) == DUMP_LIKENESS_NONE;
}

/* Returns what follows the address. */
static Span parse_address(Span text, bool allows_one_digit, DumpLine *line)
{
    const Span start = word_without_hex_prefix(text);
    const Span digits = span_first(start, span_hex_run(start));
    const Span after = span_after(start, digits.size);
    const Span next = span_trim(after);
    const char sign = span_char(next, 0);
    const bool has_sign =
        sign == ':' || ((sign == '-' || sign == '=') && span_is_blank(span_char(next, 1)));
    const Span data = word_skip_separators(span_after(next, has_sign));
    const bool stands_alone =
        after.size == 0 || span_tally(span_first(after, 1), WORD_SEPARATORS) > 0;
    const bool is_marked = sign == ':' || (has_sign && digits.size == 3) || start.size < text.size;
    if (sign == ':' && allows_one_digit && span_tally(next, SPAN_BLANKS) > 0) {
        line->has_address =
            digits.size > 2 || (digits.size > 0 && span_hex_run(data) == word_first(data).size);
    } else if (has_sign) {
        /* "12:30" is a time. */
        line->has_address = digits.size > 2 || (digits.size > 0 && word_after(data).size > 0 &&
                                                word_byte_count(word_first(word_after(data))) == 1);
    } else if (digits.size == 6 || digits.size == LONGEST_ADDRESS) {
        line->has_address = stands_alone && digits.at[0] == '0' && digits.at[1] == '0' &&
                            word_byte_count(word_first(data)) == 1;
    } else if (digits.size == 3) {
        line->has_address = stands_alone && span_tally(digits, SPAN_DIGITS) > 0 &&
                            word_byte_count(word_first(data)) == 1;
    } else {
        line->has_address = stands_alone && digits.size == 4;
    }
    if (!line->has_address || digits.size > LONGEST_ADDRESS) {
        line->has_address = false;
        /* The Apple's monitor continues a row with a bare colon. */
        return word_skip_separators(span_after(
            text, span_char(text, 0) == ':' && (span_is_blank(span_char(text, 1)) ||
                                                (allows_one_digit && word_first(text).size <= 3))));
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
               span_tally(word_first(text), SPAN_DIGITS) > 0;
    }
    const Span next = word_after(text);
    DumpLine grown = {.has_address = line->has_address, .data = word_first(text), .byte_count = 2};
    if (word_byte_count(word_first(next)) != 1) {
        return line->address_is_marked || is_source(&grown, next);
    }
    grown.data.size = (size_t)(next.at - text.at) + word_first(next).size;
    grown.byte_count++;
    return is_text_column(&grown, word_after(next));
}

DumpLine dump_line_parse(Span text, bool allows_one_digit)
{
    DumpLine line = {0};
    const Span whole = text;
    text = parse_address(text, allows_one_digit, &line);
    allows_one_digit &= span_tally(span_first(whole, (size_t)(text.at - whole.at)), ":") > 0;
    line.data = line.fault = span_first(text, 0);
    size_t previous_size = 0;
    while (text.size > 0) {
        const char *data_end = line.data.at + line.data.size;
        line.has_text_column = is_text_column(
            &line, span_trim((Span){data_end, (size_t)(text.at + text.size - data_end)}));
        if (line.has_text_column) {
            text = span_after(text, text.size);
        }
        if (word_starts_remark(text) || is_source(&line, text)) {
            break;
        }
        const Span word = word_first(text);
        const bool has_one_digit = allows_one_digit && word.size == 1 && span_hex_run(word) == 1;
        const size_t size = has_one_digit ? 1 : word_byte_count(word);
        if (size == 0 || !group_fits(&line, text, size, previous_size)) {
            /* Some dumps put a dash in the middle of each row. */
            if (word.size == 1 && word.at[0] == '-' && line.byte_count == 8) {
                text = word_after(text);
                continue;
            }
            line.fault = span_first(text, is_worded_remark(&line, text) ? 0 : text.size);
            break;
        }
        line.byte_count += size;
        line.has_one_digit_byte |= has_one_digit;
        line.data.size = (size_t)(word.at + word.size - line.data.at);
        previous_size = size;
        text = word_after(text);
    }
    line.rest = text;
    return line;
}

bool dump_line_next_byte(Span *data, uint8_t *byte)
{
    *data = word_without_hex_prefix(span_after(*data, span_count_in(*data, WORD_SEPARATORS "-")));
    const size_t digit_count = span_hex_run(span_first(*data, 2));
    *byte = (uint8_t)span_hex_value(span_first(*data, digit_count));
    *data = span_after(*data, digit_count);
    return digit_count > 0;
}

DumpLikeness dump_line_likeness(Span line)
{
    size_t byte_count = 0;
    size_t other_count = 0;
    bool has_word = false;
    const bool starts_with_word =
        span_count_in(line, SPAN_LETTERS) > 2 && span_tally(word_first(line), SPAN_DIGITS) == 0;
    for (line = word_skip_separators(line); !word_starts_remark(line); line = word_after(line)) {
        const Span word = word_first(line);
        const size_t hex_count = span_tally(word, SPAN_HEX_DIGITS);
        const size_t digit_count = span_tally(word, SPAN_DIGITS);
        if (word_byte_count(word) == 1) {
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
