/* What the cards with a port chip share: how the chip's pins meet the bench's signals. */
#ifndef KIMLAB_CARDS_PORTS_PORT_CARD_H
#define KIMLAB_CARDS_PORTS_PORT_CARD_H

#include <mos65xx/mos6522_full.h>

#include "bench/device.h"

typedef Mos6522Pins PortPins; /* Of the control lines, a 6532 has only IRQ. */

typedef struct {
    Device device;
    SignalMask own_signals;
    const PortPins *pin_of_signal; /* One for each of its own signals, in their order. */
    Driver driver;
    Listener inputs;
    Event output_changes;
    bool is_on_user_port; /* Its ports are on the board's PA0-PB7 as well. */
    SignalMask interrupt_line;
} PortCard;

/* The settings that both begin with. */
enum { PORT_CARD_BASE, PORT_CARD_IRQ, PORT_CARD_PORTS, PORT_CARD_SETTINGS };
enum { PORTS_OWN, PORTS_USER };

#define PORT_CARD_IRQ_SETTING                                                                      \
    {                                                                                              \
        "irq", SETTING_CHOICE, "irq", "The line that its interrupt pulls low",                     \
            .choices = (const char *[])                                                            \
        {                                                                                          \
            "irq", "nmi", "none", NULL                                                             \
        }                                                                                          \
    }
#define PORT_CARD_PORTS_SETTING                                                                    \
    {                                                                                              \
        "ports", SETTING_CHOICE, "own",                                                            \
            "With user, its ports are also on pa0-pb7, where the instruments are",                 \
            .choices = (const char *[])                                                            \
        {                                                                                          \
            "own", "user", NULL                                                                    \
        }                                                                                          \
    }

/* `update` is called when an output is due to change, and `input_changed` when a pin has. */
void port_card_init(PortCard *card, const PortPins *pin_of_signal, void (*update)(void *card),
                    SignalsChanged *input_changed);

/* Takes up those settings. A stand-in for the board's own chip is on the user port, with its
 * interrupt on PB7, whatever they say. */
void port_card_connect(PortCard *card, bool is_stand_in);
void port_card_stop(Device *device);

/* Fails unless the base is a multiple of `size`. */
bool port_card_check_base(const Device *device, const Settings *wanted, unsigned size,
                          Error *error);

/* 1 for a pin that is high or open. */
PortPins port_card_levels(const PortCard *card);
void port_card_drive(PortCard *card, PortPins low, Cycle next_change);

static inline Cycle port_card_now(const PortCard *card)
{
    return card->device.sim->clock.now;
}

#endif
