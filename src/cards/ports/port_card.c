#include "cards/ports/port_card.h"

#include "bench/slots.h"

void port_card_init(PortCard *card, const PortPins *pin_of_signal, void (*update)(void *card),
                    SignalsChanged *input_changed)
{
    Sim *sim = card->device.sim;
    const char *name = card->device.ops->name;
    card->own_signals = device_own_signals(&card->device);
    card->pin_of_signal = pin_of_signal;
    card->driver = signals_add_driver(&sim->signals, name);
    card->inputs = signals_add_listener(&sim->signals, input_changed, card);
    clock_add_event(&sim->clock, &card->output_changes, name, update, card);
}

void port_card_connect(PortCard *card, bool is_stand_in)
{
    const SignalMask lines[] = {signal_bit(SIGNAL_IRQ), signal_bit(SIGNAL_NMI), 0};
    Device *device = &card->device;
    const SettingValue *values = device->settings.values;
    card->is_on_user_port = is_stand_in || values[PORT_CARD_PORTS].choice == PORTS_USER;
    card->interrupt_line =
        is_stand_in ? signal_bit(SIGNAL_PB7) : lines[values[PORT_CARD_IRQ].choice];
    signals_listen(&device->sim->signals, card->inputs,
                   card->own_signals | (card->is_on_user_port ? SIGNALS_PORTS : 0));
}

void port_card_stop(Device *device)
{
    PortCard *card = (PortCard *)device;
    signals_listen(&device->sim->signals, card->inputs, 0);
    port_card_drive(card, (PortPins){0}, CYCLE_NEVER);
    slots_unplug(device);
}

bool port_card_check_base(const Device *device, const Settings *wanted, unsigned size, Error *error)
{
    const unsigned base = wanted->values[PORT_CARD_BASE].address;
    return base % size == 0 ||
           FAIL(error, "base: the %s cannot start at %04X; give a multiple of %X, such as %04X",
                device->ops->name, base, size, base - base % size);
}

PortPins port_card_levels(const PortCard *card)
{
    const Device *device = &card->device;
    const SignalMask low_signals = ~device->sim->signals.levels;
    PortPins low = {0};
    if (card->is_on_user_port) {
        low = (PortPins){port_a_bits(low_signals), port_b_bits(low_signals), 0};
    }
    for (SignalMask left = low_signals & card->own_signals; left;) {
        const PortPins pin = card->pin_of_signal[signal_take(&left) - device->signal];
        low = (PortPins){low.a | pin.a, low.b | pin.b, low.lines | pin.lines};
    }
    return (PortPins){(uint8_t)~low.a, (uint8_t)~low.b, (uint8_t)~low.lines};
}

void port_card_drive(PortCard *card, PortPins low, Cycle next_change)
{
    const Device *device = &card->device;
    SignalMask pulled = (card->is_on_user_port ? port_signals(low.a, low.b) : 0) |
                        (low.lines & MOS6522_IRQ ? card->interrupt_line : 0);
    for (SignalMask left = card->own_signals; left;) {
        const SignalId signal = signal_take(&left);
        const PortPins pin = card->pin_of_signal[signal - device->signal];
        if (low.a & pin.a || low.b & pin.b || low.lines & pin.lines) {
            pulled |= signal_bit(signal);
        }
    }
    clock_schedule(&device->sim->clock, &card->output_changes, next_change);
    signals_pull_low(&device->sim->signals, card->driver, pulled);
}
