#include "ui/shell/panes.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/text.h"
#include "ui/guide/guide_pane.h"

#define CARD_GAP 10.0F
#define ICON_SIZE 22.0F
#define SCOPE_SHARE_KEY "window.scope_share"
#define LEAST_SCOPE_HEIGHT 230.0F
#define LEAST_TABS_HEIGHT 170.0F
#define NARROW_GAP 6.0F
#define TABLET_WIDTH 660.0F

static bool is_tab(PaneId id)
{
    return id >= PANE_TELETYPE && id <= PANE_EDITOR;
}

static bool is_behind_editor(const Panes *panes, PaneId id)
{
    return panes->tab == PANE_EDITOR && (id == PANE_SCOPE || id == PANE_DECK);
}

void panes_open(Panes *panes, Shell *shell)
{
    *panes = (Panes){.ops = shell_lab(shell)->catalog->panes,
                     .tab = PANE_TELETYPE,
                     .tab_before_editor = PANE_TELETYPE,
                     .enlarged = PANE_COUNT,
                     .pointed_at = PANE_COUNT};
    panes->scope_share =
        (float)preferences_number(shell_preferences(shell), SCOPE_SHARE_KEY, 0.59, 0, 1);
    for (PaneId id = 0; id < PANE_COUNT; id++) {
        panes->states[id] = memory_new(1, MAX(panes->ops[id]->state_size, 1));
        if (panes->ops[id]->open) {
            panes->ops[id]->open(panes->states[id], shell);
        }
    }
}

void panes_close(Panes *panes, Shell *shell)
{
    for (PaneId id = PANE_COUNT; id-- > 0;) {
        if (panes->ops[id]->close) {
            panes->ops[id]->close(panes->states[id], shell);
        }
        free(panes->states[id]);
    }
}

bool panes_may_close(Panes *panes, Shell *shell)
{
    for (PaneId id = 0; id < PANE_COUNT; id++) {
        if (panes->ops[id]->may_close && !panes->ops[id]->may_close(panes->states[id], shell)) {
            return false;
        }
    }
    return true;
}

void panes_tick(Panes *panes, Shell *shell)
{
    for (PaneId id = 0; id < PANE_COUNT; id++) {
        if (panes->ops[id]->tick) {
            panes->ops[id]->tick(panes->states[id], shell);
        }
    }
}

void panes_update(Panes *panes, Shell *shell)
{
    for (PaneId id = 0; id < PANE_COUNT; id++) {
        if (panes->ops[id]->update) {
            panes->ops[id]->update(panes->states[id], shell);
        }
    }
}

void panes_overlay(Panes *panes, Shell *shell)
{
    Ui *ui = shell_ui(shell);
    for (PaneId id = 0; id < PANE_COUNT; id++) {
        if (panes->ops[id]->overlay) {
            ui->group = panes->ops[id]->name;
            panes->ops[id]->overlay(panes->states[id], shell);
            ui_layer(ui, LAYER_PANES);
        }
    }
}

PaneId panes_find(const Panes *panes, const char *name)
{
    PaneId id = 0;
    while (id < PANE_COUNT && !text_equal_nocase(panes->ops[id]->name, name)) {
        id++;
    }
    return id;
}

bool panes_shows(const Panes *panes, PaneId id)
{
    if (panes->narrow) {
        return panes->turn == id || (panes->turn == PANE_BOARD && id == PANE_SCOPE);
    }
    if (panes->enlarged != PANE_COUNT) {
        return panes->enlarged == id;
    }
    return is_tab(id) ? panes->tab == id : !is_behind_editor(panes, id);
}

bool panes_need_width(const Panes *panes)
{
    return is_tab(panes->turn) || panes->turn == PANE_DECK;
}

void panes_bring_forward(Panes *panes, PaneId id)
{
    if (id < PANE_SOUND) {
        panes->turn = id;
    }
    if (is_tab(id)) {
        panes->tab = id;
        panes->tab_before_editor = id == PANE_EDITOR ? panes->tab_before_editor : id;
    } else if (is_behind_editor(panes, id)) {
        panes->tab = panes->tab_before_editor;
    }
    if (panes->enlarged != id) {
        panes->enlarged = is_tab(id) && is_tab(panes->enlarged) ? id : PANE_COUNT;
    }
}

