/* The machine that the board's pane does not show, so that both can be seen together. */
#include <stdlib.h>

#include "base/memory.h"
#include "ui/bench/arrival.h"
#include "ui/circuit/board_face.h"

#define COLOR_SURROUND 0xFF0F3521U

typedef struct {
    const PaneOps *panel; /* Of a partner that has one of its own; or NULL. */
    void *panel_state;
    const Board *other; /* The machine that `face` and `display` are of. */
    BoardFace face;
    LedDisplay display;
    const BoardOps *announced;
    Arrival arrival;
} PartnerPane;

static void close_panel(PartnerPane *pane, Shell *shell)
{
    if (pane->panel) {
        pane->panel->close(pane->panel_state, shell);
        free(pane->panel_state);
    }
    pane->panel = NULL;
}

static void follow_partner(PartnerPane *pane, Shell *shell)
{
    Lab *lab = shell_lab(shell);
    const Board *partner = lab_partner_board(lab);
    const PaneOps *panel = partner ? look_of(lab, partner)->own_panel : NULL;
    if (panel != pane->panel) {
        close_panel(pane, shell);
        pane->panel = panel;
        pane->panel_state = panel ? memory_new(1, panel->state_size) : NULL;
    }
    const Board *other = board_not_shown(shell);
    if (other != pane->other) {
        pane->other = other;
        pane->display = (LedDisplay){0};
    }
}

static void tick(void *state, Shell *shell)
{
    PartnerPane *pane = state;
    follow_partner(pane, shell);
    if (pane->panel) {
        pane->panel->tick(pane->panel_state, shell);
    } else if (pane->other) {
        led_display_update(&pane->display, &pane->other->leds, pane->other->sim->clock.now);
    }
}

/* A screen is of no use unseen, so a partner that has one comes forward when it is attached,
 * and again after the panes that a new program has called for. */
static void update(void *state, Shell *shell)
{
    PartnerPane *pane = state;
    tick(pane, shell);
    const BoardOps *kind = pane->panel ? pane->other->ops : NULL;
    const bool has_arrived = arrival_of_program(&pane->arrival, shell);
    if (kind && (has_arrived || kind != pane->announced) && !shell_shows_pane(shell, "debugger")) {
        shell_show_pane(shell, "partner");
    }
    pane->announced = kind;
}

static void offer_partners(Shell *shell, Rect room)
{
    Ui *ui = shell_ui(shell);
    const BoardOps *const *kinds = shell_lab(shell)->catalog->boards;
    int count = 0;
    while (kinds[count]) {
        count++;
    }
    canvas_fill(ui->canvas, room, THEME_CONTROL_RADIUS, COLOR_WELL);
    Rect block = rect_centred(room, MIN(room.width - 16, 420), 2 * THEME_CONTROL_HEIGHT + 8);
    label_draw(ui, rect_cut_top(&block, THEME_CONTROL_HEIGHT, 8), ALIGN_CENTRE,
               STYLE_SANS(COLOR_DIM), "Put a second machine on the bench:");
    for (int i = 0; i < count; i++) {
        if (widget_button(ui, rect_column(block, i, count, THEME_GAP), kinds[i]->title)) {
            shell_command(shell, "attach partner board=%s", kinds[i]->name);
        }
    }
}

static void draw_other(PartnerPane *pane, Shell *shell, PaneRoom room)
{
    Ui *ui = shell_ui(shell);
    const Lab *lab = shell_lab(shell);
    const bool is_main = pane->other == lab->board;
    label_printf(ui, room.toolbar, ALIGN_RIGHT, STYLE_NOTE, "The %s, %s. Click to work it",
                 pane->other->ops->title, is_main ? "the main board" : "the partner");
    canvas_fill(ui->canvas, room.body, THEME_CARD_RADIUS, COLOR_SURROUND);
    const Framing framing =
        board_face_close_up(look_of(lab, pane->other), ui->canvas, rect_inset(room.body, 4, 4));
    board_face_show(&pane->face, shell, &framing, NULL, &pane->display, COLOR_SURROUND);
    if (ui_touch(ui, room.body, "other").clicked) {
        shell_command(shell, "select %s", is_main ? "kim" : "partner");
    }
}

static void draw(void *state, Shell *shell, PaneRoom room)
{
    PartnerPane *pane = state;
    follow_partner(pane, shell);
    if (pane->panel) {
        pane->panel->draw(pane->panel_state, shell, room);
    } else if (pane->other) {
        draw_other(pane, shell, room);
    } else {
        offer_partners(shell, room.body);
    }
}

static void overlay(void *state, Shell *shell)
{
    PartnerPane *pane = state;
    follow_partner(pane, shell);
    if (pane->panel) {
        pane->panel->overlay(pane->panel_state, shell);
    }
}

static void close_pane(void *state, Shell *shell)
{
    PartnerPane *pane = state;
    close_panel(pane, shell);
    picture_free(&pane->face.picture);
    picture_free(&pane->face.paper.picture);
}

const PaneOps partner_pane = {
    .name = "partner",
    .title = "Partner",
    .state_size = sizeof(PartnerPane),
    .close = close_pane,
    .tick = tick,
    .update = update,
    .draw = draw,
    .overlay = overlay,
};
