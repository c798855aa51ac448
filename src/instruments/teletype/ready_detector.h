/* Tells from a program's reads of the serial input pin whether it is waiting for a character.
 *
 * The KIM has no UART and no flow control: a character that starts while the program is busy is
 * lost. But a program that waits must look for the start bit again and again: in a short loop, in
 * step with a timer about twice a bit or more, or after each scan of the display. A running BASIC,
 * which looks once a statement for a break, does none of these. Nor does a scan of the keypad,
 * which reads the same port. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_READY_DETECTOR_H
#define KIMLAB_INSTRUMENTS_TELETYPE_READY_DETECTOR_H

#include "board/board.h"

typedef enum {
    LOOK_NONE,    /* The read was for the keypad, or PB5 hides the pin. */
    LOOK_GLANCE,  /* The program may notice a character, but is not known to wait for one. */
    LOOK_WAITING, /* It waits. */
} Look;

typedef enum { BEAT_INTERRUPT, BEAT_USER_TIMER, BEAT_SYSTEM_TIMER, BEAT_COUNT } BeatSource;

/* A run of looks that keep step with something. */
typedef struct {
    Cycle at; /* The last beat that had a look. */
    Cycle period, distance;
    uint8_t looks;
} Beat;

typedef struct {
    Cycle looked_at;
    Cycle waited_at; /* The last look that was LOOK_WAITING; 0 for none. */
    uint8_t loop_looks;
    uint8_t scan_looks;
    Beat beats[BEAT_COUNT];
} ReadyDetector;

/* For each read of the port. */
Look ready_detector_note_read(ReadyDetector *ready_detector, const Board *board, Cycle bit_cycles);

/* Starts the count of looks afresh. */
void ready_detector_forget(ReadyDetector *ready_detector);

void ready_detector_state(ReadyDetector *ready_detector, State *state);

#endif
