/* Finds the pin on which a program is beeping. Old programs expect a loudspeaker on the tape output
 * or on one pin of the user port, where the DAC would make next to nothing of it. */
#ifndef KIMLAB_INSTRUMENTS_SPEAKER_BEEPER_H
#define KIMLAB_INSTRUMENTS_SPEAKER_BEEPER_H

#include "board/signals.h"
#include "sim/cycle.h"

#define BEEPER_PINS (SIGNALS_PORTS | (SignalMask)1 << SIGNAL_TAPE_OUT)

/* Starts zeroed. */
typedef struct {
    bool is_found;
    SignalId pin;
    Cycle edge_at[BOARD_SIGNAL_COUNT];
    uint8_t edges_in_a_row[BOARD_SIGNAL_COUNT];
    Cycle dac_until; /* Port A has carried a waveform, which goes before any pin until then. */
} Beeper;

void beeper_watch(Beeper *beeper, SignalMask changed, Cycle now);

#endif
