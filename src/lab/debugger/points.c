#include "lab/debugger/points.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"

static void summarise(StopPoints *points, const StopPoint *point)
{
    if (point->disabled) {
        return;
    }
    points->events |= point->events;
    if (point->events & ON_EDGE) {
        points->signals |= signal_bit((SignalId)point->first);
    } else if (point->events != ON_TRIGGER) {
        for (size_t address = point->first; address <= point->last; address++) {
            points->events_at[address] |= point->events;
        }
    }
}

static void summarise_all(StopPoints *points)
{
    points->events = 0;
    points->signals = 0;
    memset(points->events_at, 0, sizeof points->events_at);
    for (size_t i = 0; i < points->count; i++) {
        summarise(points, &points->items[i]);
    }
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

static bool are_alike(const StopPoint *a, const StopPoint *b)
{
    return a->first == b->first && a->last == b->last && a->events == b->events &&
           !names_differ(a, b) &&
           strcmp(condition_text(a->condition), condition_text(b->condition)) == 0;
}

const StopPoint *points_add(StopPoints *points, StopPoint point)
{
    size_t index = 0;
    while (index < points->count && !are_alike(&points->items[index], &point)) {
        index++;
    }
    if (index < points->count) {
        free(point.condition);
        StopPoint *known = &points->items[index];
        known->disabled = false;
        if (!has_names(known)) {
            text_copy(known->first_name, sizeof known->first_name, point.first_name);
            text_copy(known->last_name, sizeof known->last_name, point.last_name);
        }
    } else {
        point.number = ++points->last_number;
        points->items = memory_grow(points->items, &points->capacity, index + 1, sizeof point);
        points->items[points->count++] = point;
    }
    summarise(points, &points->items[index]);
    return &points->items[index];
}

void points_move(StopPoints *points, StopPoint *point, uint16_t first, uint16_t last)
{
    point->first = first;
    point->last = last;
    summarise_all(points);
}

static bool is_chosen(const StopPoint *point, PointsChoice choice)
{
    const bool has_address = point->events & (ON_EXECUTE | ON_ACCESS);
    return point->events & choice.events && (!choice.number || point->number == choice.number) &&
           (choice.address < 0 || (has_address && point->first == choice.address));
}

size_t points_change(StopPoints *points, PointsChoice choice, PointsChange change)
{
    size_t chosen = 0;
    size_t kept = 0;
    for (size_t i = 0; i < points->count; i++) {
        StopPoint point = points->items[i];
        if (is_chosen(&point, choice)) {
            chosen++;
            point.disabled = change == POINTS_DISABLE;
            if (change == POINTS_CLEAR) {
                free(point.condition);
                continue;
            }
        }
        points->items[kept++] = point;
    }
    points->count = kept;
    summarise_all(points);
    return chosen;
}

StopPoint *points_match(StopPoints *points, uint8_t event, uint16_t place, const KimBoard *board,
                        uint8_t value)
{
    for (size_t i = 0; i < points->count; i++) {
        StopPoint *point = &points->items[i];
        if (point->events & event && place >= point->first && place <= point->last &&
            !point->disabled && condition_holds(point->condition, board, value)) {
            return point;
        }
    }
    return NULL;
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
    if (events == ON_TRIGGER) {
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
    for (size_t i = 0; i < points->count; i++) {
        free(points->items[i].condition);
    }
    free(points->items);
}
