#include "instruments/scope/scope.h"

#include "bench/bench.h"
#include "board/taps.h"

enum {
    ROLLING_DIVISION_CYCLES = 100000,
    AUTO_PATIENCE_CYCLES = 120000,
    /* A machine that is halted by the trigger has finished one instruction since. */
    JUST_NOW_CYCLES = 8,
};

static Cycle now_of(const Scope *scope)
{
    return scope->device.sim->clock.now;
}

static double half_screen_cycles(const Scope *scope)
{
    return (double)scope->knobs.division_cycles * SCOPE_COLUMNS / 2;
}

static Cycle sweep_end(const Scope *scope, Cycle trigger_at)
{
    return trigger_at + (Cycle)MAX(scope->knobs.delay_cycles + half_screen_cycles(scope), 0);
}

static void hold(Scope *scope, Cycle end)
{
    capture_copy(&scope->held, &scope->live);
    scope->held.end = end;
    scope->shows_held = true;
}

static void freeze(Scope *scope, double zero, Cycle trigger_at)
{
    scope->stopped = true;
    scope->held_zero = zero;
    scope->shown_trigger = trigger_at;
    scope->sweep_trigger = CYCLE_NEVER;
}

/* Nothing tells the scope that a sweep has ended. It finds out before it next stores or shows. */
static void settle_sweep(Scope *scope)
{
    const Cycle trigger_at = scope->sweep_trigger;
    if (trigger_at == CYCLE_NEVER || now_of(scope) <= sweep_end(scope, trigger_at)) {
        return;
    }
    scope->shown_trigger = trigger_at;
    scope->sweep_trigger = CYCLE_NEVER;
    scope->shows_held = false;
    scope->changes_since_sweep = 0;
    if (scope->knobs.mode == SWEEP_SINGLE) {
        hold(scope, MAX(sweep_end(scope, trigger_at), scope->live.end));
        freeze(scope, (double)trigger_at, trigger_at);
    }
}

/* How far the signal is past the level, in the slope's direction. */
static double trigger_excess_volts(const Scope *scope)
{
    const ScopeKnobs *knobs = &scope->knobs;
    if (knobs->trigger_signal == NO_SIGNAL) {
        return 0;
    }
    const double volts = signals_volts(&scope->device.sim->signals, knobs->trigger_signal);
    return knobs->falling ? knobs->level_volts - volts : volts - knobs->level_volts;
}

static void follow_trigger(Scope *scope)
{
    const double excess_volts = trigger_excess_volts(scope);
    if (excess_volts < -scope->knobs.hysteresis_volts) {
        scope->armed = true;
    } else if (scope->armed && excess_volts >= 0) {
        scope->armed = false;
        scope->edge_at = now_of(scope);
        if (scope->sweep_trigger == CYCLE_NEVER && !scope->stopped) {
            scope->sweep_trigger = scope->edge_at;
        }
        if (scope->triggered) {
            scope->triggered(scope->trigger_context);
        }
    }
}

static inline void make_room(Scope *scope)
{
    settle_sweep(scope);
    /* In normal mode the next trigger may be long in coming. */
    if (++scope->changes_since_sweep == TRACE_EXACT_CHANGES / 4 && !scope->shows_held &&
        scope->knobs.mode == SWEEP_NORMAL && scope->shown_trigger != CYCLE_NEVER) {
        hold(scope, now_of(scope));
    }
}

static void take_in(void *context, SignalMask changed)
{
    Scope *scope = context;
    make_room(scope);
    capture_add(&scope->live, scope->device.sim, changed);
    follow_trigger(scope);
}

static void take_in_cycle(void *context, uint16_t address, uint8_t value, BusAccess access)
{
    Scope *scope = context;
    make_room(scope);
    trace_add(&scope->live.bus, scope->device.board->cpu.cycle,
              (int32_t)bus_points(address, value, access));
    scope->live.end = now_of(scope);
}

static void forget_triggers(Scope *scope)
{
    scope->armed = trigger_excess_volts(scope) < -scope->knobs.hysteresis_volts;
    scope->edge_at = scope->sweep_trigger = CYCLE_NEVER;
    if (!scope->stopped) {
        scope->shown_trigger = CYCLE_NEVER;
        scope->shows_held = false;
    }
}

