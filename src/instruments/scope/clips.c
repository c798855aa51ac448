#include "instruments/scope/clips.h"

#include "base/text.h"
#include "board/hardware.h"
#include "board/point_names.h"
#include "board/taps.h"

typedef struct {
    Device device;
    Driver driver;
    BusTap tap;
    int points[CLIP_COUNT];
} Clips;

static const char *const choices[] = {"none", ALL_POINT_NAMES, NULL};

static const Setting settings[CLIP_COUNT] = {
    {"clip1", SETTING_CHOICE, "none", "The test point that clip1 is on", .choices = choices},
    {"clip2", SETTING_CHOICE, "none", "The same for clip2", .choices = choices},
};

static int point_of(const Board *board, const Settings *chosen, size_t clip)
{
    return text_find_nocase(board_hardware(board)->point_names,
                            choices[chosen->values[clip].choice]);
}

static void carry(Clips *clips, const Moment *moment)
{
    SignalMask low = 0;
    for (size_t clip = 0; clip < CLIP_COUNT; clip++) {
        const int point = clips->points[clip];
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
        if (wanted->values[clip].choice != 0 && point_of(device->board, wanted, clip) == NO_POINT) {
            return FAIL(error, "the %s has no test point %s", device->board->ops->title,
                        choices[wanted->values[clip].choice]);
        }
    }
    return true;
}

static bool is_on_any(const Settings *chosen)
{
    return chosen->values[0].choice != 0 || chosen->values[1].choice != 0;
}

static void start(Device *device)
{
    for (size_t clip = 0; clip < CLIP_COUNT; clip++) {
        ((Clips *)device)->points[clip] = point_of(device->board, &device->settings, clip);
    }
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
    const char *name =
        point == NO_POINT ? choices[0] : board_hardware(bench->board)->point_names[point];
    wanted.values[clip].choice = (unsigned)text_find_nocase(choices, name);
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
    return device->attached && clip < CLIP_COUNT ? ((const Clips *)device)->points[clip] : NO_POINT;
}

const char *clips_name_of(const Bench *bench, SignalId signal)
{
    const int point = clips_point_of(bench, signal);
    return point == NO_POINT ? bench->board->sim->signals.names[signal]
                             : board_hardware(bench->board)->point_names[point];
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
