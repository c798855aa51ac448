#include "ui/shell/panes.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/text.h"

#define RESIZE_STEP 60.0F

static bool is_tab(PaneId id)
{
    return (id >= PANE_TELETYPE && id <= PANE_EDITOR) || id == PANE_PARTNER;
}

static void follow_program(Panes *panes)
{
    if (layouts_follow_program(&panes->layouts, panes->lab->program) ||
        !tree_shows(panes_tree(panes), panes->enlarged)) {
        panes->enlarged = PANE_COUNT;
    }
}

void panes_open(Panes *panes, Shell *shell)
{
    *panes = (Panes){.ops = shell_lab(shell)->catalog->panes,
                     .lab = shell_lab(shell),
                     .tab = PANE_TELETYPE,
                     .enlarged = PANE_COUNT,
                     .pointed_at = PANE_COUNT,
                     .drag = {PANE_COUNT, false}};
    layouts_open(&panes->layouts, shell_preferences(shell));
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
    bound_keys_tick(&panes->bound_keys, shell);
    for (PaneId id = 0; id < PANE_COUNT; id++) {
        if (panes->ops[id]->tick) {
            panes->ops[id]->tick(panes->states[id], shell);
        }
    }
}

void panes_update(Panes *panes, Shell *shell)
{
    follow_program(panes);
    for (PaneId id = 0; id < PANE_COUNT; id++) {
        if (panes->ops[id]->update) {
            panes->ops[id]->update(panes->states[id], shell);
        }
    }
}

void panes_overlay(Panes *panes, Shell *shell)
{
    Ui *ui = shell_ui(shell);
    bound_keys_follow_input(&panes->bound_keys, shell);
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

Tree *panes_tree(Panes *panes)
{
    return &panes->layouts.trees[panes->layouts.shown];
}

const char *panes_label(const Panes *panes, PaneId id)
{
    return id == PANE_BOARD ? panes->lab->board->ops->title : pane_needs[id].label;
}

bool panes_shows(const Panes *panes, PaneId id)
{
    if (panes->narrow) {
        return panes->turn == id || (panes->turn == PANE_BOARD && id == PANE_SCOPE);
    }
    if (panes->enlarged != PANE_COUNT) {
        return panes->enlarged == id;
    }
    return tree_shows(&panes->layouts.trees[panes->layouts.shown], id);
}

bool panes_need_width(const Panes *panes)
{
    return is_tab(panes->turn) || panes->turn == PANE_DECK;
}

static void give_turn(Panes *panes, PaneId id)
{
    panes->turn = id;
    panes->tab = is_tab(id) ? id : panes->tab;
}

void panes_bring_forward(Panes *panes, PaneId id)
{
    if (id >= PANE_FACES) {
        return;
    }
    follow_program(panes);
    Tree *tree = panes_tree(panes);
    give_turn(panes, id);
    tree_bring_forward(tree, id);
    const bool shares_card = tree_group_of(tree, panes->enlarged) == tree_group_of(tree, id);
    panes->enlarged = shares_card ? id : PANE_COUNT;
}

static void choose_layout(Panes *panes, const Arranging *request)
{
    const PaneId lead = layout_designs[request->layout].leads[0];
    if (!request->by_program || request->layout != panes->layouts.shown) {
        panes->enlarged = PANE_COUNT;
    }
    layouts_choose(&panes->layouts, request->layout, request->by_program);
    /* On a phone, a program's other layouts would only hide its keypad. */
    if (!request->by_program || lead == PANE_TELETYPE) {
        give_turn(panes, lead == PANE_COUNT ? PANE_BOARD : lead);
    }
}

static bool close_pane(Tree *tree, PaneId id, Error *error)
{
    if ((ALL_PANES & ~tree->closed) == pane_bit(id) && tree_open(tree) == pane_bit(id)) {
        return FAIL(error, "the last pane cannot be closed");
    }
    tree->closed |= pane_bit(id);
    tree->visiting &= ~pane_bit(id);
    if (tree->closed == ALL_PANES) {
        tree->closed &= ~tree->visiting;
    }
    return true;
}

static bool move_pane(Panes *panes, PaneId id, const Arranging *request, Error *error)
{
    const PaneId other = panes_find(panes, request->other);
    if (other == id) {
        return FAIL(error, "name another pane for %s to go to", request->pane);
    }
    Tree moved = *panes_tree(panes);
    tree_move(&moved, id, request->side, other);
    if (!panes->narrow && panes->room.width > 0 && !placing_fits(&moved, panes->room)) {
        return FAIL(error, "no room there for %s; close a pane, or make the window larger",
                    request->pane);
    }
    *panes_tree(panes) = moved;
    return true;
}

static bool change_tree(Panes *panes, PaneId id, const Arranging *request, Error *error)
{
    const ArrangeAction action = request->action;
    Tree *tree = panes_tree(panes);
    if (action == ARRANGE_CLOSE) {
        return close_pane(tree, id, error);
    }
    if (action == ARRANGE_MOVE) {
        return move_pane(panes, id, request, error);
    }
    panes_bring_forward(panes, id);
    tree->closed &= ~pane_bit(id);
    if (action != ARRANGE_OPEN) {
        const bool grows = action == ARRANGE_WIDER || action == ARRANGE_TALLER;
        placing_resize(tree, panes->room, id, action <= ARRANGE_NARROWER,
                       grows ? RESIZE_STEP : -RESIZE_STEP);
    }
    return true;
}

bool panes_arrange(Panes *panes, const Arranging *request, Error *error)
{
    Layouts *layouts = &panes->layouts;
    follow_program(panes);
    if (request->action == ARRANGE_CHOOSE) {
        choose_layout(panes, request);
        return true;
    }
    if (request->action == ARRANGE_ENLARGE) {
        panes_bring_forward(panes, panes_find(panes, request->pane));
        panes->enlarged = panes_find(panes, request->pane);
        return true;
    }
    if (request->action == ARRANGE_RESET) {
        layouts_reset(layouts, request->layout == LAYOUT_COUNT ? layouts->shown : request->layout,
                      request->by_program);
    } else if (request->action != ARRANGE_RESTORE) {
        if (!change_tree(panes, panes_find(panes, request->pane), request, error)) {
            return false;
        }
        layouts_changed(layouts, request->by_program);
    }
    panes->enlarged = PANE_COUNT;
    return true;
}
