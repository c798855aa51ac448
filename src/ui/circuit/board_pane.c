/* The board itself: all of it, or in a small pane the corner with the LEDs and the keys; the
 * jumper; and a line that says why the LEDs are dark. */
#include "base/text.h"
#include "board/memory.h"
#include "board/status.h"
#include "lab/pace.h"
#include "lab/status.h"
#include "ui/circuit/board_face.h"
#include "ui/circuit/components.h"
#include "ui/circuit/explorer.h"

#define SILKSCREEN 0xFFE9EBDFU
#define SILKSCREEN_DIM 0xFFA9C8B6U
#define COLOR_SURROUND 0xFF0F3521U

/* From this size on, the pane shows the whole board; in the board's own layout, sooner. */
#define LARGE_WIDTH 620.0F
#define WIDTH_IN_OWN_LAYOUT 440.0F
#define LARGE_HEIGHT 460.0F

#define LEAST_MENU_WIDTH 108.0F

typedef struct {
    LedDisplay display;
    const BoardOps *lit_by;
    KeypadFace keypad;
    BoardFace face;
    Explorer explorer;
    const BoardLook *explored;
    BusWatch watch;
    bool is_large, favours_leds, shows_whole, has_shown_pins;
    MemoryMenu memory_menu;
    bool jumper_was_closed;
    StatusLine status_line;
} BoardPane;

static void follow_machine(BoardPane *pane, Shell *shell)
{
    const Board *board = board_shown(shell);
    if (pane->lit_by != board->ops) {
        /* While paused, the last board's digits would stay on this one's. */
        pane->lit_by = board->ops;
        pane->display = (LedDisplay){0};
    }
    led_display_update(&pane->display, &board->leds, board->sim->clock.now);
    keypad_face_update(&pane->keypad, shell);
}

static void tick(void *state, Shell *shell)
{
    BoardPane *pane = state;
    follow_machine(pane, shell);
    bus_watch_tick(&pane->watch);
}

static void update(void *state, Shell *shell)
{
    BoardPane *pane = state;
    Lab *lab = shell_lab(shell);
    follow_machine(pane, shell);
    if (pane->explored != look_shown(shell)) {
        pane->explored = look_shown(shell);
        explorer_free(&pane->explorer);
        pane->explorer = (Explorer){0};
    }
    bus_watch_update(&pane->watch, shell, pane->has_shown_pins);
    pane->has_shown_pins = false;
    if (lab->board->tty_jumper != pane->jumper_was_closed) {
        pane->jumper_was_closed = lab->board->tty_jumper;
        /* Someone who moved the jumper from the prompt wants to stay there. */
        if (!shell_ui(shell)->focus && lab->board->tty_jumper) {
            shell_show_pane(shell, "teletype");
        }
        shell_offer_keyboard(shell, lab->board->tty_jumper ? KEYBOARD_TELETYPE : KEYBOARD_KEYPAD);
    }
    status_line_follow(&pane->status_line,
                       board_shown_is_selected(shell) ? status_of_lab(lab) : status_of(lab->board),
                       shell_ui(shell)->seconds);
}

static void show_jumper(Shell *shell, Rect rect)
{
    Ui *ui = shell_ui(shell);
    const BoardLook *look = look_of(shell_lab(shell), shell_lab(shell)->board);
    const bool closed = shell_lab(shell)->board->tty_jumper;
    const Button keypad = {"Keypad", .on = !closed, .tip = look->keypad_tip};
    const Button teletype = {"Teletype", .on = closed, .tip = look->teletype_tip};
    if (widget_button_with(ui, rect_column(rect, 0, 2, 4), keypad)) {
        shell_give_keyboard(shell, KEYBOARD_KEYPAD);
        if (closed) {
            shell_command(shell, "tty off");
        }
    }
    if (widget_button_with(ui, rect_column(rect, 1, 2, 4), teletype)) {
        shell_give_keyboard(shell, KEYBOARD_TELETYPE);
        shell_show_pane(shell, "teletype");
        if (!closed) {
            shell_command(shell, "tty on");
        }
    }
}

