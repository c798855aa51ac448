#include "cards/memory/rom.h"

#include <math.h>
#include <string.h>

#include "bench/slots.h"

enum { LARGEST_IMAGE_BYTES = 512 << 10 };
enum { IMAGE, BASE, SIZE, BANK, VECTORS };

static const Setting settings[] = {
    [IMAGE] = {"file", SETTING_FILE, "none", "A raw image, or a hex or paper-tape file",
               .chooser = "Choose a ROM image"},
    [BASE] = {"base", SETTING_ADDRESS, "auto", "Its first address; auto is the file's own, or A000",
              .lowest = 1, .highest = 0xFFFF, .step = 0x1000, .may_be_auto = true},
    [SIZE] = {"size", SETTING_ADDRESS, "auto",
              "The bytes in a bank, in hex; auto is as many as fit", .lowest = 1, .highest = 0xFFFF,
              .step = 0x1000, .may_be_auto = true},
    [BANK] = {"bank", SETTING_NUMBER, "0", "Which part of a larger image is seen", .highest = 255},
    [VECTORS] = {"vectors", SETTING_SWITCH, "off",
                 .help = "Its last eight bytes answer at FFF8-FFFF, in place of the board"},
};

static uint8_t peek_byte(const void *context, uint16_t address)
{
    return ((const RomCard *)context)->shown[address];
}

static uint8_t read_byte(void *context, uint16_t address)
{
    return peek_byte(context, address);
}

static void ignore_write(void *context, uint16_t address, uint8_t value)
{
    (void)context;
    (void)address;
    (void)value;
}

static bool lay_out(const RomImage *image, const Settings *wanted, RomLayout *layout, Error *error)
{
    const SettingValue *values = wanted->values;
    const RomJumpers jumpers = {values[BASE].address, values[SIZE].address,
                                (unsigned)values[BANK].number};
    return rom_layout_find(image, jumpers, layout, error);
}

/* An empty socket leaves the vectors to the board, which could not start otherwise. */
static Card card_for(RomCard *rom, const RomLayout *layout, const Settings *wanted)
{
    return (Card){{layout->base, (uint16_t)(layout->base + layout->size - 1)},
                  wanted->values[VECTORS].on && layout->bank_count > 0,
                  read_byte,
                  peek_byte,
                  ignore_write,
                  rom,
                  .rom = rom->shown};
}

/* The chip stays in its socket though its file has gone. */
static bool read_image(const RomCard *rom, const char *path, RomImage *image, Error *error)
{
    if (rom->device.attached && strcmp(path, rom->device.settings.file) == 0 &&
        !file_exists(path)) {
        image->origin = rom->image.origin;
        buffer_append(&image->bytes, rom->image.bytes.bytes, rom->image.bytes.size);
        return true;
    }
    return rom_image_read(path, image, error) &&
           (image->bytes.size > 0 || FAIL(error, "%s: it is empty", path)) &&
           (image->bytes.size <= LARGEST_IMAGE_BYTES ||
            FAIL(error, "%s: a ROM card holds at most %dK", path, LARGEST_IMAGE_BYTES >> 10));
}

static bool check_image(RomCard *rom, const RomImage *image, const Settings *wanted, Error *error)
{
    RomLayout layout;
    if (!lay_out(image, wanted, &layout, error)) {
        error_prefix(error, "%s", wanted->file[0] ? wanted->file : rom->device.ops->name);
        return false;
    }
    const Card card = card_for(rom, &layout, wanted);
    return layout.size == 0 || slots_check(&rom->device, &card, error);
}

/* A snapshot brings the image itself. */
static bool prepare(Device *device, const Settings *wanted, const Progress *progress, Error *error)
{
    (void)progress;
    RomCard *rom = (RomCard *)device;
    const double bank = wanted->values[BANK].number;
    if (bank != floor(bank)) {
        return FAIL(error, "bank: %g is not a whole number", bank);
    }
    if (device_is_restoring(device)) {
        return true;
    }
    RomImage image = {0};
    if ((wanted->file[0] && !read_image(rom, wanted->file, &image, error)) ||
        !check_image(rom, &image, wanted, error)) {
        buffer_free(&image.bytes);
        return false;
    }
    buffer_free(&rom->image.bytes);
    rom->image = image;
    return true;
}

static bool plug(RomCard *rom)
{
    Device *device = &rom->device;
    RomLayout *layout = &rom->layout;
    Error error;
    if (!lay_out(&rom->image, &device->settings, layout, &error)) {
        return false;
    }
    const Card card = card_for(rom, layout, &device->settings);
    const int32_t size = (int32_t)layout->size;
    for (int32_t offset = 0; offset < size; offset++) {
        rom->shown[layout->base + offset] = rom_layout_byte(layout, &rom->image, offset);
    }
    for (int32_t back = 1; back <= BOARD_ADDRESSES - BOARD_VECTORS; back++) {
        rom->shown[BOARD_ADDRESSES - back] = rom_layout_byte(layout, &rom->image, size - back);
    }
    slots_plug(device, &card, size > 0);
    return true;
}

static void start(Device *device)
{
    if (!device_is_restoring(device)) {
        plug((RomCard *)device);
    }
}

static void visit_state(Device *device, State *state)
{
    RomCard *rom = (RomCard *)device;
    state_buffer(state, "image", &rom->image.bytes, LARGEST_IMAGE_BYTES);
    state_value(state, "origin", &rom->image.origin);
    if (state->loading) {
        state_require(state, "image", plug(rom));
    }
}

static void destroy(Device *device)
{
    buffer_free(&((RomCard *)device)->image.bytes);
}

/* Only what was not asked for in so many words. */
static void report(const Device *device, Buffer *text)
{
    const RomCard *rom = (const RomCard *)device;
    const RomLayout *layout = &rom->layout;
    const SettingValue *values = device->settings.values;
    const uint32_t last = layout->base + layout->size - 1;
    if (layout->bank_count > 1) {
        buffer_printf(text, "the %s shows bank %g of 0-%u at %04X-%04X", device->ops->name,
                      values[BANK].number, layout->bank_count - 1, layout->base, last);
    } else if (layout->bank_count > 0 && values[BASE].address == ROM_AUTO) {
        buffer_printf(text, "the %s is at %04X-%04X", device->ops->name, layout->base, last);
    }
}

#define ROM_OPS(its_name, its_title, its_summary, before)                                          \
    {                                                                                              \
        .name = (its_name), .title = (its_title), .summary = (its_summary),                        \
        .size = sizeof(RomCard), .is_card = true, .follows = (before), .settings = settings,       \
        .setting_count = COUNT_OF(settings), .prepare = prepare, .start = start,                   \
        .stop = slots_unplug, .state = visit_state, .destroy = destroy, .report = report,          \
    }

const DeviceOps rom_ops = ROM_OPS("rom", "ROM card", "A ROM image of yours, at any address", NULL);
const DeviceOps rom2_ops = ROM_OPS("rom2", "ROM card 2", "A second ROM card", &rom_ops);
const DeviceOps rom3_ops = ROM_OPS("rom3", "ROM card 3", "A third ROM card", &rom2_ops);
const DeviceOps rom4_ops = ROM_OPS("rom4", "ROM card 4", "A fourth ROM card", &rom3_ops);
