#include "ui/editor/text_line.h"

#include <math.h>
#include <string.h>

#include "editor/explain.h"
#include "ui/editor/find_bar.h"

static Color color_of(AsmTokenKind kind)
{
    switch (kind) {
    case ASM_TOKEN_LABEL:
        return COLOR_ACCENT;
    case ASM_TOKEN_MNEMONIC:
    case ASM_TOKEN_REGISTER:
        return COLOR_CHANNEL_2;
    case ASM_TOKEN_DIRECTIVE:
        return theme_in_use() == THEME_DARK ? 0xFFD3A5F0U : 0xFF7A2FB0U;
    case ASM_TOKEN_NUMBER:
        return COLOR_GOOD;
    case ASM_TOKEN_STRING:
        return color_mix(COLOR_ACCENT, COLOR_BAD, 0.5F);
    case ASM_TOKEN_COMMENT:
        return COLOR_DIM;
    case ASM_TOKEN_NAME:
        return COLOR_BRIGHT;
    case ASM_TOKEN_PUNCTUATION:
        break;
    }
    return COLOR_TEXT;
}

float text_line_column_width(Ui *ui)
{
    static const char sample[] = "0000000000000000";
    return label_width(ui, STYLE_MONO(0), sample) / (float)strlen(sample);
}

static float x_of(LinePlace place, size_t column)
{
    return place.left + (float)column * place.column_width;
}

Rect text_line_box(const Lines *lines, LinePlace place, TextRange range)
{
    const float left = x_of(place, lines_column(lines, range.start));
    return (Rect){left, place.row.y, x_of(place, lines_column(lines, range.end)) - left,
                  place.row.height};
}

static bool is_plain(char character)
{
    return character >= ' ' && character <= '~';
}

/* Runs of ASCII go out together. Any other character gets one column, whatever its glyph. Returns
 * the column after the text. */
static size_t draw_run(Ui *ui, const Lines *lines, LinePlace place, TextRange range, size_t column,
                       Color color)
{
    enum { LONGEST_RUN = 200 };
    for (size_t at = range.start; at < range.end && x_of(place, column) < rect_right(place.row);) {
        const char *text = lines_at(lines, at);
        const Point start = {x_of(place, column), rect_centre(place.row).y};
        size_t size = 0;
        while (at + size < range.end && size < LONGEST_RUN && is_plain(text[size])) {
            size++;
        }
        column = size > 0 ? column + size : lines_column_after(*text, column);
        size = size > 0 ? size : lines_next(lines, at) - at;
        at += size;
        if (x_of(place, column) < place.row.x || strspn(text, " \t") >= size) {
            continue;
        }
        if (is_plain(*text) || (uint8_t)*text >= 0x80) {
            canvas_text(ui->canvas, start, STYLE_MONO(color), text, size);
        } else {
            canvas_text(ui->canvas, start, STYLE_MONO(COLOR_BAD), "·", strlen("·"));
        }
    }
    return column;
}

static void draw_characters(Editor *editor, LinePlace place, size_t line)
{
    const OpenFile *file = editor->workspace.current;
    const Lines *lines = &file->document.lines;
    const TextRange range = lines_range(lines, line);
    AsmToken tokens[LINE_TOKEN_LIMIT];
    const size_t count = explain_tokens(&editor->listing, file, line, tokens);
    size_t at = range.start;
    size_t column = 0;
    for (size_t i = 0; i < count; i++) {
        const size_t start = CLAMP(lines_snap(lines, range.start + tokens[i].start), at, range.end);
        const size_t end = CLAMP(lines_snap(lines, start + tokens[i].size), start, range.end);
        column = draw_run(editor->ui, lines, place, (TextRange){at, start}, column, COLOR_TEXT);
        column = draw_run(editor->ui, lines, place, (TextRange){start, end}, column,
                          color_of(tokens[i].kind));
        at = end;
    }
    draw_run(editor->ui, lines, place, (TextRange){at, range.end}, column, COLOR_TEXT);
}

