#include "ui/shell/notice_view.h"

#include <float.h>
#include <string.h>

#include "base/text.h"

#define WIDEST 560.0F
#define TALLEST_TEXT 144.0F
#define TEXT_MARGINS 60.0F /* For the sign before a text, and the cross after it. */
#define FOOT_LINE 14.5F
#define MORE_WIDTH 58.0F
#define NOTICE_STYLE STYLE_SANS(COLOR_BRIGHT)
#define FOOT_STYLE STYLE_SMALL(COLOR_BRIGHT)

static const char *const tone_names[] = {
    [TONE_NEWS] = "message", [TONE_WARNING] = "warning", [TONE_FAILURE] = "failure"};

static Color color_of(NoticeTone tone)
{
    return tone == TONE_NEWS ? COLOR_GOOD : tone == TONE_WARNING ? COLOR_ACCENT : COLOR_BAD;
}

/* The sign tells the tones apart without their colours. Returns the room for the text. */
static Rect draw_signs(Ui *ui, Rect line, NoticeTone tone, Touch touch)
{
    const char *const signs[] = {[TONE_NEWS] = "✓", [TONE_WARNING] = "⚠", [TONE_FAILURE] = "✘"};
    label_draw(ui, rect_cut_left(&line, 28, 0), ALIGN_CENTRE,
               (TextStyle){FACE_SANS, 14, color_of(tone)}, signs[tone]);
    const Rect cross = rect_cut_right(&line, TEXT_MARGINS - 28, 0);
    if (tone != TONE_NEWS || touch.hovered) {
        label_draw(ui, cross, ALIGN_CENTRE, STYLE_SANS(touch.hovered ? COLOR_BRIGHT : COLOR_DIM),
                   "✕");
    }
    return line;
}

/* A notice stays while the pointer is on it, and a click sends it away. */
static Touch touch_notice(Ui *ui, Notice *notice, Rect box)
{
    const Touch touch = ui_touch(ui, box, tone_names[notice->tone]);
    if (touch.hovered) {
        notice->until_seconds = MAX(notice->until_seconds, ui->seconds + 1);
    }
    notice->dismissed |= touch.clicked;
    return touch;
}

static float floating_height(Ui *ui, const Notice *notice, float width)
{
    const float height = label_wrapped_height(ui, width - TEXT_MARGINS, NOTICE_STYLE, notice->text);
    return MIN(height, TALLEST_TEXT) + 18;
}

static void float_notices(Notices *notices, Ui *ui, Rect room)
{
    Rect cover = {room.x, room.y, room.width, 0};
    ui_cover(ui, cover);
    for (size_t i = notices->count; i-- > 0;) {
        Notice *notice = &notices->notices[i];
        const Rect box = rect_cut_top(&room, floating_height(ui, notice, room.width), THEME_GAP);
        const Touch touch = touch_notice(ui, notice, box);
        widget_popup(ui, box, 6);
        const Rect text =
            draw_signs(ui, (Rect){box.x, box.y + 9, box.width, 18}, notice->tone, touch);
        const Rect outer = canvas_clip(ui->canvas, rect_inset(box, 0, 9));
        label_wrapped(ui, text, NOTICE_STYLE, notice->text);
        canvas_unclip(ui->canvas, outer);
    }
    cover.height = room.y - cover.y;
    ui_cover(ui, cover);
}

void notices_show_floating(Notices *notices, Ui *ui, Rect room)
{
    notices_expire(notices, ui->seconds);
    room.width = MIN(room.width, WIDEST);
    float_notices(notices, ui, room);
}

static void float_above(Notices *notices, Ui *ui, Rect foot)
{
    Rect room = {foot.x, foot.y, WIDEST, 0};
    for (size_t i = 0; i < notices->count; i++) {
        Notice *notice = &notices->notices[i];
        notice->until_seconds = MAX(notice->until_seconds, ui->seconds + 1);
        room.height += floating_height(ui, notice, room.width) + THEME_GAP;
    }
    room.y -= room.height;
    float_notices(notices, ui, room);
}

