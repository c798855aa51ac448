/* Passes what is typed and clicked on to a full keyboard, as fast as its machine takes keys. */
#ifndef KIMLAB_UI_CIRCUIT_TYPIST_H
#define KIMLAB_UI_CIRCUIT_TYPIST_H

#include "board/keyboard.h"
#include "ui/shell.h"

enum { TYPIST_MOST_WAITING = 128 };

typedef enum { TYPIST_WAITS, TYPIST_SHIFTS, TYPIST_PRESSES, TYPIST_RESTS } TypistPhase;

/* Starts zeroed. */
typedef struct {
    KeyStroke waiting[TYPIST_MOST_WAITING];
    size_t waiting_count;
    KeyStroke stroke; /* The one under way. */
    TypistPhase phase;
    Cycle since;
    uint64_t latched; /* The modifiers for the next key. */
    bool is_held;     /* The user still holds the latest key. */
} Typist;

void typist_press(Typist *typist, Shell *shell, unsigned key);

/* Call on every tick. */
void typist_update(Typist *typist, Shell *shell);

#endif
