/* The kit without a window: passes are run by hand, and painted into memory. */
#include <stdio.h>

#include "base/random.h"
#include "base/utf8.h"
#include "support/support.h"
#include "ui/kit/kit.h"

enum { WIDTH = 320, HEIGHT = 200 };

static Canvas canvas;
static Ui ui;
static Pixmap picture;
static void (*scene)(void);

static void set_up(void)
{
    Error error;
    assert_ok(canvas_open(&canvas, &error));
}

static void tear_down(void)
{
    ui_free(&ui);
    canvas_close(&canvas);
    pixmap_free(&picture);
}

static void pass(const Input *input, float scale)
{
    pixmap_resize(&picture, (int)(WIDTH * scale), (int)(HEIGHT * scale));
    canvas_begin(&canvas, picture.width, picture.height, scale, !input);
    ui_begin(&ui, &canvas, input, 0);
    canvas_fill(&canvas, ui.window, 0, 0xFF000000U);
    scene();
    ui_end(&ui);
    if (!input) {
        canvas_paint(&canvas, &picture);
    }
}

static void send(Input input)
{
    pass(&input, 1);
}

static void click(float x, float y)
{
    send((Input){.kind = INPUT_PRESS, .pointer = {x, y}, .clicks = 1});
    send((Input){.kind = INPUT_RELEASE, .pointer = {x, y}, .clicks = 1});
}

static void key(SDL_Keycode code)
{
    send((Input){.kind = INPUT_KEY, .key = code});
}

static void type(const char *text)
{
    Input input = {.kind = INPUT_TEXT};
    memcpy(input.text, text, strlen(text) + 1);
    send(input);
}

static uint64_t seeds[24];

static void random_scene(void)
{
    for (size_t i = 0; i < COUNT_OF(seeds); i++) {
        Random random = {seeds[i]};
        float at[6];
        for (size_t n = 0; n < COUNT_OF(at); n++) {
            at[n] = (float)random_unit(&random) * 400 - 60;
        }
        const Point corners[] = {{at[0], at[1]}, {at[2], at[3]}, {at[4], at[5]}};
        const Rect rect = {at[0], at[1], at[2] / 2, at[3] / 2};
        const Color color = (Color)random_next(&random) | (i % 2 ? 0xFF000000U : 0);
        switch (random_below(&random, 6)) {
        case 0:
            canvas_gradient(&canvas, rect, 9, color, color ^ 0xFFU);
            break;
        case 1:
            canvas_outline(&canvas, rect, 5, 2, color);
            break;
        case 2:
            canvas_glow(&canvas, rect, 5, 11, color);
            break;
        case 3:
            canvas_glow_line(&canvas, corners[0], corners[1], 3, (float)(i % 3) * 4, color);
            break;
        case 4:
            canvas_polygon(&canvas, corners, 3, color);
            break;
        default:
            label_draw(&ui, rect, ALIGN_CENTRE, STYLE_SANS(color), "Åjg → 440 µs");
        }
    }
}

START_TEST(repainting_the_changes_gives_the_same_picture_as_painting_all)
{
    const float scale = (float[]){1, 1.25F, 2}[_i];
    Random random = {7};
    scene = random_scene;
    for (size_t i = 0; i < COUNT_OF(seeds); i++) {
        seeds[i] = random_next(&random);
    }
    for (int frame = 0; frame < 12; frame++) {
        seeds[random_below(&random, COUNT_OF(seeds))] = random_next(&random);
        pass(NULL, scale);
        const size_t size = (size_t)picture.width * (size_t)picture.height * sizeof(Color);
        const uint64_t patched = damage_hash(0, picture.pixels, size);
        memset(picture.pixels, 0x55, size);
        damage_forget(&canvas.damage);
        pass(NULL, scale);
        ck_assert_uint_eq(patched, damage_hash(0, picture.pixels, size));
    }
}

static Color dot_color;

