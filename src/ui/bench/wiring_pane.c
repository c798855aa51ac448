/* The Wiring tab: the patch field, and the instruments' cards. */
#include <math.h>
#include <string.h>

#include "base/text.h"
#include "ui/bench/arrival.h"
#include "ui/bench/card.h"
#include "ui/bench/patch.h"
#include "ui/bench/signal_menus.h"

/* From this height on, all the cards are shown, below the patch field. */
#define GALLERY_HEIGHT 420.0F
#define BESIDE_WIDTH 640.0F /* In less, the patch field and the chosen card take turns. */
#define GALLERY_CARD_WIDTH 385.0F
#define CARD_PADDING 8.0F
enum { GALLERY_MOST_COLUMNS = 8 };

typedef struct {
    Patch patch;
    Readings readings;
    Faces faces;
    Knobs knobs[BENCH_MAX_DEVICES];
    Scroll cards;
    const DeviceOps *scrolled_for;
    bool was_listed[BENCH_MAX_DEVICES];
    Arrival arrival;
    SignalId wire_from;
    bool is_cards_turn;
} WiringPane;

static void tick(void *state, Shell *shell)
{
    const Lab *lab = shell_lab(shell);
    for (size_t i = 0; i < lab->bench.device_count; i++) {
        if (lab->catalog->faces[i]->tick) {
            lab->catalog->faces[i]->tick(((WiringPane *)state)->faces.states[i],
                                         lab->bench.devices[i]);
        }
    }
}

/* The choice goes to what has just been attached, and never stays with what is not. */
static void follow_bench(WiringPane *pane, const Bench *bench)
{
    Patch *patch = &pane->patch;
    const DeviceOps *first = NULL;
    const DeviceOps *newest = NULL;
    for (size_t i = 0; i < bench->device_count; i++) {
        const Device *device = bench->devices[i];
        const bool listed = patch_lists(device);
        first = listed && !first ? device->ops : first;
        if (listed && !pane->was_listed[i] && !newest && device->ops->presence == DEVICE_OPTIONAL) {
            newest = device->ops;
        }
        if (!listed && patch->chosen == device->ops) {
            patch->chosen = NULL;
        }
        pane->was_listed[i] = listed;
    }
    patch->reveal_chosen |= newest != NULL;
    patch->chosen = newest ? newest : patch->chosen ? patch->chosen : first;
}

static void update(void *state, Shell *shell)
{
    WiringPane *pane = state;
    Lab *lab = shell_lab(shell);
    readings_update(&pane->readings, lab, shell_ui(shell)->seconds);
    follow_bench(pane, &lab->bench);
    const bool arrived = arrival_of_program(&pane->arrival, shell);
    /* Backwards, so that of several the first is the one to be chosen. */
    for (size_t i = lab->bench.device_count; i-- > 0;) {
        const FaceOps *face = lab->catalog->faces[i];
        if (face->update) {
            face->update(faces_call(&pane->faces, shell, i, &pane->readings));
        }
        if (arrived && face->comes_forward && patch_lists(lab->bench.devices[i])) {
            pane->patch.chosen = lab->bench.devices[i]->ops;
            shell_show_pane(shell, "wiring");
        }
    }
}

static void draw_attach_menu(Shell *shell, Rect rect)
{
    const Bench *bench = &shell_lab(shell)->bench;
    MenuItem items[BENCH_MAX_DEVICES];
    const Device *devices[BENCH_MAX_DEVICES];
    size_t count = 0;
    for (size_t i = 0; i < bench->device_count; i++) {
        const Device *device = bench->devices[i];
        const Device *before =
            device->ops->follows ? bench_device(bench, device->ops->follows) : NULL;
        if (device->ops->presence != DEVICE_BUILT_IN &&
            (!before || before->attached || device->attached)) {
            items[count] =
                (MenuItem){device->ops->title, device->ops->summary, .checked = device->attached};
            devices[count++] = device;
        }
    }
    const int chosen =
        menu_button(shell_ui(shell), rect,
                    &(Menu){.name = "Attach", .label = "Attach", .items = items, .count = count});
    if (chosen >= 0 && devices[chosen]->attached) {
        card_detach(shell, devices[chosen]);
    } else if (chosen >= 0) {
        shell_command(shell, "attach %s", devices[chosen]->ops->name);
    }
}

