#include "ui/kit/label.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/utf8.h"

#define ELLIPSIS "…"

enum { FORMATTED_SIZE = 1024 };

float label_width(Ui *ui, TextStyle style, const char *text)
{
    return canvas_text_width(ui->canvas, style, text, strlen(text));
}

float label_line_height(TextStyle style)
{
    return roundf(style.size * 1.45F);
}

float label_draw(Ui *ui, Rect rect, Align align, TextStyle style, const char *text)
{
    size_t length = strlen(text);
    float width = canvas_text_width(ui->canvas, style, text, length);
    const bool cut = width > rect.width + 0.5F;
    if (cut) {
        const float ellipsis_width = label_width(ui, style, ELLIPSIS);
        if (ellipsis_width > rect.width) {
            return 0;
        }
        length = canvas_text_fit(ui->canvas, style, text, length, rect.width - ellipsis_width);
        width = canvas_text_width(ui->canvas, style, text, length) + ellipsis_width;
        ui_tooltip(ui, rect, text);
    }
    const float slack = rect.width - width;
    Point start = {rect.x, rect_centre(rect).y};
    start.x += align == ALIGN_RIGHT ? slack : align == ALIGN_CENTRE ? slack / 2 : 0;
    start.x += canvas_text(ui->canvas, start, style, text, length);
    if (cut) {
        canvas_text(ui->canvas, start, style, ELLIPSIS, strlen(ELLIPSIS));
    }
    return width;
}

float label_marked(Ui *ui, Rect rect, Align align, TextStyle style, const char *text, bool marked)
{
    const float width = label_draw(ui, rect, align, style, text);
    if (marked) {
        const float slack = rect.width - width;
        const float left = align == ALIGN_RIGHT ? slack : align == ALIGN_CENTRE ? slack / 2 : 0;
        const float below = rect_centre(rect).y + style.size / 2;
        canvas_fill(ui->canvas, (Rect){rect.x + left, below, width, 1.5F}, 0, style.color);
    }
    return width;
}

float label_printf(Ui *ui, Rect rect, Align align, TextStyle style, const char *format, ...)
{
    char text[FORMATTED_SIZE];
    va_list values;
    va_start(values, format);
    vsnprintf(text, sizeof text, format, values);
    va_end(values);
    return label_draw(ui, rect, align, style, text);
}

/* How much of a paragraph goes on its first line: whole words if possible, and never nothing. */
static size_t first_line(Ui *ui, float width, TextStyle style, const char *text, size_t length)
{
    size_t fitting = canvas_text_fit(ui->canvas, style, text, length, width);
    if (fitting == length) {
        return length;
    }
    for (size_t end = fitting; end > 0; end--) {
        if (text[end] == ' ') {
            return end;
        }
    }
    if (fitting == 0) {
        utf8_next(text, length, &fitting);
    }
    return fitting;
}

static float flow(Ui *ui, Rect rect, TextStyle style, const char *text, bool drawn)
{
    const float pitch = label_line_height(style);
    float height = 0;
    while (*text) {
        const char *end = text + strcspn(text, "\n");
        if (end == text) {
            height += pitch / 2;
        }
        while (text < end) {
            const size_t length = first_line(ui, rect.width, style, text, (size_t)(end - text));
            if (drawn) {
                const Point start = {rect.x, rect.y + height + pitch / 2};
                canvas_text(ui->canvas, start, style, text, length);
            }
            height += pitch;
            text += length;
            text += strspn(text, " ");
        }
        text += *text == '\n';
    }
    return height;
}

float label_wrapped(Ui *ui, Rect rect, TextStyle style, const char *text)
{
    return flow(ui, rect, style, text, ui->drawing);
}

float label_wrapped_height(Ui *ui, float width, TextStyle style, const char *text)
{
    return flow(ui, (Rect){.width = width}, style, text, false);
}
