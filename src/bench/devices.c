/* The instruments. Events that fall in one cycle fire in this order, so new ones go at the end. */
#include "bench/bench.h"

#include "bench/dac.h"

const DeviceOps *const bench_device_table[] = {
    &dac_ops,
    NULL,
};
