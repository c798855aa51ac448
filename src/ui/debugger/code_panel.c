/* The disassembly. */
#include <string.h>

#include "base/text.h"
#include "ui/debugger/controls.h"
#include "ui/debugger/workbench.h"
#include "ui/editor/editor_pane.h"

/* In characters. A narrow panel has no room for the bytes. */
enum { ADDRESS_COLUMN = 2, BYTES_COLUMN = 7, BYTES_WIDTH = 9, NAME_WIDTH = 10, TEXT_WIDTH = 16 };

typedef enum { DO_RUN_TO, DO_BREAK, DO_SET_PC, DO_ASSEMBLE, DO_OPERAND, DO_FOLLOW } MenuAction;

static uint16_t address_after(const Workbench *bench, uint16_t address)
{
    return instruction_after(bench->lab, &bench->seen.room.board, address);
}

static bool is_in_view(const Workbench *bench, uint16_t wanted, int rows)
{
    uint16_t address = bench->code.top;
    for (int row = 1; row < rows && address != wanted; row++) {
        address = address_after(bench, address);
    }
    return address == wanted;
}

static void scroll_by(Workbench *bench, int rows)
{
    CodeView *code = &bench->code;
    code->follows_pc = code->follows_pc && rows == 0;
    for (; rows > 0; rows--) {
        code->top = address_after(bench, code->top);
    }
    for (; rows < 0; rows++) {
        code->top = instruction_before(bench->lab, &bench->seen.room.board, code->top);
    }
}

static void follow_pc(Workbench *bench, int rows)
{
    const uint16_t pc = bench->seen.room.board.cpu.pc;
    if (!is_in_view(bench, pc, rows - 1)) {
        bench->code.top = pc;
        scroll_by(bench, -(rows - 1) / 3);
        bench->code.follows_pc = true;
    }
}

static void begin_assembling(Workbench *bench, uint16_t address)
{
    const Instruction instruction = instruction_at(&bench->seen.room.board, address);
    char text[INSTRUCTION_TEXT_SIZE];
    instruction_text(bench->lab, &instruction, text);
    bench->code.cursor = address;
    bench->code.follows_pc = false;
    workbench_begin_edit(bench, EDIT_INSTRUCTION, address, text);
}

/* The field moves on to the next line, so that a routine can be typed straight in. */
static void assemble(Workbench *bench, uint16_t address, const char *text, int rows)
{
    Mos6502Assembled assembled;
    if (!instruction_assemble(bench->lab, lab_board(bench->lab), text, address, &assembled)) {
        shell_failure(bench->shell, "%s", assembled.error);
        return;
    }
    shell_command(bench->shell, "asm $%04X %s", address, shell_quoted(bench->shell, text));
    memcpy(bench->seen.room.board.ram, lab_board(bench->lab)->ram,
           sizeof bench->seen.room.board.ram);
    const uint16_t next = (uint16_t)(address + assembled.length);
    begin_assembling(bench, next);
    if (!is_in_view(bench, next, rows)) {
        workbench_show_code(bench, next);
    }
}

static void follow_keys(Workbench *bench, int rows)
{
    Ui *ui = bench->ui;
    CodeView *code = &bench->code;
    if (ui_take_key(ui, SDLK_UP, 0)) {
        code->cursor = instruction_before(bench->lab, &bench->seen.room.board, code->cursor);
        code->top = is_in_view(bench, code->cursor, rows) ? code->top : code->cursor;
        code->follows_pc = false;
    } else if (ui_take_key(ui, SDLK_DOWN, 0)) {
        code->cursor = address_after(bench, code->cursor);
        scroll_by(bench, !is_in_view(bench, code->cursor, rows));
    } else if (ui_take_key(ui, SDLK_PAGEUP, 0)) {
        scroll_by(bench, 1 - rows);
    } else if (ui_take_key(ui, SDLK_PAGEDOWN, 0)) {
        scroll_by(bench, rows - 1);
    } else if (ui_take_key(ui, SDLK_HOME, 0)) {
        code->follows_pc = true;
    } else if (ui_take_key(ui, SDLK_RETURN, 0)) {
        begin_assembling(bench, code->cursor);
    } else if (ui_take_key(ui, SDLK_ESCAPE, 0)) {
        ui_focus(ui, NULL);
    }
}

