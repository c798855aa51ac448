/* The teletype pane's state, which its files share. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_UI_STATE_H
#define KIMLAB_INSTRUMENTS_TELETYPE_UI_STATE_H

#include "instruments/teletype/commands/typing.h"
#include "instruments/teletype/ui/sheet.h"
#include "ui/pane.h"

typedef struct {
    Page page;
    TeletypeReader reader;
    uint64_t real_board_position; /* In place of `reader`, for a real board. */
    Sheet sheet;
    double rang_at_seconds;
    unsigned declined_baud; /* The user does not want to match this speed. */
    bool options_open;
    Field punch_from, punch_to;
} TeletypePane;

#endif
