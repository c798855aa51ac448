#include "instruments/modem/modem.h"

#include <math.h>
#include <string.h>

#include "instruments/modem/line_code.h"

#define SQUELCH_VOLTS 0.01

enum { TUNE_AUTO, TUNE_FIXED };
static const char *const tune_names[] = {"auto", "fixed", NULL};

static const Setting settings[] = {
    [MODEM_IN] = {"in", SETTING_INPUT, "none", .help = "The level to send; high is mark"},
    [MODEM_OUT] = {"out", SETTING_OUTPUT, "none",
                   .help = "The level received; high for mark, and without a carrier"},
    [MODEM_BAUD] = {"baud", SETTING_NUMBER, "45.45",
                    "Of its paper and of the distant station: Baudot below 110, else ASCII",
                    .unit = "Bd", .lowest = 20, .highest = 600},
    [MODEM_MARK] = {"mark", SETTING_NUMBER, "2125", "The tone for 1", .unit = "Hz", .lowest = 500,
                    .highest = 3500},
    [MODEM_SPACE] = {"space", SETTING_NUMBER, "1275", "The tone for 0", .unit = "Hz", .lowest = 500,
                     .highest = 3500},
    [MODEM_FILE] = {"file", SETTING_FILE, "none",
                    .help = "A recording to receive, once, from its start"},
    [MODEM_TUNE] = {"tune", SETTING_CHOICE, "auto",
                    "auto finds a recording's tones and speed, fixed takes mark, space and baud",
                    .choices = tune_names},
    [MODEM_STOP] = {"stop", SETTING_NUMBER, "2", "The distant station's stop bits", .unit = "bits",
                    .lowest = 1, .highest = 16},
    [MODEM_UNSHIFT] = {"unshift", SETTING_SWITCH, "on",
                       .help = "On its paper, a Baudot space that it hears returns to letters"},
    [MODEM_FIGURES] = {"figures", SETTING_CHOICE, "ita2",
                       "Baudot's figures case: international or American",
                       .choices = ita2_figures_names},
};

static SignalId own_signal(const Modem *modem, unsigned which)
{
    return (SignalId)(modem->device.signal + which);
}

static bool tunes_itself(const Modem *modem)
{
    return modem->device.settings.values[MODEM_TUNE].choice == TUNE_AUTO;
}

static FiguresCase figures_case(const Modem *modem)
{
    return modem->device.settings.values[MODEM_FIGURES].choice;
}

Tuning modem_tuning(const Modem *modem)
{
    if (modem->recording.found && tunes_itself(modem)) {
        return modem->recording.tuning;
    }
    const SettingValue *values = modem->device.settings.values;
    double mark_hz = values[MODEM_MARK].number;
    double space_hz = values[MODEM_SPACE].number;
    double baud = values[MODEM_BAUD].number;
    /* Over one period of the shift, each tone's detector is deaf to the other. */
    double window_seconds = 1 / MAX(fabs(mark_hz - space_hz), baud);
    return (Tuning){mark_hz, space_hz, baud, window_seconds, SQUELCH_VOLTS};
}

bool modem_is_playing(const Modem *modem)
{
    return modem->device.sim->clock.now - modem->recording_began <
           modem->recording.playback.length_cycles;
}

bool modem_call(Modem *modem, const char *text, size_t size, Cycle lead_cycles, Error *error)
{
    return station_send(&modem->station, text, size, modem_tuning(modem).baud, figures_case(modem),
                        modem->device.sim->clock.now + lead_cycles, error);
}

/* Stations end their lines with CR, LF or both, and none of them means to overprint. */
static void print_code(void *context, uint8_t code)
{
    Modem *modem = context;
    char character = (char)(code & 0x7F);
    if (line_code_is_baudot(modem->monitor.baud)) {
        character = ita2_decode(figures_case(modem), code, &modem->figures);
        if (code == ITA2_SPACE && modem->device.settings.values[MODEM_UNSHIFT].on &&
            demodulator_has_carrier(&modem->demodulator)) {
            modem->figures = false;
        }
    }
    if (character != '\r' && character != '\n') {
        paper_print(&modem->paper, character);
    } else if (!modem->after_return) {
        paper_new_line(&modem->paper);
    }
    modem->after_return = character ? character == '\r' : modem->after_return;
}

