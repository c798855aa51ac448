/* Working the kit by keyboard, and its colours, without a window. */
#include <stdlib.h>

#include "support/support.h"
#include "ui/kit/contrast.h"
#include "ui/kit/kit.h"

static Canvas canvas;
static Ui ui;
static void (*scene)(void);
static Buffer log_text;

static void set_up(void)
{
    Error error;
    assert_ok(canvas_open(&canvas, &error));
}

static void tear_down(void)
{
    ui_free(&ui);
    canvas_close(&canvas);
    buffer_free(&log_text);
}

static void pass(const Input *input)
{
    canvas_begin(&canvas, 400, 300, 1, !input);
    ui_begin(&ui, &canvas, input, 0);
    scene();
    ui_end(&ui);
}

/* As the window does it. */
static void send(Input input)
{
    pass(&input);
    do {
        pass(&(Input){0});
    } while (ui_wants_pass(&ui));
    pass(NULL);
}

static void key_with(SDL_Keycode code, unsigned modifiers)
{
    send((Input){.kind = INPUT_KEY, .key = code, .modifiers = modifiers});
    if (code >= ' ' && code <= '~') {
        send((Input){.kind = INPUT_TEXT, .key = code, .text = {(char)code}});
    }
    send((Input){.kind = INPUT_KEY_UP, .key = code});
}

static void key(SDL_Keycode code)
{
    key_with(code, 0);
}

/* t is Tab, T Shift+Tab, e Enter, x Esc, and < > ^ v are the arrows. */
static void keys(const char *letters)
{
    static const char names[] = "tTex<>^v";
    static const SDL_Keycode codes[] = {SDLK_TAB,  SDLK_TAB,   SDLK_RETURN, SDLK_ESCAPE,
                                        SDLK_LEFT, SDLK_RIGHT, SDLK_UP,     SDLK_DOWN};
    for (; *letters; letters++) {
        const char *name = strchr(names, *letters);
        key_with(name ? codes[name - names] : *letters, *letters == 'T' ? INPUT_SHIFT : 0);
    }
}

static void assert_log(const char *expected)
{
    ck_assert_str_eq(buffer_text(&log_text), expected);
    buffer_truncate(&log_text, 0);
}

static void button(float x, float y, const char *label)
{
    if (widget_button(&ui, (Rect){x, y, 40, 20}, label)) {
        buffer_append_text(&log_text, label);
    }
}

static Field field;
static bool has_dialog, wants_tab;

static void form_scene(void)
{
    ui.group = "right";
    button(300, 0, "D");
    ui.group = "left";
    field_edit(&ui, (Rect){0, 40, 100, 20}, &field, "field", NULL);
    if (wants_tab && ui_has_focus(&ui, &field) && ui_take_key(&ui, SDLK_TAB, 0)) {
        buffer_append_text(&log_text, "[tab]");
    }
    button(150, 0, "C");
    widget_button_with(&ui, (Rect){100, 0, 40, 20}, (Button){"no", .disabled = true});
    button(50, 0, "B");
    button(0, 0, "A");
    if (!ui.focus && ui_take_key(&ui, SDLK_RETURN, 0)) {
        buffer_append_text(&log_text, "[machine]");
    }
    if (has_dialog) {
        ui.group = "dialog";
        widget_dialog(&ui, LAYER_DIALOG, "Dialog", 200, 100);
        button(100, 150, "Y");
        button(150, 150, "N");
    }
}

START_TEST(tab_goes_round_in_reading_order_and_keys_press)
{
    scene = form_scene;
    keys("etet tet12tete");
    assert_log("[machine]ABCDA");
    ck_assert_str_eq(field.text, "12");
    keys("TeT3Te<e<e");
    assert_log("DCBA");
    ck_assert_str_eq(field.text, "3");
    key_with(SDLK_F6, INPUT_CTRL);
    keys("e");
    assert_log("D");
}

START_TEST(esc_typing_and_a_click_give_enter_back_to_the_machine)
{
    scene = form_scene;
    keys("txet7e");
    assert_log("[machine][machine]");
    send((Input){.kind = INPUT_PRESS, .pointer = {60, 10}});
    send((Input){.kind = INPUT_RELEASE, .pointer = {60, 10}});
    keys("ete");
    assert_log("B[machine]C");
}

START_TEST(a_widget_that_uses_tab_is_passed_through_or_left_after_esc)
{
    scene = form_scene;
    wants_tab = true;
    keys("ttttte");
    assert_log("D");
    keys("T1tt");
    assert_log("[tab][tab]");
    keys("xte");
    assert_log("D");
}

