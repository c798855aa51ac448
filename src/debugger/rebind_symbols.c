#include "debugger/rebind_symbols.h"

#include <stdlib.h>

#include "debugger/debugger.h"

/* False if the symbol is gone, which leaves the value as it was. */
static bool read_again(const Lab *lab, const char *name, uint16_t *value)
{
    return !name[0] || names_parse(lab, name, value);
}

static bool follow_range(Lab *lab, StopPoint *point)
{
    uint16_t first = point->first;
    uint16_t last = point->last;
    if (!read_again(lab, point->first_name, &first) || !read_again(lab, point->last_name, &last) ||
        first > last) {
        return false;
    }
    if (first != point->first || last != point->last) {
        const uint16_t before = point->first;
        points_move(&debugger_selected(lab)->points, point, first, last);
        Buffer text = {0};
        points_describe(lab, point, &text);
        lab_notify(lab, NOTICE_INFO, "%s %zu follows its symbol from %04X, and is now: %s",
                   points_noun(point->events), point->number, before, buffer_text(&text));
        buffer_free(&text);
    }
    return true;
}

static bool follow_condition(Lab *lab, const StopPoint *point)
{
    bool all_found = true;
    ConditionWord word;
    for (size_t place = 0; condition_next_word(point->condition, &place, &word);) {
        const uint16_t before = *word.number;
        all_found = read_again(lab, word.text, word.number) && all_found;
        if (*word.number != before) {
            lab_notify(lab, NOTICE_INFO, "the condition of %s %zu follows %s from %04X to %04X",
                       points_noun(point->events), point->number, word.text, before, *word.number);
        }
    }
    return all_found;
}

/* If the line itself is gone, the next one that is left. */
static uint32_t line_in(const SourceText *newer, const PointLine *source, bool *is_gone)
{
    const uint32_t count = source_text_line_count(source->text);
    if (source->counts_in_next || !newer || source->line > count) {
        return source->line;
    }
    uint32_t *matches = source_text_match(source->text, newer);
    uint32_t line = source->line;
    *is_gone = matches[line] == 0;
    while (line < count && matches[line] == 0) {
        line++;
    }
    line = matches[line] > 0 ? matches[line] : source->line;
    free(matches);
    return line;
}

static void follow_line(Lab *lab, StopPoint *point)
{
    const SourceMap *map = lab_sources(lab);
    PointLine *source = &point->source;
    const SourceFile *file = source_map_file(map, source->path);
    const uint32_t line_before = source->line;
    bool is_gone = false;
    if (file && (file->text != source->text || !file->text)) {
        source->line = line_in(file->text, source, &is_gone);
        source_text_release(source->text);
        source->text = source_text_share(file->text);
        source->counts_in_next = false;
    }
    const bool is_loaded = file && !source->counts_in_next;
    const SourceLine *code = is_loaded ? source_map_find_code(map, file, source->line) : NULL;
    const bool loses_code = is_loaded && !code && !source->is_waiting;
    points_move_to_code(&debugger_selected(lab)->points, point, code);
    if (loses_code) {
        lab_notify(lab, NOTICE_WARNING, "breakpoint %zu waits: no code is left at or after line %u",
                   point->number, (unsigned)source->line);
    } else if (is_gone) {
        lab_notify(lab, NOTICE_INFO, "breakpoint %zu is now at line %u: its line %u was deleted",
                   point->number, (unsigned)source->line, (unsigned)line_before);
    } else if (source->line != line_before) {
        lab_notify(lab, NOTICE_INFO, "breakpoint %zu follows its code from line %u to line %u",
                   point->number, (unsigned)line_before, (unsigned)source->line);
    }
}

static void rebind_selected(Lab *lab, bool more_may_come)
{
    Debugger *debugger = debugger_selected(lab);
    /* The partner knows the KIM's symbols too. No edition ever goes down. */
    const uint32_t edition =
        lab->symbols.edition + lab_symbols(lab)->edition + lab_sources(lab)->edition;
    if (debugger->followed_edition == edition) {
        return;
    }
    if (!more_may_come) {
        debugger->followed_edition = edition;
    }
    FOR_EACH_POINT (point, &debugger->points) {
        if (point->source.path) {
            follow_line(lab, point);
        }
        const bool has_range = follow_range(lab, point);
        if (follow_condition(lab, point) && has_range) {
            point->is_stranded = false;
        } else if (!point->is_stranded && !more_may_come) {
            point->is_stranded = true;
            lab_notify(lab, NOTICE_WARNING,
                       "%s %zu keeps its old addresses: its symbols are gone or out of order",
                       points_noun(point->events), point->number);
        }
    }
}

void rebind_symbols(Lab *lab, bool more_may_come)
{
    /* Names are looked up for the selected machine. */
    Device *selected = lab->selected;
    lab->selected = NULL;
    rebind_selected(lab, more_may_come);
    if (debugger_of_partner(lab)) {
        lab->selected = lab->debugger->partner->owner;
        rebind_selected(lab, more_may_come);
    }
    lab->selected = selected;
}
