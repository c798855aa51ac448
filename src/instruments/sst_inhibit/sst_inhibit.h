/* A transistor in series with the SST switch, driven by the select K5. Code in 1400-17FF is then
 * not stepped, so a debugger can live in the RAM at 1780. */
#ifndef KIMLAB_INSTRUMENTS_SST_INHIBIT_SST_INHIBIT_H
#define KIMLAB_INSTRUMENTS_SST_INHIBIT_SST_INHIBIT_H

#include "bench/device.h"

extern const DeviceOps sst_inhibit_ops;

#endif
