#include "tape/bits/soft_bits.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"

enum { LONGEST_GAP_S = 10, PERIOD_SPAN_BITS = 1024 };

SoftBit soft_bit_make(double position, float zero_log_odds, float power, float share)
{
    const float odds = CLAMP(zero_log_odds * NAT, -INT8_MAX, INT8_MAX);
    const uint64_t sixteenths = (uint64_t)(16 * MAX(position + 0.5, 0));
    return (SoftBit){
        .at = (uint32_t)(sixteenths / 16),
        .sixteenths = sixteenths & 15,
        .share = (uint8_t)(share > 0 ? MIN(share, 1) * UINT8_MAX : 0),
        .zero_odds = (int8_t)(odds + (odds < 0 ? -0.5F : 0.5F)),
        .level_db = (int8_t)(10 * log10f(CLAMP(power, 1e-12F, 1e12F))),
    };
}

void soft_bits_add(SoftBits *passage, SoftBit bit)
{
    passage->bits = memory_grow(passage->bits, &passage->capacity, passage->count + 1, sizeof bit);
    passage->bits[passage->count++] = bit;
}

/* Positive where the bit agrees with the character's. */
static int agreement(const SoftBits *passage, size_t index, uint8_t character, unsigned bit)
{
    const int odds = index + bit < passage->count ? passage->bits[index + bit].zero_odds : 0;
    return character >> bit & 1 ? -odds : odds;
}

unsigned soft_bits_cost(const SoftBits *passage, size_t index, uint8_t character)
{
    int cost = 0;
    for (unsigned bit = 0; bit < 8; bit++) {
        cost -= MIN(agreement(passage, index, character, bit), 0);
    }
    return (unsigned)cost;
}

bool soft_bits_shows(const SoftBits *passage, size_t index, uint8_t character)
{
    for (unsigned bit = 0; bit < 8; bit++) {
        if (agreement(passage, index, character, bit) <= 0) {
            return false;
        }
    }
    return true;
}

static void fill_gap(SoftBits *passage, const Baseband *band, double position, double period)
{
    const double last = passage->bits[passage->count - 1].at;
    const double gap = position - last;
    /* Over a long gap wow averages out, so the period is taken from as long a stretch before. */
    const size_t span = MIN((size_t)CLAMP(gap / period, 16, PERIOD_SPAN_BITS), passage->count - 1);
    if (span >= 16) {
        const double before = (last - passage->bits[passage->count - 1 - span].at) / (double)span;
        period = span == PERIOD_SPAN_BITS ? before : (period + before) / 2;
    }
    const long steps = lround(gap / period);
    for (long i = 1; i < steps; i++) {
        const double at = last + gap * (double)i / (double)steps;
        const float power = baseband_mean_power(band, at - period / 2, at + period / 2);
        soft_bits_add(passage, soft_bit_make(at, 0, power, 0));
    }
}

SoftBits *passages_resume(Passages *passages, const Baseband *band, TapeFormat format,
                          double position, double period)
{
    for (size_t i = passages->count; i-- > 0;) {
        SoftBits *earlier = &passages->items[i];
        if (earlier->format != format || earlier->count == 0) {
            continue;
        }
        if (position - earlier->bits[earlier->count - 1].at >= LONGEST_GAP_S * BASEBAND_HZ) {
            break;
        }
        /* The clock has lost its hold here, which must show even if no whole bit is missing. */
        earlier->bits[earlier->count - 1].share = 0;
        fill_gap(earlier, band, position, period);
        return earlier;
    }
    passages->items = memory_grow(passages->items, &passages->capacity, passages->count + 1,
                                  sizeof *passages->items);
    passages->items[passages->count] = (SoftBits){.format = format};
    return &passages->items[passages->count++];
}

void passages_free(Passages *passages)
{
    for (size_t i = 0; i < passages->count; i++) {
        free(passages->items[i].bits);
    }
    free(passages->items);
    *passages = (Passages){0};
}