static void show_menu(Workbench *bench, bool open)
{
    CodeView *code = &bench->code;
    const Instruction instruction = instruction_at(&bench->seen.room.board, code->cursor);
    const Mos65xxOpcode *opcode = instruction_opcode(&instruction);
    const MenuItem items[] = {
        [DO_RUN_TO] = {"Run to here", .detail = "Ctrl+F10"},
        [DO_BREAK] = {"Breakpoint", .detail = "F9",
                      .checked = debugger_selected(bench->lab)->points.events_at[code->cursor] &
                                 ON_EXECUTE},
        [DO_SET_PC] = {"Set the PC here", .detail = NULL},
        [DO_ASSEMBLE] = {"Assemble", .detail = "Enter"},
        [DO_OPERAND] = {"Show the operand",
                        .disabled = opcode->length == 1 || opcode->mode == MOS65XX_MODE_IMMEDIATE},
        [DO_FOLLOW] = {"Follow the PC", .detail = "Home", .checked = code->follows_pc},
    };
    const Menu menu = {.name = "Code menu", .items = items, .count = COUNT_OF(items)};
    const uint16_t operand = instruction_operand(&instruction);
    const bool leads_to_code =
        opcode->mode == MOS65XX_MODE_RELATIVE || opcode->mode == MOS65XX_MODE_BIT_BRANCH ||
        (opcode->mode == MOS65XX_MODE_ABSOLUTE && opcode->mnemonic[0] == 'J');
    switch (menu_popup(bench->ui, (Rect){code->menu_at.x, code->menu_at.y, 0, 0}, open, &menu)) {
    case DO_RUN_TO:
        shell_command(bench->shell, "step to $%04X", code->cursor);
        break;
    case DO_BREAK:
        workbench_toggle_breakpoint(bench, code->cursor);
        break;
    case DO_SET_PC:
        shell_command(bench->shell, "regs pc=$%04X", code->cursor);
        break;
    case DO_ASSEMBLE:
        begin_assembling(bench, code->cursor);
        break;
    case DO_OPERAND:
        (leads_to_code ? workbench_show_code : workbench_show_memory)(bench, operand);
        break;
    case DO_FOLLOW:
        code->follows_pc = !code->follows_pc;
        break;
    default:
        break;
    }
}

static void draw_gutter(Workbench *bench, Rect gutter, uint16_t address)
{
    char name[16];
    text_format(name, sizeof name, "Break %04X", address);
    const bool is_set = debugger_selected(bench->lab)->points.events_at[address] & ON_EXECUTE;
    ui_name(bench->ui, gutter, name, is_set);
    const Touch touch = ui_sense(bench->ui, gutter, NULL);
    const Color color = is_set          ? COLOR_BAD
                        : touch.hovered ? color_fade(COLOR_BAD, 0.45F)
                                        : COLOR_EDGE;
    canvas_disc(bench->ui->canvas, rect_centre(gutter), is_set || touch.hovered ? 4.5F : 1.5F,
                color);
    ui_tooltip(bench->ui, gutter, "Set or clear a breakpoint (F9)");
    if (touch.pressed) {
        workbench_toggle_breakpoint(bench, address);
    }
}

/* Returns the place of the instruction's text. */
static Rect draw_line(Workbench *bench, Rect row, uint16_t address)
{
    const Instruction instruction = instruction_at(&bench->seen.room.board, address);
    const bool is_next = address == bench->seen.room.board.cpu.pc;
    const float columns = (row.width - WORKBENCH_MARGIN) / bench->column;
    const bool has_bytes = columns >= BYTES_COLUMN + BYTES_WIDTH + NAME_WIDTH + TEXT_WIDTH;
    const float name_column = BYTES_COLUMN + (has_bytes ? BYTES_WIDTH : 0);
    const float name_width = CLAMP(columns - name_column - TEXT_WIDTH - 8, NAME_WIDTH, 18);
    const float text_column = name_column + name_width;
    const Rect text_rect = workbench_cells(bench, row, text_column, columns - text_column - 0.5F);
    if (is_next) {
        canvas_fill(bench->ui->canvas, row, 0, bench->lab->paused ? COLOR_ACCENT_FILL : COLOR_CARD);
        canvas_fill(bench->ui->canvas, (Rect){row.x, row.y, 3, row.height}, 0, COLOR_ACCENT);
    }
    if (address == bench->code.cursor && !is_next) {
        canvas_outline(bench->ui->canvas, row, 2, 1, COLOR_FAINT);
    }
    char bytes[INSTRUCTION_BYTES_SIZE];
    char text[INSTRUCTION_TEXT_SIZE];
    instruction_bytes(&instruction, bytes);
    instruction_text(bench->lab, &instruction, text);
    workbench_text(bench, row, ADDRESS_COLUMN, is_next ? COLOR_ACCENT : COLOR_DIM, "%04X", address);
    if (has_bytes) {
        workbench_text(bench, row, BYTES_COLUMN, COLOR_FAINT, "%s", bytes);
    }
    const char *name = names_at(bench->lab, address);
    if (name) {
        label_draw(bench->ui, workbench_cells(bench, row, name_column, name_width - 0.5F),
                   ALIGN_LEFT, WORKBENCH_STYLE(COLOR_CHANNEL_2), name);
    }
    const bool documented = instruction_opcode(&instruction)->documented;
    label_draw(bench->ui, text_rect, ALIGN_LEFT,
               WORKBENCH_STYLE(is_next      ? COLOR_BRIGHT
                               : documented ? COLOR_TEXT
                                            : COLOR_DIM),
               text);
    return text_rect;
}

