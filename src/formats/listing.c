#include "formats/listing.h"

#include <stdlib.h>

#include "base/text.h"
#include "formats/image.h"
#include "formats/statement.h"
#include "formats/words.h"

enum {
    ADDRESS_DIGITS = 4,
    LONGEST_LINE_NUMBER = 7,
    HEADER_LINES = 4,
    SURVEYED_CHARACTERS = 1 << 18, /* More would tell nothing new, and take its time. */
    WIDEST_PAGE = 400,
    TAB_WIDTH = 8,
    /* Between the address and the bytes. What lies further off is in the source column. */
    WIDEST_GAP_TO_BYTES = 5,
    WIDEST_TASS_GAP_TO_BYTES = 2 * TAB_WIDTH,
};

static bool is_address(Span word)
{
    return word.size == ADDRESS_DIGITS && span_hex_run(word) == ADDRESS_DIGITS;
}

static bool starts_with_line_number(Span text)
{
    const Span word = word_first(text);
    return word.size <= LONGEST_LINE_NUMBER && span_tally(word, SPAN_DIGITS) > 0 &&
           span_tally(word, SPAN_DIGITS "OlIS:.+") == word.size;
}

static size_t gap_width(Span text)
{
    const Span gap = span_first(text, span_count_in(text, SPAN_BLANKS));
    return gap.size + span_tally(gap, "\t") * (TAB_WIDTH - 1);
}

static DumpLine no_row(Span text)
{
    return (DumpLine){.data = span_first(text, 0), .fault = span_first(text, 0), .rest = text};
}

/* A row, so far without bytes, from text that starts with four hex digits. */
static DumpLine bare_address(Span text)
{
    DumpLine line = no_row(span_trim(span_after(text, ADDRESS_DIGITS)));
    line.has_address = true;
    line.address = span_hex_value(span_first(text, ADDRESS_DIGITS));
    line.address_digits = ADDRESS_DIGITS;
    return line;
}

static bool is_instruction(const DumpLine *line)
{
    Span data = line->data;
    uint8_t opcode;
    return line->has_address && dump_line_next_byte(&data, &opcode) &&
           statement_has_opcode(line->rest, opcode);
}

/* 64tass marks code with '.' and data with '>'. */
static bool is_tass_row(Span text)
{
    return span_count_in(text, ".>") == 1 && is_address(word_first(span_after(text, 1)));
}

static DumpLine parse_tass(Span text)
{
    DumpLine line = bare_address(span_after(text, 1));
    Span after = span_after(text, 1 + ADDRESS_DIGITS);
    /* Under .logical, the address at which it runs comes second. */
    if (gap_width(after) <= TAB_WIDTH && is_address(word_first(line.rest))) {
        after = span_after(line.rest, ADDRESS_DIGITS);
    }
    line.data = span_first(span_trim(after), 0);
    for (size_t widest = WIDEST_TASS_GAP_TO_BYTES; after.size > 0 && gap_width(after) <= widest;
         widest = 1) {
        const Span word = word_first(span_trim(after));
        if (word_byte_count(word) != 1) {
            const bool is_source =
                statement_find(span_trim(after)).at == word.at && statement_is_operation(word);
            line.fault = span_first(span_trim(after), is_source ? 0 : after.size);
            break;
        }
        line.byte_count++;
        line.data.size = (size_t)(word.at + word.size - line.data.at);
        after = span_after(span_trim(after), word.size);
    }
    line.rest = span_trim(after);
    line.address_is_marked = true;
    return line;
}

/* The bytes are one word. Rows of symbols and of .org have an address and a wide gap, or a name. */
static DumpLine parse_crasm(Span text)
{
    const Span bytes = word_first(word_after(text));
    const Span rest = word_after(word_after(text));
    if (!is_address(word_first(text))) {
        return word_is_like_address(word_first(text)) && word_byte_count(bytes) > 0 &&
                       !word_follows_wide_gap(text.at, bytes.at)
                   ? dump_line_parse(text, false)
                   : no_row(text);
    }
    DumpLine line = bare_address(text);
    if (word_follows_wide_gap(text.at, bytes.at) || span_starts(bytes, "Abs")) {
        return line;
    }
    const bool is_numbered =
        starts_with_line_number(rest) && word_follows_wide_gap(text.at, rest.at);
    if (word_byte_count(bytes) == 0 || (rest.size > 0 && !is_numbered)) {
        line.fault = line.rest;
        line.address_is_marked = true;
        return line;
    }
    line.data = bytes;
    line.byte_count = word_byte_count(bytes);
    line.rest = word_after(rest);
    return line;
}

