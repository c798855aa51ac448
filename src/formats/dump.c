/* Rows of bytes with addresses (a dump) or without (a list), among titles and remarks. */
#include "formats/dump_line.h"
#include "formats/reader.h"

enum { CONVINCING_BYTES = 8, SHORTEST_RULER = 8, SUSPICIOUS_GAP = 2, FULL_ROW_BYTES = 6 };

typedef struct {
    Reader *reader;
    bool has_begun;
    uint32_t next_address;
    size_t address_digits;
    ImageBlock last_row;
    bool last_row_has_address;
    bool follows_row; /* No title or empty line since the last row or address. */
    bool repeats_row; /* hexdump prints '*' for rows like the last. */
} Dump;

bool dump_recognise(Span text, Format *format)
{
    size_t byte_count = 0;
    size_t addressed_bytes = 0;
    size_t row_count = 0;
    size_t prose_count = 0;
    bool after_lone_address = false;
    for (Span source; span_next_line(&text, &source);) {
        const DumpLine line = dump_line_parse(source);
        if (line.fault.size > 0 && dump_line_likeness(source) != DUMP_LIKENESS_CLOSE) {
            prose_count++;
        } else if (line.byte_count > 0 || line.fault.size > 0) {
            const size_t size = MAX(line.byte_count, 1);
            row_count++;
            byte_count += size;
            addressed_bytes += line.has_address || after_lone_address ? size : 0;
        } else if (line.has_address) {
            after_lone_address |= line.address_is_marked || source.at[0] == '0';
        }
    }
    *format = addressed_bytes > 0 ? FORMAT_DUMP : FORMAT_BYTE_LIST;
    if (addressed_bytes > 0) {
        return row_count >= prose_count || addressed_bytes >= CONVINCING_BYTES;
    }
    return prose_count == 0 ? byte_count > 0
                            : byte_count >= CONVINCING_BYTES && byte_count >= prose_count * 4;
}

/* Column headings: "00 01 02 ...", perhaps after a word. */
static bool is_ruler(Span source)
{
    const size_t heading = span_count_until(source, SPAN_BLANKS);
    if (span_count_in(source, SPAN_LETTERS) > 2) {
        source = span_trim(span_after(source, heading));
    }
    const DumpLine line = dump_line_parse(source);
    Span data = line.data;
    size_t column = 0;
    for (uint8_t byte; dump_line_next_byte(&data, &byte) && byte == column;) {
        column++;
    }
    return !line.has_address && column >= SHORTEST_RULER && column == line.byte_count;
}

static bool is_mistyped_row(const Dump *dump, Span source, const DumpLine *line)
{
    if (dump_line_likeness(source) != DUMP_LIKENESS_NONE) {
        return true;
    }
    const bool fault_is_like_byte = dump_line_starts_like_byte(line->fault);
    if (line->has_address) {
        const bool is_due = dump->has_begun && line->address == dump->next_address;
        if (line->byte_count > 0) {
            return is_due || line->address_is_marked || fault_is_like_byte;
        }
        const bool is_one_word =
            span_tally(line->fault, SPAN_BLANKS) == 0 &&
            (dump->has_begun || line->address_is_marked || source.at[0] == '0');
        return fault_is_like_byte && span_tally(span_first(line->fault, 2), SPAN_HEX_DIGITS) > 0 &&
               (is_due || is_one_word || (line->address_is_marked && dump->follows_row));
    }
    /* A short row, with hardly anything in it that does not belong. */
    const size_t hex_count = span_tally(source, SPAN_HEX_DIGITS);
    const size_t strange_count = source.size - hex_count - span_tally(source, SPAN_BLANKS ",:$xX");
    const bool is_word = source.size > 2 && span_tally(source, SPAN_DIGITS SPAN_BLANKS) == 0;
    return hex_count > 0 && strange_count <= 1 && !is_word &&
           (dump->follows_row || (source.size == 2 && span_tally(source, SPAN_DIGITS) > 0));
}

static bool repeat_last_row(Dump *dump, uint32_t up_to)
{
    const Image *image = &dump->reader->file->image;
    for (; dump->last_row.size > 0 && dump->next_address < up_to; dump->next_address++) {
        if (dump->next_address < IMAGE_SIZE && image->present[dump->next_address]) {
            return READER_FAIL(dump->reader, "the rows that '*' stands for are given twice");
        }
        const uint8_t byte = image->bytes[dump->next_address - dump->last_row.size];
        if (!reader_store(dump->reader, dump->next_address, &byte, 1)) {
            return false;
        }
    }
    return true;
}

