#include "ui/editor/reports.h"

#include "ui/editor/actions.h"

#define BANNER_HEIGHT 32.0F
#define STATUS_HEIGHT 16.0F
#define PROBLEM_HEIGHT 34.0F
#define MOST_PROBLEMS_IN_VIEW 2.5F

/* Returns the button that is clicked, from 1; or 0. The labels may be NULL. */
static int banner(Ui *ui, Rect *room, const char *text, const char *first, const char *second)
{
    Rect row = rect_cut_top(room, BANNER_HEIGHT, 4);
    canvas_fill(ui->canvas, row, THEME_CONTROL_RADIUS, COLOR_ACCENT_FILL);
    row = rect_inset(row, 4, 4);
    const char *const labels[] = {first, second};
    int clicked = 0;
    for (int i = COUNT_OF(labels); i-- > 0;) {
        if (labels[i] &&
            widget_button(ui, rect_cut_right(&row, widget_width(ui, labels[i]), 4), labels[i])) {
            clicked = i + 1;
        }
    }
    label_draw(ui, rect_inset(row, 6, 0), ALIGN_LEFT, STYLE_SANS(COLOR_BRIGHT), text);
    return clicked;
}

void reports_show_banner(Editor *editor, Rect *room)
{
    Ui *ui = editor->ui;
    OpenFile *file = editor->workspace.current;
    Error error;
    if (editor->keep_failure.message[0]) {
        error_format(&error, "Save often: no safety copy can be kept. %s",
                     editor->keep_failure.message);
        banner(ui, room, error.message, NULL, NULL);
    }
    if (file->outside == OUTSIDE_CHANGED) {
        const int clicked = banner(ui, room, "Something else has changed this file.",
                                   "Load that version", "Keep mine");
        if (clicked == 1 && !open_file_take_theirs(file, &error)) {
            shell_failure(editor->shell, "%s", error.message);
        } else if (clicked == 2) {
            open_file_keep_ours(file);
        }
    } else if (file->outside == OUTSIDE_GONE) {
        if (banner(ui, room, "This file has been moved or deleted.", "Save it again", NULL)) {
            actions_save(editor);
        }
    } else if (file->is_recovered) {
        file->is_recovered =
            !banner(ui, room, "This unsaved text was kept from last time.", "OK", NULL);
    }
}

static void draw_outcome(Editor *editor, Rect row)
{
    Ui *ui = editor->ui;
    const Listing *listing = &editor->listing;
    const AsmResult *result = listing->result;
    if (!result) {
        return;
    }
    Buffer text = {0};
    if (listing->file_index > 0) {
        buffer_printf(&text, "In %s: ", path_name(listing->root));
    } else if (built_in_is_library_path(listing->root)) {
        buffer_append_text(&text, "Your copy: ");
    }
    if (result->error_count > 0) {
        buffer_printf(&text, "%zu error%s", result->error_count,
                      result->error_count == 1 ? "" : "s");
    } else if (editor->byte_count > 0) {
        buffer_printf(&text, "%zu byte%s, %04X-%04X", editor->byte_count,
                      editor->byte_count == 1 ? "" : "s", (unsigned)editor->span.address,
                      (unsigned)image_block_last(editor->span));
    } else {
        buffer_append_text(&text, "No bytes yet");
    }
    label_draw(ui, row, ALIGN_LEFT, STYLE_SMALL(result->error_count > 0 ? COLOR_BAD : COLOR_GOOD),
               buffer_text(&text));
    buffer_free(&text);
}

void reports_show_status(Editor *editor, Rect *room)
{
    const OpenFile *file = editor->workspace.current;
    const Document *document = &file->document;
    const AsmResult *result = editor->listing.result;
    Rect row = rect_inset(rect_cut_bottom(room, STATUS_HEIGHT, 4), 2, 0);
    const float width =
        label_printf(editor->ui, row, ALIGN_RIGHT, STYLE_NOTE,
                     "Line %zu, column %zu  ·  %s%s%s  ·  %s", document_caret_line(document) + 1,
                     lines_column(&document->lines, document->selection.caret) + 1,
                     result ? ASM_DIALECT_NAMES[result->dialect] : "", result ? "  ·  " : "",
                     encoding_name(file->encoding), editor->ending_name);
    rect_cut_right(&row, width, 12);
    draw_outcome(editor, row);
}

void reports_show_problems(Editor *editor, Rect *room)
{
    Ui *ui = editor->ui;
    const AsmResult *result = editor->listing.result;
    if (!result || result->diagnostic_count == 0) {
        return;
    }
    const float count = (float)result->diagnostic_count;
    const Rect view = rect_cut_bottom(room, MIN(count, MOST_PROBLEMS_IN_VIEW) * PROBLEM_HEIGHT, 4);
    const Rect list = scroll_begin(ui, &editor->problems_scroll, view, count * PROBLEM_HEIGHT);
    const RowRange rows =
        scroll_rows(&editor->problems_scroll, PROBLEM_HEIGHT, result->diagnostic_count);
    for (size_t i = rows.first; i < rows.end; i++) {
        const AsmDiagnostic *problem = &result->diagnostics[i];
        const Color color = problem->is_error ? COLOR_BAD : COLOR_ACCENT;
        Rect row = {list.x, list.y + (float)i * PROBLEM_HEIGHT, list.width, PROBLEM_HEIGHT};
        const Touch touch = ui_touch(ui, row, "problem");
        if (touch.hovered) {
            canvas_fill(ui->canvas, row, 4, COLOR_CONTROL);
        }
        if (touch.clicked) {
            actions_show_problem(editor, problem);
        }
        label_draw(ui, rect_cut_left(&row, 20, 0), ALIGN_CENTRE, STYLE_SANS(color),
                   problem->is_error ? "✘" : "⚠");
        row = rect_inset(row, 4, 2);
        label_printf(ui, rect_row(row, 0, 2, 0), ALIGN_LEFT, STYLE_SMALL(COLOR_BRIGHT), "%s:%u: %s",
                     path_name(result->files[problem->place.file]), (unsigned)problem->place.line,
                     problem->message);
        label_draw(ui, rect_row(row, 1, 2, 0), ALIGN_LEFT, STYLE_NOTE, problem->hint);
    }
    scroll_end(ui, &editor->problems_scroll);
}
