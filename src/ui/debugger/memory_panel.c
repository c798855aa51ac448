/* The memory editor. */
#include "base/text.h"
#include "board/memory.h"
#include "ui/debugger/workbench.h"

enum { BYTES_COLUMN = 5, BYTE_WIDTH = 3, MOST_PER_ROW = 16 };

typedef struct {
    int rows, per_row;
    bool has_characters;
} Grid;

static Grid grid_for(const Workbench *bench, Rect body)
{
    const int columns = (int)((body.width - WORKBENCH_MARGIN) / bench->column) - BYTES_COLUMN;
    const int per_row = columns >= MOST_PER_ROW * (BYTE_WIDTH + 1) ? MOST_PER_ROW : 8;
    return (Grid){MAX((int)(body.height / WORKBENCH_ROW), 1), per_row,
                  columns >= per_row * (BYTE_WIDTH + 1)};
}

static void move_cursor(MemoryView *view, Grid grid, int distance)
{
    view->cursor = (uint16_t)(view->cursor + distance);
    view->has_digit = false;
    const int row_start = view->cursor - view->cursor % grid.per_row;
    if ((uint16_t)(view->cursor - view->top) >= grid.rows * grid.per_row) {
        view->top = (uint16_t)(row_start - (distance > 0 ? (grid.rows - 1) * grid.per_row : 0));
    }
}

static void follow_keys(Workbench *bench, Grid grid)
{
    Ui *ui = bench->ui;
    MemoryView *view = &bench->memory;
    const int page = grid.rows * grid.per_row;
    const struct {
        SDL_Keycode key;
        int distance;
    } moves[] = {
        {SDLK_LEFT, -1},
        {SDLK_RIGHT, 1},
        {SDLK_UP, -grid.per_row},
        {SDLK_DOWN, grid.per_row},
        {SDLK_PAGEUP, -page},
        {SDLK_PAGEDOWN, page},
        {SDLK_BACKSPACE, view->has_digit ? 0 : -1},
    };
    for (size_t i = 0; i < COUNT_OF(moves); i++) {
        if (ui_take_key(ui, moves[i].key, 0)) {
            move_cursor(view, grid, moves[i].distance);
        }
    }
    if (ui_take_key(ui, SDLK_ESCAPE, 0) || ui_take_key(ui, SDLK_RETURN, 0)) {
        ui_focus(ui, NULL);
    }
    const char *typed = ui_take_text(ui);
    int digit = typed ? text_hex_value(typed[0]) : -1;
    if (typed && digit < 0) {
        digit = text_hex_value(ui->input.stands_for);
    }
    if (digit >= 0 && view->has_digit) {
        shell_command(bench->shell, "poke $%04X $%X%X", view->cursor, view->digit, (unsigned)digit);
        move_cursor(view, grid, 1);
    } else if (digit >= 0) {
        view->has_digit = true;
        view->digit = (uint8_t)digit;
    }
}

static void mark_byte(Workbench *bench, Rect cell, uint16_t address, bool has_changed)
{
    Canvas *canvas = bench->ui->canvas;
    const Rect box = rect_inset(cell, -2, 0.5F);
    if (has_changed) {
        canvas_fill(canvas, box, 3, COLOR_ACCENT_FILL);
        canvas_fill(canvas, (Rect){cell.x, rect_bottom(cell) - 2, cell.width, 1.5F}, 0,
                    COLOR_ACCENT);
    }
    if (debugger_selected(bench->lab)->points.events_at[address] & ON_ACCESS) {
        canvas_disc(canvas, (Point){cell.x - 2, cell.y + 3}, 2.5F, COLOR_BAD);
    }
    if (address == bench->memory.cursor) {
        const bool is_live = bench->ui->focus == &bench->memory;
        canvas_outline(canvas, box, 3, is_live ? 2 : 1, is_live ? COLOR_ACCENT : COLOR_FAINT);
    }
}

/* Returns whether the menu is asked for. */
static bool touch_byte(Workbench *bench, Rect cell, uint16_t address)
{
    MemoryView *view = &bench->memory;
    const Touch touch = ui_sense(bench->ui, rect_inset(cell, -bench->column / 2, 0), NULL);
    if (touch.hovered) {
        char place[NAMES_PLACE_SIZE];
        names_place(bench->lab, address, place);
        ui_tooltip(bench->ui, cell, place);
    }
    if (touch.pressed || touch.context) {
        view->cursor = address;
        view->has_digit = false;
        view->menu_at = bench->ui->pointer;
        ui_focus(bench->ui, view);
    }
    return touch.context;
}

