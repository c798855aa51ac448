/* Titles, prompts and remarks around the records are skipped, as the monitor skips them. The
 * danger in that is to skip a damaged record too, so whatever resembles one must be sound. */
#include "formats/records.h"

#include "base/text.h"

enum {
    HEAD_DIGITS = 6,      /* Count and address. */
    SHORTEST_DIGITS = 10, /* An end record. */
    TELLTALE_DIGITS = 12, /* No word, date or address has so many hex digits in a row. */
    UNMISTAKABLE_DIGITS = 20,
};

uint32_t record_field(const Record *record, size_t offset, size_t size)
{
    uint32_t value = 0;
    for (size_t i = 0; i < size; i++) {
        value = value << 8 | record->bytes[offset + i];
    }
    return value;
}

static bool is_whole(const Record *record)
{
    return record->digit_count == record->size * 2;
}

bool record_is_cut_off(const Record *record)
{
    return !is_whole(record) && span_trim(record->rest).size == 0;
}

/* `body` runs from just after a mark to the next mark or the end of the line. */
static void parse(const RecordSyntax *syntax, Span body, Record *record)
{
    record->type = syntax->has_type_digit ? span_char(body, 0) : '\0';
    record->size = syntax->uncounted_bytes;
    record->digit_count = 0;
    size_t at = syntax->has_type_digit;
    for (; at < body.size && !is_whole(record); at++) {
        const int digit = text_hex_value(body.at[at]);
        if (digit >= 0) {
            uint8_t *byte = &record->bytes[record->digit_count / 2];
            *byte = (uint8_t)(record->digit_count % 2 ? *byte | digit : digit << 4);
            if (record->digit_count++ == 1) {
                record->size += *byte;
            }
        } else if (!span_is_blank(body.at[at])) {
            break;
        }
    }
    record->rest = span_after(body, at);
}

static uint32_t sum_of(const uint8_t *bytes, size_t size)
{
    uint32_t sum = 0;
    for (size_t i = 0; i < size; i++) {
        sum += bytes[i];
    }
    return sum;
}

static uint32_t checksum_given(const RecordSyntax *syntax, const Record *record)
{
    return record_field(record, record->size - syntax->checksum_bytes, syntax->checksum_bytes);
}

static uint32_t checksum_due(const RecordSyntax *syntax, const Record *record)
{
    return syntax->checksum(sum_of(record->bytes, record->size - syntax->checksum_bytes));
}

static bool is_sound(const RecordSyntax *syntax, const Record *record)
{
    return is_whole(record) && record->size > 3 && span_hex_run(record->rest) == 0 &&
           (!syntax->has_type_digit || (record->type >= '0' && record->type <= '9')) &&
           checksum_given(syntax, record) == checksum_due(syntax, record);
}

static bool is_nearly_hex(Span span)
{
    const size_t size = span.size - span_tally(span, SPAN_BLANKS);
    return size >= SHORTEST_DIGITS && size - span_tally(span, SPAN_HEX_DIGITS) <= 1 + size / 12 &&
           span_tally(span, SPAN_DIGITS) >= 4;
}

/* Strong enough to decide the format of a file that has no sound record. */
static bool is_surely_record(const RecordSyntax *syntax, Span body, bool starts_line)
{
    const size_t run = span_hex_run(body);
    if (!starts_line) {
        /* In a dump, a colon and many digits follow an address. */
        return syntax->format != FORMAT_INTEL_HEX && run >= UNMISTAKABLE_DIGITS;
    }
    return (run >= HEAD_DIGITS && run == body.size && span_tally(body, SPAN_DIGITS) > 0) ||
           is_nearly_hex(span_first(body, span_count_until(body, SPAN_BLANKS)));
}

/* Enough in a file that is known to hold records. */
static bool resembles_record(Span body, bool starts_line)
{
    const size_t run = span_hex_run(body);
    const bool starts_with_digit = span_count_in(body, SPAN_DIGITS) > 0;
    if (!starts_line) {
        return run >= SHORTEST_DIGITS && starts_with_digit && run == span_trim(body).size;
    }
    if (span_is_blank(span_char(body, 0))) {
        return span_tally(body, SPAN_HEX_DIGITS) >= TELLTALE_DIGITS && is_nearly_hex(body);
    }
    return (starts_with_digit &&
            (run >= HEAD_DIGITS || span_tally(body, SPAN_HEX_DIGITS SPAN_BLANKS) == body.size)) ||
           is_nearly_hex(body);
}

/* Takes off `line` all up to the next mark but one. */
static bool next_body(const RecordSyntax *syntax, Span *line, Span *body)
{
    const size_t skipped = span_count_until(*line, syntax->marks);
    if (skipped == line->size) {
        return false;
    }
    *line = span_after(*line, skipped + 1);
    *body = span_first(*line, span_count_until(*line, syntax->marks));
    *line = span_after(*line, body->size);
    return true;
}

