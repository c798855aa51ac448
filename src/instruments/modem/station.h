/* A distant station: it keys its transmitter, sends its text as FSK, and falls silent.
 * `Station station = {0}` is a silent one. */
#ifndef KIMLAB_INSTRUMENTS_MODEM_STATION_H
#define KIMLAB_INSTRUMENTS_MODEM_STATION_H

#include "bench/ita2.h"
#include "instruments/modem/demodulator.h"

enum { STATION_MAX_CODES = 8192 };

typedef struct {
    Buffer codes; /* Of this transmission, sent or not. */
    Cycle text_begins;
    bool closing; /* The text is over, and only mark is left to send. */
    double phase;
} Station;

/* Sends mark until `text_begins`, or adds to the transmission that is under way. Fails if that
 * would grow too long, or if the code cannot carry the text. */
bool station_send(Station *station, const char *text, size_t size, double baud, FiguresCase figures,
                  Cycle text_begins, Error *error);

/* Once every DEMODULATOR_STEP_CYCLES while it is on the air. From -1 to 1. */
double station_sample(Station *station, const Tuning *tuning, double stop_bits, Cycle now);

static inline bool station_is_on_air(const Station *station)
{
    return station->codes.size > 0;
}

void station_close(Station *station);
void station_state(Station *station, State *state);

#endif
