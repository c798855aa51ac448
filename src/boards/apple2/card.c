#include "boards/apple2/card.h"

enum { REGISTER_MASK = 0x0F, PB6 = 0x40 };

static void drive_pins(void *context)
{
    Apple2 *apple = context;
    Sim *sim = apple->board.sim;
    const Mos6522Pins low = mos6522_full_low(&apple->via, sim->clock.now);
    clock_schedule(&sim->clock, &apple->via_changes,
                   mos6522_full_next_change(&apple->via, sim->clock.now));
    signals_pull_low(&sim->signals, apple->via_pins,
                     port_signals(low.a, low.b) |
                         (low.lines & MOS6522_IRQ ? signal_bit(SIGNAL_IRQ) : 0));
}

/* The control lines and PB6 are open, so no edge matters between two reads. */
static void take_port_levels(const Apple2 *apple, Mos6522Full *chip)
{
    const SignalMask levels = apple->board.sim->signals.levels;
    chip->outside.a = port_a_bits(levels);
    chip->outside.b = port_b_bits(levels) | PB6;
}

void apple2_card_init(Apple2 *apple)
{
    Sim *sim = apple->board.sim;
    mos6522_full_init(&apple->via);
    apple->via_pins = signals_add_driver(&sim->signals, "via");
    clock_add_event(&sim->clock, &apple->via_changes, "via", drive_pins, apple);
}

void apple2_card_reset(Apple2 *apple)
{
    mos6522_full_reset(&apple->via, apple->board.sim->clock.now);
    drive_pins(apple);
}

uint8_t apple2_card_peek(const Apple2 *apple, uint16_t address)
{
    Mos6522Full chip = apple->via;
    take_port_levels(apple, &chip);
    return mos6522_full_peek(&chip, address & REGISTER_MASK, apple->board.sim->clock.now);
}

uint8_t apple2_card_read(Apple2 *apple, uint16_t address)
{
    take_port_levels(apple, &apple->via);
    const uint8_t value =
        mos6522_full_read(&apple->via, address & REGISTER_MASK, apple->board.sim->clock.now);
    drive_pins(apple);
    return value;
}

void apple2_card_write(Apple2 *apple, uint16_t address, uint8_t value)
{
    mos6522_full_write(&apple->via, address & REGISTER_MASK, value, apple->board.sim->clock.now);
    drive_pins(apple);
}
