/* The instruments around the board, and the wires between them. */
#ifndef KIMLAB_BENCH_BENCH_H
#define KIMLAB_BENCH_BENCH_H

#include "bench/device.h"
#include "bench/multimeter.h"
#include "bench/wiring.h"

enum { BENCH_MAX_DEVICES = 40 };

struct Bench {
    Board *board;
    const BoardOps *const *board_kinds; /* For an instrument that is a machine; ends with NULL. */
    bool bare;                          /* Machines are switched on with nothing preset. */
    Device *devices[BENCH_MAX_DEVICES];
    size_t device_count;
    uint64_t may_want_warp; /* A bit for each device with that hook, which is asked every slice. */
    Wiring wiring;
    Multimeter multimeter;
    /* Set while a library program is being set up: a card in its way is detached, and told here. */
    void (*gave_way)(void *context, const Device *card, const char *needed);
    void *gave_way_context;
};

/* `kinds` ends with NULL. The bench must not move afterwards. */
void bench_init(Bench *bench, Board *board, const BoardOps *const *board_kinds,
                const DeviceOps *const *kinds);
bool bench_finish(Bench *bench, Error *error);
void bench_destroy(Bench *bench);

/* No wires, and only the standard instruments. The built-in ones are left as they are. */
void bench_strip(Bench *bench);

/* The same, and those too are cleared for another program; but the cards that stay are kept. */
void bench_clear(Bench *bench);

/* Names work of the user's that an instrument holds and no file does, or is NULL. */
const char *bench_unsaved(const Bench *bench);

/* These ask each instrument that has the hook of that name. */
bool bench_wants_warp(const Bench *bench);
void bench_on_trigger(Bench *bench, void (*triggered)(void *context), void *context);

/* The instrument's own struct, attached or not. */
void *bench_device(const Bench *bench, const DeviceOps *ops);

/* The error lists the names that there are. */
bool bench_find(const Bench *bench, const char *name, Device **device, Error *error);

/* Attaches the instrument, or changes its settings. On failure nothing has changed. */
bool bench_attach(Device *device, const Settings *wanted, const Progress *progress, Error *error);
bool bench_detach(Device *device, Error *error);

/* Detaches a card for a program that needs its addresses or pins, if one is being set up. */
bool bench_give_way(Device *card, const char *needed);

/* Fails if something other than `except` drives the signal, or if it is one of the board's own
 * outputs. The interrupt lines are open-collector and the keyboard loop is a series circuit, so
 * those take any number. */
bool bench_may_drive(const Bench *bench, SignalId signal, const Device *except, Error *error);

/* The instrument, or the far end of the wire, that drives a signal; or NULL. */
const char *bench_driver_name(const Bench *bench, SignalId signal);

/* The port pins that the program has made outputs, and that are driven from outside as well. */
SignalMask bench_fought_pins(const Bench *bench);

/* The instrument that brings a signal, attached or not; NULL for one of the board's. */
Device *bench_signal_owner(const Bench *bench, SignalId signal);

bool bench_wire(Bench *bench, SignalId from, SignalId to, Error *error);

/* The instruments, the wires, and the board after them. */
void bench_state(Bench *bench, State *state);

#endif
