/* The instruments. Events that fall in one cycle fire in this order, so new ones go at the end. */
#include "bench/bench.h"

#include "bench/dac.h"
#include "bench/recorder/recorder.h"
#include "bench/scope/scope.h"
#include "bench/speaker.h"

const DeviceOps *const bench_device_table[] = {
    &dac_ops,
    &scope_ops,
    &speaker_ops,
    &recorder_ops,
#include "bench/terminal/terminal.h"

const DeviceOps *const bench_device_table[] = {
    &dac_ops,
    &terminal_ops,
    NULL,
};
