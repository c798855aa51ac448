#include "instruments/scope/clips.h"

#include "board/taps.h"
#include "boards/kim/hardware.h"

typedef struct {
    Device device;
    Driver driver;
    BusTap tap;
} Clips;

/* The choice is the test point's number plus 1. */
static const Setting settings[CLIP_COUNT] = {
    {"clip1", SETTING_CHOICE, "none", "The test point that clip1 is on",
     .choices = kim_point_choices},
    {"clip2", SETTING_CHOICE, "none", "The same for clip2", .choices = kim_point_choices},
};

static int point_of(const Settings *chosen, size_t clip)
{
    return (int)chosen->values[clip].choice - 1;
}

static void carry(Clips *clips, const Moment *moment)
{
    SignalMask low = 0;
    for (size_t clip = 0; clip < CLIP_COUNT; clip++) {
        const int point = point_of(&clips->device.settings, clip);
        if (point != NO_POINT && !(moment->points >> point & 1)) {
            low |= signal_bit((SignalId)(clips->device.signal + clip));
        }
    }
    signals_pull_low(&clips->device.sim->signals, clips->driver, low);
}

static void take_cycle(void *context, uint16_t address, uint8_t value, BusAccess access)
{
    Clips *clips = context;
    const Moment moment = moment_observed(clips->device.board, address, value, access);
    carry(clips, &moment);
}

static void take_rest(void *context)
{
    Clips *clips = context;
    const Moment moment = moment_next(clips->device.board);
    carry(clips, &moment);
}

static void init(Device *device)
{
    Clips *clips = (Clips *)device;
    clips->driver = signals_add_driver(&device->sim->signals, "clips");
    clips->tap = (BusTap){.observer = take_cycle, .halted = take_rest, .context = clips};
}

static bool prepare(Device *device, const Settings *wanted, const Progress *progress, Error *error)
{
    (void)progress;
    for (size_t clip = 0; clip < CLIP_COUNT; clip++) {
        if (point_of(wanted, clip) >= BUS_POINT_COUNT &&
            board_hardware(device->board) != &kim_hardware) {
            return FAIL(error, "the %s has no test point %s", device->board->ops->title,
                        kim_point_choices[wanted->values[clip].choice]);
        }
    }
    return true;
}

static bool is_on_any(const Settings *chosen)
{
    return point_of(chosen, 0) != NO_POINT || point_of(chosen, 1) != NO_POINT;
}

static void start(Device *device)
{
    board_tap(device->board, &((Clips *)device)->tap, is_on_any(&device->settings));
    take_rest(device);
}

static void stop(Device *device)
{
    board_tap(device->board, &((Clips *)device)->tap, false);
    signals_pull_low(&device->sim->signals, ((Clips *)device)->driver, 0);
}

/* The next cycle sets the levels, so there is nothing to keep. */
static void visit_state(Device *device, State *state)
{
    (void)device;
    (void)state;
}

bool clips_move(Bench *bench, size_t clip, int point, Error *error)
{
    Device *device = bench_device(bench, &clips_ops);
    Settings wanted = device->attached ? device->settings : device_initial_settings(device);
    wanted.values[clip].choice = (unsigned)(point + 1);
    return is_on_any(&wanted) ? bench_attach(device, &wanted, NULL, error)
                              : bench_detach(device, error);
}

SignalId clips_signal(const Bench *bench, size_t clip)
{
    return (SignalId)(((const Device *)bench_device(bench, &clips_ops))->signal + clip);
}

int clips_point_of(const Bench *bench, SignalId signal)
{
    const Device *device = bench_device(bench, &clips_ops);
    const size_t clip = (size_t)signal - device->signal;
    return device->attached && clip < CLIP_COUNT ? point_of(&device->settings, clip) : NO_POINT;
}

const char *clips_name_of(const Bench *bench, SignalId signal)
{
    const int point = clips_point_of(bench, signal);
    return point == NO_POINT ? bench->board->sim->signals.names[signal]
                             : kim_point_choices[point + 1];
}

const DeviceOps clips_ops = {
    .name = "clips",
    .title = "Test clips",
    .summary = "Two clips for the bus, the decoders and the system 6530",
    .size = sizeof(Clips),
    .only_observes = true,
    .settings = settings,
    .setting_count = CLIP_COUNT,
    .own_signals = {{.name = "clip1", .kind = SIGNAL_LOGIC},
                    {.name = "clip2", .kind = SIGNAL_LOGIC}},
    .init = init,
    .prepare = prepare,
    .start = start,
    .stop = stop,
    .state = visit_state,
};
