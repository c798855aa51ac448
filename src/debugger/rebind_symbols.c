#include "debugger/rebind_symbols.h"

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
        points_move(&lab->debugger->points, point, first, last);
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

void rebind_symbols(Lab *lab, bool more_may_come)
{
    /* The points are the KIM's, and names are looked up for the selected machine. */
    Debugger *debugger = lab->debugger;
    if (lab_board(lab) != &lab->kim || debugger->followed_edition == lab->symbols.edition) {
        return;
    }
    if (!more_may_come) {
        debugger->followed_edition = lab->symbols.edition;
    }
    FOR_EACH_POINT (point, &debugger->points) {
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
