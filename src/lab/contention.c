#include "lab/contention.h"

void contention_check(Lab *lab)
{
    SignalMask pins = bench_fought_pins(&lab->bench) & ~lab->contention_reported;
    lab->contention_checked_at = lab_now(lab);
    lab->contention_reported |= pins;
    Buffer list = {0};
    while (pins) {
        SignalId pin = signal_take(&pins);
        buffer_printf(&list, "%s%s (from %s)", list.size ? ", " : "", lab->sim.signals.names[pin],
                      bench_driver_name(&lab->bench, pin));
    }
    if (list.size > 0) {
        lab_notify(lab, NOTICE_WARNING,
                   "two outputs fight on %s: the program drives it too, and a low wins; make the "
                   "pin an input, or move the wire",
                   buffer_text(&list));
    }
    buffer_free(&list);
}
