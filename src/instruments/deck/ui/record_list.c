#include "instruments/deck/ui/record_list.h"

#include "base/text.h"
#include "instruments/deck/ui/actions.h"
#include "instruments/deck/ui/record_text.h"

#define ROW_HEIGHT 28.0F
#define BUTTON_WIDTH 54.0F

enum { NUMBER, ID, RANGE, SIZE, FORMAT, START, SPEED, COLUMN_COUNT };

static const struct {
    const char *heading;
    float width;
    Align align;
    float least_list_width; /* A narrower list leaves the column out. */
} columns[COLUMN_COUNT] = {
    [NUMBER] = {"No.", 32, ALIGN_RIGHT, 0},     [ID] = {"ID", 18, ALIGN_LEFT, 0},
    [RANGE] = {"Range", 84, ALIGN_LEFT, 0},     [SIZE] = {"Bytes", 40, ALIGN_RIGHT, 520},
    [FORMAT] = {"Format", 70, ALIGN_LEFT, 600}, [START] = {"Start", 46, ALIGN_RIGHT, 760},
    [SPEED] = {"Speed", 42, ALIGN_RIGHT, 820},
};

float record_list_height(size_t record_count)
{
    return ROW_HEIGHT * (float)(record_count + 1);
}

static void draw_cell(Ui *ui, Rect *row, float list_width, int column, TextStyle style,
                      const char *text)
{
    if (list_width >= columns[column].least_list_width) {
        label_draw(ui, rect_cut_left(row, columns[column].width, THEME_PADDING),
                   columns[column].align, style, text);
    }
}

static void draw_cells(Ui *ui, Rect row, float list_width, const Reel *reel, size_t index)
{
    const TapeRecord *record = &reel->scan.records[index];
    char text[TAPE_DESCRIPTION_SIZE];
    text_format(text, sizeof text, "%zu", index + 1);
    draw_cell(ui, &row, list_width, NUMBER, STYLE_MONO(COLOR_DIM), text);
    draw_cell(ui, &row, list_width, ID, STYLE_MONO(COLOR_BRIGHT), record_id_text(record).text);
    draw_cell(ui, &row, list_width, RANGE, STYLE_MONO(COLOR_BRIGHT),
              record_range_text(record).text);
    text_format(text, sizeof text, "%zu", record->size);
    draw_cell(ui, &row, list_width, SIZE, STYLE_MONO(COLOR_TEXT), text);
    draw_cell(ui, &row, list_width, FORMAT, STYLE_BODY, record_format_text(record));
    draw_cell(ui, &row, list_width, START, STYLE_MONO(COLOR_TEXT),
              record_clock_text(record->start_s).text);
    text_format(text, sizeof text, "%.0f%%", record->speed * 100);
    draw_cell(ui, &row, list_width, SPEED, STYLE_MONO(COLOR_TEXT), text);
    tape_record_describe_verdict(record, text);
    const float width = label_draw(ui, row, ALIGN_LEFT, STYLE_SMALL(record_color(record)), text);
    rect_cut_left(&row, width, THEME_PADDING);
    if (record->channel > 0) {
        text_format(text, sizeof text, "channel %u", record->channel);
        label_draw(ui, row, ALIGN_LEFT, STYLE_BODY, text);
    } else if (reel_title(reel, record)[0]) {
        label_draw(ui, row, ALIGN_LEFT, STYLE_BODY, reel_title(reel, record));
    }
}

static bool row_button(Ui *ui, Rect *row, size_t index, Button button)
{
    char name[32];
    text_format(name, sizeof name, "%s %zu", button.label, index + 1);
    button.name = name;
    return widget_button_with(ui, rect_inset(rect_cut_right(row, BUTTON_WIDTH, 4), 0, 3), button);
}

static bool show_row(Shell *shell, Rect row, float list_width, size_t index)
{
    Ui *ui = shell_ui(shell);
    const Deck *deck = shell_deck(shell);
    const TapeRecord *record = &deck->reel->scan.records[index];
    const double head_s = deck_position_s(deck) + 1e-3;
    if (head_s >= record->start_s && head_s < record->end_s) {
        canvas_fill(ui->canvas, row, THEME_CONTROL_RADIUS, COLOR_ACCENT_FILL);
        canvas_fill(ui->canvas, (Rect){row.x, row.y + 3, 3, row.height - 6}, 1, COLOR_ACCENT);
    } else if (index % 2 == 0) {
        canvas_fill(ui->canvas, row, THEME_CONTROL_RADIUS, color_fade(COLOR_WELL, 0.5F));
    }
    rect_cut_right(&row, 4, 0);
    const bool read =
        row_button(ui, &row, index,
                   (Button){.label = "Read",
                            .tip = "Play it to the monitor's own loader",
                            .disabled = deck->on_user_port ||
                                        !tapes_monitor_can_read(deck->device.board, record)});
    const bool load = row_button(ui, &row, index,
                                 (Button){.label = "Load",
                                          .tip = "Put it straight into memory",
                                          .disabled = !action_can_load(record)});
    const Touch touch = ui_touch(ui, row, NULL);
    draw_cells(ui, row, list_width, deck->reel, index);
    if (read) {
        action_send(shell, "tape read %zu", index + 1);
    } else if (load || touch.double_clicked) {
        action_load_record(shell, index);
    } else if (touch.pressed) {
        action_send(shell, "tape seek %zu", index + 1);
    }
    return read || load || touch.double_clicked;
}

bool record_list_show(Scroll *scroll, Shell *shell, Rect rect)
{
    Ui *ui = shell_ui(shell);
    const size_t count = shell_deck(shell)->reel->scan.record_count;
    Rect headings = rect_cut_top(&rect, ROW_HEIGHT, 0);
    for (int i = 0; i < COLUMN_COUNT; i++) {
        draw_cell(ui, &headings, rect.width, i, STYLE_CAPTION(COLOR_DIM), columns[i].heading);
    }
    label_draw(ui, headings, ALIGN_LEFT, STYLE_CAPTION(COLOR_DIM), "Verdict");

    const Rect content = scroll_begin(ui, scroll, rect, ROW_HEIGHT * (float)count);
    const RowRange rows = scroll_rows(scroll, ROW_HEIGHT, count);
    bool chosen = false;
    for (size_t i = rows.first; i < rows.end; i++) {
        const Rect row = {content.x, content.y + ROW_HEIGHT * (float)i, content.width, ROW_HEIGHT};
        chosen = show_row(shell, row, rect.width, i) || chosen;
    }
    scroll_end(ui, scroll);
    return chosen;
}
