#include "host/clock.h"

#include <time.h>

#include "host/system.h"

double host_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

void host_sleep(double seconds)
{
    if (seconds > 0) {
        const time_t whole = (time_t)seconds;
        const struct timespec pause = {whole, (long)((seconds - (double)whole) * 1e9)};
        nanosleep(&pause, NULL);
    }
}

struct tm system_split_time(int64_t utc_seconds, bool as_utc)
{
    const time_t then = (time_t)utc_seconds;
    struct tm date = {0};
    tzset();
    (as_utc ? gmtime_r : localtime_r)(&then, &date);
    return date;
}
