#include "tape/bits/trs80_bits.h"

#include "base/memory.h"
#include "tape/timing.h"

void trs80_bits_add(Trs80Bits *bits, Trs80Bit bit)
{
    bits->items = memory_grow(bits->items, &bits->capacity, bits->count + 1, sizeof bit);
    bits->items[bits->count++] = bit;
}

uint8_t trs80_byte_at(const Trs80Bits *bits, size_t index)
{
    unsigned byte = 0;
    for (size_t i = index; i < index + 8; i++) {
        byte = byte << 1 | bits->items[i].one;
    }
    return (uint8_t)byte;
}

size_t trs80_zeros_before(const Trs80Bits *bits, size_t index, size_t earliest)
{
    size_t start = index;
    while (start > earliest && !bits->items[start - 1].one) {
        start--;
    }
    return index - start;
}

bool trs80_synchronised(const Trs80Bits *bits, size_t end)
{
    if (end < TRS80_MIN_LEADER_BITS + 8) {
        return false;
    }
    const uint8_t byte = trs80_byte_at(bits, end - 8);
    const size_t earliest = end - 8 - TRS80_MIN_LEADER_BITS;
    return (byte == TRS80_SYNC ||
            (byte == TRS80_SYNC_WITHOUT_CLOCK && bits->items[end - 7].after_pause)) &&
           trs80_zeros_before(bits, end - 8, earliest) == TRS80_MIN_LEADER_BITS;
}
