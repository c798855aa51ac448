#include "ui/kit/stops.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/macros.h"
#include "base/memory.h"

/* A keypad is still short enough to tab through. A list that scrolls may be endless. */
enum { LEAST_GRID = 25, LEAST_LIST = 4 };

#define SAME_WITHIN 0.6F
#define OVERLAP_ALLOWED 5.0F
#define FAR 1e6F

static bool is_close(float a, float b)
{
    return fabsf(a - b) < SAME_WITHIN;
}

bool stop_is_at(const Stop *stop, Rect rect, float scrolled)
{
    return is_close(stop->rect.x, rect.x) &&
           is_close(stop->rect.y + stop->scrolled, rect.y + scrolled) &&
           is_close(stop->rect.width, rect.width) && is_close(stop->rect.height, rect.height);
}

static float distance(const Stop *a, const Stop *b)
{
    const Point from = rect_centre(a->rect);
    const Point to = rect_centre(b->rect);
    return fabsf(to.x - from.x) + fabsf(to.y + b->scrolled - from.y - a->scrolled);
}

const Stop *stops_find(const Stops *stops, const Stop *old)
{
    const Stop *best = NULL;
    double least = 0;
    for (size_t i = 0; i < stops->count; i++) {
        const Stop *stop = &stops->all[i];
        const bool same_group = stop->group == old->group;
        const bool same_name = same_group && old->name && stop->name == old->name;
        const bool same_place = stop_is_at(old, stop->rect, stop->scrolled);
        const int rank = same_name ? 0 : same_place ? 1 : same_group ? 2 : 3;
        const double cost = rank * (double)FAR + (same_place ? 0 : 1 + distance(old, stop));
        if (!best || cost < least) {
            best = stop;
            least = cost;
        }
    }
    return best;
}

typedef struct {
    Rect rect;
    size_t index;
} Item;

static int compare_places(float a, float b, const Item *first, const Item *second)
{
    return a != b ? (a > b) - (a < b)
                  : (first->index > second->index) - (first->index < second->index);
}

static int compare_tops(const void *a, const void *b)
{
    return compare_places(((const Item *)a)->rect.y, ((const Item *)b)->rect.y, a, b);
}

static int compare_lefts(const void *a, const void *b)
{
    return compare_places(((const Item *)a)->rect.x, ((const Item *)b)->rect.x, a, b);
}

/* Sorts along one axis, and returns how many items lie before the first gap. */
static size_t cut(Item *items, size_t count, bool downwards)
{
    qsort(items, count, sizeof *items, downwards ? compare_tops : compare_lefts);
    float reach = -FAR;
    for (size_t i = 0; i < count; i++) {
        const Rect rect = items[i].rect;
        if (i > 0 && (downwards ? rect.y : rect.x) >= reach - OVERLAP_ALLOWED) {
            return i;
        }
        reach = MAX(reach, downwards ? rect_bottom(rect) : rect_right(rect));
    }
    return count;
}

/* Cuts the items into rows, those into columns and so on, as one reads a newspaper. Panes are cut
 * into columns first. */
static void sort_for_reading(Item *items, size_t count, bool rows_first)
{
    size_t *ends = memory_new(count + 1, sizeof *ends);
    size_t depth = 0;
    ends[0] = count;
    for (size_t start = 0; start < count;) {
        const size_t size = ends[depth] - start;
        if (size == 0) {
            depth--;
            continue;
        }
        size_t part = cut(items + start, size, rows_first);
        part = part < size ? part : cut(items + start, size, !rows_first);
        if (part < size) {
            ends[++depth] = start + part;
        } else {
            qsort(items + start, size, sizeof *items, compare_tops);
            start++;
        }
    }
    free(ends);
}

static bool share_block(const Stop *a, const Stop *b)
{
    return a->group == b->group && (a->kind == STOP_HANDLE) == (b->kind == STOP_HANDLE) &&
           is_close(a->clip.x, b->clip.x) && is_close(a->clip.y, b->clip.y) &&
           is_close(a->clip.height, b->clip.height);
}

