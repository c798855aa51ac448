/* A card with a 6532. At 1700, where a PAL-1 has nothing, it is that board's second RIOT card. */
#include "base/text.h"
#include "bench/slots.h"
#include "board/chip_state.h"
#include "board/chip_view.h"
#include "board/memory.h"
#include "cards/ports/port_card.h"

enum { REGISTER_COUNT = 32, A4 = 0x10, PA7 = 0x80, RAM_OFFSET = 0x80, RAM_BYTES = 128 };
enum { STAND_IN_BASE = 0x1700, STAND_IN_BYTES = 0x40 };

typedef struct {
    PortCard card;
    Mos6532 chip;
    bool is_stand_in;
} RiotCard;

enum { RAM = PORT_CARD_SETTINGS };

static const Setting settings[] = {
    [PORT_CARD_BASE] = {"base", SETTING_ADDRESS, "1500", "The first of its 32 registers",
                        .highest = 0xFEE0, .step = 0x100},
    [PORT_CARD_IRQ] = PORT_CARD_IRQ_SETTING,
    [PORT_CARD_PORTS] = PORT_CARD_PORTS_SETTING,
    [RAM] = {"ram", SETTING_SWITCH, "on", .help = "Its 128 bytes of RAM answer from base + 80"},
};

static const PortPins pin_of_signal[] = {{.a = 0x01}, {.a = 0x80}, {.b = 0x01}, {.b = 0x80}};

static void drive_pins(void *context)
{
    RiotCard *riot = context;
    const Cycle due = mos6532_interrupt_cycle(&riot->chip);
    const bool interrupts = due <= port_card_now(&riot->card);
    port_card_drive(&riot->card,
                    (PortPins){mos6532_low_a(&riot->chip), mos6532_low_b(&riot->chip),
                               interrupts ? MOS6522_IRQ : 0},
                    interrupts ? CYCLE_NEVER : due);
}

static void input_changed(void *context, SignalMask changed)
{
    (void)changed;
    RiotCard *riot = context;
    mos6532_set_pa7(&riot->chip, port_card_levels(&riot->card).a & PA7);
    drive_pins(riot);
}

/* A stand-in has A4 inverted, so that its timer is where a 6530's is. */
static uint8_t offset_of(const RiotCard *riot, uint16_t address)
{
    return (uint8_t)((riot->is_stand_in ? address ^ A4 : address) % REGISTER_COUNT);
}

static uint8_t peek_register(const void *context, uint16_t address)
{
    const RiotCard *riot = context;
    const PortPins pins = port_card_levels(&riot->card);
    return mos6532_peek(&riot->chip, offset_of(riot, address), pins.a, pins.b,
                        port_card_now(&riot->card));
}

static uint8_t read_register(void *context, uint16_t address)
{
    RiotCard *riot = context;
    const PortPins pins = port_card_levels(&riot->card);
    const uint8_t value = mos6532_read(&riot->chip, offset_of(riot, address), pins.a, pins.b,
                                       port_card_now(&riot->card));
    drive_pins(riot);
    return value;
}

static void write_register(void *context, uint16_t address, uint8_t value)
{
    RiotCard *riot = context;
    mos6532_write(&riot->chip, offset_of(riot, address), value, port_card_now(&riot->card));
    drive_pins(riot);
}

static void reset(void *context)
{
    mos6532_reset(&((RiotCard *)context)->chip);
    drive_pins(context);
}

static void view_chip(const void *context, ChipView *view)
{
    const RiotCard *riot = context;
    const Device *device = &riot->card.device;
    const Mos6532 *chip = &riot->chip;
    *view = chip_view_6530(device->board, &chip->core, device->cards[0].range.first);
    text_format(view->more, sizeof view->more, " EDGE=%s EDGEFLAG=%d EDGEIRQ=%s",
                chip->edge_on_rise ? "rise" : "fall", chip->edge_flag,
                chip->edge_interrupt_enabled ? "on" : "off");
}

static bool stands_in(const Device *device, const Settings *wanted)
{
    return wanted->values[PORT_CARD_BASE].address == STAND_IN_BASE &&
           board_lacks(device->board, MISSING_USER_CHIP);
}

/* Returns how many. The PAL-1 has the RAM at 1780 itself. */
static size_t list_cards(Device *device, const Settings *wanted, bool is_stand_in,
                         Card cards[DEVICE_MAX_CARDS])
{
    const uint16_t base = wanted->values[PORT_CARD_BASE].address;
    const uint16_t last = (uint16_t)(base + (is_stand_in ? STAND_IN_BYTES : REGISTER_COUNT) - 1);
    cards[0] = (Card){{base, last},   false,  read_register,  peek_register,
                      write_register, device, .reset = reset, .view_chip = view_chip};
    cards[1] = (Card){
        .range = {(uint16_t)(base + RAM_OFFSET), (uint16_t)(base + RAM_OFFSET + RAM_BYTES - 1)}};
    return wanted->values[RAM].on && !is_stand_in ? 2 : 1;
}

static void init(Device *device)
{
    port_card_init((PortCard *)device, pin_of_signal, drive_pins, input_changed);
}

static bool prepare(Device *device, const Settings *wanted, const Progress *progress, Error *error)
{
    (void)progress;
    Card cards[DEVICE_MAX_CARDS];
    const size_t count = list_cards(device, wanted, stands_in(device, wanted), cards);
    return port_card_check_base(device, wanted, REGISTER_COUNT, error) &&
           slots_check(device, &cards[0], error) &&
           (count == 1 || slots_check(device, &cards[1], error));
}

static void plug(RiotCard *riot)
{
    Device *device = &riot->card.device;
    Card cards[DEVICE_MAX_CARDS];
    slots_plug(device, cards, list_cards(device, &device->settings, riot->is_stand_in, cards));
    port_card_connect(&riot->card, riot->is_stand_in);
}

static void start(Device *device)
{
    RiotCard *riot = (RiotCard *)device;
    if (device->card_count == 0) {
        mos6532_init(&riot->chip);
        riot->chip.core.timeout_cycle += device->sim->clock.now;
    }
    if (!device_is_restoring(device)) {
        riot->is_stand_in = stands_in(device, &device->settings);
        plug(riot);
        input_changed(riot, 0);
    }
}

static void visit_state(Device *device, State *state)
{
    RiotCard *riot = (RiotCard *)device;
    mos6532_state(&riot->chip, "chip", state);
    state_value(state, "is_stand_in", &riot->is_stand_in);
    if (state->loading) {
        plug(riot);
    }
}

static void report(const Device *device, Buffer *text)
{
    if (((const RiotCard *)device)->is_stand_in) {
        buffer_append_text(
            text,
            "the riot is the second RIOT card: its ports are pa0-pb7, and it interrupts on pb7");
    }
}

#define PIN(name)                                                                                  \
    {                                                                                              \
        "riot." name, SIGNAL_LOGIC, .is_socket = true                                              \
    }

const DeviceOps riot_ops = {
    .name = "riot",
    .title = "6532 card",
    .summary = "A RIOT: two ports, a timer, an edge detector and 128 bytes of RAM",
    .size = sizeof(RiotCard),
    .is_card = true,
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .own_signals = {PIN("pa0"), PIN("pa7"), PIN("pb0"), PIN("pb7")},
    .init = init,
    .prepare = prepare,
    .start = start,
    .stop = port_card_stop,
    .state = visit_state,
    .report = report,
};