START_TEST(the_ring_stays_in_a_dialog_and_comes_back)
{
    scene = form_scene;
    keys("tt");
    has_dialog = true;
    pass(NULL);
    keys("etetete");
    assert_log("YNY");
    has_dialog = false;
    pass(NULL);
    keys("e");
    assert_log("B");
}

static Scroll scroll;
enum { LIST_ROWS = 200 };

static void list_scene(void)
{
    button(0, 0, "A");
    const Rect content = scroll_begin(&ui, &scroll, (Rect){0, 30, 200, 110}, LIST_ROWS * 20);
    const RowRange rows = scroll_rows(&scroll, 20, LIST_ROWS);
    for (size_t i = rows.first; i < rows.end; i++) {
        if (ui_touch(&ui, (Rect){0, content.y + 20 * (float)i, content.width, 20}, NULL).clicked) {
            buffer_printf(&log_text, "%zu,", i);
        }
    }
    scroll_end(&ui, &scroll);
    button(0, 200, "B");
}

START_TEST(a_list_is_one_stop_and_arrows_scroll_through_it)
{
    scene = list_scene;
    keys("tte");
    for (int i = 0; i < 50; i++) {
        key(SDLK_DOWN);
    }
    keys("e^^^^^^^^^^e");
    assert_log("0,50,40,");
    keys("t");
    key(SDLK_END);
    ck_assert_float_eq(scroll.offset, scroll.limit);
    keys("te");
    assert_log("B");
}

static void tall_scene(void)
{
    const Rect content = scroll_begin(&ui, &scroll, (Rect){0, 0, 200, 100}, 900);
    button(0, content.y, "A");
    button(0, content.y + 800, "B");
    scroll_end(&ui, &scroll);
}

START_TEST(a_control_that_is_scrolled_out_comes_into_view)
{
    scene = tall_scene;
    keys("tte");
    ck_assert(scroll.offset >= 720 && scroll.offset <= 800);
    keys("Te");
    ck_assert_float_eq(scroll.offset, 0);
    assert_log("BA");
}

static float slider_x = 100;

static void grid_scene(void)
{
    const Touch row = ui_sense(&ui, (Rect){0, 0, 400, 100}, NULL);
    buffer_append_text(&log_text, row.clicked ? "[behind]" : "");
    for (int i = 0; i < 30; i++) {
        const div_t place = div(i, 10);
        const Touch touch =
            ui_touch(&ui, (Rect){20 * (float)place.rem, 20 * (float)place.quot, 20, 20}, NULL);
        if (touch.clicked || touch.context) {
            buffer_printf(&log_text, "%s%d,", touch.context ? "menu " : "", i);
        } else if (touch.released) {
            buffer_printf(&log_text, "%d to %.0f,", i, ui.pointer.x);
        }
    }
    const Touch touch = ui_drag(&ui, (Rect){slider_x - 5, 200, 10, 20}, "slider", &slider_x);
    buffer_append_text(&log_text, touch.clicked ? "[click]" : "");
    slider_x = touch.held && ui.input.kind == INPUT_MOVE ? ui.pointer.x : slider_x;
}

START_TEST(arrows_move_in_a_grid_and_drag_a_handle)
{
    scene = grid_scene;
    keys("tv>>e<<<e");
    key(SDLK_APPLICATION);
    assert_log("12,9,menu 9,");
    send((Input){.kind = INPUT_KEY, .key = SDLK_SPACE});
    keys("<<");
    send((Input){.kind = INPUT_KEY_UP, .key = SDLK_SPACE});
    assert_log("9 to 150,");
    keys("t>>>");
    key_with(SDLK_LEFT, INPUT_SHIFT);
    ck_assert_float_eq(slider_x, 122);
    assert_log("");
}

static void picture_scene(void)
{
    if (ui_sense(&ui, (Rect){0, 0, 400, 100}, NULL).clicked) {
        buffer_printf(&log_text, "%.0f,", ui.pointer.x);
    }
    ui_stop(&ui, (Rect){10, 10, 4, 4}, STOP_SPOT, "pin");
    ui_stop(&ui, (Rect){40, 7, 20, 10}, STOP_SPOT, "pin");
    button(0, 200, "A");
}

START_TEST(spots_are_one_stop_and_press_the_picture_that_they_are_in)
{
    scene = picture_scene;
    keys("te>ete");
    assert_log("12,50,A");
}

