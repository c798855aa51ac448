#include "ui/circuit/notes.h"

#include <string.h>

#include "base/text.h"
#include "ui/kit/kit.h"

#define LINE_HEIGHT 17.0F
#define STYLE_FIGURES(color) ((TextStyle){FACE_MONO, 11.5F, color})

/* Text that runs down from the top of a rectangle. */
typedef struct {
    Ui *ui;
    Rect rect;
    float used;
} Column;

static Rect next_row(Column *column, float height, float gap)
{
    const Rect row = {column->rect.x, column->rect.y + column->used, column->rect.width, height};
    column->used += height + gap;
    return row;
}

static bool is_drawn(const Column *column)
{
    return column->rect.height > 0;
}

static void add_text(Column *column, TextStyle style, const char *text, float gap)
{
    const Rect row =
        next_row(column, label_wrapped_height(column->ui, column->rect.width, style, text), gap);
    if (is_drawn(column)) {
        label_wrapped(column->ui, row, style, text);
    }
}

static void add_level(Column *column, Level level, const char *text)
{
    Rect row = next_row(column, LINE_HEIGHT + 1, 0);
    if (is_drawn(column)) {
        level_mark_draw(column->ui->canvas, rect_centre(rect_cut_left(&row, 12, 7)), 6, level);
        label_draw(column->ui, row, ALIGN_LEFT, STYLE_BODY, text);
    }
}

static void add_legend(Column *column)
{
    add_level(column, LEVEL_HIGH, "high");
    add_level(column, LEVEL_LOW, "low");
    add_level(column, LEVEL_CHANGING, "changing");
}

static void add_pin(Column *column, const BusWatch *watch, const Pin *pin)
{
    static const char *const levels[] = {[LEVEL_UNKNOWN] = "",
                                         [LEVEL_LOW] = " is low",
                                         [LEVEL_HIGH] = " is high",
                                         [LEVEL_CHANGING] = " is changing"};
    char number[PART_PIN_TEXT_SIZE];
    char name[PART_PIN_TEXT_SIZE];
    part_pin_number(pin->part, pin->index, number);
    part_pin_label(pin->part, pin->index, name);
    const Level level = bus_watch_level(watch, pin->net);
    char text[64];
    text_format(text, sizeof text, "Pin %s: %s%s", number, strcmp(name, "-") ? name : "not used",
                levels[level]);
    add_text(column, (TextStyle){FACE_BOLD, 12.5F, COLOR_ACCENT}, text, 2);
    add_text(column, STYLE_NOTE,
             net_is_line(pin->net)
                 ? "Click for the scope's channel 1, or right-click for channel 2."
             : pin->net.kind == NET_CLOCK
                 ? "It goes up and down within each cycle, which is too fast for the scope."
                 : "It cannot be put on the scope.",
             8);
}

static void add_report(Column *column, const BusWatch *watch, const Part *part)
{
    Buffer report = {0};
    hardware_report(bus_watch_board(watch), part, &watch->shown, &report);
    size_t lines = 0;
    for (size_t i = 0; i < report.size; i++) {
        lines += report.bytes[i] == '\n';
    }
    Rect well = next_row(column, lines ? (float)lines * LINE_HEIGHT + 10 : 0, lines ? 8 : 0);
    if (lines > 0 && is_drawn(column)) {
        canvas_fill(column->ui->canvas, well, THEME_CONTROL_RADIUS, COLOR_WELL);
        well = rect_inset(well, 8, 5);
        for (const char *line = buffer_text(&report); *line; line += strcspn(line, "\n") + 1) {
            label_printf(column->ui, rect_cut_top(&well, LINE_HEIGHT, 0), ALIGN_LEFT,
                         STYLE_FIGURES(COLOR_BRIGHT), "%.*s", (int)strcspn(line, "\n"), line);
        }
    }
    buffer_free(&report);
}

