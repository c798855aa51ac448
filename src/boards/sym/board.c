#include "boards/sym/board.h"

#include "board/chip_state.h"
#include "boards/sym/display.h"
#include "boards/sym/hardware.h"
#include "boards/sym/memory.h"
#include "boards/sym/monitor.h"
#include "boards/sym/riot.h"
#include "boards/sym/status.h"
#include "boards/sym/vias.h"

/* RST is debounced. How long that takes is not documented. */
enum { RESET_FALL_CYCLES = 250, RESET_RISE_CYCLES = 12000 };

static void settle_reset_key(void *board)
{
    board_hold_in_reset(board, board_key_is_down(board, SYM_KEY_RST));
}

static void init(Board *board)
{
    SymBoard *sym = (SymBoard *)board;
    Sim *sim = board->sim;
    sym->debug_pin = signals_add_driver(&sim->signals, "single-step");
    clock_add_event(&sim->clock, &sym->reset_key_settles, "reset-key", settle_reset_key, sym);
    sym_vias_init(sym);
    sym_riot_init(sym);
}

static void reset(Board *board)
{
    SymBoard *sym = (SymBoard *)board;
    mos6532_reset(&sym->riot);
    sym_riot_update(sym);
    sym_vias_reset(sym);
    board_set_single_step(board, false);
}

/* The two DEBUG keys set and clear a flip-flop, which is the board's `single_step`. */
static void key_changed(Board *board, unsigned key, bool down)
{
    SymBoard *sym = (SymBoard *)board;
    Clock *clock = &board->sim->clock;
    if (key == SYM_KEY_RST) {
        clock_schedule(clock, &sym->reset_key_settles,
                       clock->now + (down ? RESET_FALL_CYCLES : RESET_RISE_CYCLES));
    } else if (key < SYM_KEY_RST) {
        sym_riot_update(sym);
    } else if (down) {
        board_set_single_step(board, key == SYM_KEY_DEBUG_ON);
    }
}

static void visit_state(Board *board, State *state)
{
    static const char *const via_names[SYM_VIA_COUNT] = {"via1", "via2", "via3"};
    SymBoard *sym = (SymBoard *)board;
    cpu_state(&board->cpu, state);
    for (size_t i = 0; i < SYM_VIA_COUNT; i++) {
        mos6522_full_state(&sym->vias[i].chip, via_names[i], board->cpu.cycle, state);
    }
    mos6532_state(&sym->riot, "riot", state);
    leds_state(&board->leds, state);
    state_array(state, "points", board->leds.counted.point_cycles, LED_DIGITS);
    state_enter(state, "tape_input");
    clipper_state(&sym->tape_input, state);
    state_leave(state);
    activity_state(&board->activity, state);
    STATE_BELOW(state, "ram_layout", board->ram_layout, SYM_RAM_COUNT);
    state_array(state, "ram", board->ram, COUNT_OF(board->ram));
    state_array(state, "rom", &board->rom.bytes[SYM_MONITOR], BOARD_ADDRESSES - SYM_MONITOR);
    state_array(state, "rom_pages", &board->rom.is_fitted[SYM_MONITOR >> 8], BOARD_PAGES / 2);
    STATE_BELOW(state, "keys_down", board->keys_down, 1U << SYM_KEY_COUNT);
    state_value(state, "tty_jumper", &board->tty_jumper);
    state_value(state, "single_step", &board->single_step);
    state_value(state, "in_reset", &board->in_reset);
    state_value(state, "reset_ended_at", &board->reset_ended_at);
}

static SignalId beeper(const Board *board)
{
    return ((const SymBoard *)board)->beeper;
}

const BoardOps sym_ops = {
    .name = "sym",
    .title = "SYM-1",
    .size = sizeof(SymBoard),
    .keys = sym_key_names,
    .key_synonyms = (const KeySynonym[]){{"RS", SYM_KEY_RST},
                                         {"RESET", SYM_KEY_RST},
                                         {"G", SYM_KEY_GO},
                                         {"R", SYM_KEY_REG},
                                         {"M", SYM_KEY_MEM},
                                         {"L2", SYM_KEY_LD2},
                                         {"S2", SYM_KEY_SAV2},
                                         {"ARROW", SYM_KEY_ARROW},
                                         {0}},
    .key_down_cycles = 60000,
    .key_up_cycles = 90000,
    .ram_layouts = (const char *const[]){"1k", "4k", "full", NULL},
    .usual_ram_layout = SYM_RAM_FULL,
    .system_area = {SYM_MONITOR, SYM_SOCKETS - 1},
    .has_6522 = true,
    .display = &sym_display,
    .monitor = &sym_monitor,
    .hardware = &sym_hardware,
    .init = init,
    .reset = reset,
    .map = sym_map,
    .decode = sym_decode,
    .peek = sym_peek,
    .poke = sym_poke,
    .key_changed = key_changed,
    .state = visit_state,
    .ram_advice = sym_ram_advice,
    .read_rom = sym_read_rom,
    .status = sym_status,
    .output_pins = sym_output_pins,
    .view_chips = sym_view_chips,
    .serial_look = sym_serial_look,
    .beeper = beeper,
};