static void dot_scene(void)
{
    canvas_fill(&canvas, (Rect){100, 100, 10, 10}, 0, dot_color);
}

START_TEST(only_what_changed_is_painted)
{
    scene = dot_scene;
    pass(NULL, 2);
    pass(NULL, 2);
    ck_assert_uint_eq(canvas.damage.box_count, 0);
    dot_color = 0xFFFF0000U;
    pass(NULL, 2);
    ck_assert_uint_eq(canvas.damage.box_count, 1);
    ck_assert_int_le(canvas.damage.boxes[0].right - canvas.damage.boxes[0].left, 64);
    ck_assert_uint_eq(pixmap_row(&picture, 200)[200], dot_color);
    ck_assert_uint_eq(pixmap_row(&picture, 219)[219], dot_color);
    ck_assert_uint_eq(pixmap_row(&picture, 220)[220], 0xFF000000U);
}

static int clicks;
static int choice = -1;
static bool dialog_open;
static FieldHistory history;
static Field field = {.history = &history};
static Scroll scroll;

static void widget_scene(void)
{
    static const MenuItem items[] = {{.label = "One"}, {"Two", .disabled = true}, {.label = "Six"}};
    clicks += widget_button(&ui, (Rect){0, 100, 100, 30}, "Count");
    const int chosen = menu_button(&ui, (Rect){0, 0, 100, 26},
                                   &(Menu){"menu", "Menu", .items = items, .count = 3});
    choice = chosen >= 0 ? chosen : choice;
    field_edit(&ui, (Rect){120, 0, 180, 26}, &field, "field", NULL);
    scroll_begin(&ui, &scroll, (Rect){200, 100, 100, 100}, 1000);
    scroll_end(&ui, &scroll);
    if (dialog_open) {
        widget_dialog(&ui, LAYER_DIALOG, "Dialog", 50, 20);
    }
}

START_TEST(every_click_counts_even_between_two_frames)
{
    scene = widget_scene;
    for (int i = 0; i < 5; i++) {
        click(50, 110);
    }
    ck_assert_int_eq(clicks, 5);
    send((Input){.kind = INPUT_RELEASE, .pointer = {50, 110}});
    send((Input){.kind = INPUT_PRESS, .pointer = {50, 110}});
    send((Input){.kind = INPUT_RELEASE, .pointer = {150, 110}});
    ck_assert_int_eq(clicks, 5);
}

START_TEST(menus_and_dialogs_keep_clicks_from_what_is_below)
{
    scene = widget_scene;
    click(50, 10);
    click(50, 125);
    ck_assert_ptr_null(ui.menu);
    dialog_open = true;
    pass(NULL, 1);
    click(5, 110);
    ck_assert_int_eq(clicks, 0);
}

START_TEST(a_menu_works_by_mouse_and_by_keys)
{
    scene = widget_scene;
    click(50, 10);
    click(50, 70);
    pass(NULL, 1);
    ck_assert_int_eq(choice, -1);
    click(50, 45);
    pass(NULL, 1);
    ck_assert_int_eq(choice, 0);
    click(50, 10);
    key(SDLK_DOWN);
    key(SDLK_DOWN);
    key(SDLK_RETURN);
    pass(NULL, 1);
    ck_assert_int_eq(choice, 2);
}

static void long_menu_scene(void)
{
    MenuItem items[40];
    for (size_t i = 0; i < COUNT_OF(items); i++) {
        items[i] = (MenuItem){"Item", "A line on it", i < 20 ? "First" : "Second", false, false};
    }
    const Menu menu = {"menu", "Menu", .items = items, .count = COUNT_OF(items)};
    const int chosen = menu_button(&ui, (Rect){0, 0, 100, 26}, &menu);
    choice = chosen >= 0 ? chosen : choice;
}