static DumpLine parse_numbered(Span *column)
{
    const Span second = word_after(*column);
    if (!starts_with_line_number(*column)) {
        return word_is_like_address(word_first(*column)) || word_is_like_byte(word_first(*column))
                   ? dump_line_parse(*column, false)
                   : no_row(*column);
    }
    if (is_address(word_first(second))) {
        *column = second;
        const Span after = span_after(second, ADDRESS_DIGITS);
        const bool has_bytes = gap_width(after) <= WIDEST_GAP_TO_BYTES ||
                               (span_char(after, 0) == '\t' && gap_width(after) == TAB_WIDTH);
        const DumpLine line = dump_line_parse(second, false);
        return has_bytes || (line.byte_count > 0 && line.fault.size == 0 &&
                             (line.rest.size == 0 || is_instruction(&line)))
                   ? line
                   : bare_address(second);
    }
    /* Further bytes of a long statement have an address, but no number. */
    const DumpLine line = dump_line_parse(*column, false);
    if (line.has_address && line.byte_count > 0 && line.rest.size == 0) {
        return line;
    }
    *column = word_is_like_byte(word_first(*column)) ? *column : second;
    return word_is_like_address(word_first(second)) &&
                   word_is_like_byte(word_first(word_after(second)))
               ? dump_line_parse(second, false)
               : no_row(second);
}

/* "200.20F" has the Woz monitor show those cells. */
static bool is_range(Span text)
{
    return span_tally(text, ".") == 1 && span_tally(text, SPAN_HEX_DIGITS) + 1 == text.size;
}

DumpLine listing_parse(const ListingLayout *layout, Span *column)
{
    if (starts_with_line_number(*column) && is_tass_row(word_after(*column))) {
        *column = word_after(*column);
    }
    /* It gives the value of a name as "=$1ea0". */
    if (starts_with_line_number(*column) && span_char(word_after(*column), 0) == '=' &&
        span_char(*column, word_first(*column).size) == '\t') {
        return no_row(*column);
    }
    if (is_tass_row(*column)) {
        return parse_tass(*column);
    }
    if (layout->is_for_woz_monitor && is_range(*column)) {
        return no_row(*column);
    }
    if (layout->numbers_lines_first) {
        return parse_numbered(column);
    }
    return layout->numbers_lines_later ? parse_crasm(*column)
                                       : dump_line_parse(*column, layout->allows_one_digit);
}

/* Where a further row starts in the line; its size if none does. */
static size_t find_column(const ListingLayout *layout, Span line)
{
    if (line.size > WIDEST_PAGE || word_starts_remark(line) || is_tass_row(line) ||
        layout->numbers_lines_later || dump_line_parse(line, false).has_text_column) {
        return line.size;
    }
    size_t word_count = 0;
    for (size_t at = 1; at < line.size; at++) {
        if (!span_is_blank(line.at[at - 1]) || span_is_blank(line.at[at])) {
            continue;
        }
        word_count++;
        Span right = span_after(line, at);
        const bool is_set_off =
            word_follows_wide_gap(line.at, right.at) || (at >= 2 && line.at[at - 2] == '|');
        if (span_hex_run(right) < 3 || (layout->numbers_lines_first && !is_set_off) ||
            (word_count == 1 && starts_with_line_number(line))) {
            continue;
        }
        const DumpLine row = listing_parse(layout, &right);
        const bool is_sound = row.fault.size == 0 || word_is_like_address(word_first(row.fault));
        const bool is_plain_row = row.has_address && row.byte_count > 0 &&
                                  word_byte_count(word_first(row.data)) == 1 &&
                                  (statement_find(row.rest).size > 0 || row.has_text_column ||
                                   (is_sound && (row.byte_count > 1 || layout->has_columns)));
        if (is_instruction(&row) || (is_set_off && is_plain_row)) {
            return at;
        }
    }
    return line.size;
}

Span listing_next_column(const ListingLayout *layout, Span *line)
{
    const Span column =
        span_first(*line, layout->has_columns ? find_column(layout, *line) : line->size);
    *line = span_after(*line, column.size);
    return span_trim(column);
}

bool listing_take_run_command(Span *line, uint32_t *address)
{
    if (line->size < 2 || text_upper(line->at[line->size - 1]) != 'R') {
        return false;
    }
    const Span before = span_trim(span_first(*line, line->size - 1));
    size_t start = before.size;
    while (start > 0 && text_hex_value(before.at[start - 1]) >= 0) {
        start--;
    }
    const Span digits = span_after(before, start);
    const Span row = span_trim(span_first(before, start));
    const bool follows_row = row.size < start && span_tally(row, ":") == 1 &&
                             span_tally(row, SPAN_HEX_DIGITS SPAN_BLANKS ":") == row.size &&
                             digits.size > 2;
    if (digits.size > ADDRESS_DIGITS || (start > 0 && !follows_row) ||
        (span_tally(digits, SPAN_DIGITS) == 0 && digits.size < ADDRESS_DIGITS)) {
        return false;
    }
    *address = span_hex_value(digits);
    *line = row;
    return true;
}

