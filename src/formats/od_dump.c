/* What od and plain hexdump print. Their addresses may be octal, decimal or hex, and only the
 * steps between them tell which. Their words have the low byte first, as on any PC. */
#include "base/text.h"
#include "formats/reader.h"
#include "formats/words.h"

enum { ADDRESS_DIGITS = 7, HEX_ADDRESS_DIGITS = 6, LONGEST_ROW = 64 };

typedef struct {
    Span address;
    size_t unit_digits; /* 2 or 3 for a byte in hex or octal, 4 or 6 for a word. */
    uint8_t bytes[LONGEST_ROW];
    size_t size;
    Span fault;
} Row;

typedef struct {
    Reader *reader;
    uint32_t radix;
    uint32_t next_address;
    Row last_row;
    bool repeats_row;
    bool is_closed;
} Od;

static bool value_of(Span digits, uint32_t radix, uint32_t *value)
{
    *value = 0;
    for (size_t i = 0; i < digits.size; i++) {
        const uint32_t digit = (uint32_t)text_hex_value(digits.at[i]);
        if (digit >= radix) {
            return false;
        }
        *value = *value * radix + digit;
    }
    return true;
}

static bool has_words(const Row *row)
{
    return row->unit_digits > 3;
}

static bool parse(Span line, Row *row)
{
    *row = (Row){.address = word_first(line)};
    const size_t digit_count = row->address.size;
    if (span_hex_run(line) != digit_count || span_char(line, 0) != '0' ||
        (digit_count != ADDRESS_DIGITS && digit_count != HEX_ADDRESS_DIGITS)) {
        return false;
    }
    Span text = word_after(line);
    const size_t width = row->unit_digits = word_first(text).size;
    for (; text.size > 0 && text.at[0] != '>'; text = word_after(text)) {
        uint32_t value;
        if (width < 2 || width == 5 || width > 6 || word_first(text).size != width ||
            !value_of(word_first(text), width % 3 == 0 ? 8 : 16, &value) ||
            value > (has_words(row) ? UINT16_MAX : UINT8_MAX) || row->size == LONGEST_ROW) {
            row->fault = text;
            break;
        }
        row->bytes[row->size++] = (uint8_t)value;
        if (has_words(row)) {
            row->bytes[row->size++] = (uint8_t)(value >> 8);
        }
    }
    return true;
}

/* Six digits and hex bytes make an ordinary dump. */
bool od_dump_recognise(Span text)
{
    size_t row_count = 0;
    size_t other_count = 0;
    bool is_unmistakable = false;
    Row row;
    for (Span line; span_next_line(&text, &line);) {
        if (!parse(line, &row)) {
            other_count += word_is_like_address(word_first(line));
        } else if (row.size > 0 && row.address.size == HEX_ADDRESS_DIGITS && row.unit_digits == 2) {
            other_count++;
        } else {
            row_count += row.size > 0;
            is_unmistakable |= row.address.size == ADDRESS_DIGITS || line.size == row.address.size;
        }
    }
    return is_unmistakable && row_count > 0 && row_count >= other_count;
}

/* The last word of an odd number of bytes is filled up. */
static bool is_step(const Row *last, uint32_t step, const Row *row)
{
    return step == last->size || (has_words(last) && row->size == 0 && step + 1 == last->size);
}

static size_t count_misfits(Span text, uint32_t radix)
{
    size_t count = 0;
    Row last = {0};
    uint32_t last_address = 0;
    bool repeats = false;
    Row row;
    for (Span line; span_next_line(&text, &line);) {
        uint32_t address;
        if (!parse(line, &row)) {
            repeats |= span_char(line, 0) == '*';
            continue;
        }
        const bool is_number = value_of(row.address, radix, &address);
        const uint32_t step = address - last_address;
        count += !is_number ||
                 (last.size > 0 && !(repeats ? step % last.size == 0 : is_step(&last, step, &row)));
        last = row;
        last_address = address;
        repeats = false;
    }
    return count;
}

static bool go_to_address(Od *od, const Row *row)
{
    uint32_t address;
    if (!value_of(row->address, od->radix, &address)) {
        return READER_FAIL(od->reader, "the address %.*s is mistyped; correct it",
                           SPAN_QUOTE(row->address));
    }
    const Row *last = &od->last_row;
    const uint32_t step = address - (od->next_address - (uint32_t)last->size);
    const bool repeats =
        od->repeats_row && last->size > 0 && address >= od->next_address && step % last->size == 0;
    if (repeats && !reader_repeat(od->reader, od->next_address, (uint32_t)last->size, address)) {
        return false;
    }
    if (!repeats && last->size > 0 && !is_step(last, step, row)) {
        return READER_FAIL(od->reader,
                           "the address %.*s does not follow from the row before; correct it, or "
                           "that row",
                           SPAN_QUOTE(row->address));
    }
    if (last->size > 0 && address < od->next_address) {
        Image *image = &od->reader->file->image;
        image->present[address] = false;
        image->bytes[address] = 0;
    }
    od->next_address = address;
    od->repeats_row = false;
    return true;
}

static bool read_line(void *context, Span *line)
{
    Od *od = context;
    Row row;
    if (!parse(*line, &row)) {
        od->repeats_row |= span_char(*line, 0) == '*';
        return !word_is_like_address(word_first(*line)) ||
               word_first(*line).size < HEX_ADDRESS_DIGITS ||
               READER_FAIL(od->reader, "\"%.*s\" does not start with an address; correct it",
                           SPAN_QUOTE(*line));
    }
    if (row.fault.size > 0) {
        return READER_FAIL(od->reader,
                           "\"%.*s\" does not start with a byte or word in hex or octal; correct "
                           "it, or dump the file with od -t x1",
                           SPAN_QUOTE(row.fault));
    }
    if (!go_to_address(od, &row) ||
        !reader_store(od->reader, od->next_address, row.bytes, row.size)) {
        return false;
    }
    od->next_address += (uint32_t)row.size;
    od->last_row = row;
    od->is_closed = row.size == 0;
    line->size = 0;
    return true;
}

bool od_dump_read(Reader *reader, Span text)
{
    static const uint32_t radixes[] = {8, 16, 10};
    Od od = {.reader = reader};
    size_t fewest = SIZE_MAX;
    bool is_tied = false;
    for (size_t i = 0; i < COUNT_OF(radixes); i++) {
        const size_t count = count_misfits(text, radixes[i]);
        is_tied = count == fewest || (is_tied && count > fewest);
        if (count < fewest) {
            fewest = count;
            od.radix = radixes[i];
        }
    }
    if (!reader_read_lines(reader, text, read_line, &od)) {
        return false;
    }
    if (!od.is_closed) {
        reader_warn(reader, "the closing address is missing, so the dump may be incomplete");
    } else if (is_tied && od.next_address >= od.radix) {
        reader_warn(reader, "the addresses could be octal or not, and are taken as %s",
                    od.radix == 8 ? "octal" : "hex");
    }
    return true;
}
