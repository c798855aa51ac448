/* Seeded random clicking, typing, dropping and resizing. KIMLAB_RANDOM_SEED and
 * KIMLAB_RANDOM_STEPS make other and longer runs. */
#include <stdlib.h>

#include "base/random.h"
#include "base/text.h"
#include "ui/app.h"

/* The chooser starts here, and the run never lets it save anywhere else. */
#define PLAYGROUND "playground"

static Random random_source;

static int pick(size_t count)
{
    return (int)random_below(&random_source, (uint32_t)count);
}

/* A pane's card counts as a widget, so any place may be hit. */
static Area pick_widget(const char *map)
{
    Area chosen = {0, 0, 1, 1};
    size_t seen = 0;
    MapEntry entry;
    for (const char *line = map; (line = app_next_entry(line, &entry));) {
        /* Most keys of the keypad do much the same; a serial port would reach outside the test. */
        const bool hex_key = text_starts_nocase(entry.name, "board/") && strlen(entry.name) == 7;
        const bool shunned = strstr(entry.name, "TCP") || strstr(entry.name, "tcp") ||
                             strstr(entry.name, "digit") || (hex_key && pick(4) > 0);
        if (!entry.is_text && !shunned && pick(++seen) == 0) {
            chosen = entry.area;
        }
    }
    return chosen;
}

static void use_pointer(const char *map)
{
    const Area area = pick_widget(map);
    const int x = area.x + pick((size_t)area.width);
    const int y = area.y + pick((size_t)area.height);
    const int how = pick(12);
    if (how == 0) {
        app_drag(x, y, pick(1400), pick(900));
    } else if (how == 1) {
        app_xdotool("mousemove %d %d click --repeat 3 --delay 0 %d", x, y, 3 + pick(3));
    } else {
        app_click_at(x, y, how == 2 ? 2 : 1);
    }
}

static void use_keyboard(void)
{
    static const char *const keys[] = {
        "Return", "Escape", "Tab", "BackSpace", "Delete", "Up",     "Down",   "Left",  "Home",
        "Next",   "F1",     "F2",  "F3",        "F4",     "F5",     "F6",     "F7",    "F8",
        "F9",     "F10",    "F11", "ctrl+a",    "ctrl+c", "ctrl+o", "ctrl+s", "space", "eacute"};
    static const char letters[] = "0123456789abcdefgpz+,\";% ";
    char text[8] = "";
    for (int i = pick(sizeof text) - 1; i >= 0; i--) {
        text[i] = letters[pick(sizeof letters - 1)];
    }
    if (text[0] && pick(2)) {
        app_type(text);
    } else {
        app_keys(keys[pick(COUNT_OF(keys))]);
    }
}

static void take_step(void)
{
    static const char *const files[] = {PLAYGROUND "/good.ptp", PLAYGROUND "/tape.wav",
                                        PLAYGROUND "/raw.bin",  PLAYGROUND "/empty",
                                        PLAYGROUND "/prose",    PLAYGROUND};
    const char *map = app_map();
    const int what = pick(40);
    if (strstr(map, " chooser/") && !strstr(map, "/" PLAYGROUND "\n")) {
        app_keys("Escape");
    } else if (what == 0) {
        app_resize(1024 + pick(500), 640 + pick(300));
    } else if (what < 3) {
        app_drop(files[pick(COUNT_OF(files))]);
    } else if (what < 11) {
        use_keyboard();
    } else {
        use_pointer(map);
    }
}

static unsigned long variable_or(const char *name, unsigned long fallback)
{
    const char *text = getenv(name);
    return text ? strtoul(text, NULL, 10) : fallback;
}

START_TEST(random_use_neither_crashes_nor_hangs)
{
    random_source.state = variable_or("KIMLAB_RANDOM_SEED", 1976);
    const ShellResult prepared =
        shell("mkdir kimlab " PLAYGROUND " && cd " PLAYGROUND " && : > empty && "
              "echo Hello there > prose && echo \"chooser.folder = $PWD\" > ../kimlab/settings && "
              "kimlab run funcgen -e 'save good.ptp 200 2FF; save tape.wav 200 21F tape=hyper; "
              "save raw.bin 200 23F'");
    ck_assert_int_eq(prepared.status, 0);
    app_start("");
    for (unsigned long left = variable_or("KIMLAB_RANDOM_STEPS", 150); left > 0; left--) {
        take_step();
    }
    /* The second request overrides a question about unsaved work. */
    app_map();
    app_close();
    app_close();
    ck_assert_msg(app_wait_for_exit() == 0, "%s", buffer_text(read_whole("app.err")));
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, random_use_neither_crashes_nor_hangs);
}
