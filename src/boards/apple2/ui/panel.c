/* The Apple II in the partner's pane: its screen, and where there is room its keyboard and what is
 * on the game connector. */
#include <math.h>

#include "base/text.h"
#include "board/status.h"
#include "boards/apple2/keyboard.h"
#include "boards/apple2/ui/keys.h"
#include "boards/apple2/ui/tube.h"
#include "ui/circuit/look.h"

#define COLOR_CASE 0xFFDDD3B9U
#define COLOR_CASE_FOOT 0xFFC9BEA2U
#define COLOR_PRINT 0xFF3A3026U
#define COLOR_LAMP 0xFFD8381CU
#define COLOR_DARK_LAMP 0xFF8C8068U

#define MARGIN 8.0F
#define ROW_HEIGHT 22.0F
#define LEAST_KEY 23.0F
#define LARGEST_KEY 36.0F
#define TUBE_ASPECT ((float)APPLE2_WIDTH / APPLE2_HEIGHT)

enum { STROBE_GLOW_CYCLES = 50000, SHOWN_PADDLES = 2, ANNUNCIATORS = 4 };

typedef struct {
    Tube tube;
    Keys keys;
    bool is_button_held[SHOWN_PADDLES];
} ApplePanel;

static const Apple2 *apple_of(Shell *shell)
{
    return (const Apple2 *)lab_partner_board(shell_lab(shell));
}

static void draw_lamp(Ui *ui, Rect *row, const char *name, bool is_lit)
{
    const TextStyle style = STYLE_SMALL(COLOR_PRINT);
    const Rect lamp = rect_cut_left(row, 10, 3);
    if (is_lit) {
        canvas_disc(ui->canvas, rect_centre(lamp), 4.5F, COLOR_LAMP);
    } else {
        canvas_outline(ui->canvas, rect_centred(lamp, 9, 9), 4.5F, 1.5F, COLOR_DARK_LAMP);
    }
    label_draw(ui, rect_cut_left(row, label_width(ui, style, name) + 1, 9), ALIGN_LEFT, style,
               name);
}

static void draw_lamps(Ui *ui, Rect row, const Apple2 *apple)
{
    static const char *const names[ANNUNCIATORS] = {"AN0", "AN1", "AN2", "AN3"};
    ui_tooltip(ui, row, "The game connector's outputs: four annunciators, and the strobe");
    for (unsigned i = 0; i < ANNUNCIATORS; i++) {
        draw_lamp(ui, &row, names[i], apple->switches & APPLE2_ANNUNCIATOR_0 << i);
    }
    draw_lamp(ui, &row, "STB",
              apple->strobed_at > 0 &&
                  apple->board.cpu.cycle - apple->strobed_at < STROBE_GLOW_CYCLES);
}

static void draw_paddle(ApplePanel *panel, Shell *shell, Rect rect, unsigned number)
{
    static const char *const names[SHOWN_PADDLES] = {"PDL0", "PDL1"};
    Ui *ui = shell_ui(shell);
    const Apple2Paddle *paddle = &apple_of(shell)->paddles[number];
    const TextStyle style = STYLE_SMALL(COLOR_PRINT);
    const unsigned key = APPLE2_KEY_BUTTON_0 + number;
    label_draw(ui, rect_cut_left(&rect, label_width(ui, style, names[number]) + 1, 4), ALIGN_LEFT,
               style, names[number]);

    const Rect button = rect_cut_right(&rect, ROW_HEIGHT, 2);
    const Touch press = ui_touch(ui, button, apple2_key_names[key]);
    ui_tooltip(ui, button, "The paddle's push button");
    canvas_disc(ui->canvas, rect_centre(button), 7, press.held ? COLOR_LAMP : COLOR_PRINT);
    if (press.pressed) {
        keys_take_keyboard(shell);
    }
    if (press.held != panel->is_button_held[number] && lab_partner_is_selected(shell_lab(shell))) {
        panel->is_button_held[number] = press.held;
        shell_command(shell, "%s %s", press.held ? "hold" : "release", apple2_key_names[key]);
    }

    const Rect track = rect_inset(rect, 6, rect.height / 2 - 1.5F);
    const Touch turn = ui_drag(ui, rect, names[number], paddle);
    const long wanted = lroundf(CLAMP((ui->pointer.x - track.x) / track.width, 0, 1) * UINT8_MAX);
    ui_tooltip(ui, rect, "Drag to plug the paddle in and turn it. A right click unplugs it");
    if (turn.context) {
        shell_command(shell, "paddle %u off", number);
    } else if (turn.held && (!paddle->is_plugged_in || wanted != paddle->position)) {
        shell_command(shell, "paddle %u %ld", number, wanted);
    }
    canvas_fill(ui->canvas, track, 1.5F, COLOR_DARK_LAMP);
    if (paddle->is_plugged_in) {
        const float x = track.x + track.width * (float)paddle->position / UINT8_MAX;
        canvas_disc(ui->canvas, (Point){x, rect_centre(track).y}, 6, COLOR_PRINT);
    }
}

static void draw_badge(Ui *ui, Rect row)
{
    static const Color stripes[] = {0xFF5AA646U, 0xFFE8B42CU, 0xFFE07C24U, 0xFFC83C3CU};
    const Rect flag = rect_inset(rect_cut_left(&row, 18, 6), 0, 5);
    for (int i = 0; i < (int)COUNT_OF(stripes); i++) {
        canvas_fill(ui->canvas, rect_row(flag, i, COUNT_OF(stripes), 0), 0, stripes[i]);
    }
    label_draw(ui, row, ALIGN_LEFT, (TextStyle){FACE_BOLD, 15, COLOR_PRINT}, apple2_ops.title);
}

