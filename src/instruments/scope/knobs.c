#include "instruments/scope/knobs.h"

#include <math.h>

#define HYSTERESIS_DIVISIONS 0.1

static const char *const triggers[] = {"ch1", "ch2", "line", "pa0", "pa1", "pa2", "pa3",
                                       "pa4", "pa5", "pa6",  "pa7", "pb0", "pb1", "pb2",
                                       "pb3", "pb4", "pb5",  "pb7", NULL};
static const char *const slopes[] = {"rising", "falling", NULL};
static const char *const modes[] = {"auto", "normal", "single", NULL};
static const char *const views[] = {"wave", "fft", "logic", NULL};
static const char *const persistences[] = {"off", "short", "long", "infinite", NULL};
static const char *const spectra[] = {"ch1", "ch2", "both", NULL};
static const char *const ports[] = {"all", "a", "b", "bus", NULL};
static const char *const codes[] = {"off", "serial", "baudot", "baudot-us", NULL};
static const char *const switched[] = {"off", "on", NULL};

const Setting scope_settings[KNOB_COUNT] = {
    {"ch1", SETTING_INPUT, "dac", .help = "The signal on channel 1"},
    {"ch2", SETTING_INPUT, "pa7", .help = "The signal on channel 2"},
    {"volts1", SETTING_NUMBER, "1", "A division of channel 1", "V", .lowest = 0.01, 20},
    {"volts2", SETTING_NUMBER, "5", "A division of channel 2", "V", .lowest = 0.01, 20},
    {"position1", SETTING_NUMBER, "1", "How far channel 1's 0 V is above the middle", "divisions",
     .lowest = -1000, 1000},
    {"position2", SETTING_NUMBER, "-3.5", "The same for channel 2", "divisions", .lowest = -1000,
     1000},
    {"time", SETTING_TIME, "500us", "A division across", .lowest = 1, 10e6},
    {"delay", SETTING_NUMBER, "0", "From the trigger to the middle of the screen", "us",
     .lowest = -1e9, 1e9},
    {"trigger", SETTING_CHOICE, "ch1", "What starts a sweep", .choices = triggers},
    {"slope", SETTING_CHOICE, "rising", "The edge that does", .choices = slopes},
    {"level", SETTING_NUMBER, "0", "The trigger level", "V", .lowest = -100, 100},
    {"mode", SETTING_CHOICE, "auto", "Sweep also without a trigger, only with one, or once",
     .choices = modes},
    {"view", SETTING_CHOICE, "wave", "What the screen shows", .choices = views},
    {"persistence", SETTING_CHOICE, "short", "How long the phosphor glows",
     .choices = persistences},
    {"span", SETTING_NUMBER, "50000", "The highest frequency of the FFT", "Hz", .lowest = 100,
     500e3},
    {"spectra", SETTING_CHOICE, "ch1", "The channels in the FFT view", .choices = spectra},
    {"pins", SETTING_CHOICE, "all", "The ports in the logic view, or the processor's bus",
     .choices = ports},
    {"decode", SETTING_CHOICE, "off", "Show the characters on a line", .choices = codes},
    {"line", SETTING_INPUT, "none", .help = "The signal to decode; none is channel 1"},
    {"baud", SETTING_NUMBER, "0", "Its speed; 0 finds it", "Bd", .lowest = 0, 100e3},
    {"cursors", SETTING_CHOICE, "off", "Show lines to measure between", .choices = switched},
    {"x1", SETTING_NUMBER, "-2", "How far the first upright cursor is right of the middle",
     "divisions", .lowest = -5, 5},
    {"x2", SETTING_NUMBER, "2", "The same for the second", "divisions", .lowest = -5, 5},
    {"y1", SETTING_NUMBER, "2", "How far the first level cursor is above the middle", "divisions",
     .lowest = -4, 4},
    {"y2", SETTING_NUMBER, "-1", "The same for the second", "divisions", .lowest = -4, 4},
};