static bool are_like_spots(const Stop *a, const Stop *b)
{
    return a->kind == STOP_SPOT && b->kind == STOP_SPOT && a->group == b->group &&
           a->name == b->name;
}

/* What scrolls is read as a whole. So are handles, since their places change. */
static bool share_set(const Stop *a, const Stop *b)
{
    return a == b || are_like_spots(a, b) ||
           (a->kind != STOP_SPOT && b->kind != STOP_SPOT && share_block(a, b) &&
            ((a->in_scroll && b->in_scroll) || a->kind == STOP_HANDLE));
}

static Rect joined(Rect a, Rect b)
{
    const Point corner = {MIN(a.x, b.x), MIN(a.y, b.y)};
    return (Rect){corner.x, corner.y, fmaxf(rect_right(a), rect_right(b)) - corner.x,
                  fmaxf(rect_bottom(a), rect_bottom(b)) - corner.y};
}

static void drop_repeats(Stops *stops)
{
    size_t kept = 0;
    for (size_t i = 0; i < stops->count; i++) {
        const Stop stop = stops->all[i];
        size_t earlier = 0;
        while (earlier < kept && !stop_is_at(&stops->all[earlier], stop.rect, stop.scrolled)) {
            earlier++;
        }
        if (earlier == kept) {
            stops->all[kept++] = stop;
        }
    }
    stops->count = kept;
}

/* Sorts sets of stops that belong together, and keeps the order within each set. */
static void sort_sets(Stop *stops, size_t count, bool (*together)(const Stop *, const Stop *),
                      bool rows_first)
{
    Item *sets = memory_new(count + 1, sizeof *sets);
    size_t set_count = 0;
    for (size_t i = 0; i < count; i++) {
        const Rect rect = stops[i].in_scroll ? stops[i].clip : stops[i].rect;
        size_t set = 0;
        while (set < set_count && !together(&stops[sets[set].index], &stops[i])) {
            set++;
        }
        sets[set] = set < set_count ? (Item){joined(sets[set].rect, rect), sets[set].index}
                                    : (Item){rect, i};
        set_count = MAX(set_count, set + 1);
    }
    sort_for_reading(sets, set_count, rows_first);
    Stop *sorted = memory_new(count + 1, sizeof *sorted);
    bool *taken = memory_new(count + 1, sizeof *taken);
    size_t next = 0;
    for (size_t set = 0; set < set_count; set++) {
        for (size_t i = 0; i < count; i++) {
            if (!taken[i] && together(&stops[sets[set].index], &stops[i])) {
                taken[i] = true;
                sorted[next++] = stops[i];
            }
        }
    }
    memcpy(stops, sorted, count * sizeof *stops);
    free(taken);
    free(sorted);
    free(sets);
}

static void sort_singly(Stop *stops, size_t count)
{
    Item *items = memory_new(count, sizeof *items);
    Stop *unsorted = memory_new(count, sizeof *unsorted);
    for (size_t i = 0; i < count; i++) {
        items[i] = (Item){stops[i].rect, i};
        unsorted[i] = stops[i];
    }
    sort_for_reading(items, count, true);
    for (size_t i = 0; i < count; i++) {
        stops[i] = unsorted[items[i].index];
    }
    free(unsorted);
    free(items);
}

static bool share_pane(const Stop *a, const Stop *b)
{
    return a->group == b->group;
}

static size_t run_length(const Stop *stops, size_t count,
                         bool (*together)(const Stop *, const Stop *))
{
    size_t length = 1;
    while (length < count && together(stops, &stops[length])) {
        length++;
    }
    return length;
}

void stops_arrange(Stops *stops)
{
    if (stops->count == 0) {
        return;
    }
    drop_repeats(stops);
    sort_sets(stops->all, stops->count, share_pane, false);
    for (size_t at = 0, length; at < stops->count; at += length) {
        length = run_length(stops->all + at, stops->count - at, share_pane);
        sort_sets(stops->all + at, length, share_set, true);
    }
    for (size_t at = 0, length; at < stops->count; at += length) {
        length = run_length(stops->all + at, stops->count - at, share_set);
        sort_singly(stops->all + at, length);
    }
}

