#include "assembler/layout.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/expression.h"
#include "assembler/input.h"
#include "assembler/names.h"
#include "assembler/output.h"
#include "assembler/scanner.h"
#include "assembler/scopes.h"
#include "base/memory.h"
#include "base/text.h"

enum { AREA_LIMIT = 64, FREE_ZERO_PAGE_BYTES = 0xEF };

/* %S, the start address, is read as a symbol of this name. */
static const char START_NAME[] = "@S";

typedef struct {
    const Name *name;
    int64_t start, size, next;
    uint8_t fill;
    bool is_written, is_defined;
} Area;

/* The attributes of one entry. Numbers that are not given are -1. */
typedef struct {
    Name *name;
    const Name *load, *run, *type;
    int64_t start, size, offset, align, align_load, fill, value;
    bool has_no_file, is_defined, is_weak;
} Entry;

typedef struct {
    Unit *unit;
    const char *original; /* The unit reads a copy with blanks for comments and line ends. */
    char *flat;
    AsmPlace place;
    size_t counted_bytes;
    Area areas[AREA_LIMIT];
    size_t area_count;
} Layout;

static char *flatten(const char *text)
{
    char *flat = memory_copy_text(text);
    bool is_comment = false;
    bool is_string = false;
    for (char *at = flat; *at; at++) {
        is_comment = !asm_ends_line(*at) && (is_comment || (*at == '#' && !is_string));
        is_string = !asm_ends_line(*at) && !is_comment && is_string != (*at == '"');
        if (is_comment || asm_ends_line(*at) || (!is_string && (uint8_t)*at >= 0x80)) {
            *at = ' ';
        } else if (!is_string && *at == '%' && at[1] == 'S') {
            *at = START_NAME[0];
        }
    }
    return flat;
}

/* Makes the text at the cursor the statement in hand, so that errors get its line. */
static void move_on(Layout *layout)
{
    Unit *unit = layout->unit;
    if (unit->has_failed) {
        return;
    }
    const char *at = asm_after_blanks(unit->at);
    for (; layout->flat + layout->counted_bytes < at; layout->counted_bytes++) {
        const bool ends_line = layout->original[layout->counted_bytes] == '\n';
        layout->place.line += ends_line;
        layout->place.column = ends_line ? 1 : layout->place.column + 1;
    }
    asm_take_in_hand(unit, at, layout->place);
}

/* ld65's symbols are unknown to ca65, like names that are defined further on. */
static void define(Unit *unit, Name *name, int64_t number)
{
    const Value value = {
        .number = number, .known_at = UINT32_MAX, .width = WIDTH_WORD, .segment = SEGMENT_MIXED};
    asm_define(unit, asm_own_symbol(unit, name), name, value, SYMBOL_CONSTANT);
}

static void define_for(Unit *unit, const Name *owner, const char *suffix, int64_t number)
{
    char name[ASM_MESSAGE_SIZE];
    text_format(name, sizeof name, "__%s_%s__", owner->text, suffix);
    define(unit, asm_name_of(unit, name), number);
}

static void read_attribute(Unit *unit, Entry *entry)
{
    const Name *attribute = asm_expect_name(unit);
    const char *key = attribute ? attribute->lower_case->text : "";
    asm_accept(unit, '=');
    const struct {
        const char *key;
        int64_t *number;
    } numbers[] = {
        {"start", &entry->start},           {"size", &entry->size},
        {"offset", &entry->offset},         {"align", &entry->align},
        {"align_load", &entry->align_load}, {"fillval", &entry->fill},
        {"value", &entry->value},           {"bank", &(int64_t){0}},
    };
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        if (strcmp(key, numbers[i].key) == 0) {
            *numbers[i].number = asm_bounded(unit, UINT32_MAX, "the value");
            return;
        }
    }
    if (strcmp(key, "file") == 0) {
        entry->has_no_file = !asm_accept_text(unit, "%O") && asm_value(unit).text.size == 0;
    } else if (strcmp(key, "load") == 0) {
        entry->load = asm_expect_name(unit);
    } else if (strcmp(key, "run") == 0) {
        entry->run = asm_expect_name(unit);
    } else if (asm_is_listed("type define optional fill addrsize", key, strlen(key))) {
        const Name *word = asm_expect_name(unit);
        entry->type = *key == 't' && word ? word->lower_case : entry->type;
        entry->is_defined |=
            *key == 'd' && word && asm_is_listed("yes true", word->text, word->size);
    } else {
        asm_report(unit, PROBLEM_SYNTAX, unit->line, "check its spelling",
                   "'%s' is no known attribute", key);
    }
}

