#include "ui/circuit/status_line.h"

#include <string.h>

#include "base/text.h"
#include "ui/circuit/look.h"
#include "ui/kit/kit.h"

/* An address that changed in every frame could not be read. */
#define CHANGE_SECONDS 0.25
#define ADDRESS_SECONDS 1.0

/* A display that is dark for less than this is blinking, which needs no explanation. */
#define BLINK_SECONDS 2.5

#define PADDING 18.0F

static bool is_trouble(StatusKind kind)
{
    return kind == STATUS_JAMMED || kind == STATUS_UNSET_VECTOR;
}

void status_line_follow(StatusLine *line, Status status, double now_seconds)
{
    const bool is_lit = status.kind == STATUS_DISPLAY_LIT;
    const bool may_blink = status.kind == STATUS_RUNNING || status.kind == STATUS_AWAITS_KEY;
    const bool runs_on = status.kind == STATUS_RUNNING && line->status.kind == STATUS_RUNNING;
    const bool is_due = may_blink && line->status.kind == STATUS_DISPLAY_LIT
                            ? now_seconds >= line->changed_at_seconds + BLINK_SECONDS
                            : now_seconds >= line->changed_at_seconds +
                                                 (runs_on ? ADDRESS_SECONDS : CHANGE_SECONDS);
    if (is_lit || is_due || is_trouble(status.kind)) {
        *line = (StatusLine){status, now_seconds};
    }
}

/* Of a line that is too long, the reason tells more than the state that it begins with. */
static void keep_reason(char *text)
{
    static const char *const joints[] = {": ", ", but "};
    for (size_t i = 0; i < COUNT_OF(joints); i++) {
        const char *joint = strstr(text, joints[i]);
        if (joint) {
            const char *reason = joint + strlen(joints[i]);
            memmove(text, reason, strlen(reason) + 1);
            text[0] = text_upper(text[0]);
        }
    }
}

void status_line_show(const StatusLine *line, Shell *shell, Rect room, float middle_x,
                      bool keys_wait)
{
    Ui *ui = shell_ui(shell);
    const StatusKind kind = line->status.kind;
    const bool paused = shell_lab(shell)->paused && !is_trouble(kind);
    if (kind == STATUS_DISPLAY_LIT && !paused) {
        return;
    }
    const Theme outer = theme_use(THEME_DARK);
    const TextStyle style = STYLE_SMALL(is_trouble(kind) ? COLOR_ACCENT : 0xFFE0B4ACU);
    char text[sizeof line->status.text];
    text_copy(text, sizeof text, line->status.text);
    if (paused) {
        text_format(text, sizeof text, "Paused at %04X%s", board_shown(shell)->cpu.pc,
                    keys_wait ? "; keys wait until F6" : "");
    } else if (kind == STATUS_RUNNING && !strchr(text, ',')) {
        text_format(text, sizeof text, "%s, not using the LEDs", line->status.text);
    }
    if (label_width(ui, style, text) + PADDING > room.width) {
        keep_reason(text);
    }
    Rect badge = room;
    badge.width = MIN(label_width(ui, style, text) + PADDING, room.width);
    badge.x = CLAMP(middle_x - badge.width / 2, room.x, rect_right(room) - badge.width);
    canvas_fill(ui->canvas, badge, badge.height / 2, 0xFF140405U);
    canvas_outline(ui->canvas, badge, badge.height / 2, 1,
                   is_trouble(kind) ? COLOR_ACCENT : 0xFF461A18U);
    label_draw(ui, rect_inset(badge, 4, 0), ALIGN_CENTRE, style, text);
    theme_use(outer);
}
