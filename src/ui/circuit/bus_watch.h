/* What the window shows of the board's lines. The processor runs whole instructions, so in slow
 * motion it is a little ahead, and the cycles that it has made are played back one by one. */
#ifndef KIMLAB_UI_CIRCUIT_BUS_WATCH_H
#define KIMLAB_UI_CIRCUIT_BUS_WATCH_H

#include "board/hardware.h"
#include "ui/kit/led_display.h"
#include "ui/shell.h"

enum { BUS_WATCH_CYCLES = 32 };

/* Lines that have been seen high, and lines that have been seen low. */
typedef struct {
    uint64_t points_high, points_low;
    SignalMask signals_high, signals_low;
} Sightings;

/* Starts zeroed. */
typedef struct {
    Board *board;
    BusTap tap;
    Moment recent[BUS_WATCH_CYCLES]; /* Each at the remainder of its cycle. */
    Cycle recent_from, recent_end;

    Moment shown;
    bool by_cycle; /* Single cycles can be followed: in a pause, or in slow motion. */
    Cycle updated_at, stepped_to;

    /* At speed, only some slices are watched. */
    Sightings gathering, gathered;
    double gathered_seconds;
    unsigned slices_to_watch;

    BoardCopy *copies; /* Two: from before the latest instruction, and from after it. */
    size_t latest_copy;

    LedReading leds_then;
    uint8_t lit[LED_DIGITS]; /* The segments that slow motion shows in this frame. */
} BusWatch;

void bus_watch_tick(BusWatch *watch);

/* Once a frame. Unless pins are shown, it watches the bus only in slow motion. */
void bus_watch_update(BusWatch *watch, Shell *shell, bool shows_pins);
void bus_watch_close(BusWatch *watch);

Level bus_watch_level(const BusWatch *watch, Net net);

/* The board whose registers go with the cycle that is shown. */
const Board *bus_watch_board(const BusWatch *watch);

/* NULL if that cycle is not at hand. */
const Moment *bus_watch_cycle(const BusWatch *watch, Cycle at);

/* Pauses, or in a pause goes on by one cycle. */
void bus_watch_step(BusWatch *watch, Shell *shell);

/* For slow motion: brightens what is lit just now, and dims the rest of what the eye would see. */
void bus_watch_light(const BusWatch *watch, LedDisplay *display);

#endif
