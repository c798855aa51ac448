#include "ui/shell/desk.h"

#include <math.h>

#include "base/text.h"
#include "ui/shell/pane_card.h"
#include "ui/shell/pane_moving.h"

#define NARROW_GAP 6.0F
#define TABLET_WIDTH 660.0F
#define GRIP_LENGTH 36.0F

static void show_gap(Panes *panes, Ui *ui, const Gap *gap)
{
    char name[32];
    text_format(name, sizeof name, "%s %s", gap->upright ? "left of" : "above",
                pane_names[gap->next]);
    Tree *tree = panes_tree(panes);
    const Touch touch = ui_drag(ui, gap->rect, name, &tree->nodes[gap->node]);
    if (touch.held && ui->input.kind == INPUT_MOVE) {
        const float middle = floorf(gap->upright ? ui->pointer.x : ui->pointer.y);
        placing_move_gap(tree, gap, middle - CARD_GAP / 2);
        layouts_changed(&panes->layouts, false);
    }
    const bool lit = touch.hovered || touch.held;
    const float length = lit ? MAX(gap->rect.width, gap->rect.height) - 16 : GRIP_LENGTH;
    canvas_fill(ui->canvas,
                rect_centred(gap->rect, gap->upright ? 2 : length, gap->upright ? length : 2), 1,
                lit ? COLOR_ACCENT : COLOR_EDGE);
}

static void show_turns(Panes *panes, Ui *ui, Rect row)
{
    const PaneId turns[] = {PANE_BOARD, PANE_SCOPE, PANE_GUIDE, panes->tab, PANE_DECK};
    ui->group = "panes";
    for (size_t i = 0; i < COUNT_OF(turns); i++) {
        const char *label = turns[i] == PANE_DECK ? "Tape" : panes_label(panes, turns[i]);
        if (widget_toggle(ui, rect_column(row, (int)i, COUNT_OF(turns), 3), label,
                          panes->turn == turns[i])) {
            panes_bring_forward(panes, turns[i]);
        }
    }
}

static void show_turn(Panes *panes, Shell *shell, PaneId id, Rect rect)
{
    const Tabs shared = {
        {PANE_TELETYPE, PANE_PRINTERS, PANE_WIRING, PANE_DEBUGGER, PANE_EDITOR}, 5, id};
    pane_card_show(panes, shell,
                   &(PaneCard){rect, id == panes->tab ? shared : (Tabs){{id}, 1, id}});
}

static void show_narrow(Panes *panes, Shell *shell, Rect room)
{
    /* A window that is drawn smaller needs a higher row, to stay as easy to hit. */
    const float row_height = room.width >= TABLET_WIDTH ? 48 : panes_need_width(panes) ? 44 : 34;
    show_turns(panes, shell_ui(shell), rect_cut_bottom(&room, row_height, NARROW_GAP));
    panes->notice_room = rect_inset(room, 8, panes_need_width(panes) ? 48 : 8);
    if (panes->turn == PANE_BOARD) {
        const float share = room.width >= TABLET_WIDTH ? 0.4F : 0.29F;
        show_turn(panes, shell, PANE_SCOPE,
                  rect_cut_top(&room, roundf(room.height * share), NARROW_GAP));
        if (room.width >= TABLET_WIDTH) {
            show_turn(panes, shell, PANE_GUIDE,
                      rect_cut_right(&room, roundf(room.width * 0.45F), NARROW_GAP));
        }
    }
    show_turn(panes, shell, panes->turn, room);
}

void desk_show(Panes *panes, Shell *shell, Rect room)
{
    Ui *ui = shell_ui(shell);
    const Tree *tree = panes_tree(panes);
    panes->pointed_at = PANE_COUNT;
    panes->room = room;
    if (panes->narrow) {
        show_narrow(panes, shell, rect_inset(room, NARROW_GAP, NARROW_GAP));
        return;
    }
    if (panes->enlarged != PANE_COUNT) {
        const PaneCard card = {room, tree_tabs(tree, tree_group_of(tree, panes->enlarged))};
        pane_card_show(panes, shell, &card);
        return;
    }
    /* A pane may change the tree while it is being shown; the cards are copies. */
    const Placing placing = placing_of(tree, room);
    ui->group = "window";
    for (int i = 0; i < placing.gap_count; i++) {
        show_gap(panes, ui, &placing.gaps[i]);
    }
    for (int i = 0; i < placing.card_count; i++) {
        pane_card_show(panes, shell, &placing.cards[i]);
    }
    pane_moving_follow(panes, shell, &placing);
}
