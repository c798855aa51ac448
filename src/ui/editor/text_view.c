#include "ui/editor/text_view.h"

#include <math.h>

#include "editor/explain.h"
#include "editor/motion.h"
#include "ui/editor/actions.h"
#include "ui/editor/debug_marks.h"
#include "ui/editor/keys.h"
#include "ui/editor/margin.h"
#include "ui/editor/text_line.h"

#define TEXT_INSET 6.0F
#define LEAST_WIDTH_FOR_BYTES 520.0F
#define CLICK_RADIUS 5.0F
#define SIDE_BAR_HEIGHT 10.0F

enum { SPARE_ROWS = 3, SPARE_COLUMNS = 4, COLUMNS_PER_NOTCH = 8 };

typedef struct {
    Rect area; /* In which the text is seen. */
    float column_width;
} Page;

static LinePlace place_of(const OpenFile *file, Page page, size_t line)
{
    const float top = page.area.y + (float)line * EDITOR_ROW_HEIGHT - roundf(file->top_offset);
    return (LinePlace){{page.area.x, top, page.area.width, EDITOR_ROW_HEIGHT},
                       page.area.x + TEXT_INSET - roundf(file->left_offset),
                       page.column_width};
}

static size_t line_at(const OpenFile *file, Page page, Point point)
{
    const float row = (point.y - page.area.y + file->top_offset) / EDITOR_ROW_HEIGHT;
    return (size_t)MAX(row, 0);
}

/* `rounding` is 0.5 for the nearest gap between characters, and 0 for the character itself. */
static size_t place_at(const OpenFile *file, Page page, Point point, float rounding)
{
    const Lines *lines = &file->document.lines;
    const size_t line = line_at(file, page, point);
    const float column = (point.x - place_of(file, page, 0).left) / page.column_width + rounding;
    return line < lines->count ? lines_place(lines, line, (size_t)MAX(column, 0))
                               : lines->text.size;
}

static TextRange unit_at(const OpenFile *file, Page page, Point point, int clicks)
{
    const Lines *lines = &file->document.lines;
    const size_t at = place_at(file, page, point, clicks == 1 ? 0.5F : 0);
    const TextRange line = lines_range(lines, lines_find(lines, at));
    if (clicks > 2) {
        return lines_whole_range(lines, lines_find(lines, at));
    }
    if (clicks == 1 || line.start == line.end) {
        return (TextRange){at, at};
    }
    return motion_word_at(lines, at == line.end ? lines_previous(lines, at) : at);
}

static void follow_selecting(Editor *editor, Page page, Touch touch)
{
    Ui *ui = editor->ui;
    TextView *view = &editor->view;
    OpenFile *file = editor->workspace.current;
    Document *document = &file->document;
    if (touch.pressed && ui->input.modifiers == INPUT_CTRL) {
        view->drag_clicks = 0;
        actions_follow(editor, place_at(file, page, ui->pointer, 0));
        return;
    }
    if (touch.pressed) {
        const size_t anchor = document->selection.anchor;
        /* SDL also counts quick clicks that are a line or two apart. */
        const bool is_again =
            ui->input.clicks > 1 && hypotf(ui->pointer.x - view->pressed_at.x,
                                           ui->pointer.y - view->pressed_at.y) < CLICK_RADIUS;
        view->drag_clicks = is_again ? MIN(view->drag_clicks + 1, 3) : 1;
        view->pressed_at = ui->pointer;
        view->drag_origin = ui->input.modifiers == INPUT_SHIFT
                                ? (TextRange){anchor, anchor}
                                : unit_at(file, page, ui->pointer, view->drag_clicks);
    }
    const Point inside = {CLAMP(ui->pointer.x, page.area.x, rect_right(page.area)),
                          CLAMP(ui->pointer.y, page.area.y, rect_bottom(page.area))};
    const bool is_beyond = inside.x != ui->pointer.x || inside.y != ui->pointer.y;
    const bool moves = touch.pressed || ui->input.kind == INPUT_MOVE || (ui->drawing && is_beyond);
    if (!touch.held || view->drag_clicks == 0 || !moves) {
        return;
    }
    if (ui->drawing) {
        /* The further the pointer is past the edge, the faster the text follows. */
        file->top_offset = MAX(file->top_offset + (ui->pointer.y - inside.y) / 3, 0);
        file->left_offset = MAX(file->left_offset + (ui->pointer.x - inside.x) / 3, 0);
    }
    const TextRange origin = view->drag_origin;
    const TextRange unit = unit_at(file, page, inside, view->drag_clicks);
    if (unit.start < origin.start) {
        document_select(document, origin.end, unit.start);
    } else {
        document_select(document, origin.start, MAX(unit.end, origin.end));
    }
}

