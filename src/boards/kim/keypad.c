#include "boards/kim/keypad.h"

#include <stddef.h>

enum { ROWS = 3, COLUMNS = 7, JUMPER_LINE = 3 };

const char *const kim_key_names[KIM_KEY_COUNT + 1] = {
    "0", "1", "2", "3", "4",  "5",  "6", "7",  "8",  "9",  "A",  "B",
    "C", "D", "E", "F", "AD", "DA", "+", "GO", "PC", "ST", "RS", NULL,
};

uint8_t kim_keypad_columns(uint32_t keys_down, bool jumper_closed, unsigned line)
{
    if (line >= ROWS) {
        return line == JUMPER_LINE && jumper_closed;
    }
    /* The first key of a row is on PA6, the last on PA0. */
    uint8_t columns = 0;
    uint32_t row = keys_down >> line * COLUMNS & 0x7F;
    for (uint8_t column = 0x40; row; row >>= 1, column >>= 1) {
        columns |= row & 1 ? column : 0;
    }
    return columns;
}
