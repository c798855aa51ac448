/* A second machine, joined by the parallel link: PA0-PA7, PB0 and PB1 of its 6522 at A000 go
 * straight across to the main board's pins of the same names. A KIM-1 has that 6522 on a card,
 * and an Apple II at C400. Its serial line, beeper and cassette jacks can be joined as well. */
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
    BoardRom *dumps; /* From `prepare` to `start`: those of a newly named file. */
    bool has_other_rom;
    Driver far_end; /* What the bench pulls low of its own signals. */
    Mos6522 via;    /* The card, on the others. */
    Card via_card;
    Driver via_interrupt;
    Event via_timeout;
    Event link_settles;
    bool running; /* Only during one of its instructions. */
} Partner;

extern const DeviceOps partner_ops;

#endif