static void follow_menu(Editor *editor, Page page, Touch touch)
{
    Ui *ui = editor->ui;
    Document *document = &editor->workspace.current->document;
    if (touch.context) {
        const TextRange selected = document_selected(document);
        const size_t at = place_at(editor->workspace.current, page, ui->pointer, 0);
        if (at < selected.start || at > selected.end) {
            document_select(document, at, at);
        }
        editor->view.menu_anchor = (Rect){ui->pointer.x, ui->pointer.y, 0, 0};
        ui_focus(ui, &editor->view.scroll);
    }
    MenuItem items[DEED_COUNT];
    keys_list_deeds(editor, items);
    const Menu menu = {.name = "Text menu", .items = items, .count = DEED_COUNT};
    const int chosen = menu_popup(ui, editor->view.menu_anchor, touch.context, &menu);
    if (chosen >= 0) {
        keys_do(editor, (Deed)chosen);
    }
}

static void explain_pointed(Editor *editor, Page page)
{
    Ui *ui = editor->ui;
    const OpenFile *file = editor->workspace.current;
    const size_t line = line_at(file, page, ui->pointer);
    if (line >= file->document.lines.count) {
        return;
    }
    const LinePlace place = place_of(file, page, line);
    const AsmDiagnostic *problem = listing_note(&editor->listing, file, line).problem;
    Buffer text = {0};
    Rect anchor = place.row;
    SourceWord word;
    if (problem) {
        buffer_printf(&text, "%s%s%s", problem->message, problem->hint[0] ? "\n" : "",
                      problem->hint);
    } else if (explain_find_word(&editor->listing, file, place_at(file, page, ui->pointer, 0),
                                 &word)) {
        const Board *board = lab_board(shell_lab(editor->shell));
        explain_word(&editor->listing, file, &word, board->ops->monitor->names_file, &text);
        anchor = text_line_box(&file->document.lines, place, word.range);
    }
    ui_tooltip(ui, anchor, text.size > 0 ? buffer_text(&text) : NULL);
    buffer_free(&text);
}

static void reveal_caret(Editor *editor, Page page)
{
    OpenFile *file = editor->workspace.current;
    const Document *document = &file->document;
    const float top = (float)document_caret_line(document) * EDITOR_ROW_HEIGHT;
    const float lowest = top + EDITOR_ROW_HEIGHT + SIDE_BAR_HEIGHT - page.area.height;
    const bool is_hidden = file->top_offset > top || file->top_offset < lowest;
    if (is_hidden && editor->view.reveal == REVEAL_WITH_CONTEXT) {
        file->top_offset =
            top - floorf(page.area.height / 3 / EDITOR_ROW_HEIGHT) * EDITOR_ROW_HEIGHT;
    }
    file->top_offset = MAX(CLAMP(file->top_offset, lowest, top), 0);

    const float x =
        (float)lines_column(&document->lines, document->selection.caret) * page.column_width;
    const float spare = SPARE_COLUMNS * page.column_width;
    const float leftmost = x + spare - page.area.width;
    file->left_offset = leftmost <= 0 ? 0 : CLAMP(file->left_offset, leftmost, x - spare);
    editor->view.reveal = REVEAL_NOTHING;
}

/* How far the lines in view can be moved to the left. */
static float side_limit(const OpenFile *file, Page page, RowRange rows)
{
    const Lines *lines = &file->document.lines;
    size_t widest = 0;
    for (size_t line = rows.first; line < rows.end; line++) {
        const size_t columns = lines_column(lines, lines_range(lines, line).end);
        widest = MAX(widest, columns);
    }
    const float overhang = (float)widest * page.column_width + TEXT_INSET - page.area.width;
    return MAX(overhang > 0 ? overhang + SPARE_COLUMNS * page.column_width : 0, file->left_offset);
}

static Rect side_track(Page page)
{
    return rect_cut_bottom(&page.area, SIDE_BAR_HEIGHT, 0);
}

static Rect side_thumb(const OpenFile *file, Page page, float limit)
{
    Rect thumb = side_track(page);
    thumb.width = MAX(24, page.area.width * page.area.width / (page.area.width + limit));
    thumb.x += (page.area.width - thumb.width) * file->left_offset / limit;
    return thumb;
}

