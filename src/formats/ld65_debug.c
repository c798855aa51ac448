#include "formats/ld65_debug.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/parse.h"
#include "base/sort.h"
#include "base/text.h"
#include "formats/ld65_records.h"
#include "host/path.h"

enum { LINE_OF_C = 1, LINE_OF_MACRO = 2, MOST_PIECES = 1 << 20 };

/* The bytes that one line has in one place. */
typedef struct {
    SourceLine line;
    uint32_t module, segment;
    uint32_t linked_at;
    uint32_t known_at; /* Its address by a label or an .org before it, or LD65_NONE. */
} Piece;

typedef struct {
    uint32_t module;
    uint32_t in_map; /* Its index there, or LD65_NONE. */
    bool was_sought;
} File;

typedef struct {
    uint32_t file, line, address;
} Label;

typedef struct {
    const Ld65DebugRequest *request;
    Ld65Records records;
    SourceMap *map;
    File *files;
    bool *is_compiled; /* By module. */
    Piece *pieces;
    size_t piece_count, piece_capacity;
    Label *labels;
    size_t label_count;
} Reader;

static File *file_of(const Reader *reader, Span line)
{
    const uint32_t id = ld65_number(line, "file");
    File *file = id < reader->records.counts[LD65_FILE] ? &reader->files[id] : NULL;
    return file && file->module < reader->records.counts[LD65_MODULE] ? file : NULL;
}

static void survey(Reader *reader)
{
    const Ld65Records *records = &reader->records;
    reader->files = memory_new(records->counts[LD65_FILE], sizeof *reader->files);
    reader->is_compiled = memory_new(records->counts[LD65_MODULE] + 1U, sizeof(bool));
    for (uint32_t id = 0; id < records->counts[LD65_FILE]; id++) {
        const uint32_t module = ld65_number(ld65_record(records, LD65_FILE, id), "mod");
        const bool in_library = ld65_field(ld65_record(records, LD65_MODULE, module), "lib").size;
        reader->files[id] = (File){in_library ? LD65_NONE : module, LD65_NONE, false};
    }
    for (uint32_t id = 0; id < records->counts[LD65_LINE]; id++) {
        const Span line = ld65_record(records, LD65_LINE, id);
        const File *file = file_of(reader, line);
        if (file && ld65_number(line, "type") == LINE_OF_C) {
            reader->is_compiled[file->module] = true;
        }
    }
}

static bool is_in_map(Reader *reader, File *file)
{
    const size_t count = reader->map->file_count;
    if (!file->was_sought && count < SOURCE_MAP_MOST_FILES) {
        const Span record =
            ld65_record(&reader->records, LD65_FILE, (uint32_t)(file - reader->files));
        const Span name = ld65_field(record, "name");
        char path[PATH_SIZE];
        text_format(path, sizeof path, "%.*s", (int)name.size, name.at);
        reader->request->find_source(reader->request->context, path, ld65_number(record, "size"),
                                     reader->map);
        file->in_map = reader->map->file_count > count ? (uint32_t)count : LD65_NONE;
        file->was_sought = true;
    }
    return file->in_map != LD65_NONE;
}