static void show_face(BoardPane *pane, Shell *shell, const Framing *framing, Color desk)
{
    LedDisplay display = pane->display;
    if (speed_is_slow(shell_lab(shell)->speed)) {
        bus_watch_light(&pane->watch, &display);
    }
    board_face_show(&pane->face, shell, framing, &pane->keypad, &display, desk);
    const Rect glass = view_rect(&framing->view, framing->panel.filter);
    status_line_show(&pane->status_line, shell, framing->status, rect_centre(glass).x,
                     pane->keypad.pressed_in_pause);
}

static void show_board_menu(Shell *shell, Rect *row, TextStyle style)
{
    enum { MOST_BOARDS = 16, ARROW_WIDTH = 17 };
    Ui *ui = shell_ui(shell);
    const Lab *lab = shell_lab(shell);
    MenuItem items[MOST_BOARDS];
    size_t count = 0;
    for (; count < MOST_BOARDS && lab->catalog->boards[count] &&
           !lab->catalog->boards[count]->own_clock_hz;
         count++) {
        const BoardLook *look = lab->catalog->looks[count];
        items[count] = (MenuItem){look->ops->title, look->summary, "Clear the bench, and put on it",
                                  look->ops == lab->board->ops && !lab->board->replica, false};
    }
    const int first_replica = (int)count;
    const Replica *replicas = lab->catalog->looks[0]->ops->replicas;
    for (const Replica *replica = replicas; count < MOST_BOARDS && replica->name; replica++) {
        items[count++] =
            (MenuItem){replica->title, replica->summary, "Or a KIM-1 of today, as it is delivered",
                       replica == lab->board->replica, false};
    }
    const char *title = board_title(lab->board);
    const Menu menu = {"Board", title, "Choose another board", items, count, style};
    const int chosen =
        menu_button(ui, rect_cut_left(row, label_width(ui, style, title) + ARROW_WIDTH, 8), &menu);
    if (chosen >= 0 && !items[chosen].checked) {
        shell_cancel(shell);
        if (chosen >= first_replica) {
            shell_command(shell, "setup %s", replicas[chosen - first_replica].name);
        } else {
            shell_command(shell, "board %s", lab->catalog->boards[chosen]->name);
        }
    }
}

static void show_title(Shell *shell, Rect *row)
{
    const TextStyle style = {FACE_BOLD, 19, SILKSCREEN};
    if (board_shown(shell) != shell_lab(shell)->board) {
        rect_cut_left(row, label_draw(shell_ui(shell), *row, ALIGN_LEFT, style, "Partner"), 12);
    } else {
        show_board_menu(shell, row, style);
    }
}

/* The menu is about the main board, and would mislead above a partner of another kind. */
static void show_memory_menu(BoardPane *pane, Shell *shell, Rect rect)
{
    const BoardLook *look = look_shown(shell);
    if (look->ops == shell_lab(shell)->board->ops) {
        look->show_memory_menu(&pane->memory_menu, shell, rect, SILKSCREEN_DIM);
    }
}

static void tell_of_part(Ui *ui, const Framing *framing)
{
    const Hardware *hardware = framing->look->ops->hardware;
    const Part *part = framing->is_real && rect_contains(framing->view.port, ui->pointer)
                           ? component_at(hardware->parts, hardware->part_count,
                                          view_to_board(&framing->view, ui->pointer))
                           : NULL;
    if (part && part->kind != PART_KEYPAD) {
        char text[UI_TIP_SIZE];
        text_format(text, sizeof text, "%s %s, %s. %s", part->title, part->name, part->value,
                    part->purpose);
        ui_tooltip(ui, view_rect(&framing->view, component_extent(part)), text);
    }
}

static void draw_close_up(BoardPane *pane, Shell *shell, PaneRoom room)
{
    Ui *ui = shell_ui(shell);
    const Theme outer = theme_use(THEME_DARK);
    canvas_fill(ui->canvas, room.body, THEME_CARD_RADIUS, COLOR_SURROUND);
    Rect title = rect_inset(room.toolbar, 3, 0);
    show_title(shell, &title);
    show_memory_menu(pane, shell, title);

    Rect port = room.body;
    rect_cut_top(&port, rect_bottom(room.toolbar) + 4 - port.y, 0);
    Rect row = rect_inset(rect_cut_bottom(&port, 36, 0), 10, 6);
    const Framing framing = board_face_close_up(look_shown(shell), ui->canvas, port);
    show_face(pane, shell, &framing, COLOR_SURROUND);
    tell_of_part(ui, &framing);
    const Button whole = {
        "Whole board", .tip = "See all of the board: its chips, pins and wires, and slow motion"};
    if (widget_button_with(ui, rect_cut_right(&row, 96, 10), whole)) {
        pane->shows_whole = true;
        shell_enlarge_pane(shell, "board");
    }
    show_jumper(shell, rect_cut_left(&row, MIN(row.width, 190), 0));
    theme_use(outer);
}