static void draw_matches(Editor *editor, LinePlace place, size_t line)
{
    const Lines *lines = &editor->workspace.current->document.lines;
    const Search search = find_bar_search(editor);
    const size_t first_column = (size_t)MAX((place.row.x - place.left) / place.column_width, 0);
    const size_t end_column = first_column + (size_t)(place.row.width / place.column_width) + 2;
    if (!search.text[0]) {
        return;
    }
    TextRange rest = {lines_place(lines, line, first_column), lines_place(lines, line, end_column)};
    for (TextRange match; search_find(lines, &search, rest, &match); rest.start = match.end) {
        canvas_outline(editor->ui->canvas, text_line_box(lines, place, match), 2, 1,
                       color_fade(COLOR_ACCENT, 0.7F));
    }
}

/* A wavy line under the word, and the message after the text if there is room. */
static void draw_problem(Editor *editor, LinePlace place, size_t line, const AsmDiagnostic *problem)
{
    Ui *ui = editor->ui;
    const OpenFile *file = editor->workspace.current;
    const Lines *lines = &file->document.lines;
    const TextRange range = lines_range(lines, line);
    const Color color = problem->is_error ? COLOR_BAD : COLOR_ACCENT;
    const size_t at = MIN(range.start + MAX(problem->place.column, 1) - 1, range.end);
    SourceWord word = {.range = {at, at}};
    explain_find_word(&editor->listing, file, at, &word);
    Rect box = text_line_box(lines, place, word.range);
    box.width = MAX(box.width, place.column_width);
    box = rect_overlap(box, place.row);
    canvas_fill(ui->canvas, place.row, 0, color_fade(color, 0.06F));
    for (int i = 0; (float)(2 * i) < box.width; i++) {
        const Point from = {box.x + (float)(2 * i), rect_bottom(box) - (i % 2 ? 1.0F : 2.5F)};
        const Point to = {from.x + 2, rect_bottom(box) - (i % 2 ? 2.5F : 1.0F)};
        canvas_line(ui->canvas, from, to, 1, color);
    }
    Rect after = place.row;
    rect_cut_left(&after, MAX(x_of(place, lines_column(lines, range.end) + 3) - after.x, 0), 0);
    if (after.width > 80) {
        label_draw(ui, rect_cut_left(&after, 14, 2), ALIGN_LEFT, STYLE_SMALL(color),
                   problem->is_error ? "✘" : "⚠");
        label_draw(ui, after, ALIGN_LEFT, STYLE_SMALL(color), problem->message);
    }
}

void text_line_draw(Editor *editor, LinePlace place, size_t line, bool has_keyboard)
{
    Canvas *canvas = editor->ui->canvas;
    const OpenFile *file = editor->workspace.current;
    const Document *document = &file->document;
    const Lines *lines = &document->lines;
    const TextRange range = lines_range(lines, line);
    const TextRange selected = document_selected(document);
    const bool has_caret = line == document_caret_line(document);
    if (selected.start == selected.end && has_caret) {
        canvas_fill(canvas, place.row, 0, color_fade(COLOR_BRIGHT, 0.04F));
    } else if (selected.start <= range.end && selected.end > range.start) {
        Rect box = text_line_box(
            lines, place,
            (TextRange){MAX(selected.start, range.start), MIN(selected.end, range.end)});
        box.width += selected.end > range.end ? place.column_width / 2 : 0;
        canvas_fill(canvas, rect_overlap(box, place.row), 0,
                    color_fade(COLOR_SELECTED, has_keyboard ? 1 : 0.75F));
    }
    const AsmDiagnostic *problem = listing_note(&editor->listing, file, line).problem;
    if (problem) {
        draw_problem(editor, place, line, problem);
    }
    draw_matches(editor, place, line);
    draw_characters(editor, place, line);
    if (has_caret && has_keyboard) {
        const float x = roundf(x_of(place, lines_column(lines, document->selection.caret)));
        canvas_fill(canvas, (Rect){x - 1, place.row.y, 2, place.row.height}, 0, COLOR_ACCENT);
    }
}
