/* Drives the real window as a user would: kimlab on an X server of its own, worked by xdotool.
 *
 * Widgets are named `PANE/LABEL`, as in `board/GO`, `scope/Run`, `menu/1200 Bd` or `dialog/Cancel`.
 * Every function that looks for something waits until it is there, and fails the test after a
 * generous time, listing what is on the screen. Places are pixels in the window. */
#ifndef KIMLAB_TESTS_UI_APP_H
#define KIMLAB_TESTS_UI_APP_H

#include "support/support.h"

typedef struct {
    int x, y, width, height;
} Area;

typedef struct {
    bool is_text, on;
    Area area;
    char name[512];
} MapEntry;

/* Call first in add_tests. */
void app_require(void);

/* `arguments` are shell words. Standard output and error go to the files app.out and app.err. */
void app_start(const char *arguments);

/* Asks the window to close, and checks that kimlab then ends with status 0. */
void app_stop(void);

/* The halves of those two, for a kimlab that ends by itself or asks before it closes. */
void app_launch(const char *arguments);
void app_close(void);
void app_signal(int number);
int app_wait_for_exit(void);

/* A fresh list of the widgets that take input and the texts that are drawn, one a line:
 * `on|off|text X Y WIDTH HEIGHT NAME`. Valid until the next call to anything here. */
const char *app_map(void);

/* Reads one line of the map and returns the next; NULL at the end. */
const char *app_next_entry(const char *line, MapEntry *entry);

Area app_find(const char *widget);
Area app_find_text(const char *part);
bool app_has(const char *widget);
bool app_shows(const char *part);
void app_wait_for_state(const char *widget, bool on);
void app_wait_until_gone(const char *part); /* Of any text or name. */
void app_wait_for_file(const char *path);

/* `while (!condition) app_keep_waiting("what for");` fails the test when it has gone on too long.
 */
void app_keep_waiting(const char *what);

void app_click(const char *widget);
void app_click_at(int x, int y, int times);
void app_drag(int from_x, int from_y, int to_x, int to_y);
void app_wheel(const char *widget, int notches); /* Positive is up. */
void app_choose(const char *menu, const char *item);
void app_type(const char *text);
void app_keys(const char *keys); /* As xdotool names them: "Return", "ctrl+o F1". */
void app_xdotool(const char *format, ...) PRINTF_LIKE(1, 2); /* $W is the window. */
void app_resize(int width, int height);

/* Types a name into the open file chooser, and confirms. */
void app_choose_file(const char *name);

/* Drags a file in from another program, by the XDND protocol. */
void app_drop(const char *path);
void app_drop_text(const char *text);

/* Takes a picture of the window from the X server, for the two functions below. */
void app_look(void);
uint32_t app_pixel(int x, int y); /* 0xRRGGBB */
int app_count_pixels(Area area, uint32_t rgb, int tolerance);

/* Waits until the LEDs in the picture read so, such as "0200 A9"; '*' matches any digit. */
void app_wait_for_leds(const char *expected);

#endif
