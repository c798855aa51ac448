#include "ui/kit/menu.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "ui/kit/label.h"
#include "ui/kit/scroll.h"
#include "ui/kit/widgets.h"

#define ROW_HEIGHT 23.0F
#define HEADING_HEIGHT 23.0F
#define MARGIN 6.0F
#define CHECK_WIDTH 24.0F
#define COLUMN_GAP 18.0F
#define ARROW_WIDTH 14.0F

enum { NAME_SIZE = 128 };

typedef struct {
    char *label, *detail;
    char *heading; /* Above this row, or NULL. */
    bool checked, disabled;
    float top;
} Row;

struct OpenMenu {
    char name[NAME_SIZE];
    Rect anchor;
    Row *rows;
    int count;
    float label_width, width, height;
    int highlighted;
    int chosen; /* -1 while it is showing; then kept for one pass, for its owner to collect. */
    bool owner_seen;
    Scroll scroll;
};

void menu_close(Ui *ui)
{
    if (!ui->menu) {
        return;
    }
    for (int i = 0; i < ui->menu->count; i++) {
        free(ui->menu->rows[i].label);
        free(ui->menu->rows[i].detail);
        free(ui->menu->rows[i].heading);
    }
    free(ui->menu->rows);
    free(ui->menu);
    ui->menu = NULL;
}

static void open_menu(Ui *ui, Rect anchor, const char *name, const Menu *menu)
{
    menu_close(ui);
    OpenMenu *open = ui->menu = memory_new(1, sizeof *open);
    *open =
        (OpenMenu){.anchor = anchor, .count = (int)menu->count, .highlighted = -1, .chosen = -1};
    text_copy(open->name, sizeof open->name, name);
    open->rows = memory_new(menu->count, sizeof(Row));
    const char *group = "";
    float detail_width = 0;
    for (size_t i = 0; i < menu->count; i++) {
        const MenuItem *item = &menu->items[i];
        Row *row = &open->rows[i];
        *row = (Row){.label = memory_copy_text(item->label),
                     .detail = memory_copy_text(item->detail ? item->detail : ""),
                     .checked = item->checked,
                     .disabled = item->disabled};
        if (item->group && strcmp(item->group, group) != 0) {
            group = item->group;
            row->heading = memory_copy_text(group);
            open->width = fmaxf(open->width, label_width(ui, STYLE_CAPTION(0), group));
            open->height += HEADING_HEIGHT;
        }
        if (ui->ring.shown && !item->disabled && (open->highlighted < 0 || item->checked)) {
            open->highlighted = (int)i;
        }
        row->top = open->height;
        open->height += ROW_HEIGHT;
        open->label_width = fmaxf(open->label_width, label_width(ui, STYLE_BODY, row->label));
        if (item->detail) {
            detail_width =
                fmaxf(detail_width, COLUMN_GAP + label_width(ui, STYLE_NOTE, row->detail));
        }
    }
    open->width = MAX(open->width, open->label_width + detail_width) + CHECK_WIDTH + COLUMN_GAP;
}

int menu_popup(Ui *ui, Rect anchor, bool open, const Menu *menu)
{
    char name[NAME_SIZE];
    if (!open && !ui->menu) {
        return -1;
    }
    text_format(name, sizeof name, "%s/%s", ui->group, menu->name);
    if (open && menu->count > 0) {
        open_menu(ui, anchor, name, menu);
    }
    if (!ui->menu || strcmp(ui->menu->name, name) != 0) {
        return -1;
    }
    ui->menu->owner_seen = true;
    const int chosen = ui->menu->chosen;
    if (chosen >= 0) {
        menu_close(ui);
    }
    return chosen < (int)menu->count ? chosen : -1;
}

float menu_width(Ui *ui, const char *label)
{
    return widget_width(ui, label) + ARROW_WIDTH;
}

bool menu_opener(Ui *ui, Rect rect, const Menu *menu)
{
    const bool plain = menu->style.size > 0;
    const TextStyle style = plain ? menu->style : STYLE_BODY;
    const Button button = {.name = menu->name, .tip = menu->tip, .flat = plain};
    const bool clicked = widget_button_with(ui, plain ? rect_inset(rect, -4, 0) : rect, button);
    Rect inside = rect_inset(rect, plain ? 0 : THEME_PADDING - 2, 0);
    inside.width -= ARROW_WIDTH;
    const float width = label_draw(ui, inside, ALIGN_LEFT, style, menu->label);
    const Point at = {inside.x + (plain ? width : inside.width) + 9, rect_centre(rect).y};
    const Point arrow[] = {{at.x - 3.5F, at.y - 2}, {at.x + 3.5F, at.y - 2}, {at.x, at.y + 3}};
    canvas_polygon(ui->canvas, arrow, COUNT_OF(arrow), style.color);
    return clicked;
}

int menu_button(Ui *ui, Rect rect, const Menu *menu)
{
    return menu_popup(ui, rect, menu_opener(ui, rect, menu), menu);
}