/* Two corners that point outwards, or inwards once the pane is enlarged. */
static void show_enlarge_button(Panes *panes, Ui *ui, PaneId id, Rect rect)
{
    const bool enlarged = panes->enlarged == id;
    const Button button = {.name = "Enlarge",
                           .tip = enlarged ? "Show all panes again (F8)" : "Fill the window (F8)",
                           .on = enlarged,
                           .flat = true};
    if (widget_button_with(ui, rect, button)) {
        panes->enlarged = enlarged ? PANE_COUNT : id;
    }
    const Color color = enlarged ? COLOR_ACCENT : 0x90FFFFFFU;
    const Point centre = {roundf(rect_centre(rect).x), roundf(rect_centre(rect).y)};
    for (int side = -1; side <= 1; side += 2) {
        const float reach = (float)side * (enlarged ? 1.5F : 4.5F);
        const float arm = (float)side * (enlarged ? 4.0F : -4.0F);
        const Point corner = {centre.x + reach, centre.y - reach};
        canvas_line(ui->canvas, corner, (Point){corner.x + arm, corner.y}, 1.2F, color);
        canvas_line(ui->canvas, corner, (Point){corner.x, corner.y - arm}, 1.2F, color);
    }
}

static void show_tabs(Panes *panes, Ui *ui, Rect *toolbar)
{
    const bool roomy = toolbar->width > 870;
    ui->group = "tabs";
    for (PaneId id = PANE_TELETYPE; is_tab(id); id++) {
        const char *title = panes->ops[id]->title;
        const float width = roomy ? 86 : widget_width(ui, title) - 14;
        if (widget_toggle(ui, rect_cut_left(toolbar, width, roomy ? 4 : 2), title,
                          panes->tab == id)) {
            panes_bring_forward(panes, id);
        }
    }
    rect_cut_left(toolbar, 8, 0);
}

static void show_card(Panes *panes, Shell *shell, PaneId id, Rect card)
{
    Ui *ui = shell_ui(shell);
    const PaneOps *pane = panes->ops[id];
    if (rect_contains(card, ui->pointer)) {
        panes->pointed_at = id;
    }
    const Rect outer = canvas_clip(ui->canvas, card);
    /* Only the deck's larger face, with its list of records, fits a narrow window. */
    PaneRoom room = {rect_inset(card, THEME_PADDING, 8),
                     .enlarged = panes->narrow ? id == PANE_DECK : panes->enlarged == id};
    if (id == PANE_SCOPE) {
        rect_cut_top(&room.body, 4, 0);
        room.body.height += 4;
        room.toolbar = rect_cut_bottom(&room.body, THEME_CONTROL_HEIGHT, 4);
    } else {
        room.toolbar = rect_cut_top(&room.body, THEME_CONTROL_HEIGHT, id == PANE_DECK ? 2 : 6);
    }
    room.toolbar.width += 4;
    const Rect corner = rect_cut_right(&room.toolbar, panes->narrow ? 0 : ICON_SIZE, 4);
    if (id == PANE_BOARD) {
        room.body = card; /* It is its own card. */
    } else {
        canvas_fill(ui->canvas, card, THEME_CARD_RADIUS, COLOR_CARD);
    }
    if (is_tab(id)) {
        show_tabs(panes, ui, &room.toolbar);
    }
    ui->group = pane->name;
    ui_name(ui, card, "all", room.enlarged);
    if (pane->draw) {
        pane->draw(panes->states[id], shell, room);
    }
    ui_layer(ui, LAYER_PANES);
    if (!panes->narrow) {
        show_enlarge_button(panes, ui, id, rect_centred(corner, ICON_SIZE, ICON_SIZE));
    }
    canvas_unclip(ui->canvas, outer);
}

