#include "ui/shell/notices.h"

#include <string.h>

#include "base/text.h"

#define LEAST_SECONDS 6.0
#define STALE_SECONDS 2.0
#define SECONDS_PER_LETTER 0.05
#define WIDEST 560.0F
#define TALLEST_TEXT 144.0F
#define NOTICE_STYLE STYLE_SANS(COLOR_BRIGHT)

static const char *const tone_names[] = {
    [TONE_NEWS] = "message", [TONE_WARNING] = "warning", [TONE_FAILURE] = "failure"};

/* The sign tells the tones apart without their colours. */
static void draw_tone(Ui *ui, Rect rect, NoticeTone tone)
{
    const Color colors[] = {
        [TONE_NEWS] = COLOR_GOOD, [TONE_WARNING] = COLOR_ACCENT, [TONE_FAILURE] = COLOR_BAD};
    const char *const signs[] = {[TONE_NEWS] = "✓", [TONE_WARNING] = "⚠", [TONE_FAILURE] = "✘"};
    label_draw(ui, rect, ALIGN_CENTRE, (TextStyle){FACE_SANS, 14, colors[tone]}, signs[tone]);
}

static void remove_notice(Notices *notices, size_t index)
{
    notices->count--;
    memmove(&notices->notices[index], &notices->notices[index + 1],
            (notices->count - index) * sizeof(Notice));
}

void notices_add(Notices *notices, const char *text, NoticeTone tone)
{
    for (size_t i = notices->count; i-- > 0;) {
        if (strcmp(notices->notices[i].text, text) == 0) {
            remove_notice(notices, i);
        }
    }
    if (notices->count == NOTICE_LIMIT) {
        /* Good news does not push out bad. */
        remove_notice(notices, notices->notices[0].tone > notices->notices[1].tone);
    }
    Notice *notice = &notices->notices[notices->count++];
    *notice = (Notice){.tone = tone};
    text_copy(notice->text, sizeof notice->text, text);
    text_copy(notice->file, sizeof notice->file, notices->file);
}

void notices_begin_attempt(Notices *notices, const char *file)
{
    for (size_t i = notices->count; i-- > 0;) {
        const char *earlier = notices->notices[i].file;
        if (strcmp(earlier, NOTICE_ANY_FILE) == 0 || strcmp(earlier, file) == 0 ||
            file_is_same(earlier, file)) {
            remove_notice(notices, i);
        }
    }
    text_copy(notices->file, sizeof notices->file, file);
}

void notices_end_attempt(Notices *notices)
{
    notices->file[0] = '\0';
}

void notices_drop_stale(Notices *notices, double now_seconds)
{
    for (size_t i = notices->count; i-- > 0;) {
        const Notice *notice = &notices->notices[i];
        if (notice->until_seconds != 0 && now_seconds > notice->shown_seconds + STALE_SECONDS) {
            remove_notice(notices, i);
        }
    }
}

static void expire(Notices *notices, double now_seconds)
{
    for (size_t i = notices->count; i-- > 0;) {
        Notice *notice = &notices->notices[i];
        if (notice->until_seconds == 0) {
            const double reading =
                LEAST_SECONDS + SECONDS_PER_LETTER * (double)strlen(notice->text);
            notice->shown_seconds = now_seconds;
            notice->until_seconds = now_seconds + reading * (notice->tone == TONE_NEWS ? 1 : 2);
        } else if (now_seconds > notice->until_seconds) {
            remove_notice(notices, i);
        }
    }
}

static bool fits_bar(Ui *ui, const Notice *notice, Rect bar)
{
    return notice->tone == TONE_NEWS && !strchr(notice->text, '\n') &&
           label_width(ui, NOTICE_STYLE, notice->text) <= bar.width;
}

/* Takes its place from the top of `room`. True if it was clicked. */
static bool show_floating(Ui *ui, Notice *notice, Rect *room)
{
    const float text_width = room->width - 60;
    const float text_height = label_wrapped_height(ui, text_width, NOTICE_STYLE, notice->text);
    const Rect box = rect_cut_top(room, MIN(text_height, TALLEST_TEXT) + 18, THEME_GAP);
    const Touch touch = ui_touch(ui, box, tone_names[notice->tone]);
    if (touch.hovered) {
        notice->until_seconds = MAX(notice->until_seconds, ui->seconds + 1);
    }
    widget_popup(ui, box, 6);
    draw_tone(ui, (Rect){box.x + 6, box.y + 9, 18, 18}, notice->tone);
    label_draw(ui, (Rect){rect_right(box) - 28, box.y + 9, 20, 18}, ALIGN_CENTRE,
               STYLE_SANS(touch.hovered ? COLOR_BRIGHT : COLOR_DIM), "✕");
    const Rect outer = canvas_clip(ui->canvas, rect_inset(box, 0, 9));
    label_wrapped(ui, (Rect){box.x + 28, box.y + 9, text_width, 0}, NOTICE_STYLE, notice->text);
    canvas_unclip(ui->canvas, outer);
    return touch.clicked;
}

void notices_show(Notices *notices, Ui *ui, Rect bar, Rect room)
{
    expire(notices, ui->seconds);
    room.width = MIN(room.width, WIDEST);
    Rect cover = {room.x, room.y, room.width, 0};
    ui_cover(ui, cover);
    bool bar_taken = false;
    for (size_t i = notices->count; i-- > 0;) {
        Notice *notice = &notices->notices[i];
        if (fits_bar(ui, notice, bar)) {
            if (!bar_taken) {
                label_draw(ui, bar, ALIGN_LEFT, STYLE_SANS(COLOR_GOOD), notice->text);
            }
            bar_taken = true;
        } else if (show_floating(ui, notice, &room)) {
            remove_notice(notices, i);
        }
    }
    cover.height = room.y - cover.y;
    ui_cover(ui, cover);
}
