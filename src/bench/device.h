/* What an instrument is: a struct that begins with a Device, and one DeviceOps that is listed in
 * app/devices.def. Every instrument exists from the start; attaching only switches it on.
 * instruments/dac/dac.c is the smallest example. */
#ifndef KIMLAB_BENCH_DEVICE_H
#define KIMLAB_BENCH_DEVICE_H

#include "base/progress.h"
#include "bench/settings.h"
#include "board/board.h"

enum { DEVICE_MAX_CARDS = 2, DEVICE_MAX_SIGNALS = 14 };

typedef struct Bench Bench;
typedef struct DeviceOps DeviceOps;

/* An instrument's own machine runs no further instruction while this applies. */
typedef struct {
    bool (*applies)(void *context);
    void *context;
} DeviceHold;

typedef struct {
    const DeviceOps *ops;
    Bench *bench;
    Sim *sim;
    Board *board;
    SignalId signal; /* The first of its own signals; the others follow it. */
    bool attached;
    bool stays; /* A card that the user has fitted: clearing the bench only switches it off and on.
                 */
    Settings settings;
    DeviceHold hold;
    Card cards[DEVICE_MAX_CARDS]; /* What it has on the bus; see bench/slots.h. */
    size_t card_count;
} Device;

typedef enum {
    DEVICE_OPTIONAL,
    DEVICE_ATTACHED_AT_START,
    DEVICE_BUILT_IN, /* Cannot be detached, and keeps its settings when the bench is cleared. */
} DevicePresence;

/* What an instrument is doing with a file. */
typedef enum {
    FILE_UNUSED,
    FILE_PLAYED,     /* An original, which may be the only capture of a cassette. */
    FILE_PLAYED_OWN, /* A recording that was made in this run. */
    FILE_WRITTEN,    /* It is being recorded. */
} FileUse;

/* What a filter does to a sine. */
typedef struct {
    double cutoff_hz;
    double (*gain_db)(const Device *device, double frequency_hz);
} FilterCurve;

struct DeviceOps {
    const char *name; /* As commands spell it. */
    const char *title;
    const char *summary;
    size_t size;
    DevicePresence presence;
    /* The machine cannot sense it, so going back in time leaves its settings as they are. If it
     * has a socket, a second wire to that replaces the first. */
    bool only_observes;
    /* It outlasts `power` and `program`, unless the program needs its addresses or these pins. */
    bool is_card;
    SignalMask unshared_pins;
    const DeviceOps *follows; /* The one before it, if there are several of a kind. */
    const Setting *settings;
    size_t setting_count;

    /* What it is joined to, besides the signals that its settings name. */
    SignalMask fixed_inputs;
    SignalMask fixed_outputs;
    /* The signals that it brings; the bench adds them before any `init`. */
    struct {
        const char *name;
        SignalKind kind;
        bool is_socket; /* Others drive it, through a wire. */
    } own_signals[DEVICE_MAX_SIGNALS];

    /* All of these are optional. */

    /* The pins that it drives only at times, as a switch does. */
    SignalMask (*varying_outputs)(const Device *device, const Settings *settings);
    /* Once: adds its events, drivers and listeners. */
    void (*init)(Device *device);
    /* Before `wanted` replaces the settings: checks them and reads any file. The last step that
     * may fail, and one that fails must change nothing. */
    bool (*prepare)(Device *device, const Settings *wanted, const Progress *progress, Error *error);
    /* Takes up the settings: on attaching, after each `set`, and before a snapshot is restored. */
    void (*start)(Device *device);
    /* On detaching: stops listening, cancels its events and lets go of its outputs. */
    void (*stop)(Device *device);
    /* The bench is cleared for another program. */
    void (*clear)(Device *device);
    /* Its own fields, while attached. Settings, events and signal levels are kept for it.
     * If the file that it was reading has gone, it is restored with none. */
    void (*state)(Device *device, State *state);
    /* The run is ending: completes any file that it is writing. */
    bool (*finish)(Device *device, Error *error);
    void (*destroy)(Device *device);
    /* Names work of the user's that a snapshot would replace ("The recording"), or is NULL. */
    const char *(*unsaved)(const Device *device);
    /* Without this, it plays the file that its settings name, and uses no other. */
    FileUse (*file_use)(const Device *device, const char *path);
    /* What a printer has printed, in lines that end with LF. */
    const Buffer *(*paper)(const Device *device);
    void (*tear)(Device *device);
    /* Appends anything that the user should know after `attach` or `set`. */
    void (*report)(const Device *device, Buffer *text);
    /* Lines on what cannot be read of the file that its settings name. */
    const char *(*file_warnings)(const Device *device);
    /* Whether the lab should run flat out for now, whatever its speed is set to. */
    bool (*wants_warp)(const Device *device);
    /* Has `triggered` called in the very cycle of each trigger, until it is given NULL. */
    void (*on_trigger)(Device *device, void (*triggered)(void *context), void *context);
    /* Every few milliseconds of the host's time. True if it has appended an instant command, such
     * as input from another program, for the front end to run. It may fill in a warning. */
    bool (*poll)(Device *device, double now_s, Buffer *command, Error *warning);
    /* For a filter: the scope draws this over the spectrum of its signal. */
    FilterCurve (*curve)(const Device *device);
    /* A machine of its own, for `select`. */
    Board *(*machine)(Device *device);
};

bool device_find_setting(const Device *device, const char *name, size_t *index, Error *error);
Settings device_initial_settings(const Device *device);

/* For the bench, once it has checked that the instrument fits. */
void device_switch_on(Device *device, const Settings *settings);
void device_switch_off(Device *device);

FileUse device_file_use(const Device *device, const char *path);

SignalMask device_own_signals(const Device *device);
SignalMask device_own_outputs(const Device *device);
SignalMask device_inputs(const Device *device, const Settings *settings);
SignalMask device_outputs(const Device *device, const Settings *settings);

/* The level of the signal that an input setting names. With none, the input floats high. */
static inline bool device_input_level(const Device *device, size_t setting)
{
    SignalId signal = device->settings.values[setting].signal;
    return signal == NO_SIGNAL || signals_level(&device->sim->signals, signal);
}

/* The same as a voltage; 0 with none. */
static inline double device_input_volts(const Device *device, size_t setting)
{
    SignalId signal = device->settings.values[setting].signal;
    return signal == NO_SIGNAL ? 0 : signals_volts(&device->sim->signals, signal);
}

/* For `prepare`: a command reads a file afresh, but a restore keeps the one that is open. */
static inline bool device_is_restoring(const Device *device)
{
    return device->sim->signals.quiet;
}

#endif