float notes_on_part(Ui *ui, Rect rect, const BusWatch *watch, const Part *part, const Pin *pin)
{
    Column column = {ui, rect, 0};
    if (!part) {
        add_text(&column, STYLE_TITLE, "Point at any part", 4);
        add_text(
            &column, STYLE_BODY,
            "It says what it does, and a chip shows its registers. Click a pin to put it on the "
            "scope, and drag from a gold contact to wire it to an instrument. The wheel zooms.",
            10);
        add_legend(&column);
        return column.used;
    }
    char text[64];
    text_format(text, sizeof text, "%s · %s", part->name, part->value);
    add_text(&column, STYLE_TITLE, part->title, 0);
    add_text(&column, STYLE_NOTE, part->kind == PART_KEYPAD ? part->value : text, 6);
    if (pin) {
        add_pin(&column, watch, pin);
    }
    add_report(&column, watch, part);
    add_text(&column, STYLE_BODY, part->purpose, 0);
    return column.used;
}

void notes_on_use(Ui *ui, Rect rect)
{
    static const char *const hints[] = {"Point at a part to learn what it does.",
                                        "Click a pin to put it on the scope.", "The wheel zooms.",
                                        "Drag from a gold contact to wire it."};
    Column column = {ui, rect, 0};
    for (size_t i = 0; i < COUNT_OF(hints); i++) {
        if (column.used + label_wrapped_height(ui, rect.width, STYLE_NOTE, hints[i]) >
            rect.height) {
            return;
        }
        add_text(&column, STYLE_NOTE, hints[i], 6);
    }
    if (column.used + 3 * (LINE_HEIGHT + 1) <= rect.height) {
        add_legend(&column);
    }
}

static void draw_cycle(Ui *ui, Rect row, const BusWatch *watch, const Moment *moment, Color color)
{
    const Board *board = watch->board;
    char what[32];
    if (moment->access == ACCESS_FETCH) {
        moment_instruction(board, moment, bus_watch_cycle(watch, moment->at + 1), what,
                           sizeof what);
    } else {
        text_copy(what, sizeof what, board_hardware(board)->answerer(board, moment->address).what);
    }
    static const char *const accesses[] = {
        [ACCESS_FETCH] = "fetch", [ACCESS_READ] = "read", [ACCESS_WRITE] = "write"};
    const float width = label_printf(ui, row, ALIGN_LEFT, STYLE_FIGURES(color), "%04X %02X %-5s",
                                     moment->address, moment->data, accesses[moment->access]);
    rect_cut_left(&row, width, 7);
    label_draw(ui, row, ALIGN_LEFT,
               moment->access == ACCESS_FETCH ? STYLE_FIGURES(COLOR_ACCENT) : STYLE_SMALL(color),
               what);
}

void notes_on_cycles(Ui *ui, Rect rect, const BusWatch *watch)
{
    label_draw(ui, rect_cut_top(&rect, LINE_HEIGHT, 3), ALIGN_LEFT, STYLE_CAPTION(COLOR_DIM),
               "ON THE BUS");
    canvas_fill(ui->canvas, rect, THEME_CONTROL_RADIUS, COLOR_WELL);
    rect = rect_inset(rect, 4, 4);
    if (!watch->by_cycle) {
        label_wrapped(
            ui, rect_inset(rect, 4, 2), STYLE_NOTE,
            "Slow down or pause, to follow it cycle by cycle and see which chip answers.");
        return;
    }
    const Rect latest = rect_cut_bottom(&rect, LINE_HEIGHT + 2, 0);
    canvas_fill(ui->canvas, latest, 3, COLOR_ACCENT_FILL);
    draw_cycle(ui, rect_inset(latest, 4, 0), watch, &watch->shown, COLOR_BRIGHT);
    const Moment *moment;
    for (Cycle at = watch->shown.at - 1;
         rect.height >= LINE_HEIGHT && (moment = bus_watch_cycle(watch, at)); at--) {
        draw_cycle(ui, rect_inset(rect_cut_bottom(&rect, LINE_HEIGHT, 0), 4, 0), watch, moment,
                   COLOR_DIM);
    }
}

void notes_on_cycle(Ui *ui, Rect row, const BusWatch *watch)
{
    draw_cycle(ui, row, watch, &watch->shown, COLOR_BRIGHT);
}
