#include "host/clock.h"

#include <time.h>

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