static void draw_whole(BoardPane *pane, Shell *shell, PaneRoom room)
{
    const BoardLook *look = look_shown(shell);
    const Rect panel = rect_inset(look->corner, -4.75F, -4.5F);
    Ui *ui = shell_ui(shell);
    Rect body = room.body;
    const Rect heading = rect_cut_top(&body, rect_bottom(room.toolbar) + 4 - body.y, 0);
    canvas_fill(ui->canvas, room.body, THEME_CARD_RADIUS, COLOR_CARD);
    const Rect outer_clip = canvas_clip(ui->canvas, heading);
    canvas_fill(ui->canvas, room.body, THEME_CARD_RADIUS, COLOR_SURROUND);
    canvas_unclip(ui->canvas, outer_clip);
    body = rect_inset(body, 10, 6);
    if (!pane->watch.board) {
        bus_watch_update(&pane->watch, shell, true);
    }
    pane->has_shown_pins = true;
    const View *view = explorer_lay_out(&pane->explorer, shell, body, look->outline);
    const Framing framing = {look, *view, *look->panel, true, pane->explorer.status};

    Rect row = rect_inset(room.toolbar, 3, 0);
    const Theme outer = theme_use(THEME_DARK);
    show_title(shell, &row);
    explorer_show_zoom(&pane->explorer, ui, &row, panel);
    if (pane->is_large && !pane->favours_leds) {
        show_jumper(shell, rect_cut_left(&row, 148, 8));
        if (row.width >= LEAST_MENU_WIDTH) {
            show_memory_menu(pane, shell, row);
        }
    } else if (widget_button(ui, rect_cut_right(&row, 74, 0), "Close-up")) {
        pane->shows_whole = false;
    }
    theme_use(outer);
    show_face(pane, shell, &framing, COLOR_CARD);
    explorer_show(&pane->explorer, shell, &pane->watch, look->panel->keypad);
}

static void draw(void *state, Shell *shell, PaneRoom room)
{
    BoardPane *pane = state;
    const float least_width =
        shell_layout(shell) == LAYOUT_BOARD ? WIDTH_IN_OWN_LAYOUT : LARGE_WIDTH;
    const bool is_large = room.body.width >= least_width && room.body.height >= LARGE_HEIGHT;
    /* A lesson needs large LEDs more than the chips. So does a game, known by its bound keys. */
    const bool favours_leds =
        shell_layout(shell) == LAYOUT_LESSON || shell_lab(shell)->guide.bindings.count > 0;
    if (is_large != pane->is_large || favours_leds != pane->favours_leds) {
        const bool was_asked_for = pane->shows_whole && !pane->is_large;
        pane->shows_whole = is_large && (!favours_leds || was_asked_for);
        pane->is_large = is_large;
        pane->favours_leds = favours_leds;
    }
    (pane->shows_whole ? draw_whole : draw_close_up)(pane, shell, room);
}

static void close_pane(void *state, Shell *shell)
{
    (void)shell;
    BoardPane *pane = state;
    bus_watch_close(&pane->watch);
    explorer_free(&pane->explorer);
    picture_free(&pane->face.picture);
    picture_free(&pane->face.paper.picture);
}

static void overlay(void *state, Shell *shell)
{
    BoardPane *pane = state;
    keypad_face_follow_input(&pane->keypad, shell);
}

const PaneOps board_pane = {.name = "board",
                            .title = "Keypad",
                            .state_size = sizeof(BoardPane),
                            .shortcuts = keypad_shortcuts,
                            .close = close_pane,
                            .tick = tick,
                            .update = update,
                            .draw = draw,
                            .overlay = overlay};