static void follow_sideways(Editor *editor, Page page)
{
    Ui *ui = editor->ui;
    TextView *view = &editor->view;
    OpenFile *file = editor->workspace.current;
    if (view->side_limit <= 0) {
        return;
    }
    if (ui->input.kind == INPUT_WHEEL && ui_sense(ui, page.area, NULL).hovered) {
        const float turned = ui->input.modifiers == INPUT_SHIFT ? -ui_wheel(ui, page.area) : 0;
        file->left_offset += (ui->input.wheel.x + turned) * COLUMNS_PER_NOTCH * page.column_width;
    }
    const Rect thumb = side_thumb(file, page, view->side_limit);
    const Touch touch = ui_drag(ui, side_track(page), "side bar", &view->side_limit);
    if (touch.pressed) {
        ui->grip = rect_contains(thumb, ui->pointer) ? ui->pointer.x - thumb.x : thumb.width / 2;
    }
    if (touch.held && page.area.width > thumb.width) {
        file->left_offset = (ui->pointer.x - ui->grip - page.area.x) /
                            (page.area.width - thumb.width) * view->side_limit;
    }
    file->left_offset = CLAMP(file->left_offset, 0, view->side_limit);
}

static void show_rows(Editor *editor, Rect margin, Page page, bool has_keyboard)
{
    Ui *ui = editor->ui;
    TextView *view = &editor->view;
    const OpenFile *file = editor->workspace.current;
    const RowRange rows = scroll_rows(&view->scroll, EDITOR_ROW_HEIGHT, file->document.lines.count);
    for (size_t line = rows.first; line < rows.end; line++) {
        const Rect row = place_of(file, page, line).row;
        margin_show_line(editor, (Rect){margin.x, row.y, margin.width, row.height}, line);
    }
    if (!ui->drawing) {
        return;
    }
    const Rect outer = canvas_clip(ui->canvas, page.area);
    for (size_t line = rows.first; line < rows.end; line++) {
        debug_marks_draw_current(editor, place_of(file, page, line).row, line);
        text_line_draw(editor, place_of(file, page, line), line, has_keyboard);
    }
    canvas_unclip(ui->canvas, outer);
    view->side_limit = side_limit(file, page, rows);
    if (view->side_limit > 0) {
        canvas_fill(ui->canvas, rect_inset(side_thumb(file, page, view->side_limit), 3, 2), 3,
                    color_fade(COLOR_DIM, 0.5F));
    }
}

void text_view_show(Editor *editor, Rect room)
{
    Ui *ui = editor->ui;
    TextView *view = &editor->view;
    OpenFile *file = editor->workspace.current;
    const bool has_keyboard = ui_has_focus(ui, &view->scroll);
    canvas_fill(ui->canvas, room, THEME_CONTROL_RADIUS, COLOR_WELL);
    canvas_outline(ui->canvas, room, THEME_CONTROL_RADIUS, has_keyboard ? 2 : 1,
                   has_keyboard ? color_fade(COLOR_ACCENT, 0.7F) : COLOR_EDGE);
    const Rect inside = rect_inset(room, 1, 3);
    view->has_room_for_bytes = room.width >= LEAST_WIDTH_FOR_BYTES;
    view->page_rows = (size_t)MAX(inside.height / EDITOR_ROW_HEIGHT - 1, 1);
    Page page = {inside, text_line_column_width(ui)};
    const Rect margin = rect_cut_left(&page.area, margin_width(editor), 1);
    rect_cut_right(&page.area, SCROLL_BAR_WIDTH, 0);
    canvas_fill(ui->canvas, (Rect){rect_right(margin), margin.y, 1, margin.height}, 0,
                COLOR_CONTROL);

    if (view->reveal != REVEAL_NOTHING) {
        reveal_caret(editor, page);
    }
    follow_sideways(editor, page);
    ui_name(ui, page.area, "text", has_keyboard);
    ui_stop_for(ui, page.area, &view->scroll);
    const Touch touch = ui_drag(ui, page.area, NULL, view);
    follow_selecting(editor, page, touch);
    follow_menu(editor, page, touch);
    if (editor->workspace.current != file) {
        return;
    }
    view->scroll.offset = file->top_offset;
    scroll_begin(ui, &view->scroll, inside,
                 (float)(file->document.lines.count + SPARE_ROWS) * EDITOR_ROW_HEIGHT);
    file->top_offset = view->scroll.offset;
    show_rows(editor, margin, page, has_keyboard);
    if (ui->drawing && touch.hovered) {
        explain_pointed(editor, page);
    }
    scroll_end(ui, &view->scroll);
}