static bool read_entry(Layout *layout, Entry *entry)
{
    Unit *unit = layout->unit;
    *entry = (Entry){.name = asm_expect_name(unit),
                     .start = -1,
                     .size = -1,
                     .offset = -1,
                     .align = -1,
                     .align_load = -1,
                     .fill = -1,
                     .value = -1};
    asm_expect(unit, ':');
    while (!unit->has_failed && !asm_accept(unit, ';')) {
        move_on(layout);
        read_attribute(unit, entry);
        asm_accept(unit, ',');
    }
    return !unit->has_failed;
}

static bool has_type(const Entry *entry, const char *types)
{
    return entry->type && asm_is_listed(types, entry->type->text, entry->type->size);
}

static void add_area(Layout *layout, const Entry *entry)
{
    Unit *unit = layout->unit;
    if (entry->start < 0 || entry->size < 0 || layout->area_count == AREA_LIMIT) {
        asm_report(unit, PROBLEM_SYNTAX, unit->line,
                   "each of at most 64 areas needs a start and a size",
                   "the area %s is not complete", entry->name->text);
        return;
    }
    layout->areas[layout->area_count++] = (Area){entry->name,
                                                 entry->start,
                                                 entry->size,
                                                 entry->start,
                                                 (uint8_t)MAX(entry->fill, 0),
                                                 !entry->has_no_file,
                                                 entry->is_defined};
    if (entry->is_defined) {
        define_for(unit, entry->name, "START", entry->start);
        define_for(unit, entry->name, "SIZE", entry->size);
    }
}

static Area *find_area(Layout *layout, const Name *name)
{
    for (size_t i = 0; i < layout->area_count; i++) {
        if (layout->areas[i].name == name) {
            return &layout->areas[i];
        }
    }
    asm_report(layout->unit, PROBLEM_SYNTAX, layout->unit->line,
               "name one from MEMORY, with load =", "the segment has no memory area");
    return NULL;
}

/* Returns the address of the segment in the area. */
static int64_t take_room(Unit *unit, Area *area, const Segment *segment, int64_t start,
                         int64_t align)
{
    if (start >= 0 && start < area->next) {
        asm_report(unit, PROBLEM_VALUE, unit->line, "move it up, or shorten what is in front of it",
                   "the segment %s starts inside the one before", segment->name->text);
    }
    align = MAX(align, 1);
    start = start >= 0 ? start : (area->next + align - 1) / align * align;
    area->next = start + segment->placed_bytes;
    if (area->next > area->start + area->size && segment->placed_bytes > 0) {
        asm_report(unit, PROBLEM_VALUE, unit->line, "shorten it, or make the area larger",
                   "the segment %s overflows %s by %" PRId64 " bytes", segment->name->text,
                   area->name->text, area->next - area->start - area->size);
    }
    return start;
}

static void place(Segment *segment, int64_t load_address, int64_t run_address, bool is_loaded)
{
    segment->start = segment->address = load_address;
    segment->shift = run_address - load_address;
    segment->is_loaded = is_loaded;
    segment->is_placed = true;
}

static void add_segment(Layout *layout, const Entry *entry)
{
    Unit *unit = layout->unit;
    Area *load = find_area(layout, entry->load);
    Area *run = entry->run ? find_area(layout, entry->run) : load;
    if (!load || !run) {
        return;
    }
    Segment *segment = asm_segment(unit, entry->name);
    if (has_type(entry, "overwrite")) {
        run->next = run->start;
    }
    const int64_t start = entry->offset >= 0 ? run->start + entry->offset : entry->start;
    const int64_t run_address = take_room(unit, run, segment, start, entry->align);
    const int64_t load_address =
        run == load ? run_address : take_room(unit, load, segment, -1, entry->align_load);
    place(segment, load_address, run_address, load->is_written && !has_type(entry, "bss zp"));
    segment->fill = entry->fill >= 0 ? (uint8_t)entry->fill : load->fill;
    if (entry->is_defined) {
        define_for(unit, entry->name, "LOAD", load_address);
        define_for(unit, entry->name, "RUN", run_address);
        define_for(unit, entry->name, "SIZE", segment->placed_bytes);
    }
}

