/* The connectors that every board has. It adds these signals to its Sim first, so their numbers
 * are fixed. */
#ifndef KIMLAB_BOARD_SIGNALS_H
#define KIMLAB_BOARD_SIGNALS_H

#include "sim/signals.h"

enum {
    SIGNAL_PA0 = 0,
    SIGNAL_PA7 = 7,
    SIGNAL_PB0,
    SIGNAL_PB1,
    SIGNAL_PB2,
    SIGNAL_PB3,
    SIGNAL_PB4,
    SIGNAL_PB5,
    SIGNAL_PB7, /* A KIM-1 has no PB6: that pin of the 6530 is its chip select. */
    SIGNAL_NMI,
    SIGNAL_IRQ,
    SIGNAL_TTY_RX,  /* The keyboard loop, into the board; 1 is mark. */
    SIGNAL_TTY_TX,  /* The printer loop: what the program sends, and the hardware's echo. */
    SIGNAL_TTY_PB0, /* What the program sends, alone. */
    SIGNAL_TAPE_IN, /* Analogue. */
    SIGNAL_TAPE_OUT,
    SIGNAL_PLL, /* 1 for the low tone. */
    BOARD_SIGNAL_COUNT,
};

#define SIGNALS_PORT_A ((SignalMask)0xFF << SIGNAL_PA0)
#define SIGNALS_PORT_B ((SignalMask)0x7F << SIGNAL_PB0)
#define SIGNALS_PORTS (SIGNALS_PORT_A | SIGNALS_PORT_B)

/* From a set of signals to the bits of the user port's registers, and back. */
static inline uint8_t port_a_bits(SignalMask set)
{
    return (uint8_t)(set >> SIGNAL_PA0);
}

static inline uint8_t port_b_bits(SignalMask set)
{
    return (uint8_t)((set >> SIGNAL_PB0 & 0x3F) | (set >> SIGNAL_PB7 & 1) << 7);
}

static inline SignalMask port_signals(uint8_t a_bits, uint8_t b_bits)
{
    return (SignalMask)a_bits << SIGNAL_PA0 | (SignalMask)(b_bits & 0x3F) << SIGNAL_PB0 |
           (SignalMask)(b_bits >> 7) << SIGNAL_PB7;
}

#endif