static void connect_leads(Scope *scope, bool afresh)
{
    const Settings *settings = &scope->device.settings;
    const SignalId signals[CAPTURE_LEADS] = {settings->values[KNOB_CH1].signal,
                                             settings->values[KNOB_CH2].signal,
                                             settings->values[KNOB_LINE].signal};
    Sim *sim = scope->device.sim;
    if (afresh) {
        capture_restart(&scope->live, sim, signals);
    }
    for (size_t lead = 0; lead < CAPTURE_LEADS; lead++) {
        if (signals[lead] != scope->live.signals[lead]) {
            capture_move_lead(&scope->live, sim, lead, signals[lead]);
        }
    }
    if (afresh || scope->live.has_bus != scope->knobs.shows_bus) {
        capture_restart_bus(&scope->live, scope->device.board, scope->knobs.shows_bus);
        board_tap(scope->device.board, &scope->bus_tap, scope->knobs.shows_bus);
    }
    signals_listen(&sim->signals, scope->leads,
                   CAPTURE_PINS | device_inputs(&scope->device, settings));
}

static void start_afresh(Scope *scope)
{
    scope->stopped = false;
    connect_leads(scope, true);
    forget_triggers(scope);
}

void scope_switch_on(Scope *scope)
{
    if (!scope->on) {
        scope->on = true;
        start_afresh(scope);
    }
}

/* Each edge that meets the condition counts, whether or not the scope is stopped or in mid-sweep.
 */
static void on_trigger(Device *device, void (*triggered)(void *context), void *context)
{
    Scope *scope = (Scope *)device;
    if (triggered) {
        scope_switch_on(scope);
    }
    scope->triggered = triggered;
    scope->trigger_context = context;
}

void scope_apply(Scope *scope, const Settings *settings)
{
    Error cannot_fail;
    bench_attach(&scope->device, settings, NULL, &cannot_fail);
}

void scope_run(Scope *scope)
{
    settle_sweep(scope);
    if (scope->stopped) {
        scope->stopped = false;
        forget_triggers(scope);
    }
}

static ScopePicture picture_around(const Scope *scope, ScopeStatus status, double zero,
                                   Cycle trigger_at)
{
    const double middle = zero + scope->knobs.delay_cycles;
    return (ScopePicture){status, &scope->live, middle - half_screen_cycles(scope),
                          middle + half_screen_cycles(scope), trigger_at};
}

static ScopePicture latest_picture(const Scope *scope, ScopeStatus status)
{
    const double now = (double)now_of(scope);
    return (ScopePicture){status, &scope->live, now - 2 * half_screen_cycles(scope), now,
                          CYCLE_NEVER};
}

static ScopePicture triggered_picture(const Scope *scope, Cycle trigger_at)
{
    return picture_around(scope, SCOPE_TRIGGERED, (double)trigger_at, trigger_at);
}

static ScopePicture running_picture(const Scope *scope)
{
    const ScopeKnobs *knobs = &scope->knobs;
    const Cycle now = now_of(scope);
    const bool slow = knobs->division_cycles >= ROLLING_DIVISION_CYCLES;
    if (slow && knobs->mode == SWEEP_AUTO) {
        return latest_picture(scope, SCOPE_ROLLING);
    }
    if (scope->triggered && scope->edge_at != CYCLE_NEVER &&
        now - scope->edge_at <= JUST_NOW_CYCLES) {
        return triggered_picture(scope, scope->edge_at);
    }
    if (scope->sweep_trigger != CYCLE_NEVER && (slow || scope->shown_trigger == CYCLE_NEVER)) {
        return triggered_picture(scope, scope->sweep_trigger);
    }
    const Cycle patience_cycles = AUTO_PATIENCE_CYCLES + 2 * SCOPE_COLUMNS * knobs->division_cycles;
    const bool recent = scope->shown_trigger != CYCLE_NEVER &&
                        now <= sweep_end(scope, scope->shown_trigger) + patience_cycles;
    if (knobs->mode == SWEEP_AUTO && !recent) {
        return latest_picture(scope, SCOPE_FREE_RUNNING);
    }
    if (scope->shown_trigger == CYCLE_NEVER) {
        ScopePicture none = latest_picture(scope, SCOPE_WAITING);
        none.capture = NULL;
        return none;
    }
    ScopePicture picture = triggered_picture(scope, scope->shown_trigger);
    picture.status = recent ? SCOPE_TRIGGERED : SCOPE_WAITING;
    picture.capture = scope->shows_held ? &scope->held : &scope->live;
    return picture;
}

ScopePicture scope_picture(Scope *scope)
{
    settle_sweep(scope);
    scope->live.end = now_of(scope);
    if (!scope->stopped) {
        return running_picture(scope);
    }
    ScopePicture picture =
        picture_around(scope, SCOPE_STOPPED, scope->held_zero, scope->shown_trigger);
    picture.capture = &scope->held;
    return picture;
}

