/* A card with a 6522. */
#include "bench/slots.h"
#include "board/chip_state.h"
#include "board/chip_view.h"
#include "cards/ports/port_card.h"

enum { REGISTER_COUNT = 16 };

typedef struct {
    PortCard card;
    Mos6522Full chip;
} ViaCard;

static const Setting settings[] = {
    [PORT_CARD_BASE] = {"base", SETTING_ADDRESS, "1400", "The first of its 16 registers",
                        .highest = 0xFFE0, .step = REGISTER_COUNT},
    [PORT_CARD_IRQ] = PORT_CARD_IRQ_SETTING,
    [PORT_CARD_PORTS] = PORT_CARD_PORTS_SETTING,
};

static const PortPins pin_of_signal[] = {
    {.a = 0x01},
    {.a = 0x02},
    {.a = 0x04},
    {.a = 0x08},
    {.a = 0x10},
    {.a = 0x20},
    {.a = 0x40},
    {.a = 0x80},
    {.b = 0x40},
    {.b = 0x80},
    {.lines = MOS6522_CA1},
    {.lines = MOS6522_CA2},
    {.lines = MOS6522_CB1},
    {.lines = MOS6522_CB2},
};

/* A snapshot's clock is restored after the chip, so a damaged one may leave the chip ahead. */
static Cycle now_of(const ViaCard *via)
{
    return MAX(port_card_now(&via->card), via->chip.core.cycle);
}

static void drive_pins(void *context)
{
    ViaCard *via = context;
    const Cycle now = now_of(via);
    port_card_drive(&via->card, mos6522_full_low(&via->chip, now),
                    mos6522_full_next_change(&via->chip, now));
}

static void input_changed(void *context, SignalMask changed)
{
    (void)changed;
    ViaCard *via = context;
    mos6522_full_set_pins(&via->chip, port_card_levels(&via->card), now_of(via));
    drive_pins(via);
}

static uint8_t peek_register(const void *context, uint16_t address)
{
    const ViaCard *via = context;
    return mos6522_full_peek(&via->chip, address % REGISTER_COUNT, now_of(via));
}

static uint8_t read_register(void *context, uint16_t address)
{
    ViaCard *via = context;
    const uint8_t value = mos6522_full_read(&via->chip, address % REGISTER_COUNT, now_of(via));
    drive_pins(via);
    return value;
}

static void write_register(void *context, uint16_t address, uint8_t value)
{
    ViaCard *via = context;
    mos6522_full_write(&via->chip, address % REGISTER_COUNT, value, now_of(via));
    drive_pins(via);
}

/* The lines that it lets go of rise while it is still held in reset. */
static void reset(void *context)
{
    ViaCard *via = context;
    mos6522_full_reset(&via->chip, now_of(via));
    drive_pins(via);
    mos6522_full_reset(&via->chip, now_of(via));
}

static void view_chip(const void *context, ChipView *view)
{
    const ViaCard *via = context;
    const Device *device = &via->card.device;
    *view = chip_view_6522(device->board, &via->chip.core, device->cards[0].range.first);
}

static Card card_for(Device *device, const Settings *wanted)
{
    const uint16_t base = wanted->values[PORT_CARD_BASE].address;
    return (Card){{base, (uint16_t)(base + REGISTER_COUNT - 1)},
                  false,
                  read_register,
                  peek_register,
                  write_register,
                  device,
                  .reset = reset,
                  .view_chip = view_chip};
}

static void init(Device *device)
{
    port_card_init((PortCard *)device, pin_of_signal, drive_pins, input_changed);
}

static bool prepare(Device *device, const Settings *wanted, const Progress *progress, Error *error)
{
    (void)progress;
    const Card card = card_for(device, wanted);
    return port_card_check_base(device, wanted, REGISTER_COUNT, error) &&
           slots_check(device, &card, error);
}

static void start(Device *device)
{
    ViaCard *via = (ViaCard *)device;
    const bool is_new = device->card_count == 0;
    const Card card = card_for(device, &device->settings);
    slots_plug(device, &card, 1);
    port_card_connect(&via->card, false);
    if (is_new) {
        mos6522_full_init(&via->chip);
    }
    if (!device_is_restoring(device)) {
        input_changed(via, 0);
    }
}

static void visit_state(Device *device, State *state)
{
    mos6522_full_state(&((ViaCard *)device)->chip, "chip", CYCLE_NEVER, state);
}

#define PIN(name)                                                                                  \
    {                                                                                              \
        "via." name, SIGNAL_LOGIC, .is_socket = true                                               \
    }

const DeviceOps via_ops = {
    .name = "via",
    .title = "6522 card",
    .summary = "A VIA: two ports, two timers and a shift register",
    .size = sizeof(ViaCard),
    .is_card = true,
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .own_signals = {PIN("pa0"), PIN("pa1"), PIN("pa2"), PIN("pa3"), PIN("pa4"), PIN("pa5"),
                    PIN("pa6"), PIN("pa7"), PIN("pb6"), PIN("pb7"), PIN("ca1"), PIN("ca2"),
                    PIN("cb1"), PIN("cb2")},
    .init = init,
    .prepare = prepare,
    .start = start,
    .stop = port_card_stop,
    .state = visit_state,
};
