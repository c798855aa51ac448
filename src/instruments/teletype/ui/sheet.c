#include "instruments/teletype/ui/sheet.h"

#include <math.h>

#include "instruments/teletype/ui/box_glyphs.h"
#include "ui/kit/contrast.h"

#define MARGIN_X 18.0F
#define MARGIN_Y 7.0F
#define SMALLEST_SIZE 10.0F
#define NARROWEST_SIZE 8.5F /* Rather than lose the ends of the lines. */
#define SCROLLING_SCREEN_SIZE 12.5F
#define PAPER_SIZE 14.0F
#define LARGEST_SIZE 22.0F
#define PAPER_LEADING 1.42F
#define SCREEN_LEADING 1.2F
#define COLOR_PHOSPHOR 0xFF8FE8B0U
#define COLOR_SELECTION 0x50F2B544U

enum { FEWEST_PAPER_ROWS = 26, BRIGHT_COLORS = 8 };

static const Color ansi_colors[] = {
    0xFF14181AU, 0xFFE0605AU, 0xFF5CCB7AU, 0xFFD9B44AU, 0xFF5C8FEEU, 0xFFC678DDU,
    0xFF56C2CCU, 0xFFC8CCD2U, 0xFF6B727CU, 0xFFFF8A80U, 0xFF8CF5A6U, 0xFFFFE27AU,
    0xFF8AB8FFU, 0xFFEBA4FFU, 0xFF8AF0F7U, 0xFFFFFFFFU,
};

typedef struct {
    const Page *page;
    Canvas *canvas;
    bool is_paper;
    Color ground, ink;
    TextStyle style;
    float cell_width, line_height;
    Point origin; /* Of the first line that is kept. */
} Layout;

/* A screen is shown whole where the type can stay legible; otherwise it scrolls. */
static Layout lay_out(Ui *ui, Rect rect, const Page *page)
{
    Layout layout = {page, ui->canvas, .is_paper = page->setup.mode == PAGE_PAPER};
    layout.ground = layout.is_paper ? COLOR_PAPER : COLOR_SCREEN;
    layout.ink = layout.is_paper ? COLOR_INK : COLOR_PHOSPHOR;
    const float leading = layout.is_paper ? PAPER_LEADING : SCREEN_LEADING;
    const float rows = (float)(layout.is_paper ? FEWEST_PAPER_ROWS : page->rows);
    const float by_height = (rect.height - MARGIN_Y) / rows / leading;
    const float screen_size = by_height >= SMALLEST_SIZE ? SMALLEST_SIZE : SCROLLING_SCREEN_SIZE;
    const float smallest = layout.is_paper ? PAPER_SIZE : screen_size;
    layout.style = (TextStyle){FACE_MONO, floorf(CLAMP(by_height, smallest, LARGEST_SIZE) * 2) / 2,
                               layout.ink};
    const float room = rect.width - 2 * MARGIN_X - SCROLL_BAR_WIDTH;
    layout.cell_width = label_width(ui, layout.style, "M");
    while (layout.cell_width * (float)page->columns > room && layout.style.size > NARROWEST_SIZE) {
        layout.style.size -= 0.5F;
        layout.cell_width = label_width(ui, layout.style, "M");
    }
    layout.line_height = floorf(layout.style.size * leading);
    return layout;
}

static Rect cells_rect(const Layout *layout, uint64_t line, unsigned from, unsigned to)
{
    return (Rect){layout->origin.x + (float)from * layout->cell_width,
                  layout->origin.y +
                      (float)(line - page_first_line(layout->page)) * layout->line_height,
                  (float)(to - from) * layout->cell_width, layout->line_height};
}

static bool is_before(PagePlace a, PagePlace b)
{
    return a.line < b.line || (a.line == b.line && a.column < b.column);
}

static PagePlace selection_start(const Sheet *sheet)
{
    return is_before(sheet->anchor, sheet->caret) ? sheet->anchor : sheet->caret;
}

static PagePlace selection_end(const Sheet *sheet)
{
    return is_before(sheet->anchor, sheet->caret) ? sheet->caret : sheet->anchor;
}

static bool has_same_pen(PageCell a, PageCell b)
{
    return a.ink == b.ink && a.background == b.background && a.effects == b.effects;
}

/* Pictures are made of these, and keep their colours: for contrast, black might be turned white. */
static bool is_block(uint8_t code)
{
    return code >= 0xDB && code <= 0xDF;
}

static void draw_characters(const Layout *layout, Rect rect, Color ink, Color text_ink,
                            Color ground, const uint8_t *codes, size_t count)
{
    while (count > 0 && codes[count - 1] == ' ') {
        count--;
    }
    Buffer text = {0};
    for (size_t i = 0; i < count; i++) {
        const Rect cell = {rect.x + (float)i * layout->cell_width, rect.y, layout->cell_width,
                           rect.height};
        const bool drawn = box_glyph_draw(layout->canvas, cell, codes[i],
                                          is_block(codes[i]) ? ink : text_ink, ground);
        charset_append_utf8(&text, drawn ? ' ' : codes[i]);
    }
    if (count > 0) {
        TextStyle style = layout->style;
        style.color = text_ink;
        canvas_text(layout->canvas, (Point){rect.x, rect_centre(rect).y}, style, buffer_text(&text),
                    text.size);
    }
    buffer_free(&text);
}

