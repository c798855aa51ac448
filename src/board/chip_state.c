#include "board/chip_state.h"

static void pin_state(Mos6502Pin *pin, const char *name, State *state)
{
    state_enter(state, name);
    state_value(state, "changed", &pin->changed_cycle);
    state_value(state, "lows", &pin->lows);
    state_leave(state);
}

void cpu_state(Mos6502 *cpu, State *state)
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

void mos6530_state(Mos6530 *chip, const char *name, State *state)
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

void mos6532_state(Mos6532 *chip, const char *name, State *state)
{
    mos6530_state(&chip->core, name, state);
    state_enter(state, name);
    state_value(state, "pa7_pulled_low", &chip->pa7_pulled_low);
    state_value(state, "edge_on_rise", &chip->edge_on_rise);
    state_value(state, "edge_interrupt_enabled", &chip->edge_interrupt_enabled);
    state_value(state, "edge_flag", &chip->edge_flag);
    state_leave(state);
}

static void timer_state(Mos6522Timer *timer, const char *name, State *state)
{
    state_enter(state, name);
    state_value(state, "count", &timer->count);
    state_value(state, "latch", &timer->latch);
    state_value(state, "loading", &timer->loading);
    state_value(state, "armed", &timer->armed);
    state_leave(state);
}

void mos6522_state(Mos6522 *chip, const char *name, Cycle now, State *state)
{
    state_enter(state, name);
    state_value(state, "a_data", &chip->a.data);
    state_value(state, "a_direction", &chip->a.direction);
    state_value(state, "b_data", &chip->b.data);
    state_value(state, "b_direction", &chip->b.direction);
    state_value(state, "shift", &chip->shift);
    state_value(state, "auxiliary_control", &chip->auxiliary_control);
    state_value(state, "peripheral_control", &chip->peripheral_control);
    state_value(state, "interrupt_enable", &chip->interrupt_enable);
    state_value(state, "interrupt_flags", &chip->interrupt_flags);
    state_value(state, "t1_output_low", &chip->t1_output_low);
    state_value(state, "cycle", &chip->cycle);
    state_require(state, "cycle", chip->cycle <= now);
    timer_state(&chip->t1, "t1", state);
    timer_state(&chip->t2, "t2", state);
    state_leave(state);
}

static void handshake_state(Mos6522Handshake *handshake, const char *name, State *state)
{
    state_enter(state, name);
    state_value(state, "latched", &handshake->latched);
    state_value(state, "awaits_answer", &handshake->awaits_answer);
    state_value(state, "pulse", &handshake->pulse_cycle);
    state_leave(state);
}

void mos6522_full_state(Mos6522Full *chip, const char *name, Cycle now, State *state)
{
    mos6522_state(&chip->core, name, now, state);
    state_enter(state, name);
    state_value(state, "outside_a", &chip->outside.a);
    state_value(state, "outside_b", &chip->outside.b);
    state_value(state, "outside_lines", &chip->outside.lines);
    handshake_state(&chip->a, "ca", state);
    handshake_state(&chip->b, "cb", state);
    STATE_BELOW(state, "bits_left", chip->shifter.bits_left, 9);
    state_value(state, "clock_low", &chip->shifter.clock_low);
    state_value(state, "data_low", &chip->shifter.data_low);
    state_value(state, "shift_edge", &chip->shifter.edge_cycle);
    state_leave(state);
}

void activity_state(Activity *activity, State *state)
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
