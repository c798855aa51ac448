/* The twenty characters, and the 6520 that writes them. */
#ifndef KIMLAB_BOARDS_AIM_DISPLAY_H
#define KIMLAB_BOARDS_AIM_DISPLAY_H

#include "boards/aim/parts.h"

extern const DisplayOps aim_display;

/* The chips come up with whatever they happen to hold. */
void aim_display_power_on(AimDisplay *display);
void aim_display_write(AimBoard *aim, uint16_t address, uint8_t value);
void aim_display_state(AimDisplay *display, State *state);

enum { AIM_CURSOR = '~' }; /* Stands for a place with all of its segments lit. */

/* ASCII 20-5F, or AIM_CURSOR. */
char aim_display_at(const AimDisplay *display, size_t place);

#endif
