#include "ui/shell/pane_card.h"

#include <math.h>

#include "ui/shell/magnify.h"
#include "ui/shell/pane_moving.h"

#define ICON_SIZE 22.0F
#define CORNER_WIDTH (ICON_SIZE + GRIP_WIDTH)
#define GRIP_WIDTH 16.0F
#define MOST_TAB_PADDING 20.0F
#define TAB_MENU_WIDTH 100.0F
#define ROOMY_TOOLBAR_WIDTH 500.0F
#define TWO_ROWS_HEIGHT 250.0F
#define TOOLBAR_GAP 8.0F

/* The guide's text has its usual size in a card of up to this area. */
#define GUIDE_AREA (420.0F * 290.0F)
#define GUIDE_LARGEST 3.0F

typedef struct {
    float widths[PANE_FACES];
    float gap, total;
    bool folded; /* Into a menu. */
    bool beside_toolbar;
} TabRow;

static bool has_heading(PaneId id)
{
    return pane_needs[id].toolbar_width == 0;
}

/* They are padded with what a toolbar beside them can spare. */
static TabRow measure_tabs(const Panes *panes, Ui *ui, const Tabs *tabs, float width)
{
    TabRow row = {.gap = 2};
    bool has_toolbar = false;
    for (int i = 0; i < tabs->count; i++) {
        row.widths[i] = widget_width(ui, panes_label(panes, tabs->panes[i])) - 14;
        row.total += row.widths[i] + row.gap;
        has_toolbar |= !has_heading(tabs->panes[i]);
    }
    const float spare = width - row.total - (has_toolbar ? TOOLBAR_GAP + ROOMY_TOOLBAR_WIDTH : 0);
    const float padding = CLAMP(floorf(spare / (float)tabs->count), 0, MOST_TAB_PADDING);
    for (int i = 0; i < tabs->count; i++) {
        row.widths[i] += padding;
        row.total += padding;
    }
    return row;
}

/* Where tabs and toolbar do not fit one row, a high card gives them a row each, and a low one folds
 * the tabs into a menu. The tabs stay as they are whichever is in front. */
static TabRow plan_tabs(const Panes *panes, Ui *ui, const PaneCard *card, float width)
{
    const PaneId front = card->tabs.front;
    TabRow row = measure_tabs(panes, ui, &card->tabs, width);
    const bool is_low = card->rect.height < TWO_ROWS_HEIGHT;
    if (row.total + (is_low ? TOOLBAR_GAP + USUAL_TOOLBAR_WIDTH : 0) > width) {
        row = (TabRow){.total = TAB_MENU_WIDTH, .folded = true};
    }
    row.beside_toolbar =
        !has_heading(front) && row.total + TOOLBAR_GAP + pane_needs[front].toolbar_width <= width;
    return row;
}

static void show_tab_menu(Panes *panes, Ui *ui, const Tabs *tabs, Rect row)
{
    MenuItem items[PANE_FACES];
    for (int i = 0; i < tabs->count; i++) {
        items[i] = (MenuItem){panes_label(panes, tabs->panes[i]),
                              .checked = tabs->panes[i] == tabs->front};
    }
    const char *label = panes_label(panes, tabs->front);
    const Menu menu = {"Tabs", label, "The other tabs", items, .count = (size_t)tabs->count};
    const int chosen = menu_button(ui, rect_cut_left(&row, TAB_MENU_WIDTH, 0), &menu);
    if (chosen >= 0) {
        panes_bring_forward(panes, tabs->panes[chosen]);
    }
}

/* Returns whether the right button has asked for the menu of the tab in front. */
static bool show_tabs(Panes *panes, Ui *ui, const Tabs *tabs, const TabRow *plan, Rect row)
{
    ui->group = "tabs";
    if (plan->folded) {
        show_tab_menu(panes, ui, tabs, row);
        return false;
    }
    bool wants_menu = false;
    for (int i = 0; i < tabs->count; i++) {
        const PaneId id = tabs->panes[i];
        const Rect rect = rect_cut_left(&row, plan->widths[i], plan->gap);
        const bool context = ui_sense(ui, rect, NULL).context;
        pane_moving_offer(panes, ui, id, rect);
        if (widget_toggle(ui, rect, panes_label(panes, id), id == tabs->front) || context) {
            panes_bring_forward(panes, id);
        }
        wants_menu |= context && id == tabs->front;
    }
    return wants_menu;
}

/* Two corners that point outwards, or inwards once the pane is enlarged. */
static void show_enlarge_button(Panes *panes, Ui *ui, PaneId id, Rect rect, Color color)
{
    const bool enlarged = panes->enlarged == id;
    const Button button = {.name = "Enlarge",
                           .tip = enlarged ? "Show all panes again (F8)" : "Fill the window (F8)",
                           .on = enlarged,
                           .flat = true};
    if (widget_button_with(ui, rect, button)) {
        panes->enlarged = enlarged ? PANE_COUNT : id;
    }
    color = enlarged ? COLOR_ACCENT : color;
    const Point centre = {roundf(rect_centre(rect).x), roundf(rect_centre(rect).y)};
    for (int side = -1; side <= 1; side += 2) {
        const float reach = (float)side * (enlarged ? 1.5F : 4.5F);
        const float arm = (float)side * (enlarged ? 4.0F : -4.0F);
        const Point corner = {centre.x + reach, centre.y - reach};
        canvas_line(ui->canvas, corner, (Point){corner.x + arm, corner.y}, 1.2F, color);
        canvas_line(ui->canvas, corner, (Point){corner.x, corner.y - arm}, 1.2F, color);
    }
}

