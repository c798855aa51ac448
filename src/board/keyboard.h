/* A full keyboard, on which text can be typed. */
#ifndef KIMLAB_BOARD_KEYBOARD_H
#define KIMLAB_BOARD_KEYBOARD_H

#include "board/parts.h"

/* SHIFT and its like go down this long before their key. */
enum { MODIFIER_LEAD_CYCLES = 20000 };

typedef struct {
    unsigned key;
    uint64_t modifiers; /* A bit for each key that is held with it. */
} KeyStroke;

typedef struct KeyboardOps {
    /* False if no keys give that character. Small letters count as capitals. */
    bool (*stroke_for)(char character, KeyStroke *stroke);
    /* Whether someone who has waited since then would press the key now. */
    bool (*is_ready)(const Board *board, unsigned key, Cycle waiting_since);
    /* Optional: whether a key that has been down for the usual time must stay so. */
    bool (*is_unseen)(const Board *board, unsigned key, Cycle pressed_at);
} KeyboardOps;

#endif