void scope_stop(Scope *scope)
{
    const ScopePicture picture = scope_picture(scope);
    if (!scope->stopped) {
        if (picture.capture != &scope->held) {
            hold(scope, now_of(scope));
        }
        freeze(scope, (picture.from + picture.to) / 2 - scope->knobs.delay_cycles,
               picture.trigger_at);
    }
}

static void start(Device *device)
{
    Scope *scope = (Scope *)device;
    if (scope->on) {
        settle_sweep(scope);
    }
    const ScopeKnobs before = scope->knobs;
    scope->knobs = scope_read_knobs(&device->settings, &device->sim->signals);
    if (!scope->on) {
        return;
    }
    connect_leads(scope, false);
    if (scope->knobs.mode != before.mode) {
        scope_run(scope);
    }
    if (scope->knobs.trigger_signal != before.trigger_signal ||
        scope->knobs.falling != before.falling ||
        (scope->knobs.mode == SWEEP_SINGLE && before.mode != SWEEP_SINGLE)) {
        forget_triggers(scope);
    } else if (scope->knobs.level_volts != before.level_volts) {
        scope->armed = trigger_excess_volts(scope) < -scope->knobs.hysteresis_volts;
    }
}

static void clear(Device *device)
{
    Scope *scope = (Scope *)device;
    device->settings = device_initial_settings(device);
    scope->knobs = scope_read_knobs(&device->settings, &device->sim->signals);
    if (scope->on) {
        start_afresh(scope);
    }
}

/* Nothing is stored: the knobs are kept for it, and the samples belong to this run. */
static void visit_state(Device *device, State *state)
{
    Scope *scope = (Scope *)device;
    if (state->loading && scope->on) {
        settle_sweep(scope);
        scope->live.end = now_of(scope);
        scope->restoring = true;
        scope->restoring_history = state->for_history;
    }
}

/* The trigger is armed if the signal was last clear of the level on its near side. */
static void rearm_from_capture(Scope *scope)
{
    const ScopeKnobs *knobs = &scope->knobs;
    const CapturedSignal source = capture_find(&scope->live, knobs->trigger_signal);
    if (!source.trace || knobs->hysteresis_volts == 0) {
        return;
    }
    TraceWalk walk = trace_walk(source.trace, trace_exact_start(source.trace), now_of(scope), 0);
    for (const TraceStep *step; (step = trace_next(&walk));) {
        const double above_volts = captured_volts(source, step->last) - knobs->level_volts;
        const double excess_volts = knobs->falling ? -above_volts : above_volts;
        scope->armed = excess_volts < (scope->armed ? 0 : -knobs->hysteresis_volts);
    }
}

static void rewind_sweep(Scope *scope)
{
    const Cycle now = now_of(scope);
    const Scope before = *scope;
    forget_triggers(scope);
    rearm_from_capture(scope);
    if (!scope->stopped && before.shown_trigger <= now &&
        sweep_end(scope, before.shown_trigger) < now) {
        scope->shown_trigger = before.shown_trigger;
        scope->shows_held = before.shows_held;
    }
    scope->sweep_trigger = before.sweep_trigger <= now ? before.sweep_trigger : CYCLE_NEVER;
    scope->edge_at = before.edge_at <= now ? before.edge_at : CYCLE_NEVER;
}

static void catch_up_with_restore(void *context, SignalMask watched)
{
    (void)watched;
    Scope *scope = context;
    if (!scope->restoring) {
        return;
    }
    scope->restoring = false;
    if (scope->restoring_history && now_of(scope) <= scope->live.end) {
        capture_rewind(&scope->live, scope->device.board);
        rewind_sweep(scope);
    } else {
        scope->stopped &= scope->restoring_history;
        connect_leads(scope, true);
        forget_triggers(scope);
    }
}

static void init(Device *device)
{
    Scope *scope = (Scope *)device;
    scope->leads = signals_add_listener(&device->sim->signals, take_in, scope);
    scope->bus_tap = (BusTap){.observer = take_in_cycle, .context = scope};
    signals_on_demand(&device->sim->signals, scope->leads, catch_up_with_restore);
}

static void destroy(Device *device)
{
    capture_free(&((Scope *)device)->live);
    capture_free(&((Scope *)device)->held);
}

const DeviceOps scope_ops = {
    .name = "scope",
    .title = "Scope",
    .summary = "Two channels, an FFT, and a logic view with decoded characters",
    .size = sizeof(Scope),
    .presence = DEVICE_BUILT_IN,
    .only_observes = true,
    .settings = scope_settings,
    .setting_count = KNOB_COUNT,
    .init = init,
    .start = start,
    .clear = clear,
    .state = visit_state,
    .destroy = destroy,
    .on_trigger = on_trigger,
};