START_TEST(a_long_menu_scrolls_to_its_last_item)
{
    scene = long_menu_scene;
    click(50, 10);
    send((Input){.kind = INPUT_MOVE, .pointer = {50, 100}});
    send((Input){.kind = INPUT_WHEEL, .wheel = {0, -40}});
    click(50, HEIGHT - 20);
    pass(NULL, 1);
    ck_assert_int_eq(choice, 39);
}

START_TEST(a_field_edits_whole_characters_and_recalls_lines)
{
    scene = widget_scene;
    type("lost");
    click(200, 10);
    type("aéz");
    key(SDLK_LEFT);
    key(SDLK_BACKSPACE);
    type("→");
    ck_assert_str_eq(field.text, "a→z");
    key(SDLK_RETURN);
    field_set(&field, "other");
    key(SDLK_UP);
    ck_assert_str_eq(field.text, "a→z");
    for (int i = 0; i < FIELD_SIZE; i++) {
        type("é");
    }
    ck_assert_uint_eq(strlen(field.text), FIELD_SIZE - 1);
    click(150, 150);
    ck_assert_ptr_null(ui.focus);
}

START_TEST(a_scroll_area_follows_wheel_and_bar_within_its_limits)
{
    scene = widget_scene;
    send((Input){.kind = INPUT_MOVE, .pointer = {250, 150}});
    send((Input){.kind = INPUT_WHEEL, .wheel = {0, 1}});
    ck_assert_float_eq(scroll.offset, 0);
    send((Input){.kind = INPUT_WHEEL, .wheel = {0, -1}});
    ck_assert_float_eq(scroll.offset, 50);
    send((Input){.kind = INPUT_PRESS, .pointer = {295, 115}});
    send((Input){.kind = INPUT_MOVE, .pointer = {0, 900}});
    ck_assert_float_eq(scroll.offset, 900);
}

static void text_scene(void)
{
    label_draw(&ui, (Rect){0, 0, 60, 20}, ALIGN_LEFT, STYLE_MONO(COLOR_TEXT), "0123456789");
    label_wrapped(&ui, (Rect){0, 30, 62, 0}, STYLE_MONO(COLOR_TEXT), "one two three\nabcdefghijk");
}

START_TEST(text_is_elided_and_wrapped)
{
    scene = text_scene;
    pass(NULL, (float)(_i + 1));
    Buffer list = {0};
    canvas_list_texts(&canvas, &list);
    const char *const lines[] = {"…", "one two", "three", "abcdefgh", "ijk"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        char line[32];
        snprintf(line, sizeof line, " %s\n", lines[i]);
        assert_contains(buffer_text(&list), line);
    }
    ck_assert_ptr_null(strstr(buffer_text(&list), "789"));
    buffer_free(&list);
}

START_TEST(broken_utf8_never_reads_past_its_end)
{
    size_t at = 0;
    ck_assert_uint_eq(utf8_next("\xE2\x86\x92", 3, &at), 0x2192);
    at = 0;
    ck_assert_uint_eq(utf8_next("\xE2\x86\x92", 2, &at), 0xFFFD);
    ck_assert_uint_eq(at, 2);
}

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, repainting_the_changes_gives_the_same_picture_as_painting_all, 0, 3);
    tcase_add_test(tests, only_what_changed_is_painted);
    tcase_add_test(tests, every_click_counts_even_between_two_frames);
    tcase_add_test(tests, menus_and_dialogs_keep_clicks_from_what_is_below);
    tcase_add_test(tests, a_menu_works_by_mouse_and_by_keys);
    tcase_add_test(tests, a_long_menu_scrolls_to_its_last_item);
    tcase_add_test(tests, a_field_edits_whole_characters_and_recalls_lines);
    tcase_add_test(tests, a_scroll_area_follows_wheel_and_bar_within_its_limits);
    tcase_add_loop_test(tests, text_is_elided_and_wrapped, 0, 2);
    tcase_add_test(tests, broken_utf8_never_reads_past_its_end);
}
