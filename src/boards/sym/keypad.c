#include "boards/sym/keypad.h"

#include <stddef.h>

enum { ROWS = 4, PA7 = 0x80 };

const char *const sym_key_names[SYM_KEY_COUNT + 1] = {
    "0",  "1",   "2",   "3",   "4",    "5",   "6",        "7",         "8",  "9",
    "A",  "B",   "C",   "D",   "E",    "F",   "CR",       "-",         ">",  "SHIFT",
    "GO", "REG", "MEM", "LD2", "SAV2", "RST", "DEBUG-ON", "DEBUG-OFF", NULL,
};

/* Its column on port A and its row, with port B as the high byte. The row of PB2 has no key in the
 * column of GO. */
static unsigned pins_of(SymKey key)
{
    const unsigned place = key + (key >= SYM_KEY_LD2);
    return 1U << place / ROWS | (unsigned)PA7 << place % ROWS;
}

SymPins sym_keypad_spread(uint64_t keys_down, SymPins low)
{
    const uint64_t in_matrix = keys_down & (((uint64_t)1 << SYM_KEY_RST) - 1);
    unsigned pins = low.a | (unsigned)low.b << 8;
    /* A low can pass through several keys. */
    for (unsigned before = 0; pins != before;) {
        before = pins;
        for (uint64_t left = in_matrix; left; left &= left - 1) {
            const unsigned joined = pins_of((SymKey)__builtin_ctzll(left));
            pins |= pins & joined ? joined : 0;
        }
    }
    return (SymPins){(uint8_t)pins, (uint8_t)(pins >> 8)};
}
