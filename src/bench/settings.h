/* An instrument's knobs. One table of Setting drives `attach` and `set`, the window's controls,
 * saved set-ups and snapshots. */
#ifndef KIMLAB_BENCH_SETTINGS_H
#define KIMLAB_BENCH_SETTINGS_H

#include "host/file.h"
#include "sim/cycle.h"
#include "sim/signals.h"

enum { DEVICE_MAX_SETTINGS = 25, NO_SIGNAL = 0xFF };

typedef enum {
    SETTING_NUMBER,  /* From `lowest` to `highest`, in `unit`. */
    SETTING_TIME,    /* Written with a unit; from `lowest` to `highest` cycles. */
    SETTING_CHOICE,  /* One of `choices`. */
    SETTING_SWITCH,  /* on or off. */
    SETTING_ADDRESS, /* Hex, from `lowest` to `highest`. */
    SETTING_INPUT,   /* A signal that it listens to, or none. */
    SETTING_OUTPUT,  /* A logic signal that it drives, or none. */
    SETTING_FILE,    /* A file to read, or none; at most one for a device. */
    SETTING_FOLDER,  /* In its place, a folder whose files the machine may change. */
} SettingKind;

typedef struct {
    const char *name;
    SettingKind kind;
    const char *initial; /* As it would be typed. */
    const char *help;
    const char *unit;
    double lowest, highest;
    const char *const *choices; /* Ends with NULL. */
    double step;                /* Of an address's knob, if that is not `lowest`. */
    bool may_be_auto;           /* An address that is written as "auto", and held as 0000. */
    const char *chooser;        /* For a file that is not played: the title of the dialogue. */
} Setting;

typedef union {
    double number;
    Cycle cycles;
    unsigned choice;
    bool on;
    uint16_t address;
    SignalId signal; /* Or NO_SIGNAL. */
} SettingValue;

typedef struct {
    SettingValue values[DEVICE_MAX_SETTINGS]; /* In the order of the device's table. */
    char file[PATH_SIZE];                     /* Empty for none. */
} Settings;

static inline bool setting_is_path(const Setting *setting)
{
    return setting->kind == SETTING_FILE || setting->kind == SETTING_FOLDER;
}

/* Both work on `table[index]`. What setting_format writes, setting_parse reads back exactly. */
bool setting_parse(const Setting *table, size_t index, const char *text, const Signals *signals,
                   Settings *settings, Error *error);
void setting_format(const Setting *table, size_t index, const Settings *settings,
                    const Signals *signals, Buffer *text);

/* The set that holds just this signal; empty for NO_SIGNAL. */
static inline SignalMask setting_signals(SettingValue value)
{
    return value.signal == NO_SIGNAL ? 0 : signal_bit(value.signal);
}

#endif
