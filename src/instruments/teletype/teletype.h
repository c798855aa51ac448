/* The teletype: a terminal on tty.rx and tty.tx, bit by bit, with 8 data bits and 2 stop bits.
 *
 *     keys, text -> sender.c -> tty.rx -> the board -> tty.tx -> receiver.c -> `printed`
 *
 * The sender holds each character back until the program listens (listening.h). All that shows
 * or forwards the output reads `printed` at its own position: a Page, standard output, the serial
 * port. So none of them is part of the machine's state. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_TELETYPE_H
#define KIMLAB_INSTRUMENTS_TELETYPE_TELETYPE_H

#include "bench/device.h"
#include "instruments/teletype/lines.h"
#include "instruments/teletype/page.h"
#include "instruments/teletype/ready_detector.h"
#include "instruments/teletype/ring.h"
#include "instruments/teletype/speed_watch.h"

typedef enum {
    TELETYPE_BAUD,
    TELETYPE_MODE,      /* A PageMode. */
    TELETYPE_UPPERCASE, /* A TeletypeUppercase. */
    TELETYPE_BACKSPACE, /* A TeletypeBackspace. */
    TELETYPE_CR_NEWLINE,
    TELETYPE_PACE, /* A TeletypePace. */
    TELETYPE_CHAR_DELAY,
    TELETYPE_LINE_DELAY,
    TELETYPE_PATIENCE,
    TELETYPE_HANDSHAKE,
    TELETYPE_LF_NEWLINE,
    TELETYPE_CHARSET, /* A Charset. */
    TELETYPE_SETTING_COUNT,
} TeletypeSetting;

typedef enum { UPPERCASE_KEYS, UPPERCASE_ALL, UPPERCASE_OFF } TeletypeUppercase;
typedef enum { BACKSPACE_BS, BACKSPACE_RUBOUT, BACKSPACE_UNDERSCORE } TeletypeBackspace;
typedef enum { PACE_AUTO, PACE_EAGER, PACE_FIXED } TeletypePace;

/* A frame is the start bit, eight data bits and two stop bits. */
enum { STOP_BIT = 9, FRAME_BITS = 11 };

enum { TELETYPE_MAX_KEYS = 256, TELETYPE_MAX_TEXT_BYTES = RING_SIZE };

typedef struct {
    Driver line;
    Event bit_ends, wait_ends;
    ReadyDetector ready_detector;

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
} TeletypeSender;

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
} TeletypeReceiver;

typedef struct {
    Device device;
    unsigned baud;
    Cycle bit_cycles;
    TeletypeSender sender;
    TeletypeReceiver receiver;

    Ring printed;          /* Every character received, with all 8 bits. */
    uint64_t paper_start;  /* What lies before this position in `printed` is torn off. */
    uint64_t matched;      /* Where `until tty` last found its text. */
    LineFilter at_matched; /* As it stands at that position. */

    /* These belong to this run, not to a snapshot. */
    unsigned snapshots_loaded; /* When this changes, `printed` is another stream. */
    uint64_t repeated_to;      /* A replay has printed `printed` again up to here. */
    Buffer *transcript;
    struct SerialLink *serial;   /* NULL unless a port is open. */
    struct Terminal *real_board; /* NULL unless the pane is a real board's terminal. */
    unsigned real_boards_seen;   /* Changes whenever that does. */
    SettingValue before_program[TELETYPE_SETTING_COUNT], for_program[TELETYPE_SETTING_COUNT];
} Teletype;

extern const DeviceOps teletype_ops;

static inline SettingValue teletype_setting(const Teletype *teletype, TeletypeSetting setting)
{
    return teletype->device.settings.values[setting];
}

/* From the start of a frame to a point in it, without adding up rounding errors. */
static inline Cycle teletype_half_bits(const Teletype *teletype, unsigned count)
{
    return (count * CYCLES_PER_SECOND + teletype->baud) / (2 * (Cycle)teletype->baud);
}

/* The changes since `before` were made for one program. Clearing the bench undoes those that
 * still stand, so that its speed or screen does not outlast it. */
void teletype_lend_settings(Teletype *teletype, const Settings *before);

/* A place in `printed`, for one who passes the output on. All zeroes is the beginning. */
typedef struct {
    uint64_t position;
    unsigned snapshots_loaded;
} TeletypeReader;

static inline TeletypeReader teletype_reader_at_end(const Teletype *teletype)
{
    return (TeletypeReader){teletype->printed.end, teletype->snapshots_loaded};
}

/* False when there is nothing new. The past that a snapshot or a replay brings is not new. */
bool teletype_read(const Teletype *teletype, TeletypeReader *reader, uint8_t *byte);

PageSetup teletype_page_setup(const Teletype *teletype);

/* Brings a page up to date, from the start if it shows another mode or a lost future. Returns
 * whether the bell rang. */
bool teletype_update_page(const Teletype *teletype, Page *page, TeletypeReader *reader);

#endif
