/* The Debugger tab: what it looks at, and where its panels go. */
#include "ui/debugger/workbench.h"

/* A running machine is looked at no faster than anyone can read. */
#define LOOK_SECONDS 0.25
#define HIDDEN_SECONDS 2.0
#define WELL_GAP 4.0F
#define BAR_HEIGHT 22.0F
#define TITLE_HEIGHT 25.0F
#define LEAST_CODE_WIDTH 390.0F /* With the bytes and the names. */
#define REGISTERS_WIDTH 118.0F
#define ALL_PANELS_WIDTH 940.0F
#define ALL_PANELS_HEIGHT 460.0F
#define BESIDE_WIDTH 620.0F /* For the code, the registers and a panel in one row. */
#define STACKED_HEIGHT 330.0F

static const Panel *const panels[PANEL_COUNT] = {
    [PANEL_MEMORY] = &memory_panel, [PANEL_STACK] = &stack_panel, [PANEL_CHIPS] = &chips_panel,
    [PANEL_POINTS] = &points_panel, [PANEL_TRACE] = &trace_panel, [PANEL_PROFILE] = &profile_panel,
    [PANEL_LOG] = &log_panel,       [PANEL_WATCH] = &watch_panel,
};

static void look(Workbench *bench)
{
    const Board *board = lab_board(bench->lab);
    const bool is_at_rest = bench->lab->paused && !shell_is_busy(bench->shell);
    const bool is_due = bench->ui->seconds - bench->seen_at_seconds >= LOOK_SECONDS;
    bench->just_looked = is_at_rest || is_due;
    /* What changed while the tab was hidden is too much to mark. */
    bench->just_shown = bench->ui->seconds - bench->drawn_at_seconds > HIDDEN_SECONDS;
    if (bench->just_shown) {
        board_copy(&bench->seen, board);
        board_copy(&bench->before, board);
        bench->code.cursor = bench->code.follows_pc ? board->cpu.pc : bench->code.cursor;
    }
    bench->drawn_at_seconds = bench->ui->seconds;
    if (!bench->just_looked) {
        return;
    }
    if (board->cpu.cycle != bench->seen.room.board.cpu.cycle) {
        board_copy(&bench->before, &bench->seen.room.board);
        bench->code.cursor = bench->code.follows_pc ? board->cpu.pc : bench->code.cursor;
    }
    board_copy(&bench->seen, board);
    bench->seen_at_seconds = bench->ui->seconds;
}

static void draw_in_well(Workbench *bench, const Panel *panel, Rect well)
{
    Canvas *canvas = bench->ui->canvas;
    canvas_fill(canvas, well, THEME_CONTROL_RADIUS, COLOR_WELL);
    const Rect outer = canvas_clip(canvas, well);
    panel->draw(bench, rect_inset(well, 0, well.height < 8 * WORKBENCH_ROW ? 0 : 2));
    canvas_unclip(canvas, outer);
}

static void draw_titled(Workbench *bench, const Panel *panel, Rect area)
{
    Rect title = rect_cut_top(&area, BAR_HEIGHT, TITLE_HEIGHT - BAR_HEIGHT);
    rect_cut_left(&title,
                  label_draw(bench->ui, title, ALIGN_LEFT, STYLE_CAPTION(COLOR_DIM), panel->title),
                  10);
    if (panel->tools) {
        panel->tools(bench, title);
    }
    draw_in_well(bench, panel, area);
}

static void draw_all_panels(Workbench *bench, Rect body)
{
    const float gap = 8;
    Rect side = rect_cut_right(&body, CLAMP(body.width / 4, 262, 380), gap);
    draw_titled(bench, &registers_panel, rect_cut_top(&side, TITLE_HEIGHT + 108, gap));
    draw_titled(bench, &chips_panel, rect_cut_top(&side, TITLE_HEIGHT + 104, gap));
    draw_titled(bench, &stack_panel, rect_row(side, 0, 3, gap));
    draw_titled(bench, &watch_panel, rect_row(side, 1, 3, gap));
    draw_titled(bench, &points_panel, rect_row(side, 2, 3, gap));

    prompt_draw(bench, rect_cut_bottom(&body, THEME_CONTROL_HEIGHT, 4));
    draw_titled(bench, &log_panel, rect_cut_bottom(&body, body.height * 0.22F, gap));
    draw_titled(bench, &code_panel,
                rect_cut_left(&body, MAX(body.width * 0.42F, LEAST_CODE_WIDTH), gap));
    draw_titled(bench, &memory_panel, rect_cut_top(&body, body.height * 0.44F, gap));
    draw_titled(bench, &trace_panel, rect_row(body, 0, 2, gap));
    draw_titled(bench, &profile_panel, rect_row(body, 1, 2, gap));
}

