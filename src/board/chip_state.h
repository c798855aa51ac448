/* The chips' part of a snapshot, and the parts that every board has. For a board's `state`. */
#ifndef KIMLAB_BOARD_CHIP_STATE_H
#define KIMLAB_BOARD_CHIP_STATE_H

#include <mos65xx/mos6522_full.h>
#include <mos65xx/mos6532.h>

#include "board/ops.h"

void cpu_state(Mos6502 *cpu, State *state);
void mos6530_state(Mos6530 *chip, const char *name, State *state);
void mos6532_state(Mos6532 *chip, const char *name, State *state);

/* A load fails if the chip is further on than `now`. */
void mos6522_state(Mos6522 *chip, const char *name, Cycle now, State *state);
void mos6522_full_state(Mos6522Full *chip, const char *name, Cycle now, State *state);

void activity_state(Activity *activity, State *state);

#endif
