#include "boards/aim/board.h"

#include <assert.h>

#include "board/chip_state.h"
#include "boards/aim/display.h"
#include "boards/aim/hardware.h"
#include "boards/aim/keyboard.h"
#include "boards/aim/memory.h"
#include "boards/aim/monitor.h"
#include "boards/aim/printer.h"
#include "boards/aim/status.h"
#include "boards/aim/vias.h"

static_assert(sizeof(AimBoard) <= sizeof(BoardRoom), "the AIM-65 must fit a BoardRoom");

/* RESET is debounced. How long that takes is not documented. */
enum { RESET_FALL_CYCLES = 250, RESET_RISE_CYCLES = 12000 };

static void settle_reset_key(void *board)
{
    board_hold_in_reset(board, board_key_is_down(board, AIM_KEY_RESET));
}

static void init(Board *board)
{
    AimBoard *aim = (AimBoard *)board;
    Sim *sim = board->sim;
    aim->step_pin = signals_add_driver(&sim->signals, "single-step");
    clock_add_event(&sim->clock, &aim->reset_key_settles, "reset-key", settle_reset_key, aim);
    aim_vias_init(aim);
    aim_riot_init(aim);
}

static void power_on(Board *board)
{
    AimBoard *aim = (AimBoard *)board;
    aim_display_power_on(&aim->display);
    aim->printer.line_count = 0;
}

static void reset(Board *board)
{
    AimBoard *aim = (AimBoard *)board;
    aim->scans_keys_since = board->sim->clock.now;
    mos6532_reset(&aim->riot);
    aim_riot_update(aim);
    mos6520_reset(&aim->display.pia);
    aim_vias_reset(aim);
}

static void key_changed(Board *board, unsigned key, bool down)
{
    AimBoard *aim = (AimBoard *)board;
    Clock *clock = &board->sim->clock;
    if (key == AIM_KEY_RESET) {
        clock_schedule(clock, &aim->reset_key_settles,
                       clock->now + (down ? RESET_FALL_CYCLES : RESET_RISE_CYCLES));
    } else {
        aim->scans_keys_since = clock->now;
        aim_riot_update(aim);
    }
}

static void visit_state(Board *board, State *state)
{
    AimBoard *aim = (AimBoard *)board;
    cpu_state(&board->cpu, state);
    mos6522_full_state(&aim->user.chip, "user_via", board->cpu.cycle, state);
    mos6522_full_state(&aim->system.chip, "system_via", board->cpu.cycle, state);
    mos6532_state(&aim->riot, "riot", state);
    aim_display_state(&aim->display, state);
    state_enter(state, "tape_input");
    clipper_state(&aim->tape_input, state);
    state_leave(state);
    activity_state(&board->activity, state);
    state_value(state, "scans_keys_since", &aim->scans_keys_since);
    state_value(state, "was_busy_at", &aim->was_busy_at);
    STATE_BELOW(state, "ram_layout", board->ram_layout, AIM_RAM_COUNT);
    state_array(state, "ram", board->ram, COUNT_OF(board->ram));
    state_array(state, "rom", &board->rom.bytes[AIM_SOCKETS], BOARD_ADDRESSES - AIM_SOCKETS);
    state_array(state, "rom_pages", &board->rom.is_fitted[AIM_SOCKETS >> 8],
                BOARD_PAGES - (AIM_SOCKETS >> 8));
    state_value(state, "keys_down", &board->keys_down);
    if (!state_require(state, "keys_down", board->keys_down >> AIM_KEY_COUNT == 0)) {
        board->keys_down = 0;
    }
    state_value(state, "tty_jumper", &board->tty_jumper);
    state_value(state, "single_step", &board->single_step);
    state_value(state, "in_reset", &board->in_reset);
    state_value(state, "reset_ended_at", &board->reset_ended_at);
    aim_printer_state(&aim->printer, state);
}

/* The deck is recorder 1. */
static SignalId remote(const Board *board)
{
    return ((const AimBoard *)board)->remotes[0];
}

static void read_paper(const Board *board, Buffer *text)
{
    const AimPrinter *printer = &((const AimBoard *)board)->printer;
    for (size_t i = 0; i < aim_paper_length(printer); i++) {
        char line[AIM_COLUMNS + 1];
        aim_paper_text(aim_paper_line(printer, i), line);
        buffer_printf(text, "%s\n", line);
    }
}

static void tear_paper(Board *board)
{
    aim_printer_tear(&((AimBoard *)board)->printer);
}

const BoardOps aim_ops = {
    .name = "aim",
    .title = "AIM-65",
    .size = sizeof(AimBoard),
    .keys = aim_key_names,
    .key_synonyms =
        (const KeySynonym[]){
            {"RS", AIM_KEY_RESET}, {"RST", AIM_KEY_RESET}, {"CR", AIM_KEY_RETURN}, {0}},
    .key_down_cycles = 40000,
    .key_up_cycles = 40000,
    .ram_layouts = (const char *const[]){"1k", "4k", "full", NULL},
    .usual_ram_layout = AIM_RAM_FULL,
    .system_area = {AIM_USER_VIA, AIM_SOCKETS - 1},
    .has_6522 = true,
    .display = &aim_display,
    .monitor = &aim_monitor,
    .hardware = &aim_hardware,
    .init = init,
    .power_on = power_on,
    .reset = reset,
    .map = aim_map,
    .decode = aim_decode,
    .peek = aim_peek,
    .poke = aim_poke,
    .key_changed = key_changed,
    .state = visit_state,
    .ram_advice = aim_ram_advice,
    .read_rom = aim_read_rom,
    .status = aim_status,
    .output_pins = aim_output_pins,
    .view_chips = aim_view_chips,
    .serial_look = aim_serial_look,
    .remote = remote,
    .paper = read_paper,
    .tear_paper = tear_paper,
};
