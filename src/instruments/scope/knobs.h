/* The scope's settings, and the same as a struct. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_KNOBS_H
#define KIMLAB_INSTRUMENTS_SCOPE_KNOBS_H

#include "instruments/scope/capture.h"

enum { SCOPE_COLUMNS = 10, SCOPE_ROWS = 8 }; /* Divisions. */
enum { SCOPE_CURSORS = 2 };

/* Channel 2's knob follows that of channel 1. */
typedef enum {
    KNOB_CH1,
    KNOB_CH2,
    KNOB_VOLTS1,
    KNOB_VOLTS2,
    KNOB_POSITION1,
    KNOB_POSITION2,
    KNOB_TIME,
    KNOB_DELAY,
    KNOB_TRIGGER,
    KNOB_SLOPE,
    KNOB_LEVEL,
    KNOB_MODE,
    KNOB_VIEW,
    KNOB_PERSISTENCE,
    KNOB_SPAN,
    KNOB_SPECTRA,
    KNOB_PINS,
    KNOB_DECODE,
    KNOB_LINE,
    KNOB_BAUD,
    KNOB_CURSORS, /* From here on, none changes the traces. */
    KNOB_X1,
    KNOB_X2,
    KNOB_Y1,
    KNOB_Y2,
    KNOB_COUNT,
} ScopeKnob;

/* The port pins follow, in the order of their signals. */
enum { TRIGGER_CH1, TRIGGER_CH2, TRIGGER_LINE, TRIGGER_PA0 };

enum { PINS_ALL, PINS_A, PINS_B, PINS_BUS };

typedef enum { SWEEP_AUTO, SWEEP_NORMAL, SWEEP_SINGLE } SweepMode;
typedef enum { VIEW_WAVE, VIEW_FFT, VIEW_LOGIC } ScopeView;
typedef enum { PERSIST_OFF, PERSIST_SHORT, PERSIST_LONG, PERSIST_INFINITE } Persistence;
typedef enum { DECODE_OFF, DECODE_SERIAL, DECODE_BAUDOT, DECODE_BAUDOT_US } LineCode;

typedef struct {
    SignalId signal; /* Or NO_SIGNAL. */
    double division_volts;
    double position_divisions; /* Of 0 V, above the middle. */
    bool in_fft;
} ScopeChannel;

/* An upright line and a level one, right of and above the middle. */
typedef struct {
    double x_divisions, y_divisions;
} ScopeCursor;

typedef struct {
    ScopeChannel channels[SCOPE_CHANNELS];
    Cycle division_cycles;
    double delay_cycles; /* From the trigger to the middle of the screen. */

    unsigned trigger;
    SignalId trigger_signal;
    bool falling;
    double level_volts, hysteresis_volts;
    SweepMode mode;

    ScopeView view;
    Persistence persistence;
    double span_hz;
    SignalMask pins;
    bool shows_bus; /* The logic view is on, with the bus in place of the ports. */

    LineCode code;
    SignalId line;
    double baud; /* 0 to find it. */

    bool shows_cursors;
    ScopeCursor cursors[SCOPE_CURSORS];
} ScopeKnobs;

extern const Setting scope_settings[KNOB_COUNT];

ScopeKnobs scope_read_knobs(const Settings *settings, const Signals *signals);

/* Moves a channel to `signal`. From analogue to logic or back, it gets a scale that suits. */
void scope_set_probe(Settings *settings, const Signals *signals, size_t channel, SignalId signal);

/* The next value above or below in the series 1, 2, 5, 10, within the knob's range. */
double scope_step(ScopeKnob knob, double value, int direction);

#endif
