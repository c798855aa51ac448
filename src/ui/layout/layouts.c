#include "ui/layout/layouts.h"

#include <string.h>

#include "base/text.h"

#define CHOSEN_KEY "window.layout"
#define SCOPE_SHARE_KEY "window.scope_share"
#define UNCHANGED "default"

#define BESIDE_KEYPAD "row auto column 0.63 board guide "
#define TABS "teletype+printers+wiring+debugger+editor"

enum { KEY_SIZE = 32 };

const LayoutDesign layout_designs[LAYOUT_COUNT] = {
    [LAYOUT_BENCH] = {"Bench",
                      "A little of everything: keypad, scope, teletype and tape deck",
                      BESIDE_KEYPAD "column auto column 0.58 scope+-partner " TABS " deck",
                      {PANE_COUNT, PANE_COUNT}},
    [LAYOUT_BOARD] = {"Board",
                      "The whole board, large, beside the scope and the guide",
                      "row 0.57 board column auto column 0.58 "
                      "scope+-teletype+-printers+-wiring+-debugger+-editor+-partner guide -deck",
                      {PANE_BOARD, PANE_SCOPE}},
    [LAYOUT_TERMINAL] = {"Terminal",
                         "The teletype at full height, with room for 80 × 24 characters",
                         BESIDE_KEYPAD "column auto column 0.4 -scope+-partner " TABS " -deck",
                         {PANE_TELETYPE, PANE_COUNT}},
    [LAYOUT_CODE] = {"Code",
                     "The editor, the debugger, the LEDs and the keypad together",
                     BESIDE_KEYPAD
                     "column 0.65 editor debugger+teletype+-printers+-wiring+-scope+-deck+-partner",
                     {PANE_EDITOR, PANE_DEBUGGER}},
    [LAYOUT_TAPE] =
        {"Tape",
         "The tape deck with its list of records, above the scope",
         BESIDE_KEYPAD
         "column 0.62 deck scope+-teletype+-printers+-wiring+-debugger+-editor+-partner",
         {PANE_DECK, PANE_COUNT}},
    [LAYOUT_LESSON] = {"Lesson",
                       "The keypad and a large guide card, beside the editor",
                       "row 0.425 column 0.52 board guide column 0.58 "
                       "editor+-debugger+-wiring+-deck+-teletype+-printers -scope+-partner",
                       {PANE_GUIDE, PANE_COUNT}},
};

static const char *key_of(LayoutId id, char key[KEY_SIZE])
{
    text_format(key, KEY_SIZE, "layout.%s", layout_names[id]);
    return key;
}

static Node *under_scope(Tree *bench)
{
    return &bench->nodes[tree_parent(bench, tree_group_of(bench, PANE_SCOPE))];
}

static void load(Layouts *layouts, LayoutId id)
{
    char key[KEY_SIZE];
    Tree *tree = &layouts->trees[id];
    layouts->changed_by_program[id] = false;
    if (tree_read(tree, preferences_text(layouts->preferences, key_of(id, key), ""))) {
        return;
    }
    tree_read(tree, layout_designs[id].tree);
    if (id == LAYOUT_BENCH) {
        Node *split = under_scope(tree);
        split->share =
            (float)preferences_number(layouts->preferences, SCOPE_SHARE_KEY, split->share, 0, 1);
    }
}

void layouts_open(Layouts *layouts, Preferences *preferences)
{
    const int chosen =
        text_find_nocase(layout_names, preferences_text(preferences, CHOSEN_KEY, ""));
    *layouts = (Layouts){.preferences = preferences};
    layouts->shown = layouts->chosen = chosen < 0 ? LAYOUT_BENCH : (LayoutId)chosen;
    for (LayoutId id = 0; id < LAYOUT_COUNT; id++) {
        load(layouts, id);
    }
}

bool layouts_follow_program(Layouts *layouts, const char *program)
{
    if (strcmp(layouts->program, program) == 0) {
        return false;
    }
    text_copy(layouts->program, sizeof layouts->program, program);
    for (LayoutId id = 0; id < LAYOUT_COUNT; id++) {
        if (layouts->changed_by_program[id]) {
            load(layouts, id);
        }
        /* The editor may be what has started the program. */
        layouts->trees[id].visiting &= pane_bit(PANE_EDITOR);
    }
    const bool was_lent = layouts->shown != layouts->chosen;
    layouts->shown = layouts->chosen;
    return was_lent;
}

void layouts_choose(Layouts *layouts, LayoutId id, bool by_program)
{
    Tree *tree = &layouts->trees[id];
    layouts->shown = id;
    if (!by_program) {
        layouts->chosen = id;
        tree->visiting = 0;
        preferences_set_text(layouts->preferences, CHOSEN_KEY, layout_names[id]);
    }
    for (size_t i = 0; i < COUNT_OF(layout_designs[id].leads); i++) {
        const PaneId lead = layout_designs[id].leads[i];
        if (tree_open(tree) & pane_bit(lead)) {
            tree_bring_forward(tree, lead);
        }
    }
}

void layouts_reset(Layouts *layouts, LayoutId id, bool by_program)
{
    char key[KEY_SIZE];
    Tree *tree = &layouts->trees[id];
    tree_read(tree, layout_designs[id].tree);
    layouts->changed_by_program[id] = by_program;
    if (by_program) {
        return;
    }
    preferences_set_text(layouts->preferences, key_of(id, key), UNCHANGED);
    if (id == LAYOUT_BENCH && preferences_text(layouts->preferences, SCOPE_SHARE_KEY, NULL)) {
        preferences_set_number(layouts->preferences, SCOPE_SHARE_KEY, under_scope(tree)->share);
    }
}

void layouts_changed(Layouts *layouts, bool by_program)
{
    layouts->changed_by_program[layouts->shown] = by_program;
    if (by_program) {
        return;
    }
    char key[KEY_SIZE];
    Buffer text = {0};
    tree_write(&layouts->trees[layouts->shown], &text);
    preferences_set_text(layouts->preferences, key_of(layouts->shown, key), buffer_text(&text));
    buffer_free(&text);
}
