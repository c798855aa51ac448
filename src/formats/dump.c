/* Rows of bytes with addresses (a dump) or without (a list), among titles and remarks. */
#include <stdlib.h>

#include "base/memory.h"
#include "formats/dump_rows.h"
#include "formats/listing.h"
#include "formats/words.h"
#include "mos65xx/mos6502_opcodes.h"

enum { CONVINCING_BYTES = 8, SHORTEST_RULER = 8, PAGE_NUMBER_INDENT = 8, LINES_LOOKED_AHEAD = 20 };

typedef struct {
    Reader *reader;
    ListingLayout layout;
    DumpRow *rows;
    size_t row_count, row_capacity;
    DumpRow coming; /* What is known of the next row before its bytes are. */
    bool has_begun;
    uint32_t next_address;
    size_t address_digits;
    size_t address_count;
    bool address_is_marked;
    uint32_t last_row_size; /* 0 after an address without bytes. */
    bool last_row_has_address;
    bool follows_row;   /* No title or empty line since the last row or address. */
    size_t repeat_line; /* hexdump prints '*' for rows like the last. */
} Dump;

bool dump_recognise(Span text, Format *format)
{
    const ListingLayout layout = listing_survey(text);
    size_t byte_count = 0;
    size_t addressed_bytes = 0;
    size_t row_count = 0;
    size_t prose_count = 0;
    bool after_lone_address = false;
    for (Span source; span_next_line(&text, &source);) {
        uint32_t start;
        listing_take_run_command(&source, &start);
        const DumpLine line = listing_parse(&layout, &source);
        const bool is_listed = line.byte_count > 0 && line.has_address &&
                               statement_find(word_after(line.fault)).size > 0;
        if (line.fault.size > 0 && !is_listed &&
            dump_line_likeness(source) != DUMP_LIKENESS_CLOSE) {
            prose_count += source.size > 1 || source.at[0] != '*';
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
    const DumpLine line = dump_line_parse(source, false);
    Span data = line.data;
    size_t column = 0;
    for (uint8_t byte; dump_line_next_byte(&data, &byte) && byte == column;) {
        column++;
    }
    return !line.has_address && column >= SHORTEST_RULER && column == line.byte_count;
}

/* "O205 F0 06  BEQ DONE" */
static bool has_mistyped_address(Span source, const DumpLine *line)
{
    const Span data = word_after(source);
    if (line->has_address || !word_is_like_address(word_first(source)) ||
        span_tally(word_first(source), SPAN_DIGITS) == 0 ||
        word_byte_count(word_first(data)) == 0) {
        return false;
    }
    Span rest = data;
    while (word_byte_count(word_first(rest)) > 0) {
        rest = word_after(rest);
    }
    return statement_find(rest).size > 0 ||
           (word_starts_remark(rest) && word_is_like_byte(word_first(data)));
}

static bool is_mistyped_row(const Dump *dump, Span source, const DumpLine *line)
{
    if (has_mistyped_address(source, line)) {
        return true;
    }
    /* "0200      A1 = *" */
    const Span second = word_after(line->fault);
    if (line->byte_count == 0 && (span_char(second, 0) == '=' || span_starts(second, "*="))) {
        return false;
    }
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

static bool go_to_address(Dump *dump, const DumpLine *line)
{
    const uint32_t size = dump->last_row_size;
    if (dump->repeat_line > 0 && size > 0) {
        if (line->address < dump->next_address ||
            (line->address - dump->next_address) % size != 0) {
            reader_warn(dump->reader,
                        "the '*' before this address stands for no whole number of rows");
        }
        if (!reader_repeat(dump->reader, dump->next_address, size, line->address)) {
            return false;
        }
    }
    dump->coming.follows_origin |=
        dump->repeat_line > 0 || (line->byte_count == 0 && line->address != dump->next_address);
    /* For the Woz monitor, addresses are written as short as they are. */
    if (dump->follows_row && dump->last_row_size > 0 && line->byte_count > 0 &&
        line->address != dump->next_address && line->address_digits != dump->address_digits &&
        !dump->layout.is_for_woz_monitor) {
        reader_warn(dump->reader,
                    "this row's address has %zu digits, and the one before %zu; is one of them "
                    "mistyped?",
                    line->address_digits, dump->address_digits);
    }
    dump->address_digits = line->address_digits;
    dump->address_count++;
    dump->address_is_marked = line->address_is_marked;
    dump->has_begun = true;
    dump->repeat_line = 0;
    dump->next_address = line->address;
    dump->last_row_size = 0;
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

static void note_row(Dump *dump, const DumpLine *line)
{
    uint8_t bytes[MOS6502_MAX_INSTRUCTION_BYTES] = {0};
    Span data = line->data;
    for (size_t i = 0; i < sizeof bytes; i++) {
        dump_line_next_byte(&data, &bytes[i]);
    }
    DumpRow row = dump->coming;
    row.line = dump->reader->line;
    row.block = (ImageBlock){dump->next_address, (uint32_t)line->byte_count};
    row.has_source = line->rest.size > 0;
    row.has_statement = statement_find(line->rest).size > 0;
    row.statement =
        statement_check(line->rest, (uint16_t)dump->next_address, bytes, line->byte_count);
    /* crasm puts a statement beside the last of its rows. */
    for (size_t i = dump->row_count;
         dump->layout.numbers_lines_later && !row.statement.is_instruction &&
         row.statement.size > 0 && i > 0 && !dump->rows[i - 1].has_source;
         i--) {
        row.statement.size -= MIN(row.statement.size, dump->rows[i - 1].block.size);
    }
    if (row.statement.objection) {
        reader_warn(dump->reader, "%s \"%.*s\"; is one of them mistyped?", row.statement.objection,
                    SPAN_QUOTE(statement_find(line->rest)));
    }
    dump->rows = memory_grow(dump->rows, &dump->row_capacity, dump->row_count + 1, sizeof row);
    dump->rows[dump->row_count++] = row;
    dump->coming = (DumpRow){0};
    dump->last_row_size = row.block.size;
    dump->last_row_has_address = line->has_address;
}

/* Such as a page number in the margin. */
static bool has_distant_end(Span data)
{
    const Span before = span_first(data, data.size - MIN(data.size, 2));
    return before.size >= span_trim(before).size + PAGE_NUMBER_INDENT;
}

static bool check_row(const Dump *dump, const DumpLine *line)
{
    Reader *reader = dump->reader;
    if (!line->has_address && dump->last_row_has_address &&
        starts_with_address(line->data, dump->next_address)) {
        return READER_FAIL(reader,
                           "the address %04X is split in two or joined to a byte; correct it",
                           dump->next_address);
    }
    if (reader->has_addresses && !dump->has_begun) {
        return READER_FAIL(reader, "these bytes have no address, but later ones do");
    }
    if (line->data.at == reader->line_text.at && dump->last_row_has_address &&
        line->byte_count == dump->last_row_size + 1 && line->byte_count > FULL_ROW_BYTES) {
        reader_warn(reader, "this row has no address, and a byte more than the one before; is its "
                            "address mistyped?");
    }
    if (line->has_address && has_distant_end(line->data)) {
        reader_warn(reader, "the last byte of this row stands far from the others; is it a byte?");
    }
    const TextColumnVerdict text = dump_line_check_text(line);
    if (text == TEXT_COLUMN_IS_SHUFFLED) {
        return READER_FAIL(reader, "the text column has the bytes in another order, as from xxd "
                                   "-e; dump the file byte by byte");
    }
    if (text == TEXT_COLUMN_DIFFERS) {
        reader_warn(reader, "the text column differs from the bytes; is one of them mistyped?");
    }
    if (line->has_one_digit_byte && (dump->layout.pads_bytes || !dump->layout.is_for_woz_monitor)) {
        reader_warn(reader, "a byte has one digit, and is taken with a 0 in front");
    }
    return true;
}

static bool read_row(Dump *dump, const DumpLine *line)
{
    if (line->has_address && !go_to_address(dump, line)) {
        return false;
    }
    if (line->byte_count == 0) {
        return true;
    }
    if (!check_row(dump, line)) {
        return false;
    }
    note_row(dump, line);
    Span data = line->data;
    for (uint8_t byte; dump_line_next_byte(&data, &byte);) {
        if (!reader_store(dump->reader, dump->next_address++, &byte, 1)) {
            return false;
        }
    }
    return true;
}

/* The address of the next row, or IMAGE_SIZE if it has none. */
static uint32_t peek_address(const Dump *dump)
{
    Span text = dump->reader->following;
    Span source;
    for (size_t i = 0; i < LINES_LOOKED_AHEAD && span_next_line(&text, &source); i++) {
        const DumpLine line = listing_parse(&dump->layout, &source);
        if (line.byte_count > 0 && line.fault.size == 0) {
            return line.has_address ? line.address : IMAGE_SIZE;
        }
    }
    return IMAGE_SIZE;
}

static bool is_indented(const Dump *dump, Span source)
{
    size_t width = 0;
    /* Past the first line, a line end stops this. */
    for (const char *at = source.at; dump->reader->line > 1 && span_is_blank(at[-1]); at--) {
        width += at[-1] == '\t' ? PAGE_NUMBER_INDENT : 1;
    }
    return width >= PAGE_NUMBER_INDENT;
}

/* Whether a lone number is more likely the page's than the end of the row above it. */
static bool stands_apart(const Dump *dump, Span source)
{
    const DumpRow *last = &dump->rows[dump->row_count - 1];
    if (dump->follows_row && last->has_statement) {
        return last->statement.is_instruction && last->statement.size == 0;
    }
    const bool follows_full_rows = dump->last_row_has_address && dump->row_count > 1 &&
                                   last[-1].block.size == last->block.size;
    return follows_full_rows || is_indented(dump, source);
}

/* Decimal digits without an address may be a page number or a date. Where the addresses around them
 * do not settle it, a warning says what they were taken for. */
static bool is_page_number(const Dump *dump, Span source, const DumpLine *line)
{
    if (line->has_address || line->byte_count == 0 || line->byte_count > 3 ||
        line->data.at != source.at ||
        statement_is_mnemonic(word_first(statement_find(line->rest))) ||
        span_tally(line->data, SPAN_DIGITS SPAN_BLANKS) < line->data.size) {
        return false;
    }
    const bool stands_out = !dump->follows_row && dump->last_row_size > line->byte_count;
    const bool heads_page =
        !dump->has_begun && dump->reader->has_addresses && line->byte_count == 1;
    if (!stands_out && !heads_page && !dump->last_row_has_address) {
        return false;
    }
    const uint32_t following = peek_address(dump);
    if (!heads_page && following < IMAGE_SIZE &&
        (following == dump->next_address || following == dump->next_address + line->byte_count)) {
        return following == dump->next_address;
    }
    const bool is_titled = !word_starts_remark(line->rest);
    const bool is_number = heads_page || is_titled ||
                           (!dump->follows_row && dump->last_row_has_address) ||
                           (line->byte_count == 1 && stands_apart(dump, source));
    if (is_number) {
        reader_warn(dump->reader, "%.*s is taken for a page number, and is not loaded",
                    SPAN_QUOTE(line->data));
    } else if (line->byte_count == 1) {
        reader_warn(dump->reader, "%.*s is loaded as a byte, but may be a page number",
                    SPAN_QUOTE(line->data));
    }
    return is_number;
}

static bool fail_mistyped(const Dump *dump, Span source, const DumpLine *line)
{
    const bool lacks_address = dump->reader->has_addresses && line->fault.at == source.at;
    return READER_FAIL(dump->reader, "\"%.*s\" does not start with %s; correct it",
                       SPAN_QUOTE(line->fault),
                       lacks_address ? "an address" : "a byte of two hex digits");
}

/* hexdump and od close with the length. */
static bool is_length(const Dump *dump, Span source)
{
    return dump->has_begun && source.size == dump->address_digits && source.size > 4 &&
           span_hex_run(source) == source.size;
}

static bool read_length(Dump *dump, Span source)
{
    const DumpLine line = {
        .has_address = true, .address = span_hex_value(source), .address_digits = source.size};
    if (dump->repeat_line == 0 && dump->follows_row && line.address != dump->next_address) {
        reader_warn(dump->reader, "the dump should end before %04X, but its last byte is at %04X",
                    line.address, dump->next_address - 1);
    }
    return go_to_address(dump, &line);
}

/* Leaves in `column` what it does not use. */
static bool read_column(Dump *dump, Span *column)
{
    const bool has_addresses = dump->reader->has_addresses;
    Span source = *column;
    const DumpLine line = listing_parse(&dump->layout, &source);
    bool is_row = line.fault.size == 0 && (line.byte_count > 0 || line.has_address);
    if ((has_addresses && !dump->follows_row && is_ruler(source)) ||
        (is_row && is_page_number(dump, source, &line))) {
        is_row = false;
        source.size = 0;
        dump->coming.follows_title = true;
    } else if (line.fault.size > 0 && is_mistyped_row(dump, source, &line)) {
        return fail_mistyped(dump, source, &line);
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
    *column = is_row && line.byte_count > 0 ? line.rest : source;
    if (!is_row && source.size > 0) {
        const Span word = word_first(source);
        const bool may_be_row =
            word_is_like_byte(word) ||
            (word_is_like_address(word) && span_tally(word, SPAN_DIGITS) > 0 && !line.has_address);
        dump->coming.follows_title |= !may_be_row;
        dump->coming.doubtful_line_count += may_be_row;
        dump->coming.follows_origin |= line.has_address
                                           ? line.address != dump->next_address
                                           : !may_be_row && span_tally(source, "=$") > 0;
    }
    dump->follows_row = is_row;
    return true;
}

/* In a listing, a star starts a remark. */
static bool is_repeat_mark(const Dump *dump, Span line)
{
    return line.size == 1 && line.at[0] == '*' && dump->follows_row && dump->last_row_size > 0 &&
           !dump->rows[dump->row_count - 1].has_statement;
}

static bool read_line(void *context, Span *line)
{
    Dump *dump = context;
    Reader *reader = dump->reader;
    uint32_t start;
    if (reader->has_addresses && listing_take_run_command(line, &start)) {
        reader->file->start = (int32_t)start;
    }
    if (is_repeat_mark(dump, *line)) {
        dump->repeat_line = reader->line;
        return reader->has_addresses ||
               READER_FAIL(reader, "without addresses, nothing tells how many rows '*' stands "
                                   "for; dump the file with -v");
    }
    const uint32_t repeated_bytes = listing_repeated_bytes(*line);
    if (repeated_bytes > 0 && dump->last_row_size > 0) {
        dump->next_address += repeated_bytes;
        return reader_repeat(reader, dump->next_address - repeated_bytes, dump->last_row_size,
                             dump->next_address);
    }
    if (is_length(dump, *line)) {
        return read_length(dump, *line);
    }
    Span columns = *line;
    do {
        *line = listing_next_column(&dump->layout, &columns);
        if (!read_column(dump, line)) {
            return false;
        }
        if (columns.size > 0) {
            reader_pass_over(reader, *line);
        }
    } while (columns.size > 0);
    return true;
}

bool dump_read(Reader *reader, Span text)
{
    Dump dump = {.reader = reader, .layout = listing_survey(text)};
    reader->has_addresses = reader->file->format == FORMAT_DUMP;
    bool ok = reader_read_lines(reader, text, read_line, &dump);
    if (ok && dump.repeat_line > 0) {
        reader->line = dump.repeat_line;
        reader_warn(reader,
                    "no address follows this '*', so the rows that it stands for are missing");
    }
    /* It may as well be a list with a digit too many in its first byte. */
    if (ok && dump.row_count > 0 && dump.address_count == 1 && dump.address_digits == 3 &&
        !dump.address_is_marked) {
        reader->line = dump.rows[0].line;
        reader_warn(reader, "the three digits at the start are taken for an address");
    }
    ok = ok && dump_rows_check(reader, dump.rows, dump.row_count, dump.layout.has_columns);
    free(dump.rows);
    return ok;
}