static void other_pane_scene(void)
{
    ui.group = "other";
    button(0, 0, "Z");
}

START_TEST(the_ring_does_not_leap_to_another_pane_when_its_own_goes)
{
    scene = form_scene;
    keys("t");
    scene = other_pane_scene;
    pass(NULL);
    keys("e");
    assert_log("");
    keys("te");
    assert_log("Z");
}

START_TEST(nothing_is_listed_while_nobody_tabs)
{
    scene = form_scene;
    keys("12");
    ck_assert_uint_eq(ui.ring.stops.capacity, 0);
}

START_TEST(every_ink_can_be_read_on_every_ground)
{
    ck_assert_double_eq_tol(contrast_ratio(0xFFFFFFFFU, 0xFF000000U), 21, 1e-6);
    ck_assert_double_eq_tol(contrast_ratio(0xFF777777U, 0xFFFFFFFFU), 4.478, 1e-3);
    theme_use((Theme)_i);
    const Color grounds[] = {COLOR_DESK,    COLOR_CARD,          COLOR_WELL,        COLOR_POPUP,
                             COLOR_CONTROL, COLOR_CONTROL_HOVER, COLOR_ACCENT_FILL, COLOR_SELECTED};
    const Color inks[] = {COLOR_BRIGHT, COLOR_TEXT, COLOR_DIM,       COLOR_FAINT,    COLOR_ACCENT,
                          COLOR_GOOD,   COLOR_BAD,  COLOR_CHANNEL_1, COLOR_CHANNEL_2};
    for (size_t ground = 0; ground < COUNT_OF(grounds); ground++) {
        for (size_t ink = 0; ink < COUNT_OF(inks); ink++) {
            const double ratio = contrast_ratio(inks[ink], grounds[ground]);
            ck_assert_msg(ratio >= CONTRAST_FOR_TEXT, "%08X on %08X has %.2f", inks[ink],
                          grounds[ground], ratio);
        }
    }
    for (Color grey = 0xFF000000U; grey >= 0xFF000000U; grey += 0x0F0F0FU) {
        ck_assert(contrast_ratio(contrast_ink(0xFF5C8FEEU, grey), grey) >= CONTRAST_FOR_TEXT);
    }
}

static void faint_scene(void)
{
    canvas_fill(&canvas, ui.window, 0, 0xFFFFFFFFU);
    canvas_fill(&canvas, (Rect){30, 60, 100, 20}, 0, 0xFF202020U);
    const Color colors[] = {0xFF767676U, 0xFF777777U, 0x60000000U, 0xFF000000U};
    const char *const texts[] = {"enough", "just short", "see-through", "half hidden"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        label_draw(&ui, (Rect){0, 20 * (float)i, 200, 20}, ALIGN_LEFT, STYLE_SANS(colors[i]),
                   texts[i]);
    }
}

START_TEST(faint_text_is_found_by_the_pixels_behind_it)
{
    scene = faint_scene;
    pass(NULL);
    contrast_list_faint_texts(&canvas, &log_text);
    assert_contains(buffer_text(&log_text), "faint/4.48 just short");
    assert_contains(buffer_text(&log_text), "see-through");
    assert_contains(buffer_text(&log_text), "half hidden");
    ck_assert(!strstr(buffer_text(&log_text), "enough"));
}

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, tab_goes_round_in_reading_order_and_keys_press);
    tcase_add_test(tests, esc_typing_and_a_click_give_enter_back_to_the_machine);
    tcase_add_test(tests, a_widget_that_uses_tab_is_passed_through_or_left_after_esc);
    tcase_add_test(tests, the_ring_stays_in_a_dialog_and_comes_back);
    tcase_add_test(tests, a_list_is_one_stop_and_arrows_scroll_through_it);
    tcase_add_test(tests, a_control_that_is_scrolled_out_comes_into_view);
    tcase_add_test(tests, arrows_move_in_a_grid_and_drag_a_handle);
    tcase_add_test(tests, spots_are_one_stop_and_press_the_picture_that_they_are_in);
    tcase_add_test(tests, the_ring_does_not_leap_to_another_pane_when_its_own_goes);
    tcase_add_test(tests, nothing_is_listed_while_nobody_tabs);
    tcase_add_loop_test(tests, every_ink_can_be_read_on_every_ground, 0, THEME_COUNT);
    tcase_add_test(tests, faint_text_is_found_by_the_pixels_behind_it);
}