/* Cells that share a pen. */
static void draw_run(const Layout *layout, Rect rect, const PageCell *cells, size_t count)
{
    const PageCell pen = cells[0];
    const bool bold = pen.effects & PAGE_BOLD;
    Color ink = bold && !layout->is_paper ? 0xFFF2F3F5U : layout->ink;
    if (pen.ink) {
        ink = ansi_colors[(pen.ink - 1U) | (bold ? BRIGHT_COLORS : 0U)];
    }
    /* The colours are light, to be read on the dark glass; as grounds they are toned down. */
    const Color ground = pen.background
                             ? color_mix(layout->ground, ansi_colors[pen.background - 1], 0.6F)
                             : layout->ground;
    const bool reverse = pen.effects & PAGE_REVERSE;
    if (reverse || pen.background) {
        canvas_fill(layout->canvas, rect, 0, reverse ? ink : ground);
    }
    const Color behind = reverse ? ink : ground;
    ink = reverse ? ground : ink;
    /* A program may pick any two colours. Only one that hides its text on purpose is let be. */
    const bool is_coloured = (pen.ink || pen.background) && pen.ink != pen.background;
    const Color text_ink = is_coloured ? contrast_ink(ink, behind) : ink;
    uint8_t top[PAGE_MAX_COLUMNS];
    uint8_t below[PAGE_MAX_COLUMNS];
    for (size_t i = 0; i < count; i++) {
        top[i] = (uint8_t)MAX(cells[i].character, ' ');
        below[i] = (uint8_t)MAX(cells[i].overprinted, ' ');
    }
    draw_characters(layout, rect, ink, text_ink, behind, below, count);
    draw_characters(layout, rect, ink, text_ink, behind, top, count);
    if (pen.effects & PAGE_UNDERLINE) {
        canvas_fill(layout->canvas, (Rect){rect.x, rect_bottom(rect) - 1, rect.width, 1}, 0,
                    text_ink);
    }
}

static void draw_line(const Sheet *sheet, const Layout *layout, uint64_t line)
{
    const unsigned columns = layout->page->columns;
    const PageCell *cells = page_line(layout->page, line);
    for (unsigned from = 0, to = 1; from < columns; to++) {
        if (to == columns || !has_same_pen(cells[from], cells[to])) {
            draw_run(layout, cells_rect(layout, line, from, to), cells + from, to - from);
            from = to;
        }
    }
    const PagePlace start = selection_start(sheet);
    const PagePlace end = selection_end(sheet);
    const unsigned from = line == start.line ? start.column : 0;
    const unsigned to = line == end.line ? end.column : columns;
    if (line >= start.line && line <= end.line && from < to) {
        canvas_fill(layout->canvas, cells_rect(layout, line, from, to), 0, COLOR_SELECTION);
    }
}

static void draw_cursor(const Layout *layout, bool solid)
{
    const Page *page = layout->page;
    const uint64_t line = page->top + page->row;
    const Rect cell = cells_rect(layout, line, page->column, page->column + 1);
    const Rect block = rect_inset(cell, 0, layout->is_paper ? 1.5F : 0);
    if (!solid) {
        canvas_fill(layout->canvas, (Rect){block.x, rect_bottom(block) - 2, block.width, 2}, 0,
                    color_fade(layout->ink, 0.5F));
        return;
    }
    canvas_fill(layout->canvas, block, 0, layout->ink);
    if (page->column < page->columns && page_line(page, line)[page->column].character) {
        draw_characters(layout, cell, layout->ground, layout->ground, layout->ink,
                        &page_line(page, line)[page->column].character, 1);
    }
}

static PagePlace place_at(const Layout *layout, Point point)
{
    const Page *page = layout->page;
    const float lines = (float)(page_end_line(page) - page_first_line(page));
    const float line = floorf((point.y - layout->origin.y) / layout->line_height);
    const float column = line >= lines ? (float)page->columns
                                       : roundf((point.x - layout->origin.x) / layout->cell_width);
    return (PagePlace){page_first_line(page) + (uint64_t)CLAMP(line, 0, lines - 1),
                       (unsigned)CLAMP(column, 0, (float)page->columns)};
}

static void select_word(Sheet *sheet, const Page *page)
{
    const PageCell *cells = page_line(page, sheet->anchor.line);
    while (sheet->anchor.column > 0 && cells[sheet->anchor.column - 1].character) {
        sheet->anchor.column--;
    }
    while (sheet->caret.column < page->columns && cells[sheet->caret.column].character) {
        sheet->caret.column++;
    }
}

