/* Layouts without a window: their text, their places, and what is remembered. */
#include <stdio.h>

#include "support/support.h"
#include "ui/layout/layouts.h"
#include "ui/layout/placing.h"

/* What the smallest window leaves for the panes. */
static const Rect smallest = {12, 48, 1000, 554};

static Tree designed(LayoutId id)
{
    Tree tree;
    ck_assert(tree_read(&tree, layout_designs[id].tree));
    return tree;
}

static const char *text_of(const Tree *tree)
{
    static char text[512];
    Buffer written = {0};
    tree_write(tree, &written);
    snprintf(text, sizeof text, "%s", buffer_text(&written));
    buffer_free(&written);
    return text;
}

static Rect place_of(const Tree *tree, PaneId id)
{
    const Placing placing = placing_of(tree, smallest);
    ck_assert_ptr_nonnull(placing_card(&placing, id));
    return placing_card(&placing, id)->rect;
}

/* The cards and gaps fill the room without overlapping, and each pane has what it needs. */
static void check_placing(const Tree *tree, Rect room)
{
    const Placing placing = placing_of(tree, room);
    float area = 0;
    for (int i = 0; i < placing.gap_count; i++) {
        area += placing.gaps[i].rect.width * placing.gaps[i].rect.height;
    }
    for (int i = 0; i < placing.card_count; i++) {
        const PaneCard *card = &placing.cards[i];
        area += card->rect.width * card->rect.height;
        ck_assert(tree_shows(tree, card->tabs.front));
        ck_assert_msg(card->rect.width >= pane_needs[card->tabs.front].least_width &&
                          card->rect.height >= pane_needs[card->tabs.front].least_height,
                      "%s is too small in %s", pane_names[card->tabs.front], text_of(tree));
        for (int j = 0; j < i; j++) {
            const Rect both = rect_overlap(card->rect, placing.cards[j].rect);
            ck_assert(both.width <= 0 || both.height <= 0);
        }
    }
    ck_assert_float_eq_tol(area, room.width * room.height, 2);
}

START_TEST(every_layout_fits_the_smallest_window_whichever_pane_is_called_for)
{
    ck_assert_ptr_null(pane_names[PANE_FACES]);
    for (LayoutId id = 0; id < LAYOUT_COUNT; id++) {
        Tree all = designed(id);
        ck_assert_str_eq(text_of(&all), layout_designs[id].tree);
        for (PaneId pane = 0; pane < PANE_FACES; pane++) {
            Tree one = designed(id);
            tree_bring_forward(&one, pane);
            tree_bring_forward(&all, pane);
            ck_assert(tree_shows(&one, pane) && tree_shows(&all, pane));
            check_placing(&one, smallest);
            check_placing(&all, smallest);
        }
    }
}

START_TEST(any_sequence_of_changes_keeps_every_pane_and_can_be_read_back)
{
    uint32_t random = 1;
    Tree tree = designed(LAYOUT_BENCH);
    for (int step = 0; step < 2000; step++) {
        random = random * 1664525 + 1013904223;
        const PaneId pane = (PaneId)((random >> 8) % PANE_FACES);
        const PaneId other = (PaneId)((random >> 16) % PANE_FACES);
        if (pane != other) {
            tree_move(&tree, pane, (Side)((random >> 24) % SIDE_COUNT), other);
            tree.closed |= random >> 30 ? 0 : pane_bit(other);
        }
        const Point least = placing_least(&tree);
        const Rect room = {0, 0, least.x + (float)(random >> 26), least.y + (float)(random >> 25)};
        placing_resize(&tree, room, pane, step % 2, step % 3 ? 40 : -40);
        ck_assert_uint_eq(tree_panes_in(&tree, TREE_ROOT), ALL_PANES);
        check_placing(&tree, room);
        Tree again;
        char text[512];
        snprintf(text, sizeof text, "%s", text_of(&tree));
        ck_assert(tree_read(&again, text));
        ck_assert_str_eq(text_of(&again), text);
    }
}

START_TEST(the_editor_spreads_over_the_scope_and_the_deck_only_as_a_tab)
{
    Tree tree = designed(LAYOUT_BENCH);
    tree_bring_forward(&tree, PANE_WIRING);
    tree_bring_forward(&tree, PANE_EDITOR);
    ck_assert_float_eq(place_of(&tree, PANE_EDITOR).height, smallest.height);
    ck_assert(tree_shows(&tree, PANE_BOARD) && !tree_shows(&tree, PANE_DECK));
    tree_bring_forward(&tree, PANE_SCOPE);
    ck_assert(tree_shows(&tree, PANE_SCOPE) && tree_shows(&tree, PANE_WIRING));
    tree_move(&tree, PANE_EDITOR, SIDE_ABOVE, PANE_SCOPE);
    ck_assert(tree_shows(&tree, PANE_SCOPE) && tree_shows(&tree, PANE_EDITOR));
}

