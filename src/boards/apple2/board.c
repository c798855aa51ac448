#include "base/text.h"
#include "board/chip_state.h"
#include "board/chip_view.h"
#include "boards/apple2/card.h"
#include "boards/apple2/keyboard.h"
#include "boards/apple2/memory.h"
#include "boards/apple2/monitor.h"
#include "boards/apple2/switches.h"
#include "boards/apple2/video.h"

/* A loop that does nothing but wait comes round sooner than this. */
enum { POLL_CYCLES = 100 };

static void init(Board *board)
{
    apple2_switches_init((Apple2 *)board);
    apple2_card_init((Apple2 *)board);
}

static void power_on(Board *board)
{
    apple2_switches_power_on((Apple2 *)board);
}

/* The reset line goes to the CPU and the slots, and to nothing else. */
static void reset(Board *board)
{
    apple2_card_reset((Apple2 *)board);
}

static void paddles_state(Apple2 *apple, State *state)
{
    static const char *const names[APPLE2_PADDLES] = {"paddle0", "paddle1", "paddle2", "paddle3"};
    for (size_t i = 0; i < APPLE2_PADDLES; i++) {
        state_enter(state, names[i]);
        state_value(state, "plugged_in", &apple->paddles[i].is_plugged_in);
        state_value(state, "position", &apple->paddles[i].position);
        state_value(state, "timeout", &apple->paddles[i].times_out_at);
        state_leave(state);
    }
}

static void visit_state(Board *board, State *state)
{
    Apple2 *apple = (Apple2 *)board;
    cpu_state(&board->cpu, state);
    mos6522_full_state(&apple->via, "via", board->cpu.cycle, state);
    state_value(state, "switches", &apple->switches);
    state_value(state, "key_latch", &apple->key_latch);
    state_value(state, "speaker", &apple->speaker_is_out);
    state_value(state, "tape_out", &apple->tape_is_high);
    state_value(state, "strobed_at", &apple->strobed_at);
    paddles_state(apple, state);
    state_enter(state, "tape_input");
    clipper_state(&apple->tape_input, state);
    state_leave(state);
    activity_state(&board->activity, state);
    STATE_BELOW(state, "ram_layout", board->ram_layout, APPLE2_RAM_COUNT);
    state_array(state, "ram", board->ram, APPLE2_IO);
    state_array(state, "rom", &board->rom.bytes[APPLE2_IO], BOARD_ADDRESSES - APPLE2_IO);
    state_array(state, "rom_pages", &board->rom.is_fitted[APPLE2_IO >> 8], BOARD_PAGES / 4);
    state_value(state, "keys_down", &board->keys_down);
    state_require(state, "keys_down", board->keys_down >> APPLE2_KEY_COUNT == 0);
    state_value(state, "in_reset", &board->in_reset);
    state_value(state, "reset_ended_at", &board->reset_ended_at);
}

static bool is_polled(const Board *board, Cycle read_at)
{
    return read_at > 0 && board->sim->clock.now - read_at < POLL_CYCLES;
}

static Status status(const Board *board)
{
    Status status = {.kind = STATUS_RUNNING};
    if (board->in_reset) {
        status = (Status){STATUS_IN_RESET, "Held in reset; let go of RESET"};
    } else if (board->cpu.jammed) {
        status.kind = STATUS_JAMMED;
        text_format(status.text, sizeof status.text, "Jammed at %04X by opcode %02X; press RESET",
                    board->cpu.pc, apple2_peek(board, board->cpu.pc));
    } else if (is_polled(board, board->activity.read_tape_at)) {
        status = (Status){STATUS_AWAITS_TAPE, "Listening to the cassette"};
    } else if (is_polled(board, board->activity.read_keys_at)) {
        status = (Status){STATUS_AWAITS_KEY, "Waiting for a key"};
    } else {
        text_format(status.text, sizeof status.text, "Running at %04X", board->cpu.pc);
    }
    return status;
}

static SignalMask output_pins(const Board *board)
{
    const Mos6522 *chip = &((const Apple2 *)board)->via.core;
    return port_signals(chip->a.direction, chip->b.direction);
}

static size_t view_chips(const Board *board, ChipView chips[BOARD_MAX_CHIPS])
{
    chips[0] = chip_view_6522(board, &((const Apple2 *)board)->via.core, APPLE2_CARD);
    return 1;
}

static SignalId beeper(const Board *board)
{
    return ((const Apple2 *)board)->speaker;
}

const BoardOps apple2_ops = {
    .name = "apple2",
    .title = "Apple II",
    .size = sizeof(Apple2),
    .own_clock_hz = APPLE2_CLOCK_HZ,
    .keys = apple2_key_names,
    .key_synonyms =
        (const KeySynonym[]){
            {"RS", APPLE2_KEY_RESET}, {"CR", APPLE2_KEY_RETURN}, {";", APPLE2_KEY_SEMICOLON}, {0}},
    .key_down_cycles = 10000,
    .key_up_cycles = 10000,
    .ram_layouts = (const char *const[]){"4k", "full", NULL},
    .usual_ram_layout = APPLE2_RAM_FULL,
    .system_area = {APPLE2_IO, 0xFFFF},
    .has_6522 = true,
    .display = &apple2_display,
    .monitor = &apple2_monitor,
    .init = init,
    .power_on = power_on,
    .reset = reset,
    .map = apple2_map,
    .decode = apple2_decode,
    .peek = apple2_peek,
    .poke = apple2_poke,
    .key_changed = apple2_key_changed,
    .state = visit_state,
    .ram_advice = apple2_ram_advice,
    .read_rom = apple2_read_rom,
    .status = status,
    .output_pins = output_pins,
    .view_chips = view_chips,
    .beeper = beeper,
};