static float console_height(float key_size)
{
    return key_size * KEYS_DOWN + 3 * (ROW_HEIGHT + 4);
}

static void draw_console(ApplePanel *panel, Shell *shell, Rect rect, float key_size)
{
    rect = rect_centred(rect, key_size * KEYS_ACROSS, console_height(key_size));
    draw_badge(shell_ui(shell), rect_cut_top(&rect, ROW_HEIGHT, 4));
    keys_draw(&panel->keys, shell, rect_cut_top(&rect, key_size * KEYS_DOWN, 6));
    draw_lamps(shell_ui(shell), rect_cut_top(&rect, ROW_HEIGHT, 2), apple_of(shell));
    for (int i = 0; i < SHOWN_PADDLES; i++) {
        draw_paddle(panel, shell, rect_column(rect, i, SHOWN_PADDLES, 12), (unsigned)i);
    }
}

static float tube_width(Rect room)
{
    return MIN(room.width, room.height * TUBE_ASPECT);
}

/* The keyboard goes where it takes least from the screen, and is left out if that is too much.
 * Returns the room for the screen. */
static Rect place_console(ApplePanel *panel, Shell *shell, Rect room)
{
    const float spare_width = room.width - tube_width(room) - MARGIN;
    const float spare_height = room.height - tube_width(room) / TUBE_ASPECT - console_height(0);
    const float beside =
        CLAMP(MIN(spare_width / KEYS_ACROSS, (room.height - console_height(0)) / KEYS_DOWN),
              LEAST_KEY, LARGEST_KEY);
    const float below =
        CLAMP(MIN(spare_height / KEYS_DOWN, room.width / KEYS_ACROSS), LEAST_KEY, LARGEST_KEY);
    Rect left = room;
    Rect above = room;
    const Rect at_right = rect_cut_right(&left, beside * KEYS_ACROSS, MARGIN);
    const Rect at_foot = rect_cut_bottom(&above, console_height(below), MARGIN);
    const bool is_beside = tube_width(left) > tube_width(above);
    const Rect rest = is_beside ? left : above;
    if (tube_width(rest) < APPLE2_WIDTH + 2 * MARGIN) {
        return room;
    }
    draw_console(panel, shell, is_beside ? at_right : at_foot, is_beside ? beside : below);
    return rest;
}

static void use_rom(Shell *shell, const FileChoice *choice)
{
    shell_command(shell, "select partner; rom %s", shell_quoted(shell, choice->path));
}

static void draw_toolbar(Shell *shell, Rect bar)
{
    Ui *ui = shell_ui(shell);
    const Apple2 *apple = apple_of(shell);
    if (widget_button_with(ui, rect_cut_right(&bar, widget_width(ui, "ROM…"), THEME_GAP),
                           (Button){"ROM…", .tip = "Use your own dump: a monitor, or one with "
                                                   "Integer BASIC or Applesoft"})) {
        shell_choose_file(
            shell, &(FileRequest){.title = "Choose a ROM for the Apple II", .chosen = use_rom});
    }
    if (widget_button_with(ui, rect_cut_right(&bar, widget_width(ui, "Copy"), THEME_GAP),
                           (Button){"Copy", .tip = "Copy the text on the screen"})) {
        Buffer text = {0};
        apple2_screen_text(apple, &text);
        ui_copy(buffer_text(&text));
        buffer_free(&text);
        shell_message(shell, "The screen's text is on the clipboard");
    }
    const Status status = status_of(&apple->board);
    const char *note = keys_have_keyboard(shell) ? "What you type goes to the Apple II"
                                                 : "Click the screen to type";
    label_draw(ui, bar, ALIGN_RIGHT, STYLE_NOTE, status.kind == STATUS_JAMMED ? status.text : note);
}

static void draw(void *state, Shell *shell, PaneRoom room)
{
    ApplePanel *panel = state;
    Ui *ui = shell_ui(shell);
    draw_toolbar(shell, room.toolbar);
    canvas_gradient(ui->canvas, room.body, THEME_CARD_RADIUS, COLOR_CASE, COLOR_CASE_FOOT);
    const Rect free_room = place_console(panel, shell, rect_inset(room.body, MARGIN, MARGIN));
    const float width = tube_width(free_room);
    const Rect glass = rect_centred(free_room, width, width / TUBE_ASPECT);
    tube_draw(&panel->tube, ui, glass, apple_of(shell));
    if (ui_touch(ui, glass, "screen").clicked) {
        keys_take_keyboard(shell);
    }
    if (keys_have_keyboard(shell)) {
        canvas_outline(ui->canvas, rect_inset(glass, -2, -2), 12, 3, COLOR_ACCENT);
    }
}

static void tick(void *state, Shell *shell)
{
    keys_tick(&((ApplePanel *)state)->keys, shell, apple_of(shell));
}

static void overlay(void *state, Shell *shell)
{
    keys_follow_input(&((ApplePanel *)state)->keys, shell);
}

static void close_panel(void *state, Shell *shell)
{
    (void)shell;
    ApplePanel *panel = state;
    tube_free(&panel->tube);
    buffer_free(&panel->keys.waiting);
}

static const PaneOps apple2_panel = {.state_size = sizeof(ApplePanel),
                                     .close = close_panel,
                                     .tick = tick,
                                     .draw = draw,
                                     .overlay = overlay};

const BoardLook apple2_look = {.ops = &apple2_ops,
                               .summary = "A screen, a keyboard and a 6522 card",
                               .own_panel = &apple2_panel};
