/* The board's part of a snapshot. */
#include "boards/kim/board.h"
#include "boards/kim/memory.h"

static void pin_state(Mos6502Pin *pin, const char *name, State *state)
{
    state_enter(state, name);
    state_value(state, "changed", &pin->changed_cycle);
    state_value(state, "lows", &pin->lows);
    state_leave(state);
}

static void cpu_state(Mos6502 *cpu, State *state)
{
    state_enter(state, "cpu");
    state_value(state, "pc", &cpu->pc);
    state_value(state, "a", &cpu->a);
    state_value(state, "x", &cpu->x);
    state_value(state, "y", &cpu->y);
    state_value(state, "s", &cpu->s);
    state_value(state, "p", &cpu->p);
    state_value(state, "data_bus", &cpu->data_bus);
    state_value(state, "jammed", &cpu->jammed);
    state_value(state, "cycle", &cpu->cycle);
    pin_state(&cpu->irq, "irq", state);
    pin_state(&cpu->nmi, "nmi", state);
    state_value(state, "nmi_armed", &cpu->nmi_armed_cycle);
    state_value(state, "nmi_deferred", &cpu->nmi_deferred);
    state_value(state, "reset_pending", &cpu->reset_pending);
    state_value(state, "poll", &cpu->poll);
    state_leave(state);
}

static void chip_state(Mos6530 *chip, const char *name, State *state)
{
    state_enter(state, name);
    state_value(state, "a_data", &chip->a.data);
    state_value(state, "a_direction", &chip->a.direction);
    state_value(state, "b_data", &chip->b.data);
    state_value(state, "b_direction", &chip->b.direction);
    state_value(state, "timeout", &chip->timeout_cycle);
    STATE_BELOW(state, "divider", chip->divider_select, 4);
    state_value(state, "interrupt_enabled", &chip->interrupt_enabled);
    state_leave(state);
}

static void activity_state(KimActivity *activity, State *state)
{
    state_enter(state, "activity");
    state_value(state, "read_serial_at", &activity->read_serial_at);
    state_value(state, "read_tape_at", &activity->read_tape_at);
    state_value(state, "wrote_port_at", &activity->wrote_port_at);
    state_value(state, "redirected_at", &activity->redirected_at);
    state_value(state, "read_vector_at", &activity->read_vector_at);
    state_value(state, "read_keys_at", &activity->read_keys_at);
    state_value(state, "used_teletype_at", &activity->used_teletype_at);
    state_value(state, "unset_vector", &activity->unset_vector);
    state_leave(state);
}

void kim_state(KimBoard *board, State *state)
{
    state_enter(state, "kim");
    cpu_state(&board->cpu, state);
    chip_state(&board->user, "user", state);
    chip_state(&board->system, "system", state);
    kim_leds_state(&board->leds, state);
    kim_pll_state(&board->pll, state);
    activity_state(&board->activity, state);
    STATE_BELOW(state, "ram_layout", board->ram_layout, KIM_RAM_COUNT);
    state_array(state, "ram", board->ram, COUNT_OF(board->ram));
    state_array(state, "rom", board->rom, COUNT_OF(board->rom));
    STATE_BELOW(state, "keys_down", board->keys_down, 1U << KIM_KEY_COUNT);
    state_value(state, "tty_jumper", &board->tty_jumper);
    state_value(state, "single_step", &board->single_step);
    state_value(state, "single_step_spares_k5", &board->single_step_spares_k5);
    state_value(state, "in_reset", &board->in_reset);
    state_value(state, "reset_ended_at", &board->reset_ended_at);
    state_leave(state);

    sim_state(board->sim, state);
    state_require(state, "kim/cpu/cycle", board->cpu.cycle == board->sim->clock.now);
    if (state->loading) {
        kim_map_memory(board);
    }
}