/* The addresses are the only check there is on the number of bytes in a row. */
static bool go_to_address(Dump *dump, const DumpLine *line)
{
    const uint32_t address = line->address;
    if (dump->repeats_row) {
        if (!repeat_last_row(dump, address)) {
            return false;
        }
    } else if (line->byte_count > 0 && dump->follows_row && dump->last_row.size > 0) {
        if (address >= dump->last_row.address && address < dump->next_address) {
            return READER_FAIL(dump->reader,
                               "this row starts at %04X, but the one before runs to %04X; correct "
                               "the address, or take out the extra byte",
                               address, dump->next_address - 1);
        }
        if (address > dump->next_address && address - dump->next_address <= SUSPICIOUS_GAP &&
            dump->last_row.size >= FULL_ROW_BYTES) {
            reader_warn(dump->reader,
                        "this row starts at %04X, but the one before ends at %04X; is a byte "
                        "missing?",
                        address, dump->next_address - 1);
        } else if (address != dump->next_address && line->address_digits != dump->address_digits) {
            reader_warn(dump->reader,
                        "this row's address has %zu digits, and the one before %zu; is one of them "
                        "mistyped?",
                        line->address_digits, dump->address_digits);
        }
    }
    dump->address_digits = line->address_digits;
    dump->has_begun = true;
    dump->repeats_row = false;
    dump->next_address = address;
    dump->last_row.size = 0;
    dump->last_row_has_address = false;
    return true;
}

static bool starts_with_address(Span data, uint32_t address)
{
    uint8_t high;
    uint8_t low;
    return dump_line_next_byte(&data, &high) && dump_line_next_byte(&data, &low) &&
           high * 256U + low == address;
}

static bool read_row(Dump *dump, const DumpLine *line)
{
    if (line->has_address && !go_to_address(dump, line)) {
        return false;
    }
    if (!line->has_address && dump->last_row_has_address &&
        starts_with_address(line->data, dump->next_address)) {
        return READER_FAIL(dump->reader, "the address %04X is split in two; join it",
                           dump->next_address);
    }
    if (line->byte_count > 0) {
        if (dump->reader->has_addresses && !dump->has_begun) {
            return READER_FAIL(dump->reader, "these bytes have no address, but later ones do");
        }
        dump->last_row = (ImageBlock){dump->next_address, (uint32_t)line->byte_count};
        dump->last_row_has_address = line->has_address;
    }
    Span data = line->data;
    for (uint8_t byte; dump_line_next_byte(&data, &byte);) {
        if (!reader_store(dump->reader, dump->next_address++, &byte, 1)) {
            return false;
        }
    }
    return true;
}

static bool read_line(Dump *dump, Span source)
{
    const bool has_addresses = dump->reader->has_addresses;
    DumpLine line = dump_line_parse(source);
    bool is_row = line.fault.size == 0 && (line.byte_count > 0 || line.has_address);
    if (source.size == 1 && source.at[0] == '*' && dump->follows_row && has_addresses) {
        dump->repeats_row = true;
        return true;
    }
    if (has_addresses && !line.has_address && line.byte_count > 0 &&
        source.size == dump->address_digits && source.size > 4 &&
        span_hex_run(source) == source.size) {
        /* hexdump and od close with the length. */
        line = (DumpLine){
            .has_address = true, .address = span_hex_value(source), .data = span_first(source, 0)};
    } else if (has_addresses && !dump->follows_row && is_ruler(source)) {
        is_row = false;
    } else if (line.fault.size > 0 && is_mistyped_row(dump, source, &line)) {
        return READER_FAIL(
            dump->reader, "\"%.*s\" does not start with %s; correct it", SPAN_QUOTE(line.fault),
            has_addresses && line.fault.at == source.at ? "an address"
                                                        : "a byte of two hex digits");
    } else if (is_row && line.byte_count == 0 && !has_addresses) {
        if (dump->follows_row) {
            return READER_FAIL(dump->reader, "\"%.*s\" is not a byte of two hex digits; correct it",
                               SPAN_QUOTE(source));
        }
        is_row = false;
    }
    if (is_row && !read_row(dump, &line)) {
        return false;
    }
    dump->follows_row = is_row;
    return true;
}

bool dump_read(Reader *reader, Span text)
{
    Dump dump = {.reader = reader};
    reader->has_addresses = reader->file->format == FORMAT_DUMP;
    for (Span source; reader_next_line(reader, &text, &source);) {
        if (!read_line(&dump, source)) {
            return false;
        }
    }
    return true;
}
