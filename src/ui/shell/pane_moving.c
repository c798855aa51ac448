#include "ui/shell/pane_moving.h"

#include <math.h>

#include "base/text.h"

#define LEAST_DRAG 8.0F
#define EDGE_SHARE 0.28F /* Nearer to an edge than this, a drop splits the card. */

typedef struct {
    Side side;
    PaneId other; /* PANE_COUNT where a drop would do nothing. */
} Target;

static const char *const side_labels[SIDE_COUNT] = {"Left of", "Right of", "Above", "Below",
                                                    "As a tab beside"};

/* The tab that stands for a card as a place to go to: its last, but never the one that moves. */
static PaneId host_in(const Tabs *tabs, PaneId moving)
{
    int index = tabs->count - 1;
    index -= tabs->panes[index] == moving;
    return index < 0 ? PANE_COUNT : tabs->panes[index];
}

static PaneId face_of(const Tabs *tabs, PaneId moving)
{
    return tabs->front != moving ? tabs->front : tabs->panes[tabs->panes[0] == moving];
}

/* Where the pane would lie. False if the window has no room for that. */
static bool try_move(Panes *panes, PaneId id, Target target, Rect *place)
{
    Tree moved = *panes_tree(panes);
    tree_move(&moved, id, target.side, target.other);
    const Placing placing = placing_of(&moved, panes->room);
    *place = placing_card(&placing, id)->rect;
    return placing_fits(&moved, panes->room);
}

static void send_move(Shell *shell, PaneId id, Target target)
{
    shell_command(shell, "pane %s %s %s", pane_names[id], side_names[target.side],
                  pane_names[target.other]);
}

static Side side_at(const PaneCard *card, Point point)
{
    const float x = (point.x - card->rect.x) / card->rect.width;
    const float y = (point.y - card->rect.y) / card->rect.height;
    const float distances[SIDE_COUNT] = {x, 1 - x, y, 1 - y, EDGE_SHARE};
    Side nearest = SIDE_WITH;
    for (Side side = 0; side < SIDE_WITH; side++) {
        nearest = distances[side] < distances[nearest] ? side : nearest;
    }
    const bool on_tabs = card->tabs.count > 1 && point.y < card->rect.y + TAB_ROW_HEIGHT + 8;
    return on_tabs ? SIDE_WITH : nearest;
}

void pane_moving_offer(Panes *panes, Ui *ui, PaneId id, Rect handle)
{
    if (!panes->narrow && panes->enlarged == PANE_COUNT && ui_sense(ui, handle, NULL).pressed) {
        panes->drag = (PaneDrag){id, false};
    }
}

static void draw_chip(Ui *ui, const char *text)
{
    Rect chip = {ui->pointer.x + 14, ui->pointer.y + 14, widget_width(ui, text),
                 THEME_CONTROL_HEIGHT};
    chip.x = CLAMP(chip.x, 4, ui->window.width - chip.width - 4);
    chip.y = CLAMP(chip.y, 4, ui->window.height - chip.height - 4);
    widget_popup(ui, chip, THEME_CONTROL_RADIUS);
    label_draw(ui, chip, ALIGN_CENTRE, STYLE_SANS(COLOR_BRIGHT), text);
}

/* Returns the place under the pointer. */
static Target preview(Panes *panes, Ui *ui, const Placing *placing)
{
    const PaneId id = panes->drag.pane;
    const PaneCard *card = NULL;
    for (int i = 0; i < placing->card_count; i++) {
        card = rect_contains(placing->cards[i].rect, ui->pointer) ? &placing->cards[i] : card;
    }
    Target target = {SIDE_WITH, PANE_COUNT};
    if (card) {
        target = (Target){side_at(card, ui->pointer), host_in(&card->tabs, id)};
    }
    if (!card || target.other == PANE_COUNT ||
        (target.side == SIDE_WITH && card == placing_card(placing, id))) {
        draw_chip(ui, panes_label(panes, id));
        return (Target){SIDE_WITH, PANE_COUNT};
    }
    char text[96];
    Rect place;
    if (try_move(panes, id, target, &place)) {
        ui_name(ui, place, "drop preview", true);
        canvas_fill(ui->canvas, place, THEME_CARD_RADIUS, color_fade(COLOR_ACCENT, 0.25F));
        canvas_outline(ui->canvas, place, THEME_CARD_RADIUS, 2, COLOR_ACCENT);
        text_format(text, sizeof text, "%s: %s %s", panes_label(panes, id),
                    side_labels[target.side], panes_label(panes, face_of(&card->tabs, id)));
    } else {
        text_format(text, sizeof text, "%s: no room here", panes_label(panes, id));
        target.other = PANE_COUNT;
    }
    draw_chip(ui, text);
    return target;
}

