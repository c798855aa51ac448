/* The KIM-1: a 6502, two 6530s, RAM, keypad, LEDs, the teletype loop and the tape port.
 *
 *     sim_init(&sim);
 *     kim_init(&board, &sim, KIM_RAM_FULL, rom);
 *     kim_run(&board, board.cpu.cycle + 20000);
 *
 * Everything outside reaches it through the signals of boards/kim/signals.h. It never looks at the
 * program counter, so any ROM works. A board must not move once it is initialised.
 */
#ifndef KIMLAB_BOARDS_KIM_BOARD_H
#define KIMLAB_BOARDS_KIM_BOARD_H

#include "boards/kim/parts.h"

/* `sim` must have no signals yet. The board comes up as kim_power_on leaves it. */
void kim_init(KimBoard *board, Sim *sim, KimRam layout, const uint8_t rom[KIM_ROM_SIZE]);

/* Clears the RAM, opens every key and switch, and starts the reset sequence. Time goes on. */
void kim_power_on(KimBoard *board, KimRam layout);

/* What RS does, in no time. */
void kim_reset(KimBoard *board);

/* Runs to the first instruction boundary at or after `until`; one cycle ahead is one instruction.
 * The result does not depend on how a run is cut into calls. */
void kim_run(KimBoard *board, Cycle until);

/* For a new program: what `watch` has been told may be told again. */
void kim_watch_afresh(KimBoard *board);

void kim_set_key(KimBoard *board, KimKey key, bool down);
void kim_set_single_step(KimBoard *board, bool on);

/* Includes the board's Sim, so restore it after whatever else is joined to that. */
void kim_state(KimBoard *board, State *state);

#endif
