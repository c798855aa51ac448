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
