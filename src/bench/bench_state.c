/* The bench's part of a snapshot. */
#include "bench/bench.h"

/* Kept as text, so that a later version may add or reorder choices and signals. */
static void settings_state(const Device *device, Settings *settings, State *state)
{
    const Setting *table = device->ops->settings;
    Buffer text = {0};
    state_enter(state, "setting");
    for (size_t i = 0; i < device->ops->setting_count; i++) {
        buffer_truncate(&text, 0);
        setting_format(table, i, settings, &device->sim->signals, &text);
        state_buffer(state, table[i].name, &text, PATH_SIZE - 1);
        Error error;
        if (state->loading) {
            state_require(state, table[i].name,
                          setting_parse(table, i, buffer_text(&text), &device->sim->signals,
                                        settings, &error));
        }
    }
    state_leave(state);
    buffer_free(&text);
}

/* A file that has gone since must not cost the user all the rest of a snapshot. */
static bool prepare_to_restore(Device *device, Settings *settings, State *state)
{
    const DeviceOps *ops = device->ops;
    if (!ops->prepare || ops->prepare(device, settings, NULL, &state->error)) {
        return true;
    }
    if (!settings->file[0]) {
        return false;
    }
    error_format(&state->warning, "%s; the %s is restored without it", state->error.message,
                 ops->name);
    settings->file[0] = '\0';
    return ops->prepare(device, settings, NULL, &state->error);
}

static void device_state(Device *device, State *state)
{
    const DeviceOps *ops = device->ops;
    if (ops->only_observes && state->for_history) {
        ops->state(device, state);
        return;
    }
    bool attached = state->loading ? ops->presence != DEVICE_OPTIONAL : device->attached;
    Settings settings = state->loading ? device_initial_settings(device) : device->settings;
    state_enter(state, ops->name);
    state_value(state, "attached", &attached);
    state_require(state, "attached", attached || ops->presence != DEVICE_BUILT_IN);
    if (attached) {
        settings_state(device, &settings, state);
    }
    if (state->loading && !state->failed) {
        if (!attached) {
            device_switch_off(device);
        } else if (prepare_to_restore(device, &settings, state)) {
            device_switch_on(device, &settings);
        } else {
            state->failed = true;
        }
    }
    if (attached && ops->is_card) {
        device->stays = device->stays && !state->loading;
        state_value(state, "stays", &device->stays);
    }
    if (attached && ops->state && !state->failed) {
        ops->state(device, state);
    }
    state_leave(state);
}

void bench_state(Bench *bench, State *state)
{
    Signals *signals = &bench->board->sim->signals;
    signals->quiet = state->loading;
    for (size_t i = 0; i < bench->device_count; i++) {
        device_state(bench->devices[i], state);
    }
    wiring_state(&bench->wiring, state);
    board_state(bench->board, state);
    signals->quiet = false;
    if (state->loading && !state->failed) {
        signals_restate_demand(signals);
    }
}