/* Choosing where a wire begins brings a second menu, of where it can go. */
static void draw_wire_menu(WiringPane *pane, Shell *shell, Rect rect)
{
    enum { JUMPERS = 2 };
    const Bench *bench = &shell_lab(shell)->bench;
    CommandMenu menu = {0};
    SignalId sources[COMMAND_MENU_ITEMS];
    signal_menus_add_wire(&menu, bench, (Wire){SIGNAL_PB7, SIGNAL_NMI}, "Timer jumpers");
    signal_menus_add_wire(&menu, bench, (Wire){SIGNAL_PB7, SIGNAL_IRQ}, "Timer jumpers");
    const SignalMask live = signal_menus_live(bench);
    const SignalMask of_board = board_signals(bench->board);
    for (int part = 0; part < 2; part++) {
        for (SignalMask left = live & (part ? of_board : ~of_board); left;) {
            const SignalId signal = signal_take(&left);
            const Device *owner = bench_signal_owner(bench, signal);
            if (!owner || device_own_outputs(owner) & signal_bit(signal)) {
                sources[menu.count] = signal;
                menu.items[menu.count++] =
                    (MenuItem){.label = bench->board->sim->signals.names[signal],
                               .group = owner ? "From an instrument" : "From the board"};
            }
        }
    }
    const int chosen = menu_button(
        shell_ui(shell), rect,
        &(Menu){.name = "Wire", .label = "Wire", .items = menu.items, .count = menu.count});
    if (chosen >= JUMPERS) {
        pane->wire_from = sources[chosen];
    } else if (chosen >= 0) {
        shell_command(shell, "%s", menu.commands[chosen]);
    }
    if (chosen >= JUMPERS || command_menu_may_be_open(shell)) {
        menu.count = 0;
        signal_menus_add_uses(&menu, bench, pane->wire_from);
        command_menu_show(&menu, shell, rect, chosen >= JUMPERS, "Wire to");
    }
}

static void draw_toolbar(WiringPane *pane, Shell *shell, Rect bar)
{
    static const FileFormat formats[] = {{"Script", ".lab"}, {0}};
    Ui *ui = shell_ui(shell);
    if (widget_button_with(ui, rect_cut_right(&bar, widget_width(ui, "Save set-up…"), THEME_GAP),
                           (Button){"Save set-up…", .tip = "The instruments, wires and probes, "
                                                           "as a script that can be opened"})) {
        shell_choose_file(shell, &(FileRequest){.title = "Save the set-up",
                                                .saving = true,
                                                .name = "bench.lab",
                                                .formats = formats,
                                                .command = "setup save"});
    }
    draw_wire_menu(pane, shell, rect_cut_right(&bar, menu_width(ui, "Wire"), THEME_GAP));
    draw_attach_menu(shell, rect_cut_right(&bar, menu_width(ui, "Attach"), THEME_GAP));
}

static void draw_card(WiringPane *pane, Shell *shell, size_t index, Rect rect)
{
    card_draw(faces_call(&pane->faces, shell, index, &pane->readings), &pane->knobs[index], rect);
}

static void draw_chosen_card(WiringPane *pane, Shell *shell, Rect view)
{
    Ui *ui = shell_ui(shell);
    const Bench *bench = &shell_lab(shell)->bench;
    for (size_t i = 0; i < bench->device_count; i++) {
        const Device *device = bench->devices[i];
        if (device->ops == pane->patch.chosen && device->attached) {
            pane->cards.offset *= (float)(pane->scrolled_for == device->ops);
            const float height =
                card_height(shell, device, view.width - SCROLL_BAR_WIDTH, view.height);
            Rect rect = scroll_begin(ui, &pane->cards, view, height);
            rect.height = card_height(shell, device, rect.width, view.height);
            draw_card(pane, shell, i, rect);
            scroll_end(ui, &pane->cards);
            return;
        }
    }
    label_draw(ui, view, ALIGN_CENTRE, STYLE_NOTE, "No instrument is attached");
}

/* Each card goes under the shortest column. Returns the height of all. */
static float place_cards(Shell *shell, float width, Rect places[BENCH_MAX_DEVICES])
{
    const Bench *bench = &shell_lab(shell)->bench;
    const int columns = CLAMP((int)(width / GALLERY_CARD_WIDTH), 1, GALLERY_MOST_COLUMNS);
    float bottoms[GALLERY_MOST_COLUMNS] = {0};
    float height = 0;
    for (size_t i = 0; i < bench->device_count; i++) {
        int column = 0;
        for (int other = 1; other < columns; other++) {
            column = bottoms[other] < bottoms[column] ? other : column;
        }
        places[i] =
            rect_column((Rect){0, bottoms[column], width, 0}, column, columns, CARD_PADDING);
        if (patch_lists(bench->devices[i])) {
            places[i].height =
                2 * CARD_PADDING +
                card_height(shell, bench->devices[i], places[i].width - 2 * CARD_PADDING, INFINITY);
            bottoms[column] += places[i].height + CARD_PADDING;
            height = MAX(height, rect_bottom(places[i]));
        }
    }
    return height;
}

