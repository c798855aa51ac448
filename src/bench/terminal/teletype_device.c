/* The teletype as an instrument: its settings and its state. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "bench/terminal/receiver.h"
#include "bench/terminal/sender.h"

#define LONGEST_DELAY_CYCLES (60.0 * CYCLES_PER_SECOND)

static const char *const modes[] = {"paper", "ansi", "ct64", NULL};
static const char *const uppercases[] = {"keys", "all", "off", NULL};
static const char *const backspaces[] = {"bs", "rubout", "underscore", NULL};
static const char *const charsets[] = {"ascii", "cp437", NULL};
static const char *const paces[] = {"auto", "eager", "fixed", NULL};

static const Setting settings[TERMINAL_SETTING_COUNT] = {
    [TERMINAL_BAUD] = {"baud", SETTING_NUMBER, "1200", "The terminal's own speed", .unit = "Bd",
                       .lowest = TERMINAL_LOWEST_BAUD, .highest = TERMINAL_HIGHEST_BAUD},
    [TERMINAL_MODE] = {"mode", SETTING_CHOICE, "paper",
                       "72 columns of paper, or a screen of 80 x 24 or 64 x 16", .choices = modes},
    [TERMINAL_UPPERCASE] = {"uppercase", SETTING_CHOICE, "keys",
                            "Make capitals of typed keys, or of pasted text too",
                            .choices = uppercases},
    [TERMINAL_BACKSPACE] = {"backspace", SETTING_CHOICE, "bs", "What the Backspace key sends",
                            .choices = backspaces},
    [TERMINAL_CR_NEWLINE] = {"cr-newline", SETTING_SWITCH, "off",
                             .help = "CR alone starts a new line"},
    [TERMINAL_PACE] =
        {"pace", SETTING_CHOICE, "auto",
         "Send when the program listens, at any look at the pin, or by the delays alone",
         .choices = paces},
    [TERMINAL_CHAR_DELAY] = {"char-delay", SETTING_TIME, "0s", "The pause after each character",
                             .highest = LONGEST_DELAY_CYCLES},
    [TERMINAL_LINE_DELAY] = {"line-delay", SETTING_TIME, "0s", "The further pause after a CR",
                             .highest = LONGEST_DELAY_CYCLES},
    [TERMINAL_PATIENCE] = {"patience", SETTING_TIME, "60s",
                           "How long typing waits for a silent program to listen",
                           .lowest = CYCLES_PER_SECOND, .highest = 86400.0 * CYCLES_PER_SECOND},
    [TERMINAL_HANDSHAKE] = {"handshake", SETTING_SWITCH, "on", .help = "Send RUBOUT after RS"},
    [TERMINAL_LF_NEWLINE] = {"lf-newline", SETTING_SWITCH, "off",
                             .help = "LF alone starts a new line"},
    [TERMINAL_CHARSET] = {"charset", SETTING_CHOICE, "ascii",
                          "Ignore bit 7, or show the IBM PC's code page 437", .choices = charsets},
};

static void init(Device *device)
{
    Terminal *terminal = (Terminal *)device;
    terminal->transcript = memory_new(1, sizeof(Buffer));
    sender_init(terminal);
    receiver_init(terminal);
}

static void start(Device *device)
{
    Terminal *terminal = (Terminal *)device;
    unsigned baud = (unsigned)lround(terminal_setting(terminal, TERMINAL_BAUD).number);
    if (baud != terminal->baud) {
        terminal->baud = baud;
        terminal->bit_cycles = terminal_half_bits(terminal, 2);
        terminal->receiver.speed = (SpeedWatch){0};
    }
    sender_plan(terminal);
}

/* `cycles` spans the whole of a SettingValue. */
static void take_settings_back(Terminal *terminal)
{
    Settings *present = &terminal->device.settings;
    for (size_t i = 0; i < TERMINAL_SETTING_COUNT; i++) {
        if (present->values[i].cycles == terminal->for_program[i].cycles) {
            present->values[i] = terminal->before_program[i];
        }
    }
    terminal_lend_settings(terminal, present);
    start(&terminal->device);
}

static void clear(Device *device)
{
    Terminal *terminal = (Terminal *)device;
    take_settings_back(terminal);
    sender_cancel(terminal);
    terminal->receiver.speed = (SpeedWatch){0};
    terminal->matched = terminal->printed.end;
    terminal->at_matched = (LineFilter){0};
}

static void visit_state(Device *device, State *state)
{
    Terminal *terminal = (Terminal *)device;
    sender_state(&terminal->sender, state);
    receiver_state(&terminal->receiver, state);
    ring_state(&terminal->printed, "printed", state);
    state_value(state, "paper_start", &terminal->paper_start);
    state_value(state, "matched", &terminal->matched);
    state_value(state, "matched_in_line", &terminal->at_matched.in_line);
    state_value(state, "matched_after_cr", &terminal->at_matched.ended_by_cr);
    terminal->snapshots_loaded += state->loading && !state->for_history;
    if (state->loading) {
        terminal->repeated_to = state->for_history ? terminal->printed.end : 0;
    }
}

static void destroy(Device *device)
{
    Terminal *terminal = (Terminal *)device;
    buffer_free(&terminal->sender.keys);
    buffer_free(terminal->transcript);
    free(terminal->transcript);
}

static const Buffer *paper(const Device *device)
{
    const Terminal *terminal = (const Terminal *)device;
    Page *page = memory_new(1, sizeof *page);
    terminal_update_page(terminal, page, &(TerminalReader){0});
    buffer_truncate(terminal->transcript, 0);
    page_all_text(page, terminal->transcript);
    free(page);
    return terminal->transcript;
}

const DeviceOps terminal_ops = {
    .name = "teletype",
    .title = "Teletype",
    .summary = "The terminal on the serial line, 110 to 9600 Bd",
    .size = sizeof(Terminal),
    .presence = DEVICE_BUILT_IN,
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .fixed_inputs = (SignalMask)1 << SIGNAL_TTY_TX,
    .init = init,
    .start = start,
    .clear = clear,
    .state = visit_state,
    .destroy = destroy,
    .paper = paper,
};
