/* tools/check_layers.py, which `./dev lint` runs on src/. */
#include "base/macros.h"
#include "support/support.h"

static const struct {
    const char *file, *line;
    const char *complaint; /* NULL for none. */
} CASES[] = {
    {"lab/a.c", "\"sim/b.h\"", NULL},
    {"sim/b.c", "\"lab/a.h\"", "sim/b.c:1: lab/a.h belongs to a later layer"},
    {"tape/bits/a.c", "\"tape/frame/b.h\"", "a later layer"},
    {"tape/a.c", "\"sim/b.h\"", "a later layer"},
    {"instruments/dac/a.c", "\"instruments/dac/commands/b.h\"", "a later layer"},
    {"ui/a.c", "\"instruments/dac/ui/b.h\"", "a later layer"},
    {"instruments/dac/ui/a.c", "\"instruments/lamps/b.h\"", "another model"},
    {"instruments/speaker/a.c", "\"instruments/scope/b.h\"", NULL},
    {"lab/c.c", "\"lab/a.h\"", "circle: lab/a -> lab/b -> lab/c -> lab/a"},
    {"lab/a.c", "<SDL.h>", "SDL belongs in a ui/ folder"},
    {"extra/a.c", "<stdio.h>", "its folder is in no layer"},
};

START_TEST(an_include_against_the_layers_is_found)
{
    shell("mkdir -p lab $(dirname %s)", CASES[_i].file);
    write_text("lab/a.h", "#include \"lab/b.h\"\n");
    write_text("lab/b.c", "#include \"lab/c.h\"\n");
    const ShellResult result = shell("echo '#include %s' >%s; python3 '%s' .", CASES[_i].line,
                                     CASES[_i].file, source_path("tools/check_layers.py"));
    ck_assert_int_eq(result.status, CASES[_i].complaint != NULL);
    assert_contains(result.err, CASES[_i].complaint ? CASES[_i].complaint : "");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, an_include_against_the_layers_is_found, 0, COUNT_OF(CASES));
}
