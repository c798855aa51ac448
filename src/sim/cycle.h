/* Emulated time. The crystal runs at 1 MHz, so a cycle is also a microsecond. */
#ifndef KIMLAB_SIM_CYCLE_H
#define KIMLAB_SIM_CYCLE_H

#include <stdint.h>

typedef uint64_t Cycle;

#define CYCLE_NEVER UINT64_MAX
#define CYCLES_PER_MS ((Cycle)1000)
#define CYCLES_PER_SECOND ((Cycle)1000000)

#endif
