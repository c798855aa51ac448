/* A two-channel storage scope. It captures all the time once it is switched on, and a picture is
 * only a range of that memory, chosen by the trigger. It has no events and drives nothing, so the
 * machine cannot tell whether it is on; until somebody looks, it costs nothing. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_SCOPE_H
#define KIMLAB_INSTRUMENTS_SCOPE_SCOPE_H

#include "bench/device.h"
#include "instruments/scope/knobs.h"

typedef enum {
    SCOPE_WAITING, /* For a trigger; any picture is an old one. */
    SCOPE_TRIGGERED,
    SCOPE_FREE_RUNNING,
    SCOPE_ROLLING,
    SCOPE_STOPPED,
} ScopeStatus;

typedef struct {
    ScopeStatus status;
    const Capture *capture; /* NULL while there is nothing to show. Valid until time passes. */
    double from, to;        /* The cycles at the edges of the screen. */
    Cycle trigger_at;       /* Or CYCLE_NEVER. */
} ScopePicture;

typedef struct Scope {
    Device device;
    ScopeKnobs knobs;
    Listener leads;
    BusTap bus_tap;
    bool on;
    Capture live;

    /* The trigger. Each cycle may be CYCLE_NEVER. */
    bool armed;
    Cycle edge_at;       /* The latest edge that met the condition. */
    Cycle sweep_trigger; /* Of the sweep in progress, which ignores further edges. */
    Cycle shown_trigger; /* Of the latest whole sweep. */
    void (*triggered)(void *context);
    void *trigger_context;

    /* A copy, for a picture that must outlive the rings. */
    Capture held;
    bool shows_held;
    size_t changes_since_sweep;
    bool stopped;
    double held_zero; /* The cycle that `delay` counts from. */

    bool restoring, restoring_history;

    /* The window's way to save the screen as a PNG, or NULL. */
    bool (*photograph)(struct Scope *scope, const char *path, Error *error);
} Scope;

extern const DeviceOps scope_ops;

/* It captures from now on. */
void scope_switch_on(Scope *scope);

/* These need it to be on. In single mode scope_run waits for one more trigger. */
void scope_run(Scope *scope);
void scope_stop(Scope *scope);
ScopePicture scope_picture(Scope *scope);

/* Takes up changed settings. */
void scope_apply(Scope *scope, const Settings *settings);

#endif
