/* The teletype pane's state, which its files share. */
#ifndef KIMLAB_UI_TELETYPE_STATE_H
#define KIMLAB_UI_TELETYPE_STATE_H

#include "lab/teletype/typing.h"
#include "ui/pane.h"
#include "ui/teletype/sheet.h"

typedef struct {
    Page page;
    TerminalReader reader;
    Sheet sheet;
    double rang_at_seconds;
    unsigned declined_baud; /* The user does not want to match this speed. */
    bool options_open;
    Field punch_from, punch_to;
} TeletypePane;

#endif
