#include "bench/slots.h"

#include <assert.h>

#include "base/text.h"
#include "board/memory.h"

static bool find_overlap(const Card *a, const Card *b, AddressRange *both)
{
    both->first = MAX(a->range.first, b->range.first);
    both->last = MIN(MIN(a->range.last, b->range.last), BOARD_VECTORS - 1);
    if (both->first <= both->last) {
        return true;
    }
    *both = (AddressRange){BOARD_VECTORS, UINT16_MAX};
    return a->has_vectors && b->has_vectors;
}

/* The first of its cards that overlaps `card`, or NULL. */
static const Card *find_clash(const Device *device, const Card *card, AddressRange *both)
{
    for (const Card *own = device->cards; own < device->cards + device->card_count; own++) {
        if (find_overlap(own, card, both)) {
            return own;
        }
    }
    return NULL;
}

static bool give_way(Device *device, AddressRange needed)
{
    char text[16];
    text_format(text, sizeof text, "%04X-%04X", needed.first, needed.last);
    return bench_give_way(device, text);
}

/* A program's own RAM card shares its cells with the user's, which the program may lie in. */
bool slots_check_others(const Device *device, const Card *card, Error *error)
{
    const Bench *bench = device->bench;
    for (size_t i = 0; i < bench->device_count && !device_is_restoring(device); i++) {
        Device *other = bench->devices[i];
        AddressRange both;
        const Card *clash = other == device ? NULL : find_clash(other, card, &both);
        if (clash && !(bench->gave_way && !clash->read && !card->read) && !give_way(other, both)) {
            return FAIL(
                error, "the %s would overlap the %s at %04X-%04X; move one, or use 'detach %s'",
                device->ops->name, other->ops->name, both.first, both.last, other->ops->name);
        }
    }
    return true;
}

/* In a restore the board and the other cards are not yet as the snapshot has them. */
bool slots_check(const Device *device, const Card *card, Error *error)
{
    if (!device_is_restoring(device) && !board_has_room(device->board, card, error)) {
        error_prefix(error, "the %s cannot lie at %04X-%04X%s", device->ops->name,
                     card->range.first, card->range.last,
                     card->has_vectors ? " with the vectors" : "");
        return false;
    }
    return slots_check_others(device, card, error);
}

void slots_plug(Device *device, const Card *cards, size_t count)
{
    assert(count <= DEVICE_MAX_CARDS);
    slots_unplug(device);
    for (; device->card_count < count; device->card_count++) {
        device->cards[device->card_count] = cards[device->card_count];
        board_plug(device->board, &device->cards[device->card_count]);
    }
}

void slots_unplug(Device *device)
{
    while (device->card_count > 0) {
        board_unplug(device->board, &device->cards[--device->card_count]);
    }
}

void slots_free(const Bench *bench, AddressRange range)
{
    for (size_t i = 0; i < bench->device_count; i++) {
        AddressRange both;
        const Card *clash = find_clash(bench->devices[i], &(Card){.range = range}, &both);
        if (clash && clash->read) {
            give_way(bench->devices[i], both);
        }
    }
}
