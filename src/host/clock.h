/* The host's time, for pacing alone: nothing that the machine computes may depend on it. */
#ifndef KIMLAB_HOST_CLOCK_H
#define KIMLAB_HOST_CLOCK_H

/* Monotonic, from an arbitrary start. */
double host_seconds(void);

void host_sleep(double seconds);

#endif
