/* A second KIM-1 with the same ROM and a 6522 at A000, joined by the parallel link: PA0-PA7, PB0
 * and PB1 of that 6522 go straight across to the KIM's pins of the same names. */
#ifndef KIMLAB_INSTRUMENTS_PARTNER_PARTNER_H
#define KIMLAB_INSTRUMENTS_PARTNER_PARTNER_H

#include <mos65xx/mos6522.h>

#include "bench/device.h"

#define PARTNER_LINK_PINS (SIGNALS_PORT_A | (SignalMask)3 << SIGNAL_PB0)

typedef struct {
    Device device;
    Driver link;
    Event step;
    bool powered;

    Sim sim;
    BoardRoom room;
    Mos6522 via;
    Card via_card;
    Driver via_interrupt;
    Event via_timeout;
    Event link_settles;
    bool running; /* Only during one of its instructions. */
} Partner;

extern const DeviceOps partner_ops;

#endif
