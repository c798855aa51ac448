#include "ui/circuit/board_face.h"

/* Units in a millimetre. With less, the real keys are too small for a finger. */
#define LEAST_REAL_SCALE 2.75F
#define REARRANGED_SCALE 3.5F

#define STATUS_GAP 2.0F

static Panel rearranged(const BoardLook *look, Rect area)
{
    const float filter_aspect = look->panel->filter.width / look->panel->filter.height;
    Rect rest = rect_inset(area, 2.5F, 1.5F);
    Rect above = rest.width > 1.55F * rest.height
                     ? rect_cut_left(&rest, rest.width / 2 - 2, 4)
                     : rect_cut_top(&rest, MIN(0.21F * rest.height, rest.width / filter_aspect),
                                    (STATUS_LINE_HEIGHT + 2 * STATUS_GAP) / REARRANGED_SCALE);
    const float width = MIN(above.width, MIN(above.height * filter_aspect, 110));
    /* On a low board the keys get wider rather than smaller. */
    const float height = MIN(rest.height, 1.3F * rest.width);
    return (Panel){rect_centred(above, width, width / filter_aspect),
                   rect_centred(rest, MIN(rest.width, 1.45F * height), height)};
}

/* How far apart the real display and keys would have to be for the status line, in millimetres. */
#define STATUS_MM ((STATUS_LINE_HEIGHT + 2 * STATUS_GAP) / LEAST_REAL_SCALE)

static bool is_crowded(const Panel *real)
{
    return real->keypad.y - rect_bottom(real->filter) < STATUS_MM;
}

/* The status line goes between the display and the keys if there is room. */
static Framing framed(const BoardLook *look, View view, Panel panel, bool is_real)
{
    const Rect glass = view_rect(&view, panel.filter);
    const Rect keys = view_rect(&view, panel.keypad);
    Rect status = rect_inset(view.port, STATUS_GAP, 0);
    status.height = STATUS_LINE_HEIGHT;
    if (is_real && is_crowded(&panel)) {
        status.y = glass.y - STATUS_GAP - status.height;
    } else if (keys.y >= rect_bottom(glass)) {
        status.y = keys.y - STATUS_GAP - status.height;
    } else {
        status.y = rect_bottom(glass) + 3 * STATUS_GAP;
        status.width = keys.x - STATUS_GAP - status.x;
    }
    return (Framing){look, view, panel, is_real, status};
}

Framing board_face_close_up(const BoardLook *look, const Canvas *canvas, Rect port)
{
    const Rect area = {0, 0, port.width / REARRANGED_SCALE, port.height / REARRANGED_SCALE};
    if (look->console) {
        const float gap = (STATUS_LINE_HEIGHT + 2 * STATUS_GAP) / REARRANGED_SCALE;
        return framed(look, view_of(canvas, port, area), look->console->arrange(area, gap), false);
    }
    Rect corner = look->corner;
    if (is_crowded(look->panel)) {
        corner.y = look->panel->filter.y - STATUS_MM;
        corner.height = rect_bottom(look->corner) - corner.y;
    }
    const View view = view_of(canvas, port, corner);
    if (view.scale < LEAST_REAL_SCALE) {
        return framed(look, view_of(canvas, port, area), rearranged(look, area), false);
    }
    /* What room is left shows more of the board, and none of the desk. */
    const Rect seen = rect_centred(corner, port.width / view.scale, port.height / view.scale);
    corner.x -= MAX(rect_right(seen) - look->outline.width + 0.4F, 0);
    corner.y -= (seen.height - corner.height) / 2;
    return framed(look, view_of(canvas, port, corner), *look->panel, true);
}

typedef struct {
    const Framing *framing;
    const CapLook *looks;
    Color desk;
} Subject;

static void paint(const Pen *pen, const void *context)
{
    const Subject *subject = context;
    const Framing *framing = subject->framing;
    const Rect port = framing->view.port;
    const Rect area = {0, 0, port.width / framing->view.scale, port.height / framing->view.scale};
    if (framing->is_real) {
        framing->look->paint_board(pen, subject->desk);
    } else if (framing->look->console) {
        framing->look->console->paint_alone(pen, &framing->panel, area);
    } else {
        panel_paint_alone(pen, &framing->panel, framing->look->digits, area);
    }
    for (unsigned cap = 0; cap < framing->look->cap_count; cap++) {
        framing->look->paint_cap(pen, framing->panel.keypad, cap, subject->looks[cap]);
    }
}

static void draw_picture(BoardFace *face, Canvas *canvas, const Subject *subject)
{
    const Framing *framing = subject->framing;
    const uint64_t hash = damage_hash(subject->desk ^ (uintptr_t)framing->look, &framing->panel,
                                      sizeof framing->panel);
    picture_update(&face->picture, canvas, &framing->view, hash, paint, subject);
    for (unsigned cap = 0; cap < framing->look->cap_count; cap++) {
        if (face->painted[cap] != subject->looks[cap]) {
            face->painted[cap] = subject->looks[cap];
            framing->look->paint_cap(picture_retouch(&face->picture), framing->panel.keypad, cap,
                                     subject->looks[cap]);
        }
    }
    picture_draw(&face->picture, canvas, &framing->view);
}

static void draw_digits(Ui *ui, const Framing *framing, const LedDisplay *display)
{
    const Rect outer = canvas_clip(ui->canvas, view_rect(&framing->view, framing->panel.filter));
    for (size_t digit = 0; digit < LED_DIGITS; digit++) {
        const Rect rect =
            view_rect(&framing->view, panel_digit(&framing->panel, framing->look->digits, digit));
        led_display_draw_digit(display, ui, digit, rect);
        if (framing->look->digits == DIGITS_WITH_POINTS) {
            led_display_draw_point(display, ui, digit, rect);
        }
    }
    canvas_unclip(ui->canvas, outer);
}

void board_face_show(BoardFace *face, Shell *shell, const Framing *framing, KeypadFace *keypad,
                     const LedDisplay *display, Color desk)
{
    Ui *ui = shell_ui(shell);
    const View *view = &framing->view;
    const Rect outer = canvas_clip(ui->canvas, view->port);
    const Board *board = keypad ? board_shown(shell) : board_not_shown(shell);
    CapLook looks[LOOK_MAX_CAPS];
    for (unsigned cap = 0; cap < framing->look->cap_count; cap++) {
        looks[cap] =
            !keypad ? CAP_UP
                    : keypad_face_touch(
                          keypad, shell, cap,
                          view_rect(view, framing->look->cap_place(framing->panel.keypad, cap)));
    }
    if (ui->drawing) {
        draw_picture(face, ui->canvas, &(Subject){framing, looks, desk});
    }
    if (framing->look->console) {
        framing->look->console->show(&face->paper, shell, board, view, &framing->panel,
                                     !framing->is_real);
    } else if (ui->drawing) {
        draw_digits(ui, framing, display);
    }
    if (keypad && board_shown_is_selected(shell) && shell_keyboard(shell) == KEYBOARD_KEYPAD) {
        canvas_outline(ui->canvas, view_rect(view, framing->panel.keypad), 2.4F * view->scale, 1,
                       0xA0F2B544U);
    }
    canvas_unclip(ui->canvas, outer);
}
