/* What the search of Ctrl+P and of the Programs menu finds first. */
#include "app/catalog.h"
#include "lab/library.h"
#include "support/support.h"
#include "ui/finder/entries.h"
#include "ui/finder/fuzzy.h"

static Entries entries, found;

static void set_up(void)
{
    static const Lab lab;
    entries_add_programs(&entries, &lab);
    entries_add_commands(&entries, &core_catalog);
}

static void tear_down(void)
{
    entries_free(&entries);
    entries_free(&found);
}

static int score(const char *query, const char *name)
{
    return fuzzy_score(query, (const char *const[]){name, NULL},
                       (const char *const[]){"Five waveforms", NULL});
}

START_TEST(closer_matches_score_more)
{
    const char *const queries[] = {"generator", "gen", "erat", "genertaor", "fgen", "wave"};
    for (size_t i = 1; i < COUNT_OF(queries); i++) {
        ck_assert_int_gt(score(queries[i - 1], "Function generator"),
                         score(queries[i], "Function generator"));
    }
    ck_assert_int_gt(score("wave", "Function generator"), 0);
    ck_assert_int_gt(score("STEP", "step"), score("step", "steps"));
    ck_assert_int_gt(score("step", "steps"), score("step", "First steps"));
    ck_assert_int_eq(score("open", "Open…"), FUZZY_WHOLE);
    ck_assert_int_eq(score("gen zebra", "Function generator"), 0);
    ck_assert_int_eq(score("longer than the name", "l"), 0);
    ck_assert_int_eq(score("\xC3", ""), 0);
}

START_TEST(a_few_letters_find_the_program)
{
    const char *const cases[][2] = {{"func gen", "funcgen"},    {"generator function", "funcgen"},
                                    {"voltmetre", "voltmeter"}, {"hyprtape", "hypertape"},
                                    {"reversi", "basic"},       {"breakout", "bricks"},
                                    {"moon", "lander"},         {"scrnsht", "screenshot"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        entries_search(&entries, cases[i][0], NULL, &found);
        ck_assert_msg(found.count > 0, "nothing for %s", cases[i][0]);
        ck_assert_str_eq(found.all[0].name, cases[i][1]);
    }
}

START_TEST(everything_is_found_first_by_its_whole_name)
{
    for (size_t i = 0; i < entries.count; i++) {
        const Entry *entry = &entries.all[i];
        entries_search(&entries, entry->name, NULL, &found);
        size_t at = 0;
        while (at < found.count && found.all[at].name != entry->name) {
            ck_assert_msg(found.all[at++].score == FUZZY_WHOLE, "%s", entry->name);
        }
        ck_assert_uint_lt(at, found.count);
    }
}

START_TEST(a_group_lists_its_programs_in_order)
{
    entries_search(&entries, "", "Instruments", &found);
    size_t count = 0;
    for (const LibraryProgram *program = library_programs; program->name; program++) {
        if (strcmp(program->group, "Instruments") == 0) {
            ck_assert_str_eq(found.all[count++].name, program->name);
        }
    }
    ck_assert(count > 1 && count == found.count);
}

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, closer_matches_score_more);
    tcase_add_test(tests, a_few_letters_find_the_program);
    tcase_add_test(tests, everything_is_found_first_by_its_whole_name);
    tcase_add_test(tests, a_group_lists_its_programs_in_order);
}