/* Below its button if it fits there, or else on the roomier side. */
static Rect place(const Ui *ui, const OpenMenu *open)
{
    const Rect room = rect_inset(ui->window, MARGIN, MARGIN);
    const float below = rect_bottom(room) - rect_bottom(open->anchor) - 4;
    const float above = open->anchor.y - room.y - 4;
    const float height = open->height + 2 * MARGIN;
    const bool downwards = height <= below || below >= above;
    Rect box = {.height = MIN(height, downwards ? below : above)};
    box.width = open->width + 2 * MARGIN + (box.height < height ? SCROLL_BAR_WIDTH : 0);
    box.width = CLAMP(box.width, open->anchor.width, room.width);
    box.x = MAX(room.x, MIN(open->anchor.x, rect_right(room) - box.width));
    box.y = downwards ? rect_bottom(open->anchor) + 4 : open->anchor.y - 4 - box.height;
    return box;
}

/* Moves to the next item that can be chosen and, if `initial` is not 0, starts with it. */
static void move_highlight(OpenMenu *open, int step, char initial)
{
    int at = open->highlighted < 0 && step < 0 ? 0 : open->highlighted;
    for (int tried = 0; tried < open->count; tried++) {
        at = (at + step + open->count) % open->count;
        const Row *row = &open->rows[at];
        if (!row->disabled && (!initial || text_upper(row->label[0]) == text_upper(initial))) {
            open->highlighted = at;
            scroll_reveal(&open->scroll, row->top - HEADING_HEIGHT, HEADING_HEIGHT + ROW_HEIGHT);
            return;
        }
    }
}

static void follow_keys(Ui *ui, OpenMenu *open)
{
    const char *typed = ui_take_text(ui);
    const int to_end = ui_take_key(ui, SDLK_HOME, 0) - ui_take_key(ui, SDLK_END, 0);
    if ((typed && typed[0] == ' ') || ui_take_key(ui, SDLK_RETURN, 0)) {
        open->chosen = open->highlighted;
    } else if (typed) {
        move_highlight(open, 1, typed[0]);
    } else if (to_end != 0) {
        open->highlighted = -1;
        move_highlight(open, to_end, 0);
    } else if (ui_take_key(ui, SDLK_DOWN, 0) || ui_take_key(ui, SDLK_TAB, 0)) {
        move_highlight(open, 1, 0);
    } else if (ui_take_key(ui, SDLK_UP, 0) || ui_take_key(ui, SDLK_TAB, INPUT_SHIFT)) {
        move_highlight(open, -1, 0);
    }
}

static void show_row(Ui *ui, OpenMenu *open, int index, Rect content)
{
    const Row *row = &open->rows[index];
    Rect rect = {content.x, content.y + row->top, content.width, ROW_HEIGHT};
    if (row->heading) {
        const Rect above = {rect.x + 8, rect.y - HEADING_HEIGHT + 4, rect.width - 8, 19};
        label_draw(ui, above, ALIGN_LEFT, STYLE_CAPTION(COLOR_ACCENT), row->heading);
    }
    if (!row->disabled) {
        ui_name(ui, rect, row->label, row->checked);
        const Touch touch = ui_touch(ui, rect, NULL);
        if (touch.hovered && ui->input.kind == INPUT_MOVE) {
            open->highlighted = index;
        }
        if (touch.clicked) {
            open->chosen = index;
        }
    }
    if (index == open->highlighted) {
        canvas_fill(ui->canvas, rect, 4, COLOR_CONTROL_HOVER);
        canvas_outline(ui->canvas, rect, 4, ui->ring.shown ? 2 : 1,
                       ui->ring.shown ? COLOR_CHANNEL_2 : COLOR_FAINT);
    }
    const Rect mark = rect_cut_left(&rect, CHECK_WIDTH, 0);
    if (row->checked) {
        label_draw(ui, mark, ALIGN_CENTRE, STYLE_SANS(COLOR_ACCENT), "✓");
    } else if (row->disabled) {
        canvas_fill(ui->canvas, rect_centred(mark, 7, 1), 0, COLOR_FAINT);
    }
    label_draw(ui, rect_cut_left(&rect, open->label_width, COLUMN_GAP), ALIGN_LEFT,
               STYLE_SANS(row->disabled ? COLOR_FAINT : COLOR_BRIGHT), row->label);
    label_draw(ui, rect, ALIGN_LEFT, STYLE_NOTE, row->detail);
}

void menu_show_open(Ui *ui)
{
    OpenMenu *open = ui->menu;
    if (!open) {
        return;
    }
    const Rect box = place(ui, open);
    const bool pressed = ui->input.kind == INPUT_PRESS || ui->input.kind == INPUT_CONTEXT;
    const bool dismissed = ui->input_layer == LAYER_MENU &&
                           ((pressed && !rect_contains(box, ui->pointer)) ||
                            (ui->input.kind == INPUT_KEY && ui->input.key == SDLK_ESCAPE));
    if (dismissed || !open->owner_seen) {
        menu_close(ui);
        return;
    }
    open->owner_seen = false;
    ui_layer(ui, LAYER_MENU);
    ui->group = "menu";
    follow_keys(ui, open);
    if (open->scroll.view.height == 0 && open->highlighted >= 0) {
        open->scroll.offset = open->rows[open->highlighted].top - box.height / 2;
    }
    widget_popup(ui, box, THEME_CARD_RADIUS);
    const Rect content =
        scroll_begin(ui, &open->scroll, rect_inset(box, MARGIN, MARGIN), open->height);
    for (int i = 0; i < open->count; i++) {
        show_row(ui, open, i, content);
    }
    scroll_end(ui, &open->scroll);
}
