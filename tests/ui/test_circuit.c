/* Drawing a circuit board, without a display. */
#include <math.h>

#include "boards/kim/layout.h"
#include "boards/kim/ui/artwork.h"
#include "support/support.h"
#include "ui/circuit/board_face.h"
#include "ui/circuit/camera.h"
#include "ui/circuit/components.h"
#include "ui/shell/pacer.h"

static const Rect board = {0, 0, KIM_WIDTH_MM, KIM_HEIGHT_MM};
static const Rect port = {10, 20, 240, 200};
static const Canvas canvas = {.scale = 1};

static size_t painted_pixels;

static void paint(const Pen *pen, const void *context)
{
    (void)context;
    painted_pixels +=
        (size_t)(pen->clip.right - pen->clip.left) * (size_t)(pen->clip.bottom - pen->clip.top);
    artwork_paint_board(pen, 0xFF000000U);
}

START_TEST(resistors_have_their_colour_code)
{
    static const struct {
        const char *value;
        unsigned code;
    } cases[] = {{"3K3", 332},  {"1K", 102},   {"10K", 103}, {"82R", 820},
                 {"560R", 561}, {"330K", 334}, {"5M", 505}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        unsigned bands[RESISTOR_BANDS];
        resistor_code(cases[i].value, bands);
        ck_assert_uint_eq(100 * bands[0] + 10 * bands[1] + bands[2], cases[i].code);
    }
}

START_TEST(zooming_keeps_what_is_under_the_pointer)
{
    Camera camera = {0};
    const Point pointer = {140, 100};
    View view = camera_view(&camera, &canvas, port, board);
    const Point before = view_to_board(&view, pointer);
    const float whole_scale = view.scale;
    camera_zoom(&camera, &view, board, pointer, 3);
    view = camera_view(&camera, &canvas, port, board);
    ck_assert_float_eq_tol(view.scale, 8 * whole_scale, 0.01F);
    ck_assert_float_eq_tol(view_point(&view, before).x, pointer.x, 1);
    ck_assert_float_eq_tol(view_point(&view, before).y, pointer.y, 1);
    camera_zoom(&camera, &view, board, pointer, -9);
    view = camera_view(&camera, &canvas, port, board);
    ck_assert_float_eq_tol(view_rect(&view, board).y, port.y, 1);
    ck_assert_float_eq_tol(view_rect(&view, board).height, port.height, 1);
}

START_TEST(a_moved_picture_is_painted_only_where_it_is_new_and_has_no_seam)
{
    Picture moved = {0};
    Picture fresh = {0};
    View view = {port, 6, {-350, -1150}};
    picture_update(&moved, &canvas, &view, 0, paint, NULL);
    painted_pixels = 0;
    ck_assert(!picture_update(&moved, &canvas, &view, 0, paint, NULL));
    view.origin = (Point){view.origin.x + (_i ? 30 : -30), view.origin.y + (_i ? -17 : 17)};
    picture_update(&moved, &canvas, &view, 0, paint, NULL);
    ck_assert_uint_eq(painted_pixels, 30 * 200 + 17 * 240);
    picture_update(&fresh, &canvas, &view, 0, paint, NULL);
    int worst = 0;
    for (int i = 0; i < 240 * 200; i++) {
        const int apart =
            (int)(moved.image.pixels[i] >> 8 & 0xFF) - (int)(fresh.image.pixels[i] >> 8 & 0xFF);
        worst = MAX(worst, MAX(apart, -apart));
    }
    ck_assert_int_le(worst, 4); /* Rounding. */
    picture_free(&moved);
    picture_free(&fresh);
}

START_TEST(slow_motion_starts_at_once_and_keeps_its_pace)
{
    Pacer pacer;
    pacer_start(&pacer, 0, 0);
    pacer_refill(&pacer, 0.016, 1);
    Cycle now = _i ? 16900 : 0; /* A slice ahead, or a frame behind. */
    for (Cycle at = 0; at <= now; at += 100) {
        pacer_count(&pacer, at);
    }
    const Cycle start = now;
    for (int frame = 2; frame <= 6000; frame++) {
        pacer_refill(&pacer, frame / 60.0, 1e-6);
        while (pacer_is_behind(&pacer)) {
            now += 3;
            pacer_count(&pacer, now);
        }
    }
    ck_assert_double_eq_tol((double)(now - start), 100, 9);
}

static bool lie_apart(Rect a, Rect b)
{
    const Rect both = rect_overlap(a, b);
    return both.width * both.height == 0;
}

START_TEST(the_status_line_covers_no_digit_and_no_key_at_any_size)
{
    extern const BoardLook kim_look, sym_look;
    for (int width = 270; width < 1300; width += 37) {
        for (int height = 200; height < 900; height += 23) {
            const Rect pane = {10, 20, (float)width, (float)height};
            const Framing framing = board_face_close_up(_i ? &sym_look : &kim_look, &canvas, pane);
            const Rect line = framing.status;
            ck_assert_msg(lie_apart(line, view_rect(&framing.view, framing.panel.filter)) &&
                              lie_apart(line, view_rect(&framing.view, framing.panel.keypad)) &&
                              line.width >= 150 && line.y >= pane.y &&
                              rect_bottom(line) <= rect_bottom(pane),
                          "at %d x %d", width, height);
        }
    }
}

/* Shows the line that status for so long, and returns whether it then says something. */
static bool speaks_after(StatusLine *line, double *now_seconds, StatusKind kind, int frames)
{
    for (int frame = 0; frame < frames; frame++) {
        *now_seconds += 1.0 / 60;
        status_line_follow(line, (Status){.kind = kind}, *now_seconds);
    }
    return line->status.kind != STATUS_DISPLAY_LIT;
}

START_TEST(the_status_line_is_silent_between_blinks)
{
    const StatusKind dark = _i ? STATUS_AWAITS_KEY : STATUS_RUNNING;
    StatusLine line = {0};
    double now_seconds = 100;
    for (int blink = 0; blink < 5; blink++) {
        ck_assert(!speaks_after(&line, &now_seconds, STATUS_DISPLAY_LIT, 1));
        ck_assert(!speaks_after(&line, &now_seconds, dark, 120));
    }
    ck_assert(speaks_after(&line, &now_seconds, dark, 60));
    ck_assert(!speaks_after(&line, &now_seconds, STATUS_DISPLAY_LIT, 1));
    ck_assert(speaks_after(&line, &now_seconds, STATUS_JAMMED, 1));
    ck_assert(!speaks_after(&line, &now_seconds, STATUS_DISPLAY_LIT, 1));
    ck_assert(speaks_after(&line, &now_seconds, STATUS_AWAITS_TELETYPE, 20));
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_status_line_covers_no_digit_and_no_key_at_any_size, 0, 2);
    tcase_add_loop_test(tests, the_status_line_is_silent_between_blinks, 0, 2);
    tcase_add_test(tests, resistors_have_their_colour_code);
    tcase_add_test(tests, zooming_keeps_what_is_under_the_pointer);
    tcase_add_loop_test(tests, a_moved_picture_is_painted_only_where_it_is_new_and_has_no_seam, 0,
                        2);
    tcase_add_loop_test(tests, slow_motion_starts_at_once_and_keeps_its_pace, 0, 2);
}