static bool add_pieces(Reader *reader, uint32_t line_id, Error *error)
{
    const Ld65Records *records = &reader->records;
    const Span line = ld65_record(records, LD65_LINE, line_id);
    const uint32_t type = ld65_number(line, "type");
    const uint32_t number = ld65_number(line, "line");
    File *file = file_of(reader, line);
    Span spans = ld65_field(line, "span");
    if (!file || spans.size == 0 || type == LINE_OF_MACRO || number == 0 ||
        (reader->is_compiled[file->module] && type != LINE_OF_C) || !is_in_map(reader, file)) {
        return true;
    }
    while (spans.size > 0) {
        const Span span = ld65_record(records, LD65_SPAN, ld65_take_number(&spans));
        const uint32_t segment_id = ld65_number(span, "seg");
        const Span segment = ld65_record(records, LD65_SEGMENT, segment_id);
        const uint32_t base = ld65_number(segment, "start");
        const uint32_t offset = ld65_number(span, "start");
        const uint32_t size = ld65_number(span, "size");
        if (number == LD65_NONE || base == LD65_NONE || offset == LD65_NONE || size == LD65_NONE) {
            return FAIL(error, "%s: the line with id=%u has no place, so the file is damaged",
                        reader->request->name, (unsigned)line_id);
        }
        if (reader->piece_count == MOST_PIECES) {
            return FAIL(error, "%s: it has more than %d lines", reader->request->name, MOST_PIECES);
        }
        /* Data has a type, and space that is only reserved has no place in the output. */
        const bool is_code = !ld65_field(span, "type").size && ld65_field(segment, "ooffs").size;
        reader->pieces = memory_grow(reader->pieces, &reader->piece_capacity,
                                     reader->piece_count + 1, sizeof *reader->pieces);
        reader->pieces[reader->piece_count++] = (Piece){{file->in_map, number, 0, size, is_code},
                                                        file->module,
                                                        segment_id,
                                                        base + offset,
                                                        LD65_NONE};
    }
    return true;
}

static void take_labels(Reader *reader, Buffer *text)
{
    const Ld65Records *records = &reader->records;
    reader->labels = memory_new(records->counts[LD65_SYMBOL] + 1U, sizeof *reader->labels);
    for (uint32_t id = 0; id < records->counts[LD65_SYMBOL]; id++) {
        const Span symbol = ld65_record(records, LD65_SYMBOL, id);
        const Span name = ld65_field(symbol, "name");
        const uint32_t address = ld65_number(symbol, "val");
        const bool is_label = span_starts(ld65_field(symbol, "type"), "lab");
        if (address >= IMAGE_SIZE || name.size == 0 ||
            span_count_until(name, SPAN_BLANKS "\r\n") < name.size) {
            continue;
        }
        buffer_printf(is_label ? text : &reader->map->constants, "al %06X .%.*s\n",
                      (unsigned)address, (int)name.size, name.at);
        const Span line = ld65_record(records, LD65_LINE, ld65_number(symbol, "def"));
        const File *file = file_of(reader, line);
        if (is_label && file && file->in_map != LD65_NONE &&
            !memchr(ld65_field(symbol, "def").at, '+', ld65_field(symbol, "def").size)) {
            reader->labels[reader->label_count++] =
                (Label){file->in_map, ld65_number(line, "line"), address};
        }
    }
}

static int order(uint32_t a, uint32_t b)
{
    return (a > b) - (a < b);
}

static int compare_labels(const void *first, const void *second)
{
    const Label *a = first;
    const Label *b = second;
    return a->file != b->file ? order(a->file, b->file) : order(a->line, b->line);
}

static int compare_in_source(const void *first, const void *second)
{
    const Piece *a = first;
    const Piece *b = second;
    const int by_line = compare_labels(&(Label){a->line.file, a->line.line, 0},
                                       &(Label){b->line.file, b->line.line, 0});
    return by_line ? by_line : order(a->linked_at, b->linked_at);
}

/* Of two that begin together the shorter comes later, and so wins in the map. */
static int compare_in_segment(const void *first, const void *second)
{
    const Piece *a = first;
    const Piece *b = second;
    return a->segment != b->segment       ? order(a->segment, b->segment)
           : a->linked_at != b->linked_at ? order(a->linked_at, b->linked_at)
           : a->line.size != b->line.size ? order(b->line.size, a->line.size)
                                          : compare_in_source(a, b);
}

static uint32_t label_at(const Reader *reader, uint32_t file, uint32_t line)
{
    const Label *label = bsearch(&(Label){file, line, 0}, reader->labels, reader->label_count,
                                 sizeof *label, compare_labels);
    return label ? label->address : LD65_NONE;
}

