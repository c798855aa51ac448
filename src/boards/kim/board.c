#include "boards/kim/board.h"

#include <string.h>

#include "base/text.h"
#include "board/chip_state.h"
#include "boards/kim/hardware.h"
#include "boards/kim/memory.h"
#include "boards/kim/monitor.h"
#include "boards/kim/ports.h"
#include "boards/kim/replica.h"
#include "boards/kim/rom.h"
#include "boards/kim/status.h"

/* ST and RS each work one half of a 556, which debounces them. */
enum { KEY_FALL_CYCLES = 250, KEY_RISE_CYCLES = 12000 };

static const char *const ram_names[KIM_RAM_COUNT + 1] = {"1k", "5k", "full", "dual", NULL};

static void settle_stop_key(void *context)
{
    KimBoard *kim = context;
    signals_drive(&kim->board.sim->signals, kim->stop_key_pin, SIGNAL_NMI,
                  !board_key_is_down(&kim->board, KIM_KEY_ST));
}

static void settle_reset_key(void *board)
{
    board_hold_in_reset(board, board_key_is_down(board, KIM_KEY_RS));
}

static void init(Board *board)
{
    KimBoard *kim = (KimBoard *)board;
    Sim *sim = board->sim;
    mos6530_init(&kim->user);
    mos6530_init(&kim->system);
    kim->stop_key_pin = signals_add_driver(&sim->signals, "stop-key");
    kim->single_step_pin = signals_add_driver(&sim->signals, "single-step");
    clock_add_event(&sim->clock, &kim->stop_key_settles, "stop-key", settle_stop_key, kim);
    clock_add_event(&sim->clock, &kim->reset_key_settles, "reset-key", settle_reset_key, kim);
    kim_ports_init(kim);
    kim_pll_init(&kim->pll, sim);
    kim_replica_init(kim);
}

static void power_on(Board *board)
{
    settle_stop_key(board);
    kim_replica_power_on((KimBoard *)board);
}

static void reset(Board *board)
{
    KimBoard *kim = (KimBoard *)board;
    mos6532_reset(&kim->user_6532);
    mos6532_reset(&kim->system_6532);
    kim_ports_update(kim);
    kim_replica_update(kim);
}

static void key_changed(Board *board, unsigned key, bool down)
{
    KimBoard *kim = (KimBoard *)board;
    if (key == KIM_KEY_ST || key == KIM_KEY_RS) {
        Clock *clock = &board->sim->clock;
        clock_schedule(clock, key == KIM_KEY_ST ? &kim->stop_key_settles : &kim->reset_key_settles,
                       clock->now + (down ? KEY_FALL_CYCLES : KEY_RISE_CYCLES));
    }
}

static void visit_state(Board *board, State *state)
{
    KimBoard *kim = (KimBoard *)board;
    cpu_state(&board->cpu, state);
    kim_replica_chips_state(kim, state);
    leds_state(&board->leds, state);
    kim_pll_state(&kim->pll, state);
    activity_state(&board->activity, state);
    STATE_BELOW(state, "ram_layout", board->ram_layout, KIM_RAM_COUNT);
    state_array(state, "ram", board->ram, COUNT_OF(board->ram));
    state_array(state, "rom", &board->rom.bytes[KIM_ROM_START], KIM_ROM_SIZE);
    STATE_BELOW(state, "keys_down", board->keys_down, 1U << KIM_KEY_COUNT);
    state_value(state, "tty_jumper", &board->tty_jumper);
    state_value(state, "single_step", &board->single_step);
    state_value(state, "single_step_spares_k5", &board->single_step_spares_k5);
    state_value(state, "in_reset", &board->in_reset);
    state_value(state, "reset_ended_at", &board->reset_ended_at);
}

static void display_text(const Board *board, const LedReading *since, char text[DISPLAY_TEXT_SIZE])
{
    const LedReading now = leds_read(&board->leds, board->sim->clock.now);
    uint8_t masks[LED_DIGITS];
    leds_seen(since, &now, masks);
    leds_text(masks, text);
}

static bool spell_display(const char *typed, char text[DISPLAY_TEXT_SIZE], Error *error)
{
    const size_t length = strlen(typed);
    if (length == 0 || length >= LED_TEXT_SIZE ||
        strspn(typed, "0123456789ABCDEFabcdef_? ") != length) {
        return FAIL(error, "the display cannot show '%.40s'; write it like \"0200 A9\"", typed);
    }
    const bool lacks_gap = length == LED_DIGITS && !strchr(typed, ' ');
    text_format(text, LED_TEXT_SIZE, "%.4s%s%s", typed, lacks_gap ? " " : "",
                typed + MIN(length, 4));
    for (char *letter = text; *letter; letter++) {
        *letter = text_upper(*letter);
    }
    return true;
}

static const DisplayOps display = {.text = display_text, .spell = spell_display};

const BoardOps kim_ops = {
    .name = "kim",
    .title = "KIM-1",
    .size = sizeof(KimBoard),
    .keys = kim_key_names,
    .key_down_cycles = 50000,
    .key_up_cycles = 50000,
    .ram_layouts = ram_names,
    .usual_ram_layout = KIM_RAM_FULL,
    .system_area = {0x1400, 0x1FFF},
    .display = &display,
    .monitor = &kim_monitor,
    .hardware = &kim_hardware,
    .replicas = kim_replicas,
    .init = init,
    .power_on = power_on,
    .reset = reset,
    .map = kim_map,
    .decode = kim_decode,
    .peek = kim_peek,
    .poke = kim_poke,
    .key_changed = key_changed,
    .state = visit_state,
    .is_second_range = kim_is_second_range,
    .ram_advice = kim_ram_advice,
    .read_rom = kim_read_rom,
    .status = kim_status,
    .output_pins = kim_output_pins,
    .view_chips = kim_view_chips,
    .serial_look = kim_serial_look,
};
