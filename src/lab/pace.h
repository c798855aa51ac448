/* How fast the front end is to let time pass. None of this changes what the machine does. */
#ifndef KIMLAB_LAB_PACE_H
#define KIMLAB_LAB_PACE_H

#include "lab/lab.h"

/* At this speed and below, one can watch the digits being lit in turn. */
#define SLOW_MOTION_MHZ 0.1

static inline bool speed_is_slow(double speed)
{
    return speed != SPEED_MAX && speed <= SLOW_MOTION_MHZ;
}

/* How far to run before the front end is called: a slice, or in slow motion as little as one
 * instruction. */
Cycle lab_stride(const Lab *lab);

/* Call after running. */
void lab_check_hurry(Lab *lab);

/* "1 MHz", "20 kHz" or "1 Hz". */
void speed_format(double mhz, char *text, size_t size);

#endif
