#include "lab/debugger/points.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "lab/debugger/names.h"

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

static bool are_alike(const StopPoint *a, const StopPoint *b)
{
    return a->first == b->first && a->last == b->last && a->events == b->events &&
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
        points->items[index].disabled = false;
    } else {
        point.number = ++points->last_number;
        points->items = memory_grow(points->items, &points->capacity, index + 1, sizeof point);
        points->items[points->count++] = point;
    }
    summarise(points, &points->items[index]);
    return &points->items[index];
}

static bool is_chosen(const StopPoint *point, PointsChoice choice)
{
    const bool has_address = point->events & (ON_EXECUTE | ON_ACCESS);
    return point->events & choice.events && (!choice.number || point->number == choice.number) &&
           (choice.address < 0 || (has_address && point->first == choice.address));
}

size_t points_change(StopPoints *points, PointsChoice choice, PointsChange change)
{
    points->events = 0;
    points->signals = 0;
    memset(points->events_at, 0, sizeof points->events_at);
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
        summarise(points, &point);
        points->items[kept++] = point;
    }
    points->count = kept;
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