static void follow_pointer(Sheet *sheet, const Ui *ui, const Layout *layout, Touch touch)
{
    const PagePlace place = place_at(layout, ui->pointer);
    if (touch.pressed) {
        sheet->anchor = sheet->caret = place;
        sheet->dragging = !touch.double_clicked;
    }
    if (touch.double_clicked) {
        select_word(sheet, layout->page);
    }
    sheet->dragging = sheet->dragging && touch.held;
    if (!sheet->dragging) {
        return;
    }
    const Rect view = sheet->scroll.view;
    const float beyond = ui->pointer.y - CLAMP(ui->pointer.y, view.y, rect_bottom(view));
    if (ui->drawing && beyond != 0) {
        sheet->scroll.offset += beyond / 2;
        sheet->has_left_end = true;
    }
    sheet->caret = place;
}

/* Of a screen that is higher than the view: what leads up to the cursor, and what is written
 * below it if all that fits. */
static float resting_offset(const Layout *layout, float view_height)
{
    const Page *page = layout->page;
    const uint64_t cursor = page->top + page->row;
    uint64_t end = page_end_line(page);
    while (end > cursor + 1 && page_line_length(page, end - 1) == 0) {
        end--;
    }
    if ((float)(end - cursor) * layout->line_height > view_height) {
        end = cursor + 1;
    }
    const uint64_t first = page_first_line(page);
    const float top = layout->is_paper ? 0 : (float)(page->top - first) * layout->line_height;
    return MAX((float)(end - first) * layout->line_height - view_height, top);
}

/* Lines that drop out of the scrollback, or a new size of type, must not move what is read. */
static void keep_place(Sheet *sheet, const Layout *layout)
{
    const uint64_t first = page_first_line(layout->page);
    if (sheet->has_left_end && first >= sheet->first_line) {
        sheet->scroll.offset = sheet->scroll.offset * (layout->line_height / sheet->line_height) -
                               (float)(first - sheet->first_line) * layout->line_height;
    }
    sheet->first_line = first;
    sheet->line_height = layout->line_height;
}

Touch sheet_show(Sheet *sheet, Ui *ui, Rect rect, const Page *page, bool has_keyboard)
{
    Layout layout = lay_out(ui, rect, page);
    canvas_fill(ui->canvas, rect, THEME_CONTROL_RADIUS, layout.ground);
    const float whole_lines = floorf((rect.height - MARGIN_Y) / layout.line_height);
    const Rect view = rect_centred(rect, rect.width, MAX(whole_lines, 1) * layout.line_height);
    const size_t line_count = (size_t)(page_end_line(page) - page_first_line(page));
    const float resting = resting_offset(&layout, view.height);
    const float height = MAX((float)line_count * layout.line_height, resting + view.height);
    keep_place(sheet, &layout);
    if (!sheet->has_left_end && !sheet->dragging) {
        sheet->scroll.offset = resting;
    }
    const float offset_before = sheet->scroll.offset;
    const Rect content = scroll_begin(ui, &sheet->scroll, view, height);
    if (sheet->scroll.offset != offset_before || sheet->has_left_end) {
        sheet->has_left_end = fabsf(sheet->scroll.offset - resting) >= 1;
    }
    const float slack = rect.width - (float)page->columns * layout.cell_width;
    layout.origin = (Point){rect.x + (layout.is_paper ? MARGIN_X : floorf(slack / 2)), content.y};

    const Touch touch = ui_touch(ui, view, "paper");
    follow_pointer(sheet, ui, &layout, touch);
    const RowRange rows = scroll_rows(&sheet->scroll, layout.line_height, line_count);
    for (size_t row = rows.first; ui->drawing && row < rows.end; row++) {
        draw_line(sheet, &layout, page_first_line(page) + row);
    }
    if (!page->cursor_hidden) {
        draw_cursor(&layout, has_keyboard);
    }
    scroll_end(ui, &sheet->scroll);
    return touch;
}

bool sheet_has_selection(const Sheet *sheet)
{
    return is_before(selection_start(sheet), selection_end(sheet));
}

void sheet_select_all(Sheet *sheet, const Page *page)
{
    sheet->anchor = (PagePlace){page_first_line(page), 0};
    sheet->caret = (PagePlace){page_end_line(page) - 1, page->columns};
}

void sheet_copy(const Sheet *sheet, const Page *page)
{
    Buffer text = {0};
    if (sheet_has_selection(sheet)) {
        page_text(page, selection_start(sheet), selection_end(sheet), &text);
    } else {
        page_all_text(page, &text);
    }
    ui_copy(buffer_text(&text));
    buffer_free(&text);
}

void sheet_return(Sheet *sheet)
{
    sheet->anchor = sheet->caret;
    sheet->has_left_end = false;
}

void sheet_turn_pages(Sheet *sheet, int count)
{
    sheet->scroll.offset += (float)count * (sheet->scroll.view.height - sheet->line_height);
    sheet->has_left_end = true;
}