void pane_moving_follow(Panes *panes, Shell *shell, const Placing *placing)
{
    Ui *ui = shell_ui(shell);
    PaneDrag *drag = &panes->drag;
    if (drag->pane == PANE_COUNT) {
        return;
    }
    ui->group = "window";
    drag->moving |=
        hypotf(ui->pointer.x - ui->press_point.x, ui->pointer.y - ui->press_point.y) > LEAST_DRAG;
    if (drag->moving) {
        const Target target = preview(panes, ui, placing);
        if (ui->input.kind == INPUT_RELEASE && target.other != PANE_COUNT) {
            send_move(shell, drag->pane, target);
        }
    }
    if (!ui->button_down || !ui_is_live(ui) || ui_take_key(ui, SDLK_ESCAPE, 0)) {
        *drag = (PaneDrag){PANE_COUNT, false};
    }
}

static void show_sides(Panes *panes, Shell *shell, PaneId id, Rect anchor, bool open)
{
    const Tree *tree = panes_tree(panes);
    const int group = tree_group_of(tree, panes->move_target);
    const Tabs tabs = tree_tabs(tree, group);
    if (tabs.count == 0 || host_in(&tabs, id) == PANE_COUNT) {
        return;
    }
    const PaneId host = host_in(&tabs, id);
    MenuItem items[SIDE_COUNT] = {0};
    char labels[SIDE_COUNT][48];
    for (Side side = 0; open && side < SIDE_COUNT; side++) {
        Rect place;
        const bool fits = try_move(panes, id, (Target){side, host}, &place);
        text_format(labels[side], sizeof labels[side], "%s %s", side_labels[side],
                    panes_label(panes, face_of(&tabs, id)));
        items[side] = (MenuItem){labels[side], fits ? NULL : "no room", .disabled = !fits};
    }
    const Menu menu = {"Side", .items = items,
                       .count = SIDE_COUNT - (group == tree_group_of(tree, id))};
    const int chosen = menu_popup(shell_ui(shell), anchor, open, &menu);
    if (chosen >= 0) {
        send_move(shell, id, (Target){(Side)chosen, host});
    }
}

static bool can_resize(Panes *panes, PaneId id, bool in_width, float by)
{
    Tree resized = *panes_tree(panes);
    return placing_resize(&resized, panes->room, id, in_width, by);
}

void pane_moving_menu(Panes *panes, Shell *shell, PaneId id, Rect anchor, bool open)
{
    enum { CLOSE, WIDER, NARROWER, TALLER, SHORTER, FIXED_COUNT };
    static const char *const actions[] = {"close", "wider", "narrower", "taller", "shorter"};
    Ui *ui = shell_ui(shell);
    if (!open && !ui->menu) {
        return;
    }
    MenuItem items[FIXED_COUNT + PANE_FACES] = {
        [CLOSE] = {"Close", .disabled = tree_open(panes_tree(panes)) == pane_bit(id)},
        [WIDER] = {"Wider", .group = "Size", .disabled = open && !can_resize(panes, id, true, 2)},
        [NARROWER] = {"Narrower", .disabled = open && !can_resize(panes, id, true, -2)},
        [TALLER] = {"Taller", .disabled = open && !can_resize(panes, id, false, 2)},
        [SHORTER] = {"Shorter", .disabled = open && !can_resize(panes, id, false, -2)},
    };
    const Placing placing = placing_of(panes_tree(panes), panes->room);
    PaneId hosts[COUNT_OF(items)] = {0};
    char labels[COUNT_OF(items)][32];
    size_t count = FIXED_COUNT;
    for (int i = 0; i < placing.card_count; i++) {
        const Tabs *tabs = &placing.cards[i].tabs;
        if (host_in(tabs, id) != PANE_COUNT) {
            hosts[count] = face_of(tabs, id);
            text_format(labels[count], sizeof labels[count], "%s…",
                        panes_label(panes, hosts[count]));
            items[count] = (MenuItem){labels[count], .group = "Move it next to"};
            count++;
        }
    }
    const int chosen =
        menu_popup(ui, anchor, open, &(Menu){"Pane", .items = items, .count = count});
    if (chosen >= FIXED_COUNT) {
        panes->move_target = hosts[chosen];
    } else if (chosen >= 0) {
        shell_command(shell, "pane %s %s", pane_names[id], actions[chosen]);
    }
    show_sides(panes, shell, id, anchor, chosen >= FIXED_COUNT);
}
