#include "ui/kit/field.h"

#include <string.h>

#include "base/text.h"
#include "base/utf8.h"
#include "ui/kit/label.h"

#define FIELD_STYLE STYLE_MONO(COLOR_BRIGHT)

static void select_all(Field *field)
{
    field->anchor = 0;
    field->caret = strlen(field->text);
}

void field_set(Field *field, const char *text)
{
    text_copy(field->text, sizeof field->text, text);
    select_all(field);
}

/* What would not fit is refused whole, so that no character is cut in two. */
static bool replace_selection(Field *field, const char *text, size_t length)
{
    const size_t start = MIN(field->caret, field->anchor);
    const size_t end = MAX(field->caret, field->anchor);
    const size_t tail = strlen(field->text + end);
    if (start + length + tail >= FIELD_SIZE) {
        return false;
    }
    memmove(field->text + start + length, field->text + end, tail + 1);
    memcpy(field->text + start, text, length);
    field->caret = field->anchor = start + length;
    return true;
}

static size_t after_caret(const Field *field)
{
    size_t at = field->caret;
    if (field->text[at]) {
        utf8_next(field->text, strlen(field->text), &at);
    }
    return at;
}

static void remember(FieldHistory *history, const char *line)
{
    history->recalled = 0;
    if (line[0] && strcmp(history->lines[0], line) != 0) {
        memmove(history->lines[1], history->lines[0], sizeof history->lines - FIELD_SIZE);
        text_copy(history->lines[0], FIELD_SIZE, line);
        history->count = MIN(history->count + 1, FIELD_HISTORY_LINES);
    }
}

static bool recall(Ui *ui, Field *field)
{
    FieldHistory *history = field->history;
    const int step = history ? ui_take_key(ui, SDLK_UP, 0) - ui_take_key(ui, SDLK_DOWN, 0) : 0;
    if (step == 0) {
        return false;
    }
    history->recalled = CLAMP(history->recalled + step, 0, history->count);
    field_set(field, history->recalled > 0 ? history->lines[history->recalled - 1] : "");
    field->anchor = field->caret;
    return true;
}

static void move_caret(Ui *ui, Field *field)
{
    const unsigned shift = ui->input.modifiers & INPUT_SHIFT;
    const bool collapsing = !shift && field->caret != field->anchor;
    if (ui_take_key(ui, SDLK_LEFT, shift)) {
        field->caret = collapsing ? MIN(field->caret, field->anchor)
                                  : utf8_previous(field->text, field->caret);
    } else if (ui_take_key(ui, SDLK_RIGHT, shift)) {
        field->caret = collapsing ? MAX(field->caret, field->anchor) : after_caret(field);
    } else if (ui_take_key(ui, SDLK_HOME, shift)) {
        field->caret = 0;
    } else if (ui_take_key(ui, SDLK_END, shift)) {
        field->caret = strlen(field->text);
    } else {
        return;
    }
    field->anchor = shift ? field->anchor : field->caret;
}

static void copy_selection(const Field *field)
{
    char selected[FIELD_SIZE];
    const size_t start = MIN(field->caret, field->anchor);
    text_copy(selected, MAX(field->caret, field->anchor) - start + 1, field->text + start);
    if (selected[0]) {
        ui_copy(selected);
    }
}

/* True if the text may have changed. */
static bool edit(Ui *ui, Field *field)
{
    const bool selecting = field->caret != field->anchor;
    const char *typed = ui_take_text(ui);
    if (typed) {
        replace_selection(field, typed, strlen(typed));
        return true;
    }
    Buffer pasted = {0};
    if (ui_take_paste(ui, &pasted)) {
        const char *text = buffer_text(&pasted);
        const size_t length = strcspn(text, "\r\n");
        if (!replace_selection(field, text, length)) {
            ui->complaint = "Nothing was pasted: the text is too long for this field.";
        } else if (text[length + strspn(text + length, " \t\r\n")]) {
            ui->complaint = "Only the first line was pasted, as a field holds no more.";
        }
        buffer_free(&pasted);
        return true;
    }
    if (ui_take_key(ui, SDLK_BACKSPACE, 0)) {
        field->anchor = selecting ? field->anchor : utf8_previous(field->text, field->caret);
    } else if (ui_take_key(ui, SDLK_DELETE, 0)) {
        field->anchor = selecting ? field->anchor : after_caret(field);
    } else if (ui_take_key(ui, SDLK_u, INPUT_CTRL)) {
        field->anchor = 0;
    } else if (ui_take_key(ui, SDLK_x, INPUT_CTRL)) {
        copy_selection(field);
    } else {
        return false;
    }
    replace_selection(field, "", 0);
    return true;
}

