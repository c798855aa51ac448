#include "cards/k1008/k1008.h"

#include <string.h>

#include "bench/slots.h"

enum { CARD_BYTES = 0x2000 };

typedef struct {
    Device device;
    /* The card's bytes lie in the board's array, where the CPU reaches them at full speed. What
     * the board itself holds at those addresses waits here. */
    uint8_t covered[CARD_BYTES];
} K1008;

enum { BASE };

static const Setting settings[] = {
    [BASE] = {"base", SETTING_ADDRESS, "A000",
              "The address of the top left dot; a multiple of 2000", .lowest = 0x2000,
              .highest = 0xE000},
};

const uint8_t *k1008_picture(const Device *k1008)
{
    return &k1008->board->ram[k1008->settings.values[BASE].address];
}

static Card card_for(const Settings *wanted)
{
    const uint16_t base = wanted->values[BASE].address;
    return (Card){.range = {base, (uint16_t)(base + CARD_BYTES - 1)}};
}

static bool prepare(Device *device, const Settings *wanted, const Progress *progress, Error *error)
{
    (void)progress;
    const BoardOps *ops = device->board->ops;
    const unsigned base = wanted->values[BASE].address;
    if (base <= ops->system_area.last && base + CARD_BYTES > ops->system_area.first) {
        return FAIL(error, "base: the %s needs %04X-%04X itself; give another, such as base=6000",
                    ops->title, ops->system_area.first, ops->system_area.last);
    }
    if (base % CARD_BYTES != 0) {
        return FAIL(
            error, "base: the k1008 cannot start at %04X; give 2000, 4000 and so on to E000", base);
    }
    const Card card = card_for(wanted);
    return slots_check_others(device, &card, error);
}

static uint8_t *card_bytes(const K1008 *k1008)
{
    return &k1008->device.board->ram[k1008->device.cards[0].range.first];
}

/* Between the card's bytes and the board's own. A snapshot brings both as they belong. */
static void swap(K1008 *k1008)
{
    uint8_t held[CARD_BYTES];
    if (!device_is_restoring(&k1008->device)) {
        memcpy(held, k1008->covered, CARD_BYTES);
        memcpy(k1008->covered, card_bytes(k1008), CARD_BYTES);
        memcpy(card_bytes(k1008), held, CARD_BYTES);
    }
}

static void start(Device *device)
{
    K1008 *k1008 = (K1008 *)device;
    if (device->card_count) {
        swap(k1008);
    } else {
        memset(k1008->covered, 0, CARD_BYTES);
    }
    const Card card = card_for(&device->settings);
    slots_plug(device, &card, 1);
    swap(k1008);
}

static void stop(Device *device)
{
    K1008 *k1008 = (K1008 *)device;
    swap(k1008);
    slots_unplug(device);
}

static void state(Device *device, State *state)
{
    state_array(state, "covered", ((K1008 *)device)->covered, CARD_BYTES);
}

static void report(const Device *device, Buffer *text)
{
    static const uint8_t blank[CARD_BYTES];
    const unsigned base = device->settings.values[BASE].address;
    if (memcmp(((const K1008 *)device)->covered, blank, CARD_BYTES) != 0) {
        buffer_printf(text, "its own RAM hides what was at %04X-%04X, until it is detached", base,
                      base + CARD_BYTES - 1);
    }
}

const DeviceOps k1008_ops = {
    .name = "k1008",
    .title = "K-1008",
    .summary = "A display of 320 x 200 dots, with 8K of RAM of its own",
    .size = sizeof(K1008),
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .prepare = prepare,
    .start = start,
    .stop = stop,
    .state = state,
    .report = report,
};
