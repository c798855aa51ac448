/* What the deck's controls do, as commands. */
#ifndef KIMLAB_INSTRUMENTS_DECK_UI_ACTIONS_H
#define KIMLAB_INSTRUMENTS_DECK_UI_ACTIONS_H

#include "instruments/deck/commands/tapes.h"
#include "ui/pane.h"

static inline const Deck *shell_deck(Shell *shell)
{
    return lab_deck(shell_lab(shell));
}

/* As shell_command, but first ends a `tape read`, which it would otherwise wait for. */
void action_send(Shell *shell, const char *format, ...) PRINTF_LIKE(2, 3);

bool action_can_load(const TapeRecord *record);

/* Asks before it takes the readable part of a damaged record. */
void action_load_record(Shell *shell, size_t index);

void action_choose_to_insert(Shell *shell);
void action_choose_to_save(Shell *shell);

#endif
