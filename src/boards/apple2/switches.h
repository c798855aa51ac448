/* The board's own I/O at C000-C0FF: keyboard, speaker, cassette, video and game connector. */
#ifndef KIMLAB_BOARDS_APPLE2_SWITCHES_H
#define KIMLAB_BOARDS_APPLE2_SWITCHES_H

#include "boards/apple2/parts.h"

void apple2_switches_init(Apple2 *apple);
void apple2_switches_power_on(Apple2 *apple);

/* What a read gives. Bits that nothing drives are 0. */
uint8_t apple2_switches_peek(const Apple2 *apple, uint16_t address);

/* What any access does, a read or a write. */
void apple2_switches_touch(Apple2 *apple, uint16_t address);

void apple2_set_paddle(Apple2 *apple, unsigned paddle, bool is_plugged_in, uint8_t position);

#endif
