/* The chips' part of a snapshot, and the parts that every board has. For a board's `state`. */
#ifndef KIMLAB_BOARD_CHIP_STATE_H
#define KIMLAB_BOARD_CHIP_STATE_H

#include <mos65xx/mos6530.h>

#include "board/ops.h"

void cpu_state(Mos6502 *cpu, State *state);
void mos6530_state(Mos6530 *chip, const char *name, State *state);
void activity_state(Activity *activity, State *state);

#endif