static void show_corner(Panes *panes, Shell *shell, PaneId id, Rect corner, bool on_board,
                        bool wants_menu)
{
    Ui *ui = shell_ui(shell);
    corner = rect_centred(corner, corner.width, ICON_SIZE);
    const Rect grip = rect_cut_right(&corner, GRIP_WIDTH, 0);
    /* The board is dark green in any theme, but a button under the pointer has a face. */
    const Color plain = on_board ? 0xC0FFFFFFU : COLOR_DIM;
    show_enlarge_button(panes, ui, id, corner,
                        ui_sense(ui, corner, NULL).hovered ? COLOR_TEXT : plain);
    const Button button = {.name = "Pane",
                           .tip = "Close, resize or move this pane; or drag it by these dots",
                           .flat = true};
    pane_moving_offer(panes, ui, id, grip);
    const bool clicked = widget_button_with(ui, grip, button) && !panes->drag.moving;
    const Color color = ui_sense(ui, grip, NULL).hovered ? COLOR_TEXT : plain;
    for (int dot = -1; dot <= 1; dot++) {
        const Point centre = rect_centre(grip);
        canvas_disc(ui->canvas, (Point){centre.x, centre.y + 4.5F * (float)dot}, 1.3F, color);
    }
    pane_moving_menu(panes, shell, id, grip, clicked || wants_menu);
}

/* In eighths, so that dragging a gap does not make a new font in every frame. */
static float magnification(PaneId id, Rect card)
{
    const float by_area = sqrtf(card.width * card.height / GUIDE_AREA);
    const float fitting = MIN(by_area, MIN(card.width / 320, card.height / 220));
    return id == PANE_GUIDE ? CLAMP(floorf(fitting * 8) / 8, 1, GUIDE_LARGEST) : 1;
}

/* `taken` is the width that the tabs have of the toolbar's row, and `corner` that of the buttons.
 */
static PaneRoom room_in(PaneId id, Rect card, float taken, float corner)
{
    PaneRoom room = {.body = rect_inset(card, THEME_PADDING, 8)};
    if (id == PANE_SCOPE) {
        rect_cut_top(&room.body, 4, 0);
        room.body.height += 4;
        room.toolbar = rect_cut_bottom(&room.body, THEME_CONTROL_HEIGHT, 4);
    } else {
        room.toolbar = rect_cut_top(&room.body, THEME_CONTROL_HEIGHT, id == PANE_DECK ? 2 : 6);
    }
    rect_cut_left(&room.toolbar, taken, 0);
    room.toolbar.width -= corner;
    if (id == PANE_BOARD) {
        room.body = card; /* It is its own card. */
    }
    return room;
}

static void show_pane(Panes *panes, Shell *shell, PaneId id, Rect rect, float taken, float corner)
{
    Ui *ui = shell_ui(shell);
    const float factor = magnification(id, rect);
    const Magnifier magnifier = magnify_begin(ui, factor);
    PaneRoom room = room_in(id, magnify_rect(rect, factor), taken, corner / factor);
    room.enlarged = !panes->narrow && panes->enlarged == id;
    panes->ops[id]->draw(panes->states[id], shell, room);
    magnify_end(ui, &magnifier);
    ui_layer(ui, LAYER_PANES);
}

void pane_card_show(Panes *panes, Shell *shell, const PaneCard *card)
{
    Ui *ui = shell_ui(shell);
    const PaneId id = card->tabs.front;
    const bool has_tabs = card->tabs.count > 1 || !has_heading(id);
    if (rect_contains(card->rect, ui->pointer)) {
        panes->pointed_at = id;
    }
    const Rect outer = canvas_clip(ui->canvas, card->rect);
    if (id != PANE_BOARD || has_tabs) {
        canvas_fill(ui->canvas, card->rect, THEME_CARD_RADIUS, COLOR_CARD);
    }
    Rect rect = card->rect;
    Rect row = room_in(has_tabs ? PANE_TELETYPE : id, rect, 0, -6).toolbar;
    const Rect corner = rect_cut_right(&row, panes->narrow ? 0 : CORNER_WIDTH, 0);
    float corner_width = MAX(corner.width - 4, 0);
    float taken = 0;
    bool wants_menu = false;
    if (has_tabs) {
        const TabRow plan = plan_tabs(panes, ui, card, row.width);
        wants_menu = show_tabs(panes, ui, &card->tabs, &plan, row);
        if (plan.beside_toolbar) {
            taken = plan.total + TOOLBAR_GAP - plan.gap;
        } else {
            rect_cut_top(&rect, TAB_ROW_HEIGHT + (id == PANE_BOARD ? 8 : 0), 0);
            corner_width = 0;
        }
    }
    ui->group = panes->ops[id]->name;
    ui_name(ui, card->rect, "all", panes->enlarged == id);
    show_pane(panes, shell, id, rect, taken, corner_width);
    if (!panes->narrow) {
        ui->group = panes->ops[id]->name;
        show_corner(panes, shell, id, corner, id == PANE_BOARD && !has_tabs, wants_menu);
    }
    canvas_unclip(ui->canvas, outer);
}
