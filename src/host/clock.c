#include "host/clock.h"

#include <stdlib.h>
#include <time.h>

#include "host/system.h"

int64_t host_utc_seconds(void)
{
    return time(NULL);
}

void host_format_date(int64_t utc_seconds, TimeZone zone, char text[HOST_DATE_SIZE])
{
    const struct tm date = system_split_time(utc_seconds, zone == ZONE_UTC);
    strftime(text, HOST_DATE_SIZE, "%Y-%m-%d %H.%M.%S", &date);
}

/* POSIX has no mktime for UTC. Years that begin in March have their leap day last. */
static int64_t days_since_1970(int64_t year, int month, int day)
{
    enum { DAYS_BEFORE_1970 = 719469 };
    year -= month < 3;
    const int days_before_month = (153 * ((month + 9) % 12) + 2) / 5;
    return 365 * year + year / 4 - year / 100 + year / 400 + days_before_month + day -
           DAYS_BEFORE_1970;
}

int64_t host_parse_date(const char *text, TimeZone zone)
{
    enum { YEAR, MONTH, DAY, HOUR, MINUTE, SECOND, PART_COUNT };
    int parts[PART_COUNT];
    for (int i = 0; i < PART_COUNT; i++) {
        char *end = NULL;
        parts[i] = (int)strtol(text, &end, 10);
        text = end + (*end != '\0');
    }
    if (zone == ZONE_UTC) {
        const int64_t days = days_since_1970(parts[YEAR], parts[MONTH], parts[DAY]);
        return ((days * 24 + parts[HOUR]) * 60 + parts[MINUTE]) * 60 + parts[SECOND];
    }
    return mktime(&(struct tm){.tm_year = parts[YEAR] - 1900,
                               .tm_mon = parts[MONTH] - 1,
                               .tm_mday = parts[DAY],
                               .tm_hour = parts[HOUR],
                               .tm_min = parts[MINUTE],
                               .tm_sec = parts[SECOND],
                               .tm_isdst = -1});
}