static FieldEvent follow_keys(Ui *ui, Field *field)
{
    if (ui_take_key(ui, SDLK_RETURN, 0)) {
        if (field->history) {
            remember(field->history, field->text);
        }
        return FIELD_ENTERED;
    }
    if (ui_take_key(ui, SDLK_ESCAPE, 0)) {
        ui_focus(ui, NULL);
        return FIELD_CANCELLED;
    }
    if (ui_take_key(ui, SDLK_a, INPUT_CTRL)) {
        select_all(field);
    } else if (ui_take_key(ui, SDLK_c, INPUT_CTRL)) {
        copy_selection(field);
    }
    move_caret(ui, field);
    return recall(ui, field) || edit(ui, field) ? FIELD_EDITED : FIELD_IDLE;
}

static void follow_pointer(Ui *ui, Field *field, Touch touch, Rect inside)
{
    if (touch.pressed) {
        ui_focus(ui, field);
    }
    const size_t length = strlen(field->text);
    if (touch.double_clicked) {
        select_all(field);
    } else if (touch.pressed || (touch.held && ui->input.kind == INPUT_MOVE)) {
        const float along = ui->pointer.x - inside.x + field->shift + FIELD_STYLE.size / 4;
        field->caret = canvas_text_fit(ui->canvas, FIELD_STYLE, field->text, length, along);
        field->anchor = touch.pressed ? field->caret : field->anchor;
    }
}

static void draw_content(Ui *ui, Field *field, Rect inside, bool focused)
{
    Canvas *canvas = ui->canvas;
    const float caret = canvas_text_width(canvas, FIELD_STYLE, field->text, field->caret);
    const float anchor = canvas_text_width(canvas, FIELD_STYLE, field->text, field->anchor);
    const float overhang = label_width(ui, FIELD_STYLE, field->text) - inside.width;
    field->shift = CLAMP(field->shift, caret - inside.width, caret);
    field->shift = MAX(0, MIN(field->shift, overhang));
    const Point start = {inside.x - field->shift, rect_centre(inside).y};
    const Rect outer = canvas_clip(canvas, rect_inset(inside, -2, 0));
    if (focused) {
        const float left = MIN(caret, anchor);
        canvas_fill(canvas, (Rect){start.x + left, start.y - 8, MAX(caret, anchor) - left, 16}, 2,
                    COLOR_SELECTED);
        canvas_fill(canvas, (Rect){start.x + caret, start.y - 8, 1, 16}, 0, COLOR_ACCENT);
    }
    canvas_text(canvas, start, FIELD_STYLE, field->text, strlen(field->text));
    canvas_unclip(canvas, outer);
}

FieldEvent field_edit(Ui *ui, Rect rect, Field *field, const char *name, const char *hint)
{
    const Rect inside = rect_inset(rect, MIN(8, rect.width / 8), 0);
    const size_t length = strlen(field->text);
    field->caret = MIN(field->caret, length);
    field->anchor = MIN(field->anchor, length);
    follow_pointer(ui, field, ui_sense(ui, rect, NULL), inside);
    if (ui_stop_for(ui, rect, field)) {
        select_all(field);
    }
    const bool focused = ui_has_focus(ui, field);
    const FieldEvent event = focused ? follow_keys(ui, field) : FIELD_IDLE;
    ui_name(ui, rect, name, focused);
    canvas_fill(ui->canvas, rect, THEME_CONTROL_RADIUS, COLOR_WELL);
    canvas_outline(ui->canvas, rect, THEME_CONTROL_RADIUS, focused ? 2 : 1,
                   focused ? COLOR_ACCENT : COLOR_EDGE);
    if (!field->text[0] && hint) {
        label_draw(ui, rect_inset(inside, 2, 0), ALIGN_LEFT, STYLE_SANS(COLOR_FAINT), hint);
    }
    draw_content(ui, field, inside, focused);
    return event;
}
