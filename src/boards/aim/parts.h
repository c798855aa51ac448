/* What is on the AIM-65, as one struct. */
#ifndef KIMLAB_BOARDS_AIM_PARTS_H
#define KIMLAB_BOARDS_AIM_PARTS_H

#include <mos65xx/mos6520.h>
#include <mos65xx/mos6522_full.h>
#include <mos65xx/mos6532.h>

#include "board/board.h"
#include "board/clipper.h"

enum {
    AIM_USER_VIA = 0xA000,
    AIM_SYSTEM_RAM = 0xA400,
    AIM_SYSTEM_RAM_SIZE = 0x80,
    AIM_RIOT = 0xA480,
    AIM_SYSTEM_VIA = 0xA800,
    AIM_PIA = 0xAC00,
    AIM_SOCKETS = 0xB000,
    AIM_MONITOR = 0xE000,
};

typedef enum { AIM_RAM_1K, AIM_RAM_4K, AIM_RAM_FULL, AIM_RAM_COUNT } AimRam;

enum { AIM_COLUMNS = 20, AIM_HEATERS = 10, AIM_HEATER_DOTS = 10, AIM_LINE_ROWS = 9 };
enum { AIM_LINE_DOTS = AIM_HEATERS * AIM_HEATER_DOTS, AIM_ROW_BYTES = (AIM_LINE_DOTS + 7) / 8 };
enum { AIM_PAPER_LINES = 512 };

/* Five DL1416, by place from the left. */
typedef struct {
    Mos6520 pia;
    uint8_t characters[AIM_COLUMNS];
    bool cursors[AIM_COLUMNS];
} AimDisplay;

/* Only bytes, so that a snapshot can take the paper as one array. */
typedef struct {
    uint8_t dots[AIM_LINE_ROWS][AIM_ROW_BYTES];
    uint8_t text[AIM_COLUMNS]; /* What the monitor's buffer held when the motor started. */
} AimPaperLine;

typedef struct {
    bool runs;
    bool has_line; /* CB1 is low, and the newest line is under the heaters. */
    uint8_t steps; /* Changes of CA1 in this line. */
    uint8_t text[AIM_COLUMNS];
    Event moves;
    uint32_t line_count; /* Since the paper was torn off; the ring keeps the newest. */
    AimPaperLine lines[AIM_PAPER_LINES];
} AimPrinter;

typedef struct {
    Mos6522Full chip;
    Driver pins;
    Event output_changes;
} AimVia;

typedef struct {
    Board board;
    AimVia user, system;
    Mos6532 riot;
    Clipper tape_input;
    AimDisplay display;
    Cycle scans_keys_since; /* Without a pause, and without writing to the display. */
    Cycle was_busy_at;      /* With the printer, the teletype or a tape. */

    SignalId pb6, ca1, ca2, cb1, cb2, remotes[2];
    Driver riot_pin, tape_input_pin, step_pin;
    Event riot_times_out, tape_falls_silent, reset_key_settles;
    AimPrinter printer;
} AimBoard;

#endif
