/* The expansion connector: puts a device's cards on the bus, and keeps them from overlapping. */
#ifndef KIMLAB_BENCH_SLOTS_H
#define KIMLAB_BENCH_SLOTS_H

#include "bench/bench.h"

/* For `prepare`: fails if another device's card has one of these addresses. */
bool slots_check_others(const Device *device, const Card *card, Error *error);

/* The same, and if the board needs one itself. */
bool slots_check(const Device *device, const Card *card, Error *error);

/* Copies of these become the device's `cards`, in place of any that it had. */
void slots_plug(Device *device, const Card *cards, size_t count);
void slots_unplug(Device *device);

/* For a program that is being set up: every card there gives way, unless it is plain RAM. */
void slots_free(const Bench *bench, AddressRange range);

#endif
