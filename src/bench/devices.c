/* The instruments. Events that fall in one cycle fire in this order, so new ones go at the end. */
#include "bench/bench.h"

#include "bench/comparator.h"
#include "bench/dac.h"
#include "bench/deck/deck.h"
#include "bench/generator.h"
#include "bench/k1008.h"
#include "bench/ke100.h"
#include "bench/lamps.h"
#include "bench/lowpass.h"
#include "bench/modem/modem.h"
#include "bench/partner.h"
#include "bench/recorder/recorder.h"
#include "bench/scope/scope.h"
#include "bench/speaker.h"
#include "bench/sst_inhibit.h"
#include "bench/switches.h"
#include "bench/teleprinter.h"
#include "bench/terminal/terminal.h"

/* clang-format off */
const DeviceOps *const bench_device_table[] = {
    &dac_ops,
    &scope_ops,
    &speaker_ops,
    &recorder_ops,
    &terminal_ops,
    &lowpass_ops,
    &generator_ops,
    &comparator_ops,
    &teleprinter_ops,
    &ke100_ops,
    &modem_ops,
    &switches_ops,
    &lamps_ops,
    &sst_inhibit_ops,
    &partner_ops,
    &k1008_ops,
    &deck_ops,
    &trs80_ops,
    NULL,
};
/* clang-format on */
