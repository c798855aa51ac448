#include "debugger/points.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "host/path.h"

static void list_append(PointList *list, PointsAmong among, StopPoint *point)
{
    point->previous[among] = list->last;
    point->next[among] = NULL;
    *(list->last ? &list->last->next[among] : &list->first) = point;
    list->last = point;
}

static void list_remove(PointList *list, PointsAmong among, StopPoint *point)
{
    StopPoint *previous = point->previous[among];
    StopPoint *next = point->next[among];
    *(previous ? &previous->next[among] : &list->first) = next;
    *(next ? &next->previous[among] : &list->last) = previous;
}

/* Counts a point in or out, and returns the events that have users afterwards. */
static uint8_t count_users(uint32_t *users, unsigned bit_count, uint8_t events, bool adding)
{
    uint8_t used = 0;
    for (unsigned bit = 0; bit < bit_count; bit++) {
        if (events >> bit & 1) {
            users[bit] = adding ? users[bit] + 1 : users[bit] - 1;
        }
        used |= (uint8_t)((users[bit] > 0) << bit);
    }
    return used;
}

static void summarise(StopPoints *points, const StopPoint *point, bool adding)
{
    if (!point_is_active(point)) {
        return;
    }
    points->events = count_users(points->event_users, POINT_EVENT_BITS, point->events, adding);
    if (point->events & ON_EDGE) {
        const SignalMask signal = signal_bit((SignalId)point->first);
        const bool is_used = count_users(&points->signal_users[point->first], 1, 1, adding);
        points->signals = is_used ? points->signals | signal : points->signals & ~signal;
    } else if (point->events != ON_TRIGGER) {
        for (size_t address = point->first; address <= point->last; address++) {
            points->events_at[address] = count_users(
                points->address_users[address], POINT_ADDRESS_EVENT_BITS, point->events, adding);
        }
    }
}

static void index_by_place(StopPoints *points, StopPoint *point, bool adding)
{
    void (*const change)(PointList *, PointsAmong, StopPoint *) =
        adding ? list_append : list_remove;
    change(&points->starting_at[point->first], AMONG_SAME_START, point);
    if (point->first != point->last) {
        change(&points->ranges, AMONG_RANGES, point);
    }
    summarise(points, point, adding);
}

static void set_disabled(StopPoints *points, StopPoint *point, bool disabled)
{
    summarise(points, point, false);
    point->disabled = disabled;
    summarise(points, point, true);
}

static bool has_names(const StopPoint *point)
{
    return point->first_name[0] || point->last_name[0];
}

/* Two symbols for one address may part when the program changes. */
static bool names_differ(const StopPoint *a, const StopPoint *b)
{
    return has_names(a) && has_names(b) &&
           !(text_equal_nocase(a->first_name, b->first_name) &&
             text_equal_nocase(a->last_name, b->last_name));
}

static bool lines_differ(const PointLine *a, const PointLine *b)
{
    return a->path && b->path ? a->line != b->line || strcmp(a->path, b->path) != 0
                              : a->path != b->path;
}

static bool are_alike(const StopPoint *a, const StopPoint *b)
{
    return a->first == b->first && a->last == b->last && a->events == b->events &&
           !names_differ(a, b) && !lines_differ(&a->source, &b->source) &&
           strcmp(condition_text(a->condition), condition_text(b->condition)) == 0;
}

static StopPoint *add_new(StopPoints *points, const StopPoint *wanted)
{
    StopPoint *point = memory_new(1, sizeof *point);
    *point = *wanted;
    point->number = ++points->last_number;
    points->by_number =
        memory_grow(points->by_number, &points->capacity, point->number, sizeof(StopPoint *));
    points->by_number[point->number - 1] = point;
    points->count++;
    list_append(&points->all, AMONG_ALL, point);
    index_by_place(points, point, true);
    return point;
}

void point_free_parts(StopPoint *point)
{
    free(point->condition);
    free(point->source.path);
    source_text_release(point->source.text);
}

static void clear(StopPoints *points, StopPoint *point)
{
    index_by_place(points, point, false);
    list_remove(&points->all, AMONG_ALL, point);
    points->count--;
    points->by_number[point->number - 1] = NULL;
    point_free_parts(point);
    free(point);
}

