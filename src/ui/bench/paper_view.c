#include "ui/bench/paper_view.h"

#include <math.h>
#include <string.h>

#define SMALLEST_TYPE 9.0F
#define ROLL_MARGIN 18.0F
#define GLIMPSE_MARGIN 8.0F

/* A line that is wider than the view takes several rows. */
typedef struct {
    const char *text;
    size_t columns;
} Rows;

static size_t take_row(Rows *rows)
{
    const size_t line_length = strcspn(rows->text, "\n");
    const size_t length = MIN(line_length, rows->columns);
    rows->text += length + (rows->text[length] == '\n');
    return length;
}

static size_t count_rows(Rows rows)
{
    size_t count = 0;
    for (; rows.text[0]; count++) {
        take_row(&rows);
    }
    return count;
}

static float pitch_of(TextStyle style)
{
    return roundf(style.size * 1.4F);
}

static void draw_rows(Canvas *canvas, Point corner, TextStyle style, Rows rows, RowRange range)
{
    for (size_t row = 0; row < range.end; row++) {
        const char *text = rows.text;
        const size_t length = take_row(&rows);
        if (row >= range.first && length > 0) {
            const Point start = {corner.x, corner.y + pitch_of(style) * ((float)row + 0.5F)};
            canvas_text(canvas, start, style, text, length);
        }
    }
}

static void draw_roll(Ui *ui, Rect rect, TextStyle style, Rows rows, Scroll *scroll)
{
    const size_t count = count_rows(rows);
    const Rect content =
        scroll_begin(ui, scroll, rect, pitch_of(style) * (float)count + ROLL_MARGIN);
    RowRange range = scroll_rows(scroll, pitch_of(style), count);
    range.first -= range.first > 0;
    draw_rows(ui->canvas, (Point){content.x + ROLL_MARGIN, content.y + ROLL_MARGIN / 2}, style,
              rows, range);
    scroll_end(ui, scroll);
}

static void draw_last_rows(Ui *ui, Rect rect, TextStyle style, Rows rows)
{
    const size_t count = count_rows(rows);
    const size_t first = count - MIN(count, (size_t)((rect.height - 4) / pitch_of(style)));
    const Point corner = {rect.x + GLIMPSE_MARGIN, rect.y + 3 - pitch_of(style) * (float)first};
    draw_rows(ui->canvas, corner, style, rows, (RowRange){first, count});
}

static float character_width(Ui *ui, TextStyle style)
{
    return label_width(ui, style, "MMMMMMMMMMMMMMMM") / 16;
}

void paper_view_draw(Ui *ui, Rect rect, const Device *printer, const PaperStock *stock,
                     Scroll *scroll, float type_size)
{
    const Buffer *text = printer->ops->paper(printer);
    const float margins = 2 * (scroll ? ROLL_MARGIN : GLIMPSE_MARGIN);
    TextStyle style = {FACE_MONO, type_size, stock->ink};
    while (scroll && character_width(ui, style) * (float)stock->columns > rect.width - margins &&
           style.size > SMALLEST_TYPE) {
        style.size -= 0.5F;
    }
    const float character = character_width(ui, style);
    const Rows rows = {buffer_text(text), (size_t)MAX((rect.width - margins) / character, 1)};
    if (stock->is_strip) {
        canvas_fill(ui->canvas, rect, THEME_CONTROL_RADIUS, COLOR_WELL);
        rect = rect_centred(rect, character * (float)stock->columns + margins, rect.height);
    }
    canvas_gradient(ui->canvas, rect, stock->is_strip ? 0 : THEME_CONTROL_RADIUS, stock->top,
                    stock->bottom);
    if (text->size == 0) {
        label_draw(ui, rect, ALIGN_CENTRE, STYLE_SMALL(color_fade(stock->ink, 0.85F)),
                   "Nothing printed yet");
    } else if (scroll) {
        draw_roll(ui, rect, style, rows, scroll);
    } else if (ui->drawing) {
        draw_last_rows(ui, rect, style, rows);
    }
}