START_TEST(a_damaged_setting_gives_the_default)
{
    static const char *const damaged[] = {
        "",
        "row",
        "row 0.5 teletype",
        "row 0.5 teletype board guide",
        "row 1.5 teletype board",
        "row nan teletype board",
        "row 0.5 teletype teletype",
        "row 0.5 teletype sound",
        "row 0.5 -teletype -board",
        "+teletype",
        "row 0 row 0 row 0 row 0 row 0 row 0 row 0 row 0 row 0 board guide scope teletype deck",
    };
    for (size_t i = 0; i < COUNT_OF(damaged); i++) {
        Preferences preferences = {0};
        preferences_set_text(&preferences, "layout.code", damaged[i]);
        preferences_set_text(&preferences, "window.layout", damaged[i]);
        Layouts layouts;
        layouts_open(&layouts, &preferences);
        ck_assert_int_eq(layouts.shown, LAYOUT_BENCH);
        ck_assert_str_eq(text_of(&layouts.trees[LAYOUT_CODE]), layout_designs[LAYOUT_CODE].tree);
        preferences_free(&preferences);
    }
    Tree tree;
    Buffer endless = {0};
    for (int depth = 0; depth < 10 * TREE_NODES; depth++) {
        buffer_append_text(&endless, "row 0 ");
    }
    ck_assert(!tree_read(&tree, buffer_text(&endless)));
    buffer_free(&endless);
    ck_assert(tree_read(&tree, "row 0.25 board teletype"));
    ck_assert_uint_eq(tree_panes_in(&tree, TREE_ROOT), ALL_PANES);
    ck_assert_uint_eq(tree_open(&tree), pane_bit(PANE_BOARD) | pane_bit(PANE_TELETYPE));
}

START_TEST(the_old_share_of_the_scope_holds_until_a_reset)
{
    Preferences preferences = {0};
    preferences_set_text(&preferences, "window.scope_share", "0.3");
    Layouts layouts;
    layouts_open(&layouts, &preferences);
    const Placing placing = placing_of(&layouts.trees[LAYOUT_BENCH], (Rect){0, 0, 1900, 1118});
    ck_assert_float_eq(placing_card(&placing, PANE_SCOPE)->rect.height, 300);
    ck_assert_float_eq(placing_card(&placing, PANE_TELETYPE)->rect.height, 700);
    layouts_reset(&layouts, LAYOUT_BENCH, false);
    layouts_open(&layouts, &preferences);
    ck_assert_str_eq(text_of(&layouts.trees[LAYOUT_BENCH]), layout_designs[LAYOUT_BENCH].tree);
    preferences_free(&preferences);
}

START_TEST(what_a_program_asks_for_ends_with_it_and_spares_the_users_changes)
{
    Preferences preferences = {0};
    Layouts layouts;
    layouts_open(&layouts, &preferences);
    layouts_choose(&layouts, LAYOUT_TAPE, false);
    Tree *tape = &layouts.trees[LAYOUT_TAPE];
    tape->closed |= pane_bit(PANE_GUIDE);
    layouts_changed(&layouts, false);
    preferences.changed = false;

    layouts_follow_program(&layouts, "one");
    layouts_reset(&layouts, LAYOUT_TAPE, true);
    layouts_choose(&layouts, LAYOUT_TERMINAL, true);
    tree_bring_forward(&layouts.trees[LAYOUT_TERMINAL], PANE_SCOPE);
    ck_assert(!layouts_follow_program(&layouts, "one"));
    ck_assert_int_eq(layouts.shown, LAYOUT_TERMINAL);

    ck_assert(layouts_follow_program(&layouts, "two"));
    ck_assert_int_eq(layouts.shown, LAYOUT_TAPE);
    ck_assert(!tree_shows(tape, PANE_GUIDE));
    ck_assert(!tree_shows(&layouts.trees[LAYOUT_TERMINAL], PANE_SCOPE));
    ck_assert(!preferences.changed);
    preferences_free(&preferences);
}

START_TEST(without_a_window_the_commands_only_check_their_words)
{
    const ShellResult quiet = shell("kimlab run -e 'layout code; layout reset tape; pane deck "
                                    "close; pane editor left scope; show guide'");
    ck_assert_int_eq(quiet.status, 0);
    ck_assert_str_eq(quiet.out, "");
    assert_contains(shell("kimlab run -e 'layout attic'").err, "terminal");
    assert_contains(shell("kimlab run -e 'pane deck left attic'").err, "debugger");
    ck_assert_int_eq(shell("kimlab run -e 'layout code tape'").status, 1);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, every_layout_fits_the_smallest_window_whichever_pane_is_called_for);
    tcase_add_test(tests, any_sequence_of_changes_keeps_every_pane_and_can_be_read_back);
    tcase_add_test(tests, the_editor_spreads_over_the_scope_and_the_deck_only_as_a_tab);
    tcase_add_test(tests, a_damaged_setting_gives_the_default);
    tcase_add_test(tests, the_old_share_of_the_scope_holds_until_a_reset);
    tcase_add_test(tests, what_a_program_asks_for_ends_with_it_and_spares_the_users_changes);
    tcase_add_test(tests, without_a_window_the_commands_only_check_their_words);
}
