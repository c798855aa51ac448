/* A RAM card. Its bytes lie in the board's array, and so are saved and cleared with the board's. */
#include <string.h>

#include "bench/slots.h"
#include "board/memory.h"

enum { VECTOR_BYTES = BOARD_ADDRESSES - BOARD_VECTORS, RESET_VECTOR = 0xFFFC };

typedef struct {
    Device device;
    uint8_t first_vectors[VECTOR_BYTES]; /* What answered there before the card did. */
} RamCard;

enum { FROM, TO, VECTORS };

/* clang-format off */
#define RAM_SETTINGS(from, to) {                                                                   \
    [FROM] = {"from", SETTING_ADDRESS, from, "Its first address", .highest = 0xFFFF, .step = 0x400}, \
    [TO] = {"to", SETTING_ADDRESS, to, "Its last address", .highest = 0xFFFF, .step = 0x400},      \
    [VECTORS] = {"vectors", SETTING_SWITCH, "off",                                                 \
                 .help = "FFF8-FFFF are RAM too, and start as a copy of the board's vectors"},     \
}
/* clang-format on */

/* They start apart, so that both can be attached from a menu. */
static const Setting ram_settings[] = RAM_SETTINGS("2000", "9FFF");
static const Setting ram2_settings[] = RAM_SETTINGS("0400", "13FF");

/* RAM that has just been switched on would give the processor nowhere to start. */
static void preset_vectors(void *context)
{
    RamCard *ram = context;
    uint8_t *bytes = ram->device.board->ram;
    if (ram->device.settings.values[VECTORS].on && !bytes[RESET_VECTOR] &&
        !bytes[RESET_VECTOR + 1]) {
        memcpy(&bytes[BOARD_VECTORS], ram->first_vectors, VECTOR_BYTES);
    }
}

static Card card_for(Device *device, const Settings *wanted)
{
    const SettingValue *values = wanted->values;
    return (Card){{values[FROM].address, values[TO].address},
                  values[VECTORS].on,
                  .context = device,
                  .reset = preset_vectors};
}

static bool prepare(Device *device, const Settings *wanted, const Progress *progress, Error *error)
{
    (void)progress;
    const Card card = card_for(device, wanted);
    if (card.range.first > card.range.last) {
        return FAIL(error, "the %s would end at %04X, before it begins at %04X", device->ops->name,
                    card.range.last, card.range.first);
    }
    return slots_check(device, &card, error);
}

static void start(Device *device)
{
    RamCard *ram = (RamCard *)device;
    const Card card = card_for(device, &device->settings);
    slots_unplug(device);
    for (size_t i = 0; i < VECTOR_BYTES; i++) {
        ram->first_vectors[i] = board_peek(device->board, (uint16_t)(BOARD_VECTORS + i));
    }
    slots_plug(device, &card, 1);
    preset_vectors(ram);
}

static void visit_state(Device *device, State *state)
{
    state_array(state, "first_vectors", ((RamCard *)device)->first_vectors, VECTOR_BYTES);
}

#define RAM_OPS(its_name, its_title, its_summary, its_settings, before)                            \
    {                                                                                              \
        .name = (its_name), .title = (its_title), .summary = (its_summary),                        \
        .size = sizeof(RamCard), .is_card = true, .follows = (before), .settings = (its_settings), \
        .setting_count = COUNT_OF(its_settings), .prepare = prepare, .start = start,               \
        .stop = slots_unplug, .state = visit_state,                                                \
    }

const DeviceOps ram_ops =
    RAM_OPS("ram", "RAM card", "More RAM, from any address to any other", ram_settings, NULL);
const DeviceOps ram2_ops =
    RAM_OPS("ram2", "RAM card 2", "A second RAM card", ram2_settings, &ram_ops);
