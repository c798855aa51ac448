#include "cards/memory/rom_layout.h"

/* A hex file that begins this little above the base means its own addresses. */
enum { NEAR_BASE_BYTES = 0x1000 };

/* How far into the chip the image begins. A programmer's file counts from the chip's 0000, so that
 * of a higher bank alone begins with a gap. */
static uint32_t leading_gap(const RomImage *image, uint16_t base, unsigned bank)
{
    if (image->origin >= base) {
        return image->origin - base < NEAR_BASE_BYTES ? (uint32_t)(image->origin - base) : 0;
    }
    return bank > 0 ? image->origin : 0;
}

/* All of the chip if it fits, or else the largest power of two that does. One that ends among the
 * vectors is filled out, so that they stay in their places. */
static uint32_t usual_size(uint32_t chip_bytes, uint16_t base)
{
    const uint32_t room = BOARD_ADDRESSES - (uint32_t)base;
    if (chip_bytes <= room) {
        return base + chip_bytes > BOARD_VECTORS ? room : chip_bytes;
    }
    uint32_t size = 1;
    while (2 * size <= room) {
        size *= 2;
    }
    return size;
}

bool rom_layout_find(const RomImage *image, RomJumpers jumpers, RomLayout *layout, Error *error)
{
    const bool has_place = image->origin != 0 && jumpers.bank == 0;
    const uint16_t usual_base = has_place ? image->origin : ROM_USUAL_BASE;
    const uint16_t base = jumpers.base == ROM_AUTO ? usual_base : jumpers.base;
    const uint32_t room = BOARD_ADDRESSES - (uint32_t)base;
    if (jumpers.size > room) {
        return FAIL(error, "size: %04X bytes from %04X would run past FFFF", jumpers.size, base);
    }
    *layout = (RomLayout){.base = base, .size = jumpers.size};
    if (image->bytes.size == 0) {
        return true;
    }
    const uint32_t end = image->origin + (uint32_t)image->bytes.size;
    if (has_place && image->origin < base && base < end) {
        return FAIL(error, "its bytes are for %04X-%04X, and those below base=%04X would be lost",
                    image->origin, end - 1, base);
    }
    const uint32_t gap = leading_gap(image, base, jumpers.bank);
    const uint32_t chip_bytes = gap + (uint32_t)image->bytes.size;
    layout->size = MAX(jumpers.size == ROM_AUTO ? usual_size(chip_bytes, base) : jumpers.size, 1U);
    layout->bank_count = (chip_bytes + layout->size - 1) / layout->size;
    layout->first_index = (int32_t)(jumpers.bank * layout->size) - (int32_t)gap;
    return jumpers.bank < layout->bank_count ||
           FAIL(error, "there is no bank %u: with size=%04X the last is bank %u", jumpers.bank,
                layout->size, layout->bank_count - 1);
}

uint8_t rom_layout_byte(const RomLayout *layout, const RomImage *image, int32_t offset)
{
    const int32_t index = layout->first_index + offset;
    return index >= 0 && (size_t)index < image->bytes.size ? image->bytes.bytes[index] : ROM_ERASED;
}