static void add_symbol(Layout *layout, const Entry *entry)
{
    if (entry->value >= 0) {
        layout->unit->pass.is_weak = has_type(entry, "weak");
        define(layout->unit, entry->name, entry->value);
        layout->unit->pass.is_weak = false;
    }
}

static void read_section(Layout *layout)
{
    Unit *unit = layout->unit;
    void (*add)(Layout *, const Entry *) = asm_accept_text(unit, "memory")     ? add_area
                                           : asm_accept_text(unit, "segments") ? add_segment
                                           : asm_accept_text(unit, "symbols")  ? add_symbol
                                                                               : NULL;
    if (!add && !asm_accept_text(unit, "features") && !asm_accept_text(unit, "files")) {
        asm_expected(unit, "MEMORY, SEGMENTS, SYMBOLS, FEATURES or FILES");
    }
    asm_expect(unit, '{');
    if (!add) {
        unit->at += strcspn(unit->at, "}");
    }
    for (move_on(layout); !unit->has_failed && !asm_accept(unit, '}'); move_on(layout)) {
        Entry entry;
        if (read_entry(layout, &entry) && add) {
            add(layout, &entry);
        }
    }
}

void asm_lay_out_by_file(Unit *unit, uint32_t file)
{
    Layout layout = {.unit = unit,
                     .original = buffer_text(&unit->sources->files[file].content),
                     .place = {file, 1, 1}};
    layout.flat = flatten(layout.original);
    asm_take_in_hand(unit, layout.flat, layout.place);
    define(unit, asm_name_of(unit, START_NAME), DEFAULT_ORIGIN);
    for (move_on(&layout); !unit->has_failed && asm_peek(unit); move_on(&layout)) {
        read_section(&layout);
    }
    for (size_t i = 0; i < layout.area_count; i++) {
        if (layout.areas[i].is_defined) {
            define_for(unit, layout.areas[i].name, "LAST", layout.areas[i].next);
        }
    }
    asm_take_in_hand(unit, "", (AsmPlace){0});
    free(layout.flat);
}

typedef enum {
    RANK_STARTUP,
    RANK_CODE,
    RANK_OWN,
    RANK_RODATA,
    RANK_DATA,
    RANK_BSS,
    RANK_COUNT
} Rank;

static Rank rank_of(const Segment *segment)
{
    static const char *const NAMES[RANK_COUNT] = {
        "startup lowcode once init header", "code", "", "rodata", "data", "bss"};
    for (Rank rank = 0; rank < RANK_COUNT; rank++) {
        if (asm_is_listed(NAMES[rank], segment->name->text, segment->name->size)) {
            return rank;
        }
    }
    return RANK_OWN;
}

void asm_lay_out_by_default(Unit *unit)
{
    int64_t next[] = {DEFAULT_ORIGIN, 0};
    for (Rank rank = 0; rank < RANK_COUNT; rank++) {
        for (Segment *segment = unit->segments; segment < unit->segments + unit->segment_count;
             segment++) {
            if (rank_of(segment) != rank) {
                continue;
            }
            int64_t *address = &next[segment->is_zero_page];
            /* Zero page that holds only zeroes is taken for variables. */
            place(segment, *address, *address,
                  segment->is_zero_page ? segment->had_content : rank != RANK_BSS);
            *address += segment->placed_bytes;
            if (segment->is_zero_page && *address > FREE_ZERO_PAGE_BYTES && !unit->had_origin) {
                asm_report_at(unit, PROBLEM_VALUE, segment->place, "the monitor uses 00EF-00FF",
                              "zero page overflows by %" PRId64 " bytes",
                              *address - FREE_ZERO_PAGE_BYTES);
            } else if (rank == RANK_OWN && !segment->is_zero_page && segment->had_content) {
                unit->pass.wants_layout = true;
                asm_report_at(
                    unit, PROBLEM_WARNING, segment->place,
                    "to put it elsewhere, use .org, or a .cfg file with the source's name",
                    "nothing says where the segment %s belongs, so it goes to %04" PRIX64,
                    segment->name->text, segment->start);
            }
        }
    }
}
