/* Says what the machine is doing, mostly from what can be seen at its pins. It only observes. */
#ifndef KIMLAB_BOARDS_KIM_STATUS_H
#define KIMLAB_BOARDS_KIM_STATUS_H

#include "boards/kim/board.h"

typedef enum {
    STATUS_DISPLAY_LIT,
    STATUS_IN_RESET,
    STATUS_JAMMED,
    STATUS_UNSET_VECTOR,
    STATUS_AWAITS_TELETYPE,
    STATUS_AWAITS_KEY,
    STATUS_AWAITS_TAPE,
    STATUS_RUNNING,
    STATUS_NEEDS_JUMPER,
} StatusKind;

typedef struct {
    StatusKind kind;
    char text[96];
} Status;

Status status_of(const KimBoard *board);

#endif