/* The gap between the scope and the tabs can be dragged. Returns the scope's height. */
static float show_divider(Panes *panes, Shell *shell, Rect room)
{
    Ui *ui = shell_ui(shell);
    const float shared = room.height - CARD_GAP;
    const float height =
        roundf(CLAMP(shared * panes->scope_share, LEAST_SCOPE_HEIGHT, shared - LEAST_TABS_HEIGHT));
    const Rect gap = {room.x, room.y + height, room.width, CARD_GAP};
    ui->group = "window";
    const Touch touch = ui_drag(ui, gap, "divider", &panes->scope_share);
    if (touch.held && ui->input.kind == INPUT_MOVE) {
        panes->scope_share = CLAMP((ui->pointer.y - room.y - CARD_GAP / 2) / shared, 0, 1);
        preferences_set_number(shell_preferences(shell), SCOPE_SHARE_KEY, panes->scope_share);
    }
    canvas_fill(ui->canvas, rect_centred(gap, 36, 2), 1,
                touch.hovered || touch.held ? COLOR_ACCENT : COLOR_EDGE);
    return height;
}

static void show_turns(Panes *panes, Ui *ui, Rect row)
{
    const PaneId turns[] = {PANE_BOARD, PANE_SCOPE, PANE_GUIDE, panes->tab, PANE_DECK};
    const char *const labels[] = {"KIM-1", "Scope", "Guide", panes->ops[panes->tab]->title, "Tape"};
    ui->group = "panes";
    for (size_t i = 0; i < COUNT_OF(turns); i++) {
        if (widget_toggle(ui, rect_column(row, (int)i, COUNT_OF(turns), 3), labels[i],
                          panes->turn == turns[i])) {
            panes_bring_forward(panes, turns[i]);
        }
    }
}

static void draw_narrow(Panes *panes, Shell *shell, Rect room)
{
    room = rect_inset(room, NARROW_GAP - THEME_PADDING, NARROW_GAP - THEME_PADDING);
    /* A window that is drawn smaller needs a higher row, to stay as easy to hit. */
    const float row_height = room.width >= TABLET_WIDTH ? 48 : 34;
    show_turns(panes, shell_ui(shell), rect_cut_bottom(&room, row_height, NARROW_GAP));
    panes->notice_room = rect_inset(room, 8, panes_need_width(panes) ? 48 : 8);
    if (panes->turn == PANE_BOARD) {
        const float share = room.width >= TABLET_WIDTH ? 0.4F : 0.29F;
        show_card(panes, shell, PANE_SCOPE,
                  rect_cut_top(&room, roundf(room.height * share), NARROW_GAP));
        if (room.width >= TABLET_WIDTH) {
            show_card(panes, shell, PANE_GUIDE,
                      rect_cut_right(&room, roundf(room.width * 0.45F), NARROW_GAP));
        }
    }
    show_card(panes, shell, panes->turn, room);
}

void panes_draw(Panes *panes, Shell *shell, Rect room)
{
    panes->pointed_at = PANE_COUNT;
    if (panes->narrow) {
        draw_narrow(panes, shell, room);
        return;
    }
    if (panes->enlarged != PANE_COUNT) {
        panes->notice_room = rect_inset(room, 20, 48);
        show_card(panes, shell, panes->enlarged, room);
        return;
    }
    const float width = roundf(MIN(room.width * 0.29F, room.height * 0.52F));
    Rect left = rect_cut_left(&room, MAX(width, 300), THEME_PADDING);

    /* The board gives up some of its height to a long guide. */
    const float wanted = guide_pane_height(panes->states[PANE_GUIDE], shell, left.width);
    const float least = MAX(left.height - CARD_GAP - left.width * 1.555F, 140);
    const float guide = roundf(MAX(least, MIN(wanted, left.height * 0.38F)));
    const Rect guide_card = rect_cut_bottom(&left, guide, CARD_GAP);
    show_card(panes, shell, PANE_GUIDE, guide_card);
    show_card(panes, shell, PANE_BOARD, left);

    if (panes->tab == PANE_EDITOR) {
        show_card(panes, shell, PANE_EDITOR, room);
        panes->notice_room = rect_inset(guide_card, 4, 4); /* Clear of the text. */
        return;
    }
    show_card(panes, shell, PANE_DECK, rect_cut_bottom(&room, 98, CARD_GAP));
    const Rect scope = rect_cut_top(&room, show_divider(panes, shell, room), CARD_GAP);
    show_card(panes, shell, PANE_SCOPE, scope);
    show_card(panes, shell, panes->tab, room);
    panes->notice_room = rect_inset(scope, 20, 20);
    panes->notice_room.width -= 230; /* Clear of the scope's controls. */
    panes->notice_room.height += room.height;
}