uint32_t listing_repeated_bytes(Span line)
{
    line = span_trim(span_after(line, span_char(line, 0) == ';'));
    if (!span_starts(line, "...repeated ")) {
        return 0;
    }
    const Span count = span_after(line, span_count_until(line, "(") + 1);
    return span_count_in(count, SPAN_DIGITS) > 0
               ? (uint32_t)MIN(strtoul(count.at, NULL, 10), IMAGE_SIZE)
               : 0;
}

/* "200: A9 2" or ": 85 10" */
static bool is_short_woz_row(Span line)
{
    const size_t digit_count = span_hex_run(line);
    return digit_count < ADDRESS_DIGITS && span_char(line, digit_count) == ':' &&
           (digit_count <= 1 || line.at[0] != '0') && dump_line_parse(line, true).byte_count > 1;
}

static bool has_padded_byte(const DumpLine *line)
{
    for (Span data = line->data; data.size > 0; data = word_after(data)) {
        if (data.at[0] == '0' && word_first(data).size > 1) {
            return true;
        }
    }
    return false;
}

static void survey_numbers(Span text, ListingLayout *layout)
{
    size_t plain_count = 0;
    size_t first_count = 0;
    size_t later_count = 0;
    for (Span line; span_next_line(&text, &line);) {
        const DumpLine plain = dump_line_parse(line, false);
        const DumpLine later = parse_crasm(line);
        const DumpLine first = dump_line_parse(word_after(line), false);
        const bool is_later = is_instruction(&later);
        later_count += is_later;
        plain_count += !is_later && is_instruction(&plain);
        first_count += starts_with_line_number(line) && first.has_address && first.byte_count > 0 &&
                       !is_instruction(&plain) && statement_find(first.rest).size > 0;
        layout->numbers_lines_later |= span_starts(line, "Crasm ") && span_tally(line, ":") > 0;
    }
    layout->numbers_lines_first = first_count > plain_count + later_count;
    layout->numbers_lines_later |= later_count > plain_count + first_count;
}

ListingLayout listing_survey(Span text)
{
    ListingLayout layout = {0};
    text = span_first(text, SURVEYED_CHARACTERS);
    survey_numbers(text, &layout);
    size_t column_count = 0;
    size_t short_count = 0;
    size_t long_count = 0;
    bool has_one_digit_byte = false;
    for (Span line; span_next_line(&text, &line);) {
        const Span left = span_first(line, find_column(&layout, line));
        if (left.size < line.size) {
            Span column = span_trim(left);
            /* One row after a remark mark may be part of the remark. */
            const size_t weight = span_tally(left, ";") > 0 ? 1 : 2;
            column_count += listing_parse(&layout, &column).byte_count > 0 ? weight : 0;
        }
        uint32_t start;
        layout.is_for_woz_monitor |= listing_take_run_command(&line, &start);
        const DumpLine row = dump_line_parse(line, true);
        short_count += is_short_woz_row(line);
        long_count += row.byte_count > 0 && row.address_digits >= ADDRESS_DIGITS;
        has_one_digit_byte |= row.has_address && row.has_one_digit_byte && row.fault.size == 0;
        layout.pads_bytes |= has_padded_byte(&row);
    }
    layout.is_for_woz_monitor |= (short_count > 0 && short_count >= long_count);
    layout.allows_one_digit =
        layout.is_for_woz_monitor || (has_one_digit_byte && !layout.pads_bytes);
    layout.has_columns = column_count >= 2;
    return layout;
}

const char *listing_incomplete_kind(Span text)
{
    static const struct {
        const char *header;
        const char *kind;
    } kinds[] = {
        {"ca65 V", "a ca65 listing"},
        {"; ******** Source: ", "an ACME listing (acme --report)"},
        {"------- FILE ", "a DASM listing (dasm -l)"},
    };
    Span line;
    for (size_t count = 0; count < HEADER_LINES && span_next_line(&text, &line); count++) {
        for (size_t i = 0; i < COUNT_OF(kinds); i++) {
            if (span_starts(line, kinds[i].header)) {
                return kinds[i].kind;
            }
        }
    }
    return NULL;
}