static bool are_alike(const Stop *a, const Stop *b)
{
    return are_like_spots(a, b) ||
           (a->kind == STOP_CELL && b->kind == STOP_CELL && share_block(a, b) &&
            is_close(a->rect.width, b->rect.width) && is_close(a->rect.height, b->rect.height));
}

/* Where Tab enters the grid or list that `stop` is part of; NULL if it stands alone. */
static const Stop *entrance(const Stops *stops, const Stop *stop)
{
    const Stop *first = NULL;
    size_t count = 0;
    for (const Stop *other = stops->all; other < stops->all + stops->count; other++) {
        if (are_alike(stop, other)) {
            const bool is_better = first && !rect_contains(first->clip, rect_centre(first->rect)) &&
                                   rect_contains(other->clip, rect_centre(other->rect));
            first = !first || is_better ? other : first;
            count++;
        }
    }
    const size_t least = stop->in_scroll ? LEAST_LIST : LEAST_GRID;
    return stop->kind == STOP_SPOT || count >= least ? first : NULL;
}

static const Stop *walk(const Stops *stops, const Stop *from, int step, bool leaves_pane)
{
    const size_t count = stops->count;
    const Stop *start = from && entrance(stops, from) ? entrance(stops, from) : from;
    size_t at = start ? (size_t)(start - stops->all) : step > 0 ? count - 1 : 0;
    for (size_t tried = 0; tried < count; tried++) {
        at = (step > 0 ? at + 1 : at + count - 1) % count;
        const Stop *stop = &stops->all[at];
        const Stop *way_in = entrance(stops, stop);
        if (stop->kind != STOP_DISABLED && (!way_in || way_in == stop) &&
            !(leaves_pane && from && share_pane(from, stop))) {
            return stop;
        }
    }
    return NULL;
}

const Stop *stops_next(const Stops *stops, const Stop *from, int step)
{
    return walk(stops, from, step, false);
}

const Stop *stops_next_pane(const Stops *stops, const Stop *from, int step)
{
    const Stop *found = walk(stops, from, step, true);
    if (!found) {
        return walk(stops, from, step, false); /* A dialog is one pane. */
    }
    /* Backwards, that is the pane's last control, and its first is wanted. */
    const Stop *before = step < 0 ? walk(stops, found, -1, true) : NULL;
    return before ? walk(stops, before, 1, false) : found;
}

static const Stop *nearest_towards(const Stops *stops, const Stop *from, Point way, bool alike)
{
    const Stop *best = NULL;
    float least = FAR;
    const Point start = rect_centre(from->rect);
    for (const Stop *stop = stops->all; stop < stops->all + stops->count; stop++) {
        const Point end = rect_centre(stop->rect);
        const float ahead = (end.x - start.x) * way.x + (end.y - start.y) * way.y;
        const float aside = fabsf((end.x - start.x) * way.y + (end.y - start.y) * way.x);
        /* What keeps the arrows for itself would be a dead end. */
        const bool fits =
            alike ? are_alike(from, stop)
                  : share_pane(from, stop) && stop->kind <= STOP_CELL &&
                        (stop->in_scroll == from->in_scroll || rect_contains(stop->clip, end));
        if (fits && ahead > (alike ? 1 : OVERLAP_ALLOWED) && ahead + 4 * aside < least) {
            best = stop;
            least = ahead + 4 * aside;
        }
    }
    return best;
}

const Stop *stops_beside(const Stops *stops, const Stop *from, Point way)
{
    const Stop *found = NULL;
    if (entrance(stops, from) && way.y != 0) {
        found = nearest_towards(stops, from, way, true);
    } else if (entrance(stops, from)) {
        /* Left and Right go on in the next row, so that they lead to every cell. */
        for (ptrdiff_t at = from - stops->all + (int)way.x;
             !found && at >= 0 && (size_t)at < stops->count; at += (int)way.x) {
            found = are_alike(from, &stops->all[at]) ? &stops->all[at] : NULL;
        }
    }
    return found ? found : nearest_towards(stops, from, way, false);
}