/* Returns whether the menu is asked for. */
static bool work_line(Workbench *bench, Rect row, uint16_t address, int rows)
{
    CodeView *code = &bench->code;
    const Rect text_rect = draw_line(bench, row, address);
    const Rect address_rect = workbench_cells(bench, row, ADDRESS_COLUMN, 4);
    draw_gutter(bench, rect_cut_left(&row, address_rect.x - row.x - 2, 0), address);
    if (bench->edit.kind == EDIT_INSTRUCTION && bench->edit.subject == address) {
        const char *entered = workbench_edit(bench, text_rect, EDIT_INSTRUCTION, address);
        if (entered) {
            assemble(bench, address, entered, rows);
        }
        return false;
    }
    char name[16];
    text_format(name, sizeof name, "Line %04X", address);
    const Touch touch = ui_sense(bench->ui, row, name);
    ui_tooltip(bench->ui, address_rect,
               "Double-click an address to go elsewhere, or an instruction to change it");
    if (touch.double_clicked && rect_contains(address_rect, bench->ui->pointer)) {
        workbench_begin_edit(bench, EDIT_CODE_AT, 0, name + strlen("Line "));
    } else if (touch.double_clicked) {
        begin_assembling(bench, address);
    } else if (touch.pressed || touch.context) {
        code->cursor = address;
        code->menu_at = bench->ui->pointer;
        code->follows_pc = code->follows_pc && bench->lab->paused;
        ui_focus(bench->ui, code);
    }
    return touch.context;
}

/* A click on it leads to the editor. */
static void draw_source_line(Workbench *bench, Rect *body)
{
    const SourceMap *map = lab_sources(bench->lab);
    const SourceLine *line = source_map_at(map, bench->code.cursor);
    if (!line || !bench->lab->paused) {
        return;
    }
    const Rect strip = rect_cut_bottom(body, WORKBENCH_ROW, 0);
    Buffer text = {0};
    source_map_describe(map, line, true, &text);
    const Touch touch = ui_touch(bench->ui, strip, "Source line");
    canvas_fill(bench->ui->canvas, strip, 0, touch.hovered ? COLOR_CONTROL : COLOR_CARD);
    label_draw(bench->ui, rect_inset(strip, WORKBENCH_MARGIN, 0), ALIGN_LEFT,
               WORKBENCH_STYLE(COLOR_DIM), buffer_text(&text));
    buffer_free(&text);
    if (touch.clicked) {
        editor_show_line(bench->shell, map->files[line->file].path, line->line);
    }
}

static void draw_moment(Workbench *bench, Rect *body)
{
    Buffer text = {0};
    controls_describe_moment(bench->lab, &text);
    if (text.size > 0) {
        const Rect strip = rect_cut_bottom(body, WORKBENCH_ROW, 0);
        label_draw(bench->ui, rect_inset(strip, WORKBENCH_MARGIN, 0), ALIGN_LEFT,
                   STYLE_SMALL(COLOR_ACCENT), buffer_text(&text));
    }
    buffer_free(&text);
}

static void draw(Workbench *bench, Rect body)
{
    CodeView *code = &bench->code;
    draw_moment(bench, &body);
    draw_source_line(bench, &body);
    const int rows = MAX((int)(body.height / WORKBENCH_ROW), 1);
    /* The lines must not run away from a pointer that is about to click on one. */
    const bool is_held = ui_sense(bench->ui, body, "Code").hovered && !bench->lab->paused;
    scroll_by(bench, workbench_wheel_rows(bench, body, &code->wheel_rows));
    if (ui_has_focus(bench->ui, code)) {
        follow_keys(bench, rows);
    }
    if (code->follows_pc && (!is_held || bench->just_shown)) {
        follow_pc(bench, rows);
    }
    if (ui_stop_for(bench->ui, body, code) && !is_in_view(bench, code->cursor, rows)) {
        code->cursor = code->top;
    }
    bool wants_menu = ui_has_focus(bench->ui, code) && ui_take_menu_key(bench->ui);
    if (wants_menu) {
        code->menu_at = rect_centre(body);
    }
    uint16_t address = code->top;
    for (int row = 0; row < rows; row++) {
        wants_menu |= work_line(bench, workbench_row(body, (size_t)row), address, rows);
        address = address_after(bench, address);
    }
    show_menu(bench, wants_menu);
    const Rect field = workbench_cells(bench, workbench_row(body, 0), ADDRESS_COLUMN, 16);
    if (workbench_edit_address(bench, field, EDIT_CODE_AT, &address)) {
        code->top = code->cursor = address;
        code->follows_pc = false;
    }
}

static void tools(Workbench *bench, Rect row)
{
    CodeView *code = &bench->code;
    code->follows_pc ^= workbench_tool(bench, &row, (Button){"Follow PC", .on = code->follows_pc});
    if (workbench_tool(bench, &row, (Button){"Go to…", .name = "Code address"})) {
        workbench_begin_edit(bench, EDIT_CODE_AT, 0, "");
    }
    if (workbench_tool(bench, &row, (Button){"Symbols…", .tip = "Load an ld65 label file"})) {
        shell_choose_file(bench->shell,
                          &(FileRequest){.title = "Load symbols", .command = "symbols load"});
    }
}

const Panel code_panel = {"Code", draw, tools};
