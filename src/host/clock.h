/* The host's time, for pacing and for naming files. Nothing that the machine computes may depend
 * on it. */
#ifndef KIMLAB_HOST_CLOCK_H
#define KIMLAB_HOST_CLOCK_H

/* Monotonic, from an arbitrary start. */
double host_seconds(void);

void host_sleep(double seconds);

enum { HOST_DATE_SIZE = 32 };

/* The local time as "2026-01-31 17.05.09", which sorts and can be a file's name. */
void host_date(unsigned seconds_ahead, char text[HOST_DATE_SIZE]);

#endif