/* Of `.org $0200` or `* = 512`. */
static uint32_t origin_in(Span statement)
{
    char text[32];
    text_format(text, sizeof text, "%.*s", (int)MIN(statement.size, sizeof text), statement.at);
    const char *value = text_starts_nocase(text, ".org") ? text + strlen(".org")
                        : text[0] == '*'                 ? text + 1
                                                         : "";
    value += strspn(value, SPAN_BLANKS "=");
    uint32_t hex = 0;
    uint64_t decimal = 0;
    if (value[0] == '$') {
        return parse_hex(value, UINT16_MAX, &hex) ? hex : LD65_NONE;
    }
    return parse_count(value, UINT16_MAX, &decimal) ? (uint32_t)decimal : LD65_NONE;
}

/* By its own label, or by a label or an .org among the lines without bytes that lead up to it. */
static uint32_t address_in_source(const Reader *reader, const SourceLine *line, uint32_t after_line)
{
    const SourceText *text = reader->map->files[line->file].text;
    uint32_t address = label_at(reader, line->file, line->line);
    uint32_t number = MIN(line->line - 1, source_text_line_count(text));
    for (; address == LD65_NONE && number > after_line; number--) {
        const Span whole = source_text_line(text, number);
        const Span statement = span_trim(span_first(whole, span_count_until(whole, ";")));
        if (statement.size > 0 && statement.at[statement.size - 1] == ':') {
            return label_at(reader, line->file, number);
        }
        address = origin_in(statement);
        /* Any other directive may have brought bytes or changed the segment. */
        if (span_starts(statement, ".") || span_starts(statement, "*")) {
            break;
        }
    }
    return address;
}

/* ld65 knows nothing of .org, and gives the places where it has packed the bytes end to end. The
 * labels have the addresses that are meant, and the lines after one are moved along with it. */
static void place_pieces(Reader *reader)
{
    Piece *pieces = reader->pieces;
    sort_stable(reader->labels, reader->label_count, sizeof *reader->labels, compare_labels);
    sort_stable(pieces, reader->piece_count, sizeof *pieces, compare_in_source);
    for (size_t i = 0; i < reader->piece_count; i++) {
        const SourceLine *line = &pieces[i].line;
        const bool has_before = i > 0 && pieces[i - 1].line.file == line->file;
        const uint32_t after_line = has_before ? pieces[i - 1].line.line : 0;
        const bool repeats = after_line == line->line || (i + 1 < reader->piece_count &&
                                                          pieces[i + 1].line.file == line->file &&
                                                          pieces[i + 1].line.line == line->line);
        if (!repeats && !reader->is_compiled[pieces[i].module]) {
            pieces[i].known_at = address_in_source(reader, line, after_line);
        }
    }
    sort_stable(pieces, reader->piece_count, sizeof *pieces, compare_in_segment);
    uint32_t shift = 0;
    for (size_t i = 0; i < reader->piece_count; i++) {
        Piece *piece = &pieces[i];
        if (piece->known_at != LD65_NONE) {
            shift = piece->known_at - piece->linked_at;
        } else if (i > 0 &&
                   (piece[-1].segment != piece->segment || piece[-1].module != piece->module)) {
            shift = 0;
        }
        if (piece->linked_at + shift < IMAGE_SIZE) {
            piece->line.address = (uint16_t)(piece->linked_at + shift);
            source_map_add_line(reader->map, piece->line);
        }
    }
}

bool ld65_debug_read(Span text, const Ld65DebugRequest *request, SourceMap *map, Buffer *labels,
                     Error *error)
{
    Reader reader = {.request = request, .map = map};
    bool ok = ld65_records_read(&reader.records, text, request->name, error);
    if (ok) {
        survey(&reader);
    }
    for (uint32_t id = 0; ok && id < reader.records.counts[LD65_LINE]; id++) {
        ok = add_pieces(&reader, id, error);
    }
    if (ok) {
        take_labels(&reader, labels);
    }
    if (ok && reader.pieces) {
        place_pieces(&reader);
    }
    ld65_records_free(&reader.records);
    free(reader.files);
    free(reader.is_compiled);
    free(reader.pieces);
    free(reader.labels);
    return ok;
}