static void read_trigger(ScopeKnobs *knobs, const SettingValue *values, const Signals *signals)
{
    knobs->trigger = values[KNOB_TRIGGER].choice;
    knobs->falling = values[KNOB_SLOPE].choice == 1;
    knobs->level_volts = values[KNOB_LEVEL].number;
    const ScopeChannel *channel = &knobs->channels[knobs->trigger == TRIGGER_CH2];
    knobs->trigger_signal = knobs->trigger >= TRIGGER_PA0
                                ? (SignalId)(SIGNAL_PA0 + knobs->trigger - TRIGGER_PA0)
                            : knobs->trigger == TRIGGER_LINE ? knobs->line
                                                             : channel->signal;
    if (knobs->trigger_signal == NO_SIGNAL || signals_is_analog(signals, knobs->trigger_signal)) {
        knobs->hysteresis_volts = HYSTERESIS_DIVISIONS * channel->division_volts;
    } else if (knobs->level_volts <= 0 || knobs->level_volts >= LOGIC_HIGH_VOLTS) {
        /* A level that was left from an analogue signal should not keep a pin from triggering. */
        knobs->level_volts = LOGIC_HIGH_VOLTS / 2;
    }
}

ScopeKnobs scope_read_knobs(const Settings *settings, const Signals *signals)
{
    static const SignalMask port_pins[] = {SIGNALS_PORT_A | SIGNALS_PORT_B, SIGNALS_PORT_A,
                                           SIGNALS_PORT_B, SIGNALS_PORTS};
    const SettingValue *values = settings->values;
    ScopeKnobs knobs = {
        .division_cycles = values[KNOB_TIME].cycles,
        .delay_cycles = values[KNOB_DELAY].number,
        .mode = (SweepMode)values[KNOB_MODE].choice,
        .view = (ScopeView)values[KNOB_VIEW].choice,
        .persistence = (Persistence)values[KNOB_PERSISTENCE].choice,
        .span_hz = values[KNOB_SPAN].number,
        .pins = port_pins[values[KNOB_PINS].choice],
        .shows_bus = values[KNOB_VIEW].choice == VIEW_LOGIC && values[KNOB_PINS].choice == PINS_BUS,
        .code = (LineCode)values[KNOB_DECODE].choice,
        .line = values[values[KNOB_LINE].signal == NO_SIGNAL ? KNOB_CH1 : KNOB_LINE].signal,
        .baud = values[KNOB_BAUD].number,
        .shows_cursors = values[KNOB_CURSORS].choice == 1,
    };
    for (size_t i = 0; i < SCOPE_CURSORS; i++) {
        knobs.cursors[i] = (ScopeCursor){values[KNOB_X1 + i].number, values[KNOB_Y1 + i].number};
    }
    for (size_t i = 0; i < SCOPE_CHANNELS; i++) {
        knobs.channels[i] =
            (ScopeChannel){values[KNOB_CH1 + i].signal, values[KNOB_VOLTS1 + i].number,
                           values[KNOB_POSITION1 + i].number, values[KNOB_SPECTRA].choice != 1 - i};
    }
    read_trigger(&knobs, values, signals);
    return knobs;
}

void scope_set_probe(Settings *settings, const Signals *signals, size_t channel, SignalId signal)
{
    static const struct {
        double division_volts, position_divisions;
    } for_logic[] = {{2, 0}, {5, -3.5}}, for_analog[] = {{1, 1}, {1, -1}};
    const SignalId before = settings->values[KNOB_CH1 + channel].signal;
    settings->values[KNOB_CH1 + channel].signal = signal;
    if (signal == NO_SIGNAL) {
        return;
    }
    const bool analog = signals_is_analog(signals, signal);
    if (before == NO_SIGNAL || signals_is_analog(signals, before) != analog) {
        settings->values[KNOB_VOLTS1 + channel].number =
            (analog ? for_analog : for_logic)[channel].division_volts;
        settings->values[KNOB_POSITION1 + channel].number =
            (analog ? for_analog : for_logic)[channel].position_divisions;
    }
}

double scope_step(ScopeKnob knob, double value, int direction)
{
    static const double digits[] = {1, 2, 5};
    const Setting *setting = &scope_settings[knob];
    double below = setting->lowest;
    /* In hundredths, so that each value is the very double that its decimal spelling gives. */
    for (int i = 0; below < setting->highest; i++) {
        const int decade = i / 3;
        const double step = MAX(digits[i % 3] * pow(10, decade) / 100, setting->lowest);
        if (direction > 0 ? step > value : step >= value) {
            return direction > 0 ? step : below;
        }
        below = step;
    }
    return setting->highest;
}
