#include "formats/ld65_records.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/parse.h"
#include "base/text.h"

/* The longest that ld65 writes list every use of a symbol, or every module of an include file. */
enum { KNOWN_VERSION = 2, SEARCHED_BYTES = 1 << 16 };

static const char *const keywords[LD65_KIND_COUNT] = {
    [LD65_FILE] = "file",   [LD65_LINE] = "line", [LD65_MODULE] = "mod",
    [LD65_SEGMENT] = "seg", [LD65_SPAN] = "span", [LD65_SYMBOL] = "sym",
};

static bool is_word(Span span, const char *word)
{
    return span.size == strlen(word) && span_starts(span, word);
}

Span ld65_field(Span record, const char *key)
{
    for (Span rest = span_first(record, SEARCHED_BYTES); rest.size > 0;) {
        const Span name = span_first(rest, span_count_until(rest, "="));
        rest = span_after(rest, name.size + 1);
        const bool is_quoted = span_char(rest, 0) == '"';
        rest = span_after(rest, is_quoted);
        const Span value = span_first(rest, span_count_until(rest, is_quoted ? "\"" : ","));
        if (is_word(name, key)) {
            return value;
        }
        rest = span_after(rest, value.size + is_quoted + 1);
    }
    return (Span){"", 0};
}

uint32_t ld65_take_number(Span *list)
{
    const Span digits = span_first(*list, span_count_until(*list, "+"));
    *list = span_after(*list, digits.size + 1);
    char text[24] = "";
    memcpy(text, digits.at, digits.size < sizeof text ? digits.size : 0);
    uint32_t hex = 0;
    uint64_t decimal = 0;
    if (text_starts_nocase(text, "0x")) {
        return parse_hex(text, LD65_NONE, &hex) ? hex : LD65_NONE;
    }
    return parse_count(text, LD65_NONE, &decimal) ? (uint32_t)decimal : LD65_NONE;
}

uint32_t ld65_number(Span record, const char *key)
{
    Span value = ld65_field(record, key);
    return ld65_take_number(&value);
}

Span ld65_record(const Ld65Records *records, Ld65Kind kind, uint32_t id)
{
    return id < records->counts[kind] ? records->records[kind][id] : (Span){"", 0};
}

/* Leaves the fields in `line`. LD65_KIND_COUNT stands for the kinds that are of no use here. */
static Ld65Kind take_kind(Span *line)
{
    const Span keyword = span_first(*line, span_count_until(*line, SPAN_BLANKS));
    *line = span_trim(span_after(*line, keyword.size));
    Ld65Kind kind = 0;
    while (kind < LD65_KIND_COUNT && !is_word(keyword, keywords[kind])) {
        kind++;
    }
    return kind;
}

static bool check_version(Span text, const char *name, Error *error)
{
    Span line = {"", 0};
    span_next_line(&text, &line);
    const bool has_version = span_starts(line, "version");
    take_kind(&line);
    const uint32_t version = ld65_number(line, "major");
    if (!has_version || version == LD65_NONE) {
        return FAIL(error, "%s:1: this is no debug file; ld65 --dbgfile writes one", name);
    }
    return version == KNOWN_VERSION ||
           FAIL(error, "%s:1: it has version %u, and kimlab reads version %d", name,
                (unsigned)version, KNOWN_VERSION);
}

bool ld65_records_read(Ld65Records *records, Span text, const char *name, Error *error)
{
    *records = (Ld65Records){0};
    if (!check_version(text, name, error)) {
        return false;
    }
    for (Span rest = text, line; span_next_line(&rest, &line);) {
        const Ld65Kind kind = take_kind(&line);
        if (kind < LD65_KIND_COUNT) {
            records->counts[kind]++;
        }
    }
    /* ld65 numbers all the files of a library, also those that it leaves out. */
    const uint32_t spare_ids = 1 << 14;
    for (Ld65Kind kind = 0; kind < LD65_KIND_COUNT; kind++) {
        records->counts[kind] += kind == LD65_FILE ? spare_ids : 0;
        records->records[kind] = memory_new(records->counts[kind] + 1U, sizeof(Span));
        for (uint32_t id = 0; id < records->counts[kind]; id++) {
            records->records[kind][id] = (Span){"", 0};
        }
    }
    size_t number = 1;
    for (Span rest = text, line; span_next_line(&rest, &line); number++) {
        const Ld65Kind kind = take_kind(&line);
        if (kind == LD65_KIND_COUNT) {
            continue;
        }
        const uint32_t id = ld65_number(line, "id");
        if (id >= records->counts[kind] || records->records[kind][id].size > 0) {
            return FAIL(error, "%s:%zu: this %s has no id of its own, so the file is damaged", name,
                        number, keywords[kind]);
        }
        records->records[kind][id] = line;
    }
    return true;
}

void ld65_records_free(Ld65Records *records)
{
    for (Ld65Kind kind = 0; kind < LD65_KIND_COUNT; kind++) {
        free(records->records[kind]);
    }
    *records = (Ld65Records){0};
}