static void draw_gallery(WiringPane *pane, Shell *shell, Rect view)
{
    Ui *ui = shell_ui(shell);
    const Bench *bench = &shell_lab(shell)->bench;
    Rect places[BENCH_MAX_DEVICES];
    float height = place_cards(shell, view.width, places);
    if (height > view.height) {
        height = place_cards(shell, view.width - SCROLL_BAR_WIDTH, places);
    }
    const Rect content = scroll_begin(ui, &pane->cards, view, height);
    for (size_t i = 0; i < bench->device_count; i++) {
        const bool chosen = bench->devices[i]->ops == pane->patch.chosen;
        Rect rect = places[i];
        if (chosen && pane->scrolled_for != pane->patch.chosen) {
            scroll_reveal(&pane->cards, rect.y, rect.height);
        }
        rect.x += content.x;
        rect.y += content.y;
        /* Tab must find the controls that are scrolled out, too. */
        const bool is_needed =
            ui->ring.listing || (rect_bottom(rect) > view.y && rect.y < rect_bottom(view));
        if (patch_lists(bench->devices[i]) && rect.height > 0 && is_needed) {
            canvas_fill(ui->canvas, rect, THEME_CARD_RADIUS, COLOR_POPUP);
            canvas_outline(ui->canvas, rect, THEME_CARD_RADIUS, chosen ? 2 : 1,
                           chosen ? color_fade(COLOR_ACCENT, 0.6F) : COLOR_EDGE);
            const Rect outer =
                canvas_clip(ui->canvas, (Rect){rect.x, view.y, rect.width, view.height});
            draw_card(pane, shell, i, rect_inset(rect, CARD_PADDING, CARD_PADDING));
            canvas_unclip(ui->canvas, outer);
        }
    }
    scroll_end(ui, &pane->cards);
}

static void draw_by_turns(WiringPane *pane, Shell *shell, Rect body)
{
    Ui *ui = shell_ui(shell);
    Rect side = rect_cut_right(&body, 52, THEME_GAP);
    if (widget_toggle(ui, rect_cut_top(&side, THEME_CONTROL_HEIGHT, 4), "Pins",
                      !pane->is_cards_turn)) {
        pane->is_cards_turn = false;
    }
    if (widget_toggle(ui, rect_cut_top(&side, THEME_CONTROL_HEIGHT, 4), "Knobs",
                      pane->is_cards_turn)) {
        pane->is_cards_turn = true;
    }
    if (pane->is_cards_turn) {
        draw_chosen_card(pane, shell, body);
    } else {
        patch_draw(&pane->patch, shell, body, &pane->readings);
    }
}

static void draw(void *state, Shell *shell, PaneRoom room)
{
    WiringPane *pane = state;
    const Readings *readings = &pane->readings;
    Rect body = room.body;
    draw_toolbar(pane, shell, room.toolbar);
    if (body.height >= GALLERY_HEIGHT) {
        const float wanted = patch_height(&shell_lab(shell)->bench, body.width);
        patch_draw(&pane->patch, shell,
                   rect_cut_top(&body, MIN(wanted, roundf(body.height * 0.42F)), THEME_PADDING),
                   readings);
        draw_gallery(pane, shell, body);
    } else if (body.width < BESIDE_WIDTH) {
        draw_by_turns(pane, shell, body);
    } else {
        const float width = MAX(roundf(body.width * 0.545F), 392);
        patch_draw(&pane->patch, shell, rect_cut_left(&body, width, THEME_PADDING), readings);
        draw_chosen_card(pane, shell, body);
    }
    pane->scrolled_for = pane->patch.chosen;
}

static void open_pane(void *state, Shell *shell)
{
    faces_open(&((WiringPane *)state)->faces, shell);
}

static void close_pane(void *state, Shell *shell)
{
    faces_close(&((WiringPane *)state)->faces, shell);
}

static const Shortcut shortcuts[] = {
    {"Click a pin", "probe it with channel 1; with Shift, channel 2"},
    {"Drag a pin", "wire it to another"},
    {0},
};

const PaneOps wiring_pane = {
    .name = "wiring",
    .title = "Wiring",
    .state_size = sizeof(WiringPane),
    .shortcuts = shortcuts,
    .open = open_pane,
    .close = close_pane,
    .tick = tick,
    .update = update,
    .draw = draw,
};
