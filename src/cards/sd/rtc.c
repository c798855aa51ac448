#include "cards/sd/rtc.h"

#include <stdlib.h>

#include "base/text.h"
#include "host/clock.h"

enum { MONTH, DAY, CENTURY, YEAR, HOUR, MINUTE, SECOND, WEEKDAY };
enum { SECONDS_PER_DAY = 86400, WEEKDAY_OF_1970 = 5 };

#define LATEST_SECONDS INT64_C(8000000000)

void sd_clock_start(SdClock *clock, Cycle now, bool from_host)
{
    char text[HOST_DATE_SIZE] = "2000-01-01 00.00.00";
    if (from_host) {
        host_format_date(host_utc_seconds(), ZONE_LOCAL, text);
    }
    const int64_t seconds = host_parse_date(text, ZONE_UTC);
    *clock = (SdClock){seconds, now,
                       (uint8_t)((seconds / SECONDS_PER_DAY + WEEKDAY_OF_1970 - 1) % 7 + 1)};
}

void sd_clock_set(SdClock *clock, Cycle now, const uint8_t time[SD_TIME_BYTES])
{
    char text[HOST_DATE_SIZE];
    text_format(text, sizeof text, "%d-%d-%d %d.%d.%d", 2000 + time[YEAR] % 100,
                CLAMP(time[MONTH], 1, 12), time[DAY], time[HOUR], time[MINUTE], time[SECOND]);
    *clock = (SdClock){host_parse_date(text, ZONE_UTC), now, time[WEEKDAY]};
}

void sd_clock_read(const SdClock *clock, Cycle now, uint8_t time[SD_TIME_BYTES])
{
    static const uint8_t places[] = {YEAR, MONTH, DAY, HOUR, MINUTE, SECOND};
    const Cycle passed = now > clock->set_at ? now - clock->set_at : 0;
    const int64_t seconds =
        MIN(clock->seconds + (int64_t)(passed / CYCLES_PER_SECOND), LATEST_SECONDS);
    char text[HOST_DATE_SIZE];
    host_format_date(seconds, ZONE_UTC, text);
    char *at = text;
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        time[places[i]] = (uint8_t)(strtol(at, &at, 10) % 100);
        at += *at != '\0';
    }
    const int64_t days = seconds / SECONDS_PER_DAY - clock->seconds / SECONDS_PER_DAY;
    time[CENTURY] = 0;
    time[WEEKDAY] = days == 0 ? clock->weekday : (uint8_t)((clock->weekday + days - 1) % 7 + 1);
}

void sd_clock_state(SdClock *clock, State *state)
{
    state_enter(state, "clock");
    state_value(state, "seconds", &clock->seconds);
    state_require(state, "seconds", clock->seconds >= 0 && clock->seconds <= LATEST_SECONDS);
    state_value(state, "set_at", &clock->set_at);
    state_value(state, "weekday", &clock->weekday);
    state_leave(state);
}
