#include "bench/k1008.h"

#include "kim/memory.h"

enum { CARD_BYTES = 0x2000 };

typedef struct {
    Device device;
    KimCard card;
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

static bool prepare(Device *device, const Settings *wanted, const Progress *progress, Error *error)
{
    (void)device;
    (void)progress;
    return wanted->values[BASE].address % CARD_BYTES == 0 ||
           FAIL(error, "base: the k1008 cannot start at %04X; give 2000, 4000 and so on to E000",
                wanted->values[BASE].address);
}

static void start(Device *device)
{
    KimCard *card = &((K1008 *)device)->card;
    unsigned base = device->settings.values[BASE].address;
    card->first_page = (uint8_t)(base >> 8);
    card->last_page = (uint8_t)((base + CARD_BYTES - 1) >> 8);
    kim_plug(device->board, card);
}

static void stop(Device *device)
{
    kim_unplug(device->board, &((K1008 *)device)->card);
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
};