/* Tabs where there is room for them, and otherwise a menu. */
static void draw_panel_choice(Workbench *bench, Rect row)
{
    Ui *ui = bench->ui;
    MenuItem items[PANEL_COUNT];
    float spare = row.width;
    for (PanelId id = 0; id < PANEL_COUNT; id++) {
        items[id] = (MenuItem){panels[id]->title, .checked = id == bench->panel};
        spare -= label_width(ui, STYLE_BODY, items[id].label);
    }
    if (spare < 6 * PANEL_COUNT) {
        const Menu menu = {"Panel", items[bench->panel].label, .items = items,
                           .count = PANEL_COUNT};
        const int chosen = menu_button(ui, row, &menu);
        bench->panel = chosen >= 0 ? (PanelId)chosen : bench->panel;
        return;
    }
    for (PanelId id = 0; id < PANEL_COUNT; id++) {
        const float width = label_width(ui, STYLE_BODY, items[id].label) + spare / PANEL_COUNT;
        const Button tab = {items[id].label, .on = items[id].checked, .flat = true};
        bench->panel =
            widget_button_with(ui, rect_cut_left(&row, width, 0), tab) ? id : bench->panel;
    }
}

static void draw_code_and_registers(Workbench *bench, Rect area)
{
    draw_in_well(bench, &registers_panel, rect_cut_right(&area, REGISTERS_WIDTH, WELL_GAP));
    draw_in_well(bench, &code_panel, area);
}

static void draw_chosen_panel(Workbench *bench, Rect area)
{
    const Panel *panel = panels[bench->panel];
    /* These two can do without their tools, and have better use for the row. */
    if (panel->tools && panel != &memory_panel && panel != &log_panel) {
        panel->tools(bench, rect_cut_top(&area, BAR_HEIGHT, WELL_GAP));
    }
    draw_in_well(bench, panel, area);
}

static void draw_side_by_side(Workbench *bench, Rect body)
{
    Rect side = rect_cut_right(&body, (body.width - REGISTERS_WIDTH) * 0.52F, WELL_GAP);
    prompt_draw(bench, rect_cut_bottom(&body, BAR_HEIGHT, WELL_GAP));
    draw_code_and_registers(bench, body);
    draw_panel_choice(bench, rect_cut_bottom(&side, BAR_HEIGHT, WELL_GAP));
    draw_chosen_panel(bench, side);
}

static void draw_stacked(Workbench *bench, Rect body)
{
    prompt_draw(bench, rect_cut_bottom(&body, BAR_HEIGHT, WELL_GAP));
    draw_code_and_registers(bench, rect_cut_top(&body, (float)(int)(body.height / 2), WELL_GAP));
    draw_panel_choice(bench, rect_cut_top(&body, BAR_HEIGHT, WELL_GAP));
    draw_chosen_panel(bench, body);
}

/* The code and the chosen panel take turns. */
static void draw_by_turns(Workbench *bench, Rect body)
{
    Rect row = rect_cut_bottom(&body, BAR_HEIGHT, WELL_GAP);
    const PanelId before = bench->panel;
    draw_panel_choice(bench, rect_cut_right(&row, 110, WELL_GAP));
    bench->hides_code |= bench->panel != before;
    const Button code = {"Code", .tip = "Show the code, or else the panel",
                         .on = !bench->hides_code};
    bench->hides_code ^= widget_button_with(bench->ui, rect_cut_right(&row, 52, WELL_GAP), code);
    prompt_draw(bench, row);
    (bench->hides_code ? draw_chosen_panel : draw_code_and_registers)(bench, body);
}

static void draw(void *state, Shell *shell, PaneRoom room)
{
    static const char sample[] = "0000000000000000";
    Workbench *bench = state;
    bench->column = label_width(shell_ui(shell), WORKBENCH_STYLE(0), sample) / (sizeof sample - 1);
    look(bench);
    controls_draw(bench, room.toolbar);
    if (room.body.width >= ALL_PANELS_WIDTH && room.body.height >= ALL_PANELS_HEIGHT) {
        draw_all_panels(bench, room.body);
    } else if (room.body.height >= STACKED_HEIGHT) {
        draw_stacked(bench, room.body);
    } else if (room.body.width >= BESIDE_WIDTH) {
        draw_side_by_side(bench, room.body);
    } else {
        draw_by_turns(bench, room.body);
    }
}

static void open_pane(void *state, Shell *shell)
{
    Workbench *bench = state;
    bench->shell = shell;
    bench->ui = shell_ui(shell);
    bench->lab = shell_lab(shell);
    bench->code.follows_pc = true;
    bench->seen_at_seconds = -LOOK_SECONDS;
    bench->drawn_at_seconds = -2 * HIDDEN_SECONDS;
}

static void overlay(void *state, Shell *shell)
{
    (void)shell;
    controls_follow_keys(state);
}

/* The editor decides which of the two panes a stop brings forward. */
static void update(void *state, Shell *shell)
{
    (void)shell;
    Workbench *bench = state;
    const uint64_t stops = bench->lab->debugger->stop_count;
    if (bench->stops_shown != stops) {
        bench->stops_shown = stops;
        bench->code.follows_pc = true;
        bench->hides_code = false;
        bench->seen_at_seconds = -LOOK_SECONDS;
    }
}

static const Shortcut shortcuts[] = {
    {"F5, Shift+F5", "run or stop, run backwards"},
    {"F11, F10, Shift+F11", "step in, over, out"},
    {"F12", "step back"},
    {"Tab", "complete a word; leave an empty prompt"},
    {"F9, Ctrl+F10", "break at the cursor, run to it"},
    {0},
};

const PaneOps debugger_pane = {.name = "debugger",
                               .title = "Debugger",
                               .state_size = sizeof(Workbench),
                               .shortcuts = shortcuts,
                               .open = open_pane,
                               .update = update,
                               .draw = draw,
                               .overlay = overlay};