/* A text on two lines; the second is empty if it needs only one, and may be too long. */
typedef struct {
    char first[ERROR_MESSAGE_SIZE];
    size_t second_at;
    float width;
} Lines;

static Lines break_text(Ui *ui, const char *text, float width)
{
    Lines lines;
    text_copy(lines.first, sizeof lines.first, text);
    for (char *end = lines.first; (end = strchr(end, '\n'));) {
        *end = ' ';
    }
    const size_t length = strlen(lines.first);
    size_t end = canvas_text_fit(ui->canvas, FOOT_STYLE, lines.first, length, width);
    while (end > 0 && end < length && lines.first[end] != ' ') {
        end--;
    }
    end = end > 0 ? end : length;
    lines.first[end] = '\0';
    lines.second_at = MIN(end + 1, length);
    const float first = label_width(ui, FOOT_STYLE, lines.first);
    const float second = label_width(ui, FOOT_STYLE, lines.first + lines.second_at);
    lines.width = MAX(first, second);
    return lines;
}

static bool is_whole(Ui *ui, const Notice *notice, float width, int line_count)
{
    const Lines lines = break_text(ui, notice->text, width - TEXT_MARGINS);
    return lines.width <= width - TEXT_MARGINS && (line_count > 1 || !lines.first[lines.second_at]);
}

static void show_in_foot(Ui *ui, Notice *notice, Rect box, int line_count)
{
    const Lines lines =
        break_text(ui, notice->text, line_count > 1 ? box.width - TEXT_MARGINS : FLT_MAX);
    const char *second = lines.first + lines.second_at;
    box.width = MIN(lines.width + TEXT_MARGINS, box.width);
    if (!*second) {
        box = rect_centred(box, box.width, MIN(box.height, THEME_CONTROL_HEIGHT));
    }
    const Touch touch = touch_notice(ui, notice, box);
    if (notice->tone != TONE_NEWS) {
        canvas_fill(ui->canvas, box, 6, color_mix(COLOR_CARD, color_of(notice->tone), 0.08F));
        canvas_outline(ui->canvas, box, 6, 1, color_of(notice->tone));
    }
    Rect text = draw_signs(ui, box, notice->tone, touch);
    text = rect_centred(text, text.width, *second ? 2 * FOOT_LINE : FOOT_LINE);
    label_draw(ui, rect_cut_top(&text, FOOT_LINE, 0), ALIGN_LEFT, FOOT_STYLE, lines.first);
    label_draw(ui, text, ALIGN_LEFT, FOOT_STYLE, second);
}

void notices_show_at_foot(Notices *notices, Ui *ui, Rect foot)
{
    notices_expire(notices, ui->seconds);
    Notice *first = notices_most_urgent(notices, NULL);
    Notice *second = notices_most_urgent(notices, first);
    const int line_count = second ? 1 : 2;
    Rect room = foot;
    if (!first || (notices->count <= 2 && is_whole(ui, first, room.width, line_count) &&
                   (!second || is_whole(ui, second, room.width, line_count)))) {
        notices->unfolded = false;
    } else {
        const Button more = {"More", .tip = "Show all messages in full", .on = notices->unfolded};
        const Rect place = rect_cut_right(&room, MORE_WIDTH, THEME_GAP);
        notices->unfolded ^=
            widget_button_with(ui, rect_centred(place, place.width, THEME_CONTROL_HEIGHT), more);
    }
    if (notices->unfolded) {
        float_above(notices, ui, foot);
    } else if (first && second && is_whole(ui, first, room.width, 1)) {
        show_in_foot(ui, second, rect_row(room, 0, 2, 1), 1);
        show_in_foot(ui, first, rect_row(room, 1, 2, 1), 1);
    } else if (first) {
        show_in_foot(ui, first, room, 2);
    }
}
