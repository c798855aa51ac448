#include <time.h>

#include "host/system.h"

struct tm system_split_time(int64_t utc_seconds, bool as_utc)
{
    const time_t then = (time_t)utc_seconds;
    struct tm date = {0};
    tzset();
    (as_utc ? gmtime_r : localtime_r)(&then, &date);
    return date;
}
