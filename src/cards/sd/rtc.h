/* The card's clock. It runs on the machine's time, so a replay reads what was read before. */
#ifndef KIMLAB_CARDS_SD_RTC_H
#define KIMLAB_CARDS_SD_RTC_H

#include "sim/cycle.h"
#include "sim/state.h"

/* Month, day, 0, year of the century, hour, minute, second and weekday. */
enum { SD_TIME_BYTES = 8 };

typedef struct {
    int64_t seconds; /* Since 1970 in its own zone, at `set_at`. */
    Cycle set_at;
    uint8_t weekday; /* Then; from 1 to 7. */
} SdClock;

/* To the host's local time, or else to the start of 2000. Sunday is 1. */
void sd_clock_start(SdClock *clock, Cycle now, bool from_host);

void sd_clock_set(SdClock *clock, Cycle now, const uint8_t time[SD_TIME_BYTES]);
void sd_clock_read(const SdClock *clock, Cycle now, uint8_t time[SD_TIME_BYTES]);

void sd_clock_state(SdClock *clock, State *state);

#endif
