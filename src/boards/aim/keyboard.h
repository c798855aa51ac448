/* The 54 keys and the 6532 that scans them. */
#ifndef KIMLAB_BOARDS_AIM_KEYBOARD_H
#define KIMLAB_BOARDS_AIM_KEYBOARD_H

#include "board/keyboard.h"
#include "boards/aim/parts.h"

/* Those that have a name of more than one character come first. */
typedef enum {
    AIM_KEY_RESET,
    AIM_KEY_SHIFT,
    AIM_KEY_RIGHT_SHIFT,
    AIM_KEY_CTRL,
    AIM_KEY_PRINT,
    AIM_KEY_SPACE,
    AIM_KEY_RETURN,
    AIM_KEY_LF,
    AIM_KEY_ESC,
    AIM_KEY_DEL,
    AIM_KEY_F1,
    AIM_KEY_F2,
    AIM_KEY_F3,
    AIM_KEY_0,
    AIM_KEY_COUNT = 55,
} AimKey;

/* By AimKey, then NULL. */
extern const char *const aim_key_names[AIM_KEY_COUNT + 1];
extern const KeyboardOps aim_keyboard;

void aim_riot_init(AimBoard *aim);
/* After a change of the keys or of the chip. */
void aim_riot_update(AimBoard *aim);
uint8_t aim_riot_peek(const AimBoard *aim, uint16_t address);
uint8_t aim_riot_read(AimBoard *aim, uint16_t address);
void aim_riot_write(AimBoard *aim, uint16_t address, uint8_t value);

#endif
