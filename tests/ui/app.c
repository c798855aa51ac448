#include "ui/app.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/text.h"
#include "board/leds.h"
#include "host/clock.h"
#include "host/folder.h"
#include "ui/xserver.h"

#define POLL_SECONDS 0.01
#define PATIENCE_SECONDS 60.0

/* kimlab writes this file whenever it is missing. */
#define MAP_FILE "app.map"

static pid_t kimlab;
static Buffer map;
static double last_action_seconds;

void app_require(void)
{
    require_tool("Xvfb");
    require_tool("xdotool");
}

static void acted(void)
{
    last_action_seconds = host_seconds();
}

static void fail_showing_screen(const char *problem, const char *what)
{
    fprintf(stderr, "---- on the screen:\n%s", buffer_text(&map));
    fprintf(stderr, "---- standard error:\n%s", buffer_text(read_whole("app.err")));
    ck_abort_msg("%s %s", problem, what);
}

void app_keep_waiting(const char *what)
{
    const char *patience = getenv("KIMLAB_PATIENCE");
    if (kimlab && waitpid(kimlab, NULL, WNOHANG) != 0) {
        fail_showing_screen("kimlab ended while waiting for", what);
    }
    if (host_seconds() - last_action_seconds >
        (patience ? strtod(patience, NULL) : PATIENCE_SECONDS)) {
        fail_showing_screen("gave up waiting for", what);
    }
    host_sleep(POLL_SECONDS);
}

void app_wait_for_file(const char *path)
{
    while (!file_exists(path)) {
        app_keep_waiting(path);
    }
}

const char *app_map(void)
{
    Error error;
    unlink(MAP_FILE);
    /* A slow map has its own time, so that a failure names what the test was looking for. */
    const double waiting_since_seconds = last_action_seconds;
    acted();
    app_wait_for_file(MAP_FILE);
    last_action_seconds = waiting_since_seconds;
    buffer_truncate(&map, 0);
    assert_ok(file_read(MAP_FILE, 1 << 24, &map, &error));
    return buffer_text(&map);
}

void app_launch(const char *arguments)
{
    xserver_start();
    unsetenv("WAYLAND_DISPLAY");
    unsetenv("GDK_SCALE");
    setenv("SDL_VIDEODRIVER", "x11", 1);
    setenv("SDL_AUDIODRIVER", "dummy", 0);
    /* Keeps SDL away from the desktop's message bus and input method. */
    setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", 1);
    setenv("DBUS_SYSTEM_BUS_ADDRESS", "disabled:", 1);
    setenv("XMODIFIERS", "@im=none", 1);
    write_text("app.err", "");
    char command[PATH_SIZE];
    text_format(command, sizeof command,
                "KIMLAB_WINDOW_MAP=" MAP_FILE " exec \"$KIMLAB_BUILD/kimlab\" %s "
                "</dev/null >app.out 2>app.err",
                arguments);
    kimlab = xserver_spawn(command);
    acted();
}

void app_start(const char *arguments)
{
    app_launch(arguments);
    app_map();
    xserver_adopt_window();
    app_map();
}

int app_wait_for_exit(void)
{
    const pid_t ending = kimlab;
    int status = 0;
    kimlab = 0;
    acted();
    while (waitpid(ending, &status, WNOHANG) == 0) {
        app_keep_waiting("kimlab to end");
    }
    xserver_stop();
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

void app_close(void)
{
    xserver_ask_to_close();
}

void app_signal(int number)
{
    ck_assert(kill(kimlab, number) == 0);
}

void app_stop(void)
{
    app_close();
    if (app_wait_for_exit() != 0) {
        fail_showing_screen("kimlab failed", "at its end");
    }
}

const char *app_next_entry(const char *line, MapEntry *entry)
{
    if (!*line) {
        return NULL;
    }
    entry->is_text = text_starts_nocase(line, "text ");
    entry->on = text_starts_nocase(line, "on ");
    char *rest = strchr(line, ' ');
    int *const numbers[] = {&entry->area.x, &entry->area.y, &entry->area.width,
                            &entry->area.height};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        *numbers[i] = (int)strtol(rest, &rest, 10);
    }
    const size_t length = strcspn(++rest, "\n");
    text_format(entry->name, sizeof entry->name, "%.*s", (int)length, rest);
    return rest + length + 1;
}

static bool search(const char *wanted, bool is_text, MapEntry *entry)
{
    for (const char *line = app_map(); (line = app_next_entry(line, entry));) {
        if (entry->is_text == is_text &&
            (is_text ? strstr(entry->name, wanted) != NULL : strcmp(entry->name, wanted) == 0)) {
            return true;
        }
    }
    return false;
}

static MapEntry await(const char *wanted, bool is_text)
{
    MapEntry entry;
    while (!search(wanted, is_text, &entry)) {
        app_keep_waiting(wanted);
    }
    return entry;
}

Area app_find(const char *widget)
{
    return await(widget, false).area;
}

Area app_find_text(const char *part)
{
    return await(part, true).area;
}

bool app_has(const char *widget)
{
    return search(widget, false, &(MapEntry){0});
}

bool app_shows(const char *part)
{
    return search(part, true, &(MapEntry){0});
}

void app_wait_for_state(const char *widget, bool on)
{
    while (await(widget, false).on != on) {
        app_keep_waiting(widget);
    }
}

void app_wait_until_gone(const char *part)
{
    while (strstr(app_map(), part)) {
        app_keep_waiting(part);
    }
}

