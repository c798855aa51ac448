/* The host's time, for pacing and for naming files. Nothing that the machine computes may depend
 * on it. */
#ifndef KIMLAB_HOST_CLOCK_H
#define KIMLAB_HOST_CLOCK_H

#include <stdint.h>

/* Monotonic, from an arbitrary start. */
double host_seconds(void);

void host_sleep(double seconds);

/* Since 1970. */
int64_t host_utc_seconds(void);

typedef enum { ZONE_UTC, ZONE_LOCAL } TimeZone;

enum { HOST_DATE_SIZE = 32 };

/* Such as "2026-01-31 17.05.09", which can be a file's name. */
void host_format_date(int64_t utc_seconds, TimeZone zone, char text[HOST_DATE_SIZE]);

/* The reverse, for a text that starts in that shape. */
int64_t host_parse_date(const char *text, TimeZone zone);

#endif
