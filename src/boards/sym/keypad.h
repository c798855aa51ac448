/* The 25 keys of the matrix, and the three that are wired elsewhere. */
#ifndef KIMLAB_BOARDS_SYM_KEYPAD_H
#define KIMLAB_BOARDS_SYM_KEYPAD_H

#include <stdint.h>

/* 0-15 are the hex digits. The keys of the matrix come column by column, four rows to each. */
typedef enum {
    SYM_KEY_0 = 0,
    SYM_KEY_CR = 16,
    SYM_KEY_MINUS,
    SYM_KEY_ARROW,
    SYM_KEY_SHIFT,
    SYM_KEY_GO,
    SYM_KEY_REG,
    SYM_KEY_MEM,
    SYM_KEY_LD2,
    SYM_KEY_SAV2,
    SYM_KEY_RST,
    SYM_KEY_DEBUG_ON,
    SYM_KEY_DEBUG_OFF,
    SYM_KEY_COUNT,
} SymKey;

/* The labels on the keys, by SymKey, then NULL. */
extern const char *const sym_key_names[SYM_KEY_COUNT + 1];

/* Pins of the 6532's two ports. */
typedef struct {
    uint8_t a, b;
} SymPins;

/* A key joins its two pins, and a low on either pulls the other low. Adds those to `low`. */
SymPins sym_keypad_spread(uint64_t keys_down, SymPins low);

#endif
