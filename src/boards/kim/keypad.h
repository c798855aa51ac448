/* The 21 keys of the matrix, and the two that are wired to the CPU instead. */
#ifndef KIMLAB_BOARDS_KIM_KEYPAD_H
#define KIMLAB_BOARDS_KIM_KEYPAD_H

#include <stdbool.h>
#include <stdint.h>

/* 0-15 are the hex digits. Up to PC the values are the monitor's key codes. */
typedef enum {
    KIM_KEY_0 = 0,
    KIM_KEY_AD = 16,
    KIM_KEY_DA,
    KIM_KEY_PLUS,
    KIM_KEY_GO,
    KIM_KEY_PC,
    KIM_KEY_ST,
    KIM_KEY_RS,
    KIM_KEY_COUNT,
} KimKey;

/* The labels on the keys, by KimKey, then NULL. */
extern const char *const kim_key_names[KIM_KEY_COUNT + 1];

/* The lines of PA0-PA6 that are pulled low while the decoder selects `line`. */
uint8_t kim_keypad_columns(uint32_t keys_down, bool jumper_closed, unsigned line);

#endif