static bool work_row(Workbench *bench, Rect row, Grid grid, uint16_t start)
{
    const MemoryView *view = &bench->memory;
    char digits[MOST_PER_ROW * BYTE_WIDTH + 1];
    char characters[MOST_PER_ROW + 1] = "";
    bool wants_menu = false;
    for (int i = 0; i < grid.per_row; i++) {
        const uint16_t address = (uint16_t)(start + i);
        const uint8_t byte = board_peek(&bench->seen.room.board, address);
        const Rect cell = workbench_cells(bench, row, (float)(BYTES_COLUMN + i * BYTE_WIDTH), 2);
        const bool is_half_typed = address == view->cursor && view->has_digit;
        text_format(digits + i * BYTE_WIDTH, BYTE_WIDTH + 1, is_half_typed ? "%X_ " : "%02X ",
                    is_half_typed ? view->digit : byte);
        characters[i] = (char)(byte >= ' ' && byte <= '~' ? byte : '.');
        mark_byte(bench, cell, address, byte != board_peek(&bench->before.room.board, address));
        wants_menu |= touch_byte(bench, cell, address);
    }
    const bool is_ram = board_decode(&bench->seen.room.board, start).region == REGION_RAM;
    workbench_text(bench, row, 0, COLOR_DIM, "%04X", start);
    workbench_text(bench, row, BYTES_COLUMN, is_ram ? COLOR_TEXT : COLOR_DIM, "%s", digits);
    if (grid.has_characters) {
        workbench_text(bench, row, (float)(BYTES_COLUMN + grid.per_row * BYTE_WIDTH), COLOR_FAINT,
                       "%s", characters);
    }
    return wants_menu;
}

static void show_menu(Workbench *bench, bool open)
{
    static const MenuItem items[] = {{.label = "Watch writes"},
                                     {.label = "Watch reads"},
                                     {.label = "Stop watching"},
                                     {.label = "Show as code"}};
    static const char *const verbs[] = {"write", "read", "clear"};
    const MemoryView *view = &bench->memory;
    const Menu menu = {.name = "Memory menu", .items = items, .count = COUNT_OF(items)};
    const int chosen =
        menu_popup(bench->ui, (Rect){view->menu_at.x, view->menu_at.y, 0, 0}, open, &menu);
    if (chosen == COUNT_OF(verbs)) {
        workbench_show_code(bench, view->cursor);
    } else if (chosen >= 0) {
        shell_command(bench->shell, "watch %s $%04X", verbs[chosen], view->cursor);
    }
}

static void draw(Workbench *bench, Rect body)
{
    Ui *ui = bench->ui;
    MemoryView *view = &bench->memory;
    const Grid grid = grid_for(bench, body);
    const int wheel_rows = workbench_wheel_rows(bench, body, &view->wheel_rows);
    view->top = (uint16_t)(view->top - view->top % grid.per_row + wheel_rows * grid.per_row);
    if (ui_has_focus(ui, view)) {
        follow_keys(bench, grid);
    } else {
        view->has_digit = false;
    }
    ui_stop_for(ui, body, view);
    bool wants_menu = ui_has_focus(ui, view) && ui_take_menu_key(ui);
    if (wants_menu) {
        view->menu_at = rect_centre(body);
    }
    for (int row = 0; row < grid.rows; row++) {
        wants_menu |= work_row(bench, workbench_row(body, (size_t)row), grid,
                               (uint16_t)(view->top + row * grid.per_row));
    }
    show_menu(bench, wants_menu);

    const Rect addresses = workbench_cells(bench, body, 0, 4);
    ui_tooltip(ui, addresses, "Click to go to another address or name");
    if (bench->edit.kind != EDIT_MEMORY_AT && ui_touch(ui, addresses, "Addresses").pressed) {
        workbench_begin_edit(bench, EDIT_MEMORY_AT, 0, "");
    }
    uint16_t address = 0;
    const Rect field = workbench_cells(bench, workbench_row(body, 0), 0, 16);
    if (workbench_edit_address(bench, field, EDIT_MEMORY_AT, &address)) {
        workbench_show_memory(bench, address);
        ui_focus(ui, view);
    }
}

static void tools(Workbench *bench, Rect row)
{
    if (workbench_tool(bench, &row, (Button){"Go to…", .name = "Memory address"})) {
        workbench_begin_edit(bench, EDIT_MEMORY_AT, 0, "");
    }
    char place[NAMES_PLACE_SIZE];
    names_place(bench->lab, bench->memory.cursor, place);
    const uint8_t byte = board_peek(&bench->seen.room.board, bench->memory.cursor);
    label_printf(bench->ui, rect_inset(row, 4, 0), ALIGN_RIGHT, STYLE_NOTE,
                 "%s holds %02X, decimal %u", place, byte, byte);
}

static void draw_watch_list(Workbench *bench, Rect body)
{
    watch_list_show(&bench->watch_list, bench->shell, body);
}

static void watch_tools(Workbench *bench, Rect row)
{
    watch_list_show_field(&bench->watch_list, bench->shell, row);
}

const Panel watch_panel = {"Watch", draw_watch_list, watch_tools};
const Panel memory_panel = {"Memory", draw, tools};
