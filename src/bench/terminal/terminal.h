/* The teletype: a terminal on tty.rx and tty.tx, bit by bit, with 8 data bits and 2 stop bits.
 *
 *     keys, text -> sender.c -> tty.rx -> the board -> tty.tx -> receiver.c -> `printed`
 *
 * The sender holds each character back until the program listens (listening.h). All that shows
 * or forwards the output reads `printed` at its own position: a Page, standard output, the serial
 * port. So none of them is part of the machine's state. */
#ifndef KIMLAB_BENCH_TERMINAL_TERMINAL_H
#define KIMLAB_BENCH_TERMINAL_TERMINAL_H

#include "bench/device.h"
#include "bench/terminal/lines.h"
#include "bench/terminal/listening.h"
#include "bench/terminal/page.h"
#include "bench/terminal/ring.h"
#include "bench/terminal/speed_watch.h"

typedef enum {
    TERMINAL_BAUD,
    TERMINAL_MODE,      /* A PageMode. */
    TERMINAL_UPPERCASE, /* A TerminalUppercase. */
    TERMINAL_BACKSPACE, /* A TerminalBackspace. */
    TERMINAL_CR_NEWLINE,
    TERMINAL_PACE, /* A TerminalPace. */
    TERMINAL_CHAR_DELAY,
    TERMINAL_LINE_DELAY,
    TERMINAL_PATIENCE,
    TERMINAL_HANDSHAKE,
    TERMINAL_LF_NEWLINE,
    TERMINAL_CHARSET, /* A Charset. */
    TERMINAL_SETTING_COUNT,
} TerminalSetting;

typedef enum { UPPERCASE_KEYS, UPPERCASE_ALL, UPPERCASE_OFF } TerminalUppercase;
typedef enum { BACKSPACE_BS, BACKSPACE_RUBOUT, BACKSPACE_UNDERSCORE } TerminalBackspace;
typedef enum { PACE_AUTO, PACE_EAGER, PACE_FIXED } TerminalPace;

/* A frame is the start bit, eight data bits and two stop bits. */
enum { STOP_BIT = 9, FRAME_BITS = 11 };

enum { TERMINAL_MAX_KEYS = 256, TERMINAL_MAX_TEXT_BYTES = RING_SIZE };

typedef struct {
    Driver line;
    Event bit_ends, wait_ends;
    Listening listening;

    Ring text;
    bool text_begun;
    uint64_t dropped; /* How much text resets have cost so far. */
    Buffer keys;
    Cycle key_waits_since;
    bool key_saw_glance;
    bool keys_unheard; /* The program has not looked since a key was sent regardless. */
    Cycle reset_seen_at;
    bool handshake_due;

    bool sending;
    bool sending_handshake;
    uint8_t character;
    uint8_t bit; /* Of the frame; 0 is the start bit. */
    Cycle began_at;
    Cycle free_at; /* The end of the stop bits and of any delay. */
} TerminalSender;

typedef struct {
    Listener lines;
    Event sample;
    bool receiving;
    bool off_grid; /* An edge came where no bit begins. */
    uint8_t character;
    uint8_t bit;
    Cycle began_at;
    bool program_level;
    Cycle program_changed_at; /* The last edge on PB0. */
    SpeedWatch speed;
} TerminalReceiver;

typedef struct {
    Device device;
    unsigned baud;
    Cycle bit_cycles;
    TerminalSender sender;
    TerminalReceiver receiver;

    Ring printed;          /* Every character received, with all 8 bits. */
    uint64_t paper_start;  /* What lies before this position in `printed` is torn off. */
    uint64_t matched;      /* Where `until tty` last found its text. */
    LineFilter at_matched; /* As it stands at that position. */

    /* These belong to this run, not to a snapshot. */
    unsigned snapshots_loaded; /* When this changes, `printed` is another stream. */
    uint64_t repeated_to;      /* A replay has printed `printed` again up to here. */
    Buffer *transcript;
    SettingValue before_program[TERMINAL_SETTING_COUNT], for_program[TERMINAL_SETTING_COUNT];
} Terminal;

extern const DeviceOps terminal_ops;

static inline SettingValue terminal_setting(const Terminal *terminal, TerminalSetting setting)
{
    return terminal->device.settings.values[setting];
}

/* From the start of a frame to a point in it, without adding up rounding errors. */
static inline Cycle terminal_half_bits(const Terminal *terminal, unsigned count)
{
    return (count * CYCLES_PER_SECOND + terminal->baud) / (2 * (Cycle)terminal->baud);
}

/* The changes since `before` were made for one program. Clearing the bench undoes those that
 * still stand, so that its speed or screen does not outlast it. */
void terminal_lend_settings(Terminal *terminal, const Settings *before);

/* A place in `printed`, for one who passes the output on. All zeroes is the beginning. */
typedef struct {
    uint64_t position;
    unsigned snapshots_loaded;
} TerminalReader;

static inline TerminalReader terminal_reader_at_end(const Terminal *terminal)
{
    return (TerminalReader){terminal->printed.end, terminal->snapshots_loaded};
}

/* False when there is nothing new. The past that a snapshot or a replay brings is not new. */
bool terminal_read(const Terminal *terminal, TerminalReader *reader, uint8_t *byte);

/* Brings a page up to date, from the start if it shows another mode or a lost future. Returns
 * whether the bell rang. */
bool terminal_update_page(const Terminal *terminal, Page *page, TerminalReader *reader);

#endif