RecordEvidence records_weigh(const RecordSyntax *syntax, Span text)
{
    RecordEvidence evidence = {0};
    Record record;
    for (Span line; span_next_line(&text, &line);) {
        for (Span left = line, body; next_body(syntax, &left, &body);) {
            const bool starts_line = body.at == line.at + 1;
            parse(syntax, body, &record);
            /* One row of a dump in 65,536 would pass for Intel hex after its colon. */
            const bool may_be_dump = syntax->format == FORMAT_INTEL_HEX &&
                                     (span_is_blank(span_char(body, 0)) ||
                                      (!starts_line && text_hex_value(body.at[-2]) >= 0));
            if (is_sound(syntax, &record) && record.bytes[0] > 0 && !may_be_dump) {
                evidence.sound_size += record.digit_count;
            } else if (is_surely_record(syntax, body, starts_line)) {
                evidence.damaged_size += body.size;
            }
        }
    }
    return evidence;
}

static bool take_record(const RecordSyntax *syntax, RecordRun *run, const Record *record)
{
    Reader *reader = run->reader;
    if (syntax->take_end(run, record)) {
        run->open_count = 0;
        run->base_address = 0;
        return true;
    }
    if (record_is_cut_off(record)) {
        return record->digit_count < 2
                   ? READER_FAIL(reader, "the record is cut off; get a whole copy of the file")
                   : READER_FAIL(reader,
                                 "the record is cut off: it has %zu hex digits, and its count "
                                 "calls for %zu; get a whole copy of the file",
                                 record->digit_count, record->size * 2);
    }
    if (!is_whole(record)) {
        return READER_FAIL(reader, "'%c' is not a hex digit, at \"%.*s\"; correct the record",
                           record->rest.at[0], SPAN_QUOTE(record->rest));
    }
    if (span_hex_run(record->rest) > 0) {
        return READER_FAIL(reader, "the record is longer than its count of %02X says; correct it",
                           record->bytes[0]);
    }
    if (checksum_given(syntax, record) != checksum_due(syntax, record)) {
        const int width = (int)syntax->checksum_bytes * 2;
        return READER_FAIL(reader,
                           "wrong checksum: found %0*X, expected %0*X from the record's bytes; "
                           "correct it or get another copy",
                           width, checksum_given(syntax, record), width,
                           checksum_due(syntax, record));
    }
    return syntax->take(run, record);
}

/* Text between records must not be what is left of one. A hash in a title is let through. */
static bool check_skipped(const RecordSyntax *syntax, RecordRun *run, Span skipped)
{
    skipped = span_trim(skipped);
    /* Outside a tape, short groups of digits are the monitor's prompts and what was typed. */
    const size_t telltale_digits = is_nearly_hex(skipped) ? HEAD_DIGITS : TELLTALE_DIGITS;
    bool is_remains = run->open_count > 0 && is_nearly_hex(skipped);
    for (size_t at = 0; at < skipped.size && !is_remains; at++) {
        const size_t digits = span_hex_run(span_after(skipped, at));
        if (digits >= telltale_digits) {
            const Span before = span_first(skipped, at);
            is_remains = run->open_count > 0 || at < 4 ||
                         span_tally(before, SPAN_NON_HEX_LETTERS) == 0 ||
                         span_tally(span_first(before, 1), syntax->marks) > 0;
            break;
        }
        at += digits;
    }
    return !is_remains ||
           READER_FAIL(run->reader, "\"%.*s\" is a damaged record, or lacks its '%c'; correct it",
                       SPAN_QUOTE(skipped), syntax->marks[0]);
}

static bool read_line(void *context, Span *remainder)
{
    RecordRun *run = context;
    const RecordSyntax *syntax = run->syntax;
    const Span line = *remainder;
    Span unread = line;
    Record record;
    for (Span left = line, body; next_body(syntax, &left, &body);) {
        const Span before = span_first(unread, (size_t)(body.at - 1 - unread.at));
        const bool starts_line = before.size == 0;
        parse(syntax, body, &record);
        if (is_sound(syntax, &record) || resembles_record(body, starts_line) ||
            is_surely_record(syntax, body, starts_line)) {
            if (!check_skipped(syntax, run, before) || !take_record(syntax, run, &record)) {
                return false;
            }
            unread = span_trim(span_after(line, (size_t)(record.rest.at - line.at)));
        }
    }
    *remainder = unread;
    return check_skipped(syntax, run, unread);
}

bool records_read(const RecordSyntax *syntax, Reader *reader, Span text)
{
    RecordRun run = {.reader = reader, .syntax = syntax};
    if (!reader_read_lines(reader, text, read_line, &run)) {
        return false;
    }
    if (run.open_count > 0) {
        reader_warn(reader, "there is no end record, so the file may be incomplete");
    }
    return true;
}

bool record_store(RecordRun *run, uint64_t address, const uint8_t *bytes, size_t size)
{
    run->open_count++;
    run->reader->file->record_count++;
    return reader_store(run->reader, address, bytes, size);
}

void record_write(const RecordSyntax *syntax, const char *start, const uint8_t *head,
                  size_t head_size, const uint8_t *data, size_t data_size, Buffer *out)
{
    buffer_append_text(out, start);
    for (size_t i = 0; i < head_size + data_size; i++) {
        buffer_printf(out, "%02X", i < head_size ? head[i] : data[i - head_size]);
    }
    buffer_printf(out, "%0*X\r\n", (int)syntax->checksum_bytes * 2,
                  syntax->checksum(sum_of(head, head_size) + sum_of(data, data_size)));
}