void app_xdotool(const char *format, ...)
{
    Buffer arguments = {0};
    va_list values;
    va_start(values, format);
    buffer_vprintf(&arguments, format, values);
    va_end(values);
    const ShellResult result = shell("LC_ALL=C.UTF-8 xdotool %s", buffer_text(&arguments));
    ck_assert_msg(result.status == 0, "xdotool %s: %s", buffer_text(&arguments), result.err);
    buffer_free(&arguments);
    acted();
}

void app_click_at(int x, int y, int times)
{
    app_xdotool("mousemove %d %d click --repeat %d --delay 0 1", x, y, times);
}

void app_click(const char *widget)
{
    const Area area = app_find(widget);
    app_click_at(area.x + area.width / 2, area.y + area.height / 2, 1);
}

void app_drag(int from_x, int from_y, int to_x, int to_y)
{
    app_xdotool("mousemove %d %d mousedown 1 mousemove %d %d mouseup 1", from_x, from_y, to_x,
                to_y);
}

void app_wheel(const char *widget, int notches)
{
    const Area area = app_find(widget);
    app_xdotool("mousemove %d %d click --repeat %d --delay 2 %d", area.x + area.width / 2,
                area.y + area.height / 2, abs(notches), notches > 0 ? 4 : 5);
}

void app_choose(const char *menu, const char *item)
{
    char name[256];
    text_format(name, sizeof name, "menu/%s", item);
    app_click(menu);
    while (!app_has(name)) {
        if (app_has("menu/scroll bar")) {
            const Area bar = app_find("menu/scroll bar");
            shell("xdotool mousemove %d %d click 5", bar.x, bar.y);
        }
        app_keep_waiting(name);
    }
    app_click(name);
}

void app_type(const char *text)
{
    char *typed = memory_copy_text(text);
    for (char *end; (end = strchr(typed, '\n'));) {
        *end = '\r'; /* xdotool would press a Linefeed key, which keyboards do not have. */
    }
    setenv("TYPED", typed, 1);
    free(typed);
    app_xdotool("type --delay 8 -- \"$TYPED\"");
}

void app_keys(const char *keys)
{
    app_xdotool("key --delay 8 %s", keys);
}

void app_resize(int width, int height)
{
    app_xdotool("windowsize $W %d %d", width, height);
    for (Area all; (all = app_find("window/all")).width != width || all.height != height;) {
        app_keep_waiting("the new size");
    }
}

void app_choose_file(const char *name)
{
    app_wait_for_state("chooser/Name", true);
    app_keys("ctrl+a");
    app_type(name);
    app_keys("Return");
}

void app_drop(const char *path)
{
    Error error;
    char absolute[PATH_SIZE];
    assert_ok(folder_absolute(path, absolute, &error));
    Buffer uri = {0};
    buffer_append_text(&uri, "file://");
    for (const char *at = absolute; *at; at++) {
        buffer_printf(&uri, *at == '/' ? "%c" : "%%%02X", (uint8_t)*at);
    }
    buffer_append_text(&uri, "\r\n");
    acted();
    xserver_drop("text/uri-list", buffer_text(&uri));
    buffer_free(&uri);
}

void app_drop_text(const char *text)
{
    acted();
    xserver_drop("text/plain", text);
}

void app_look(void)
{
    app_map();
    xserver_take_picture();
}

uint32_t app_pixel(int x, int y)
{
    return xserver_pixel(x, y);
}

int app_count_pixels(Area area, uint32_t rgb, int tolerance)
{
    int count = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            const uint32_t pixel = xserver_pixel(x, y);
            bool near = true;
            for (int shift = 0; shift < 24; shift += 8) {
                near &= abs((int)(pixel >> shift & 0xFF) - (int)(rgb >> shift & 0xFF)) <= tolerance;
            }
            count += near;
        }
    }
    return count;
}

/* Looks for bright red around the middle of each segment. */
static uint8_t lit_segments(Area digit)
{
    static const int percent[LED_SEGMENTS][2] = {{58, 0}, {96, 25}, {88, 75}, {42, 100},
                                                 {4, 75}, {12, 25}, {50, 50}};
    uint8_t mask = 0;
    for (int segment = 0; segment < LED_SEGMENTS; segment++) {
        const Area spot = {digit.x + digit.width * percent[segment][0] / 100 - 2,
                           digit.y + digit.height * percent[segment][1] / 100 - 2, 5, 5};
        mask |= (uint8_t)((app_count_pixels(spot, 0xFF6850, 40) > 0) << segment);
    }
    return mask;
}

void app_wait_for_leds(const char *expected)
{
    Area digits[LED_DIGITS];
    for (int i = 0; i < LED_DIGITS; i++) {
        char name[32];
        text_format(name, sizeof name, "board/digit %d", i + 1);
        digits[i] = app_find(name);
    }
    for (;;) {
        uint8_t masks[LED_DIGITS];
        char seen[LED_TEXT_SIZE];
        app_look();
        for (int i = 0; i < LED_DIGITS; i++) {
            masks[i] = lit_segments(digits[i]);
        }
        leds_text(masks, seen);
        size_t same = 0;
        while (seen[same] && (expected[same] == seen[same] || expected[same] == '*')) {
            same++;
        }
        if (!seen[same]) {
            return;
        }
        char what[64];
        text_format(what, sizeof what, "the LEDs to go from %s to %s", seen, expected);
        app_keep_waiting(what);
    }
}
