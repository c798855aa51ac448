#include "tape/repair/agreement.h"

#include <string.h>

enum {
    MAX_DISTANCE = 100,     /* In records. */
    MIN_HEADLESS_BYTES = 8, /* Without a header, fewer may agree by chance. */
};

/* With the bytes in `state` moved by `shift`. */
static bool holds_at(const TapeRecord *whole, const TapeRecord *part, TapeByteState state,
                     ptrdiff_t shift)
{
    for (TapeStretch stretch = {0}; tape_record_next_stretch(part, state, &stretch);) {
        const ptrdiff_t at = (ptrdiff_t)stretch.offset + shift;
        if (at < 0 || (size_t)at + stretch.size > whole->size ||
            memcmp(whole->bytes + at, part->bytes + stretch.offset, stretch.size) != 0) {
            return false;
        }
    }
    return true;
}

static bool agrees(const TapeRecord *part, const TapeRecord *whole)
{
    const TapeFrame frame = tape_formats[whole->format].frame;
    if (!tape_verdict_is_sound(whole->verdict) || frame == TAPE_FRAME_PLAIN ||
        (frame == TAPE_FRAME_TEXT) != (tape_formats[part->format].frame == TAPE_FRAME_TEXT)) {
        return false;
    }
    const ptrdiff_t to_end = (ptrdiff_t)whole->size - (ptrdiff_t)part->size;
    const size_t readable = tape_record_count_bytes(part, TAPE_BYTE_READABLE);
    if (part->damage.header_lost) {
        return readable >= MIN_HEADLESS_BYTES && holds_at(whole, part, TAPE_BYTE_READABLE, to_end);
    }
    return readable > 0 && part->id == whole->id && part->address == whole->address &&
           holds_at(whole, part, TAPE_BYTE_READABLE, 0) &&
           holds_at(whole, part, TAPE_BYTE_TAIL, to_end);
}

void agreement_note(TapeRecord *records, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        TapeDamage *damage = &records[i].damage;
        for (size_t step = 2;
             damage->checksum_lost && damage->agrees_with == 0 && step < 2 * (size_t)MAX_DISTANCE;
             step++) {
            const size_t at = step % 2 ? i + step / 2 : i - step / 2;
            if (at < count && agrees(&records[i], &records[at])) {
                damage->agrees_with = at + 1;
            }
        }
    }
}