/* The channel is half duplex: a carrier from outside has the monitor, or else what is sent. */
static void update_monitor(Modem *modem)
{
    frame_receiver_set_line(&modem->monitor, demodulator_has_carrier(&modem->demodulator)
                                                 ? modem->demodulator.mark
                                                 : device_input_level(&modem->device, MODEM_IN));
}

static void sum_socket(Modem *modem)
{
    const Sim *sim = modem->device.sim;
    modem->socket_sum += modem->socket_volts * (double)(sim->clock.now - modem->socket_summed_at);
    modem->socket_summed_at = sim->clock.now;
    modem->socket_volts = signals_volts(&sim->signals, own_signal(modem, MODEM_AUDIO_IN));
}

static void key_modulator(Modem *modem)
{
    const SettingValue *values = modem->device.settings.values;
    size_t tone = device_input_level(&modem->device, MODEM_IN) ? MODEM_MARK : MODEM_SPACE;
    double frequency_hz = values[MODEM_IN].signal == NO_SIGNAL ? 0 : values[tone].number;
    if (frequency_hz != modem->modulator.frequency_hz) {
        modulator_set_frequency(&modem->modulator, frequency_hz);
    }
}

static void input_changed(void *context, SignalMask changed)
{
    (void)changed;
    sum_socket(context);
    key_modulator(context);
    update_monitor(context);
}

static double heard_volts(Modem *modem)
{
    Cycle now = modem->device.sim->clock.now;
    sum_socket(modem);
    double socket_volts = modem->socket_sum / DEMODULATOR_STEP_CYCLES;
    modem->socket_sum = 0;
    if (station_is_on_air(&modem->station)) {
        Tuning tuning = modem_tuning(modem);
        return station_sample(&modem->station, &tuning,
                              modem->device.settings.values[MODEM_STOP].number, now);
    }
    return modem_is_playing(modem)
               ? broadcast_sample(&modem->recording, now - modem->recording_began)
               : socket_volts;
}

static void take_sample(void *context)
{
    Modem *modem = context;
    Sim *sim = modem->device.sim;
    if (!modem->device.attached) {
        return;
    }
    clock_schedule(&sim->clock, &modem->sample, sim->clock.now + DEMODULATOR_STEP_CYCLES);
    double volts = heard_volts(modem);
    signals_set_volts(&sim->signals, own_signal(modem, MODEM_AUDIO_HEARD), volts);
    demodulator_feed(&modem->demodulator, volts);
    SignalMask out = setting_signals(modem->device.settings.values[MODEM_OUT]);
    signals_pull_low(&sim->signals, modem->output, modem->demodulator.mark ? 0 : out);
    update_monitor(modem);
}

static void init(Device *device)
{
    Modem *modem = (Modem *)device;
    Sim *sim = device->sim;
    modem->inputs = signals_add_listener(&sim->signals, input_changed, modem);
    modem->output = signals_add_driver(&sim->signals, "modem");
    clock_add_event(&sim->clock, &modem->sample, "modem-sample", take_sample, modem);
    modulator_init(&modem->modulator, sim, own_signal(modem, MODEM_AUDIO_OUT));
    frame_receiver_init(&modem->monitor, &sim->clock, "modem-monitor", print_code, modem);
}

static bool prepare(Device *device, const Settings *wanted, const Progress *progress, Error *error)
{
    Broadcast *recording = &((Modem *)device)->recording;
    return (device_is_restoring(device) && strcmp(wanted->file, recording->playback.path) == 0) ||
           broadcast_open(recording, wanted->file, progress, error);
}

