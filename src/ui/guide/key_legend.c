#include "ui/guide/key_legend.h"

#include <string.h>

#include "base/text.h"
#include "ui/kit/kit.h"

#define CAP_HEIGHT 20.0F
#define CAP_GAP 3.0F
#define LINE_GAP 4.0F
#define GROUP_GAP 14.0F

enum { LABEL_SIZE = 12, KEYS_SIZE = 64 };

/* Neighbours that have the same purpose. */
typedef struct {
    const Binding *first, *end;
    char keys[KEYS_SIZE];
} Group;

static void cap_label(unsigned host_key, char label[LABEL_SIZE])
{
    static const char *const arrows[HOST_KEY_SPACE] = {
        [HOST_KEY_LEFT] = "←", [HOST_KEY_RIGHT] = "→", [HOST_KEY_UP] = "↑", [HOST_KEY_DOWN] = "↓"};
    text_copy(label, LABEL_SIZE,
              host_key < HOST_KEY_SPACE ? arrows[host_key] : host_key_names[host_key]);
    label[0] = text_upper(label[0]);
}

static Group group_from(const Binding *first, const Binding *end)
{
    Group group = {.first = first, .end = first, .keys = "keypad"};
    for (; group.end < end && strcmp(group.end->purpose, first->purpose) == 0; group.end++) {
        const size_t used = strlen(group.keys);
        text_format(group.keys + used, KEYS_SIZE - used, " %s", group.end->key);
    }
    return group;
}

/* Returns the width that it needs. */
static float flow_group(Ui *ui, const Group *group, Rect row, bool shown)
{
    const TextStyle cap_style = STYLE_CAPTION(COLOR_BRIGHT);
    float width = 0;
    for (const Binding *binding = group->first; binding < group->end; binding++) {
        char label[LABEL_SIZE];
        cap_label(binding->host_key, label);
        const float wanted = label_width(ui, cap_style, label) + 12;
        const Rect cap = rect_cut_left(&row, MAX(wanted, CAP_HEIGHT + 2), CAP_GAP);
        width += MAX(wanted, CAP_HEIGHT + 2) + CAP_GAP;
        if (shown) {
            canvas_fill(ui->canvas, cap, 4, COLOR_CONTROL);
            canvas_outline(ui->canvas, cap, 4, 1, COLOR_FAINT);
            label_draw(ui, cap, ALIGN_CENTRE, cap_style, label);
        }
    }
    const char *const texts[] = {group->first->purpose, group->keys};
    const TextStyle styles[] = {STYLE_BODY, STYLE_NOTE};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const float wanted = label_width(ui, styles[i], texts[i]) + 1;
        rect_cut_left(&row, 0, CAP_GAP + 2);
        const Rect place = rect_cut_left(&row, MIN(wanted, row.width), 0);
        width += CAP_GAP + 2 + wanted;
        /* A part of the keypad's keys would tell nothing. */
        if (shown && (texts[i] != group->keys || place.width >= wanted - 1)) {
            label_draw(ui, place, ALIGN_LEFT, styles[i], texts[i]);
        }
    }
    return width;
}

float key_legend_flow(Ui *ui, const Bindings *bindings, Rect room, bool shown)
{
    if (bindings->count == 0) {
        return 0;
    }
    const Binding *end = bindings->items + bindings->count;
    Point at = {room.x, room.y + 2};
    for (const Binding *next = bindings->items; next < end;) {
        const Group group = group_from(next, end);
        const float width = flow_group(ui, &group, room, false);
        if (at.x > room.x && at.x + width > rect_right(room)) {
            at = (Point){room.x, at.y + CAP_HEIGHT + LINE_GAP};
        }
        flow_group(ui, &group, (Rect){at.x, at.y, rect_right(room) - at.x, CAP_HEIGHT}, shown);
        at.x += width + GROUP_GAP;
        next = group.end;
    }
    return at.y + CAP_HEIGHT + 2 * LINE_GAP - room.y;
}
