/* The teletype as an instrument: its settings and its state. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "instruments/teletype/print_head.h"
#include "instruments/teletype/receiver.h"
#include "instruments/teletype/sender.h"
#include "instruments/teletype/serial_link.h"
#include "instruments/teletype/upload/terminal.h"

#define LONGEST_DELAY_CYCLES (60.0 * CYCLES_PER_SECOND)

static const char *const modes[] = {"paper", "ansi", "ct64", NULL};
static const char *const uppercases[] = {"keys", "all", "off", NULL};
static const char *const backspaces[] = {"bs", "rubout", "underscore", NULL};
static const char *const charsets[] = {"ascii", "cp437", NULL};
static const char *const paces[] = {"auto", "eager", "fixed", NULL};

static const Setting settings[TELETYPE_SETTING_COUNT] = {
    [TELETYPE_BAUD] = {"baud", SETTING_NUMBER, "1200", "The terminal's own speed", .unit = "Bd",
                       .lowest = TELETYPE_LOWEST_BAUD, .highest = TELETYPE_HIGHEST_BAUD},
    [TELETYPE_MODE] = {"mode", SETTING_CHOICE, "paper",
                       "72 columns of paper, or a screen of 80 x 24 or 64 x 16", .choices = modes},
    [TELETYPE_UPPERCASE] = {"uppercase", SETTING_CHOICE, "keys",
                            "Make capitals of typed keys, or of pasted text too",
                            .choices = uppercases},
    [TELETYPE_BACKSPACE] = {"backspace", SETTING_CHOICE, "bs", "What the Backspace key sends",
                            .choices = backspaces},
    [TELETYPE_CR_NEWLINE] = {"cr-newline", SETTING_SWITCH, "off",
                             .help = "CR alone starts a new line"},
    [TELETYPE_PACE] =
        {"pace", SETTING_CHOICE, "auto",
         "Send when the program listens, at any look at the pin, or by the delays alone",
         .choices = paces},
    [TELETYPE_CHAR_DELAY] = {"char-delay", SETTING_TIME, "0s", "The pause after each character",
                             .highest = LONGEST_DELAY_CYCLES},
    [TELETYPE_LINE_DELAY] = {"line-delay", SETTING_TIME, "0s", "The further pause after a CR",
                             .highest = LONGEST_DELAY_CYCLES},
    [TELETYPE_PATIENCE] = {"patience", SETTING_TIME, "60s",
                           "How long typing waits for a silent program to listen",
                           .lowest = CYCLES_PER_SECOND, .highest = 86400.0 * CYCLES_PER_SECOND},
    [TELETYPE_HANDSHAKE] = {"handshake", SETTING_SWITCH, "on", .help = "Send RUBOUT after RS"},
    [TELETYPE_LF_NEWLINE] = {"lf-newline", SETTING_SWITCH, "off",
                             .help = "LF alone starts a new line"},
    [TELETYPE_CHARSET] = {"charset", SETTING_CHOICE, "ascii",
                          "Ignore bit 7, or show the IBM PC's code page 437", .choices = charsets},
};

static void init(Device *device)
{
    Teletype *teletype = (Teletype *)device;
    teletype->transcript = memory_new(1, sizeof(Buffer));
    sender_init(teletype);
    receiver_init(teletype);
}

static void start(Device *device)
{
    Teletype *teletype = (Teletype *)device;
    unsigned baud = (unsigned)lround(teletype_setting(teletype, TELETYPE_BAUD).number);
    if (baud != teletype->baud) {
        teletype->baud = baud;
        teletype->bit_cycles = teletype_half_bits(teletype, 2);
        teletype->receiver.speed = (SpeedWatch){0};
    }
    sender_plan(teletype);
}

/* `cycles` spans the whole of a SettingValue. */
static void take_settings_back(Teletype *teletype)
{
    Settings *present = &teletype->device.settings;
    for (size_t i = 0; i < TELETYPE_SETTING_COUNT; i++) {
        if (present->values[i].cycles == teletype->for_program[i].cycles) {
            present->values[i] = teletype->before_program[i];
        }
    }
    teletype_lend_settings(teletype, present);
    start(&teletype->device);
}

static bool paper_holds_a_drawing(const Teletype *teletype)
{
    const Ring *printed = &teletype->printed;
    const PageMode mode = teletype_page_setup(teletype).mode;
    uint8_t previous = 0;
    for (uint64_t at = MAX(teletype->paper_start, printed->start); at < printed->end; at++) {
        const uint8_t byte = ring_at(printed, at);
        if (page_is_steered_by(mode, previous, byte)) {
            return true;
        }
        previous = byte;
    }
    return false;
}

/* Another mode or character set shows the whole paper anew. Lines of text survive that, but what
 * a program drew on its screen would turn into gibberish, so it goes with the program. */
static void clear(Device *device)
{
    Teletype *teletype = (Teletype *)device;
    const PageSetup before = teletype_page_setup(teletype);
    const bool has_drawing = paper_holds_a_drawing(teletype);
    take_settings_back(teletype);
    const PageSetup after = teletype_page_setup(teletype);
    if (has_drawing && (after.mode != before.mode || after.charset != before.charset)) {
        teletype->paper_start = teletype->printed.end;
    }
    sender_cancel(teletype);
    teletype->receiver.speed = (SpeedWatch){0};
    teletype->matched = teletype->printed.end;
    teletype->at_matched = (LineFilter){0};
}

static void visit_state(Device *device, State *state)
{
    Teletype *teletype = (Teletype *)device;
    sender_state(&teletype->sender, state);
    receiver_state(&teletype->receiver, state);
    ring_state(&teletype->printed, "printed", state);
    state_value(state, "paper_start", &teletype->paper_start);
    state_value(state, "matched", &teletype->matched);
    state_value(state, "matched_in_line", &teletype->at_matched.in_line);
    state_value(state, "matched_after_cr", &teletype->at_matched.ended_by_cr);
    teletype->snapshots_loaded += state->loading && !state->for_history;
    if (state->loading) {
        teletype->repeated_to = state->for_history ? teletype->printed.end : 0;
    }
}

static void destroy(Device *device)
{
    Teletype *teletype = (Teletype *)device;
    serial_link_close(teletype);
    terminal_close(teletype->real_board);
    buffer_free(&teletype->sender.keys);
    buffer_free(teletype->transcript);
    free(teletype->transcript);
}

static const Buffer *paper(const Device *device)
{
    const Teletype *teletype = (const Teletype *)device;
    Page *page = memory_new(1, sizeof *page);
    teletype_update_page(teletype, page, &(TeletypeReader){0});
    buffer_truncate(teletype->transcript, 0);
    page_all_text(page, teletype->transcript);
    free(page);
    return teletype->transcript;
}

static bool poll_ports(Device *device, double now_s, Buffer *command, Error *warning)
{
    Teletype *teletype = (Teletype *)device;
    if (teletype->real_board) {
        terminal_poll(teletype->real_board);
    }
    return serial_link_poll(device, now_s, command, warning);
}

const DeviceOps teletype_ops = {
    .name = "teletype",
    .title = "Teletype",
    .summary = "The terminal on the serial line, 110 to 9600 Bd",
    .size = sizeof(Teletype),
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
    .poll = poll_ports,
};