const StopPoint *points_add(StopPoints *points, StopPoint point)
{
    StopPoint *known = points->starting_at[point.first].first;
    while (known && !are_alike(known, &point)) {
        known = known->next[AMONG_SAME_START];
    }
    if (!known) {
        return add_new(points, &point);
    }
    point_free_parts(&point);
    set_disabled(points, known, false);
    if (!has_names(known)) {
        text_copy(known->first_name, sizeof known->first_name, point.first_name);
        text_copy(known->last_name, sizeof known->last_name, point.last_name);
    }
    return known;
}

void points_move(StopPoints *points, StopPoint *point, uint16_t first, uint16_t last)
{
    index_by_place(points, point, false);
    point->first = first;
    point->last = last;
    index_by_place(points, point, true);
}

void points_move_to_code(StopPoints *points, StopPoint *point, const SourceLine *code)
{
    index_by_place(points, point, false);
    point->first = point->last = code ? code->address : 0;
    point->source.is_waiting = code == NULL;
    point->source.line = code ? code->line : point->source.line;
    index_by_place(points, point, true);
}

static bool is_chosen(const StopPoint *point, PointsChoice choice)
{
    const bool has_address = point->events & (ON_EXECUTE | ON_ACCESS) && !point->source.is_waiting;
    return point->events & choice.events && (!choice.number || point->number == choice.number) &&
           (choice.address < 0 || (has_address && point->first == choice.address));
}

static bool change_if_chosen(StopPoints *points, StopPoint *point, PointsChoice choice,
                             PointsChange change)
{
    if (!point || !is_chosen(point, choice)) {
        return false;
    }
    if (change == POINTS_CLEAR) {
        clear(points, point);
    } else {
        set_disabled(points, point, change == POINTS_DISABLE);
    }
    return true;
}

size_t points_change(StopPoints *points, PointsChoice choice, PointsChange change)
{
    if (choice.number) {
        return choice.number <= points->last_number &&
               change_if_chosen(points, points->by_number[choice.number - 1], choice, change);
    }
    const PointsAmong among = choice.address < 0 ? AMONG_ALL : AMONG_SAME_START;
    StopPoint *next =
        (choice.address < 0 ? points->all : points->starting_at[choice.address]).first;
    size_t chosen = 0;
    while (next) {
        StopPoint *point = next;
        next = point->next[among];
        chosen += change_if_chosen(points, point, choice, change);
    }
    return chosen;
}

StopPoint *points_match(StopPoints *points, uint8_t event, uint16_t place, const Board *board,
                        uint8_t value)
{
    StopPoint *found = NULL;
    for (PointsAmong among = AMONG_SAME_START; among <= AMONG_RANGES; among++) {
        const PointList *list =
            among == AMONG_RANGES ? &points->ranges : &points->starting_at[place];
        for (StopPoint *point = list->first; point; point = point->next[among]) {
            if (point->events & event && place >= point->first && place <= point->last &&
                point_is_active(point) && (!found || point->number < found->number) &&
                condition_holds(point->condition, board, value)) {
                found = point;
            }
        }
    }
    return found;
}

const char *points_noun(uint8_t events)
{
    return events & ~ON_ACCESS ? "breakpoint" : "watchpoint";
}

void points_describe(const Lab *lab, const StopPoint *point, Buffer *text)
{
    const uint8_t events = point->events;
    if (events & ON_ACCESS) {
        buffer_append_text(text, events == ON_READ    ? "read "
                                 : events == ON_WRITE ? "write "
                                                      : "access ");
    }
    if (point->source.path) {
        buffer_printf(text, "%s:%u, ", path_name(point->source.path), (unsigned)point->source.line);
    }
    if (point->source.is_waiting) {
        buffer_append_text(text, "not loaded yet");
    } else if (events == ON_TRIGGER) {
        buffer_append_text(text, "trigger");
    } else if (events & ON_EDGE) {
        buffer_printf(text, "%s %s", lab->sim.signals.names[point->first],
                      events == ON_RISE   ? "rising"
                      : events == ON_FALL ? "falling"
                                          : "edge");
    } else if (point->first == point->last) {
        char place[NAMES_PLACE_SIZE];
        names_place(lab, point->first, place);
        buffer_append_text(text, place);
    } else {
        buffer_printf(text, "%04X-%04X", point->first, point->last);
    }
    if (point->condition) {
        buffer_printf(text, " if %s", condition_text(point->condition));
    }
}

void points_free(StopPoints *points)
{
    points_change(points, (PointsChoice){ON_ANYTHING, 0, -1}, POINTS_CLEAR);
    free(points->by_number);
}
