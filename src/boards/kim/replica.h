/* How today's replicas differ from the KIM-1. For the board's own use. */
#ifndef KIMLAB_BOARDS_KIM_REPLICA_H
#define KIMLAB_BOARDS_KIM_REPLICA_H

#include "boards/kim/parts.h"

extern const Replica kim_replicas[];

static inline bool kim_has_6532s(const Board *board)
{
    return board->replica && board->replica->has_6532s;
}

void kim_replica_init(KimBoard *kim);
void kim_replica_power_on(KimBoard *kim);

/* Brings the edge detectors, and the pins that only a replica drives, up to date. */
void kim_replica_update(KimBoard *kim);

/* The two port chips, of either kind. */
void kim_replica_chips_state(KimBoard *kim, State *state);

/* The program has used a part that is not there. */
void kim_replica_miss(Board *board, MissingPart part);

/* `address` is from 1700 to 177F. */
uint8_t kim_6532_peek(const KimBoard *kim, uint16_t address);
uint8_t kim_6532_read(KimBoard *kim, uint16_t address);
void kim_6532_write(KimBoard *kim, uint16_t address, uint8_t value);

#endif
