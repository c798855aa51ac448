#include "ui/tidiness.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "ui/app.h"

enum { LEAST_CONTROL_WIDTH = 20, LEAST_CONTROL_HEIGHT = 14, LARGEST_CONTROL_HEIGHT = 60 };

/* The map rounds outwards, so neighbours may share a pixel. */
static bool overlap(Area a, Area b)
{
    return a.x + 1 < b.x + b.width && b.x + 1 < a.x + a.width && a.y + 1 < b.y + b.height &&
           b.y + 1 < a.y + a.height;
}

static bool holds(Area outer, Area inner)
{
    return inner.x >= outer.x && inner.x + inner.width <= outer.x + outer.width &&
           inner.y >= outer.y && inner.y + inner.height <= outer.y + outer.height;
}

/* The map gives a text with a margin all round, which grows with its size. */
static Area ink_of(Area text)
{
    const int beside = text.height / 4 + 1;
    const int above = text.height / 3;
    return (Area){text.x + beside, text.y + above, text.width - 2 * beside,
                  text.height - 2 * above};
}

/* Not a pane, a sheet of paper, a gap or a digit, on which the status line is meant to lie. */
static bool is_control(const MapEntry *entry)
{
    const Area area = entry->area;
    return !entry->is_text && area.height <= LARGEST_CONTROL_HEIGHT &&
           strncmp(entry->name, "window/", 7) != 0 && !strstr(entry->name, "scroll bar") &&
           !strstr(entry->name, "board/digit");
}

/* The last row of a list that scrolls may well be half in view. */
static bool is_squeezed(const MapEntry *control)
{
    const bool is_chrome = strncmp(control->name, "bar/", 4) == 0 ||
                           strncmp(control->name, "tabs/", 5) == 0 ||
                           strncmp(control->name, "layout/", 7) == 0;
    return is_chrome && (control->area.width < LEAST_CONTROL_WIDTH ||
                         control->area.height < LEAST_CONTROL_HEIGHT);
}

/* Such as a probe's number on its pin, a letter struck over, or one that leaves the scope. */
static bool is_mark(const MapEntry *entry)
{
    return entry->is_text && strlen(entry->name) <= 2;
}

static bool collide(const MapEntry *a, const MapEntry *b)
{
    if (is_mark(a) || is_mark(b)) {
        return false;
    }
    if (a->is_text && b->is_text) {
        return overlap(ink_of(a->area), ink_of(b->area));
    }
    if (a->is_text || b->is_text) {
        const MapEntry *control = a->is_text ? b : a;
        const Area ink = ink_of(a->is_text ? a->area : b->area);
        return is_control(control) && overlap(control->area, ink) &&
               (ink.x < control->area.x - 1 ||
                ink.x + ink.width > control->area.x + control->area.width + 1);
    }
    return is_control(a) && is_control(b) && overlap(a->area, b->area) &&
           !holds(a->area, b->area) && !holds(b->area, a->area);
}

void tidiness_list_faults(const char *map, const char *scene, Buffer *faults)
{
    MapEntry *entries = NULL;
    size_t count = 0;
    size_t capacity = 0;
    for (MapEntry entry; (map = app_next_entry(map, &entry));) {
        entries = memory_grow(entries, &capacity, count + 1, sizeof entry);
        entries[count++] = entry;
    }
    for (size_t i = 0; i < count; i++) {
        const MapEntry *one = &entries[i];
        if (one->is_text && i > 0 && (!strcmp(one->name, "…") || !strcmp(one->name, "[cut]"))) {
            if (!is_mark(one - 1) || !strcmp(one->name, "…")) {
                buffer_printf(faults, "%s: '%s' is cut short\n", scene, entries[i - 1].name);
            }
            continue;
        }
        if (!one->is_text && is_squeezed(one)) {
            buffer_printf(faults, "%s: %s is squeezed\n", scene, one->name);
        }
        for (size_t j = 0; j < i; j++) {
            if (collide(one, &entries[j])) {
                buffer_printf(faults, "%s: '%s' lies on '%s' at %d,%d\n", scene, one->name,
                              entries[j].name, one->area.x, one->area.y);
            }
        }
    }
    free(entries);
}
