#include "files/ranges.h"

#include <string.h>

#include "base/text.h"
#include "board/memory.h"
#include "lab/names.h"

#define BETWEEN_RANGES " ,"
#define BETWEEN_ADDRESSES " -"

enum { MOST_DESCRIBED = 8 };

static bool take_address(const Call *call, const char **text, uint16_t *address)
{
    char name[NAMES_PLACE_SIZE];
    const size_t size = strcspn(*text, BETWEEN_RANGES BETWEEN_ADDRESSES);
    if (size == 0) {
        return CALL_FAIL(call, "each range needs its first and its last address, as in 0200-03FF");
    }
    text_copy(name, MIN(sizeof name, size + 1), *text);
    *text += size;
    return call_parse_address(call, name, address);
}

bool ranges_read(const Call *call, const char *text, Image *image)
{
    text += strspn(text, BETWEEN_RANGES);
    do {
        uint16_t first = 0;
        uint16_t last = 0;
        if (!take_address(call, &text, &first)) {
            return false;
        }
        text += strspn(text, BETWEEN_ADDRESSES);
        if (!take_address(call, &text, &last)) {
            return false;
        }
        if (first > last) {
            return CALL_FAIL(call, "TO (%04X) is below FROM (%04X)", last, first);
        }
        for (uint32_t at = first; at <= last; at++) {
            image_put(image, (uint16_t)at, board_peek(lab_board(call->lab), (uint16_t)at));
        }
        text += strspn(text, BETWEEN_RANGES);
    } while (*text);
    return true;
}

void ranges_describe(const Image *image, Buffer *text)
{
    size_t count = 0;
    for (ImageBlock block = {0}; image_next_block(image, &block); count++) {
        if (count < MOST_DESCRIBED) {
            buffer_printf(text, "%s%04X-%04X", count > 0 ? ", " : "", block.address,
                          image_block_last(block));
        }
    }
    if (count > MOST_DESCRIBED) {
        buffer_printf(text, " and %zu more", count - MOST_DESCRIBED);
    }
}