static const char *file_warnings(const Device *device)
{
    return playback_warnings(&((const Modem *)device)->recording.playback);
}

static void start(Device *device)
{
    Modem *modem = (Modem *)device;
    Sim *sim = device->sim;
    Tuning tuning = modem_tuning(modem);
    station_close(&modem->station);
    demodulator_tune(&modem->demodulator, &tuning);
    frame_receiver_set_format(&modem->monitor, tuning.baud, line_code_bits(tuning.baud));
    frame_receiver_reset(&modem->monitor, device_input_level(device, MODEM_IN));
    modem->recording_began = modem->socket_summed_at = sim->clock.now;
    modem->socket_sum = 0;
    signals_pull_low(&sim->signals, modem->output, 0);
    signals_listen(&sim->signals, modem->inputs, device_inputs(device, &device->settings));
    input_changed(modem, 0);
    clock_schedule(&sim->clock, &modem->sample, sim->clock.now + DEMODULATOR_STEP_CYCLES);
}

static void tear(Device *device)
{
    paper_tear(&((Modem *)device)->paper);
}

static void stop(Device *device)
{
    Modem *modem = (Modem *)device;
    Sim *sim = device->sim;
    signals_listen(&sim->signals, modem->inputs, 0);
    signals_pull_low(&sim->signals, modem->output, 0);
    signals_set_volts(&sim->signals, own_signal(modem, MODEM_AUDIO_HEARD), 0);
    clock_cancel(&sim->clock, &modem->sample);
    modulator_set_frequency(&modem->modulator, 0);
    frame_receiver_reset(&modem->monitor, true);
    station_close(&modem->station);
    modem->figures = modem->after_return = false;
    tear(device);
}

static void state(Device *device, State *state)
{
    Modem *modem = (Modem *)device;
    modulator_state(&modem->modulator, state);
    demodulator_state(&modem->demodulator, state);
    station_state(&modem->station, state);
    frame_receiver_state(&modem->monitor, state);
    paper_state(&modem->paper, state);
    state_value(state, "recording_began", &modem->recording_began);
    state_value(state, "socket_volts", &modem->socket_volts);
    state_value(state, "socket_sum", &modem->socket_sum);
    state_value(state, "socket_summed_at", &modem->socket_summed_at);
    state_value(state, "figures", &modem->figures);
    state_value(state, "after_return", &modem->after_return);
}

static void destroy(Device *device)
{
    playback_close(&((Modem *)device)->recording.playback);
    station_close(&((Modem *)device)->station);
    tear(device);
}

static const Buffer *paper(const Device *device)
{
    return &((const Modem *)device)->paper.text;
}

static void report(const Device *device, Buffer *text)
{
    const Modem *modem = (const Modem *)device;
    if (device->settings.file[0] && tunes_itself(modem)) {
        Tuning tuning = modem_tuning(modem);
        buffer_printf(text, "%s: %smark %g Hz, space %g Hz, %g Bd %s",
                      path_name(device->settings.file),
                      modem->recording.found ? "" : "no FSK was found; listening for ",
                      tuning.mark_hz, tuning.space_hz, tuning.baud, line_code_name(tuning.baud));
    }
}

const DeviceOps modem_ops = {
    .name = "modem",
    .title = "FSK modem",
    .summary = "Sends a level as two tones, and receives a recording, a wire or a distant station",
    .size = sizeof(Modem),
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .own_signals = {[MODEM_AUDIO_OUT] = {"modem", .kind = SIGNAL_ANALOG},
                    [MODEM_AUDIO_IN] = {"modem.in", SIGNAL_ANALOG, .is_socket = true},
                    [MODEM_AUDIO_HEARD] = {"modem.heard", .kind = SIGNAL_ANALOG}},
    .init = init,
    .prepare = prepare,
    .file_warnings = file_warnings,
    .start = start,
    .stop = stop,
    .state = state,
    .destroy = destroy,
    .paper = paper,
    .tear = tear,
    .report = report,
};
