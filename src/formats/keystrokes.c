/* What one types at the monitor: "0200 A9.42." Line ends and further blanks count as layout.
 * The monitor would take any run of digits; here a run of the wrong length is a typing error. */
#include "formats/dump_rows.h"

enum { ADDRESS_DIGITS = 4, STORE_SIZE = 3, CONVINCING_STORES = 8 };

typedef struct {
    Reader *reader;
    uint32_t address;
    uint32_t row_address; /* The last one that was typed. */
    size_t store_line;
} Typing;

static bool starts_with_store(Span keys)
{
    return span_char(keys, 2) == '.' && span_hex_run(span_first(keys, 2)) == 2;
}

static size_t count_stores(Span line)
{
    size_t count = 0;
    for (; line.size > 0; line = span_after(line, 1)) {
        count += starts_with_store(line);
    }
    return count;
}

/* Sound or not. Sentences, dates and the text column of a dump have full stops too. */
static bool resembles_keys(Span line)
{
    const size_t first_word = span_count_until(line, SPAN_BLANKS ".");
    const Span data = span_trim(span_after(line, first_word));
    if (first_word == ADDRESS_DIGITS && span_tally(span_first(line, 4), SPAN_HEX_DIGITS) >= 3 &&
        (span_char(data, 2) == '.' || starts_with_store(span_after(data, 2))) &&
        span_tally(span_first(data, 2), SPAN_HEX_DIGITS) > 0) {
        return true;
    }
    const size_t stores = count_stores(line);
    return stores * STORE_SIZE == line.size - span_tally(line, SPAN_BLANKS) ||
           (stores >= 3 && stores * STORE_SIZE * 2 >= line.size);
}

static Span without_remark(Span line)
{
    return span_trim(span_first(line, span_count_until(line, ";#")));
}

bool keystrokes_recognise(Span text)
{
    size_t stores = 0;
    size_t key_lines = 0;
    size_t other_lines = 0;
    for (Span line; span_next_line(&text, &line);) {
        line = without_remark(line);
        if (line.size > 0 && resembles_keys(line)) {
            stores += count_stores(line);
            key_lines++;
        } else {
            other_lines += line.size > 0;
        }
    }
    return stores >= CONVINCING_STORES || (stores > 0 && key_lines >= other_lines);
}

static bool store(Reader *reader, Span digits, uint32_t *address)
{
    const uint8_t byte = (uint8_t)span_hex_value(digits);
    if (digits.size == 1) {
        reader_warn(reader, "the byte for %04X has one digit, and is taken as %02X", *address,
                    byte);
    }
    return reader_store(reader, (*address)++, &byte, 1);
}

static void open_address(Typing *typing, uint32_t address)
{
    const uint32_t row_size = typing->address - typing->row_address;
    if (row_size >= FULL_ROW_BYTES && typing->reader->line == typing->store_line + 1 &&
        address > typing->address &&
        (address - typing->address <= 2 || address - typing->address == row_size)) {
        reader_warn(
            typing->reader,
            "this row starts at %04X, but the one before ends at %04X; is something missing?",
            address, typing->address - 1);
    }
    typing->address = typing->row_address = address;
}

static bool read_keys(Typing *typing, Span keys)
{
    Reader *reader = typing->reader;
    uint32_t *address = &typing->address;
    while (keys.size > 0) {
        const Span digits = span_first(keys, span_hex_run(keys));
        const char key = span_char(keys, digits.size);
        const bool opens = key == '\0' || span_is_blank(key);
        const bool goes = (key == 'G' || key == 'g') && keys.size == digits.size + 1 &&
                          digits.size % ADDRESS_DIGITS == 0;
        if (key == '.' && (digits.size == 1 || digits.size == 2)) {
            typing->store_line = reader->line;
            if (!store(reader, digits, address)) {
                return false;
            }
        } else if (opens && (digits.size == ADDRESS_DIGITS || (digits.size == 3 && key))) {
            if (!reader->has_addresses && *address > 0) {
                return READER_FAIL(reader, "the bytes before this address have none; add it");
            }
            reader->has_addresses = true;
            open_address(typing, span_hex_value(digits));
            if (digits.size < ADDRESS_DIGITS) {
                reader_warn(reader, "the address has three digits, and is taken as %04X", *address);
            }
        } else if (!goes) {
            return READER_FAIL(reader,
                               "\"%.*s\" starts with neither a hex byte and '.', nor four digits "
                               "of an address and a space; correct it",
                               SPAN_QUOTE(keys));
        }
        keys = span_trim(span_after(keys, digits.size + 1));
    }
    return true;
}

static bool read_line(void *context, Span *unread)
{
    Typing *typing = context;
    const Span line = without_remark(*unread);
    const size_t strange = line.size - span_tally(line, SPAN_HEX_DIGITS SPAN_BLANKS ".");
    const bool has_begun = typing->reader->has_addresses || typing->address > 0;
    const bool is_address = line.size == ADDRESS_DIGITS && span_hex_run(line) == line.size;
    const bool is_keys = resembles_keys(line) || is_address ||
                         (has_begun && strange <= 1 && span_tally(line, SPAN_HEX_DIGITS) > 0 &&
                          (span_tally(line, SPAN_DIGITS) > 0 || span_char(line, 2) == '.'));
    if (!is_keys) {
        return true;
    }
    *unread = span_after(*unread, line.size);
    return read_keys(typing, line);
}

bool keystrokes_read(Reader *reader, Span text)
{
    Typing typing = {.reader = reader};
    reader->has_addresses = false;
    return reader_read_lines(reader, text, read_line, &typing);
}
