/* The commands that bind host keys. The keys themselves are tried in tests/ui/test_bound_keys.c. */
#include "base/text.h"
#include "games/player.h"
#include "script/execute.h"

#define DODGER_KEYS "bind up \"9\" \"top lane\"\nbind down \"1\" \"bottom lane\"\n"

static void assert_bound(const char *expected)
{
    const char *bound = act("bind");
    ck_assert_str_eq(bound, expected);
}

START_TEST(bindings_are_replaced_removed_and_cleared)
{
    sit_down("dodger", "1k", 0);
    assert_bound(DODGER_KEYS);
    act("bind UP go; bind z + \"zap\"; unbind down left");
    assert_bound("bind up \"GO\" \"\"\nbind z \"+\" \"zap\"\n");
    static const char *const clearing[] = {"unbind", "program clock", "power", "title \"New\""};
    for (size_t i = 0; i < COUNT_OF(clearing); i++) {
        act("bind space 5; %s", clearing[i]);
        assert_bound("");
    }
    get_up();
}
END_TEST

START_TEST(a_wrong_binding_is_refused_and_changes_nothing)
{
    static const char *const cases[][2] = {
        {"bind up", "write: bind"},
        {"bind tab 5", "'tab' cannot be bound"},
        {"bind up 55", "55"},
        {"bind up 5 \"a purpose that is far too long for the room on a card\"", "too long"},
        {"unbind up f1", "'f1' cannot be bound"},
    };
    sit_down("dodger", "1k", 0);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Error error;
        ck_assert(!lab_execute(lab, cases[i][0], &error));
        assert_contains(error.message, cases[i][1]);
        assert_bound(DODGER_KEYS);
    }
    get_up();
}
END_TEST

START_TEST(snapshots_and_links_keep_bindings_and_an_older_snapshot_has_none)
{
    sit_down("dodger", "1k", 0);
    act("snapshot save game.snapshot; program maze; snapshot load game.snapshot");
    assert_bound(DODGER_KEYS);
    act("snapshot load \"%s\"", source_path("tests/snapshot/samples/funcgen.snapshot"));
    assert_bound("");

    char link[4096];
    const char *made = act("program dodger; bind q AD; link");
    text_copy(link, MIN(sizeof link, strcspn(made, "\n") + 1), made);
    act("program clock; link open \"%s\"", link);
    assert_bound(DODGER_KEYS "bind q \"AD\" \"\"\n");
    get_up();
}
END_TEST

void add_binding_tests(TCase *tests)
{
    tcase_add_test(tests, bindings_are_replaced_removed_and_cleared);
    tcase_add_test(tests, a_wrong_binding_is_refused_and_changes_nothing);
    tcase_add_test(tests, snapshots_and_links_keep_bindings_and_an_older_snapshot_has_none);
}
