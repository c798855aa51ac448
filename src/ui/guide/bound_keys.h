/* Works the keys that `bind` has tied to host keys. Unlike typing, several may be down at once, and
 * none waits for another. */
#ifndef KIMLAB_UI_GUIDE_BOUND_KEYS_H
#define KIMLAB_UI_GUIDE_BOUND_KEYS_H

#include "ui/shell.h"

/* A board has a bit for each of its keys. */
enum { BOUND_KEYS_LIMIT = 64 };

typedef struct {
    uint64_t holders; /* A bit for each host key that holds it. */
    unsigned strokes_waiting;
    bool down;
    Cycle changed_at;
} BoundKey;

/* All zeroes is a keyboard at rest. */
typedef struct {
    BoundKey keys[BOUND_KEYS_LIMIT];
    uint64_t busy;  /* A bit for each key that is down or has strokes waiting. */
    uint64_t offer; /* A hash of the card for which the keypad was last offered the keyboard. */
} BoundKeys;

/* Call in every pass, before the keypad takes what is typed. */
void bound_keys_follow_input(BoundKeys *bound, Shell *shell);

/* Call as the machine's time passes. */
void bound_keys_tick(BoundKeys *bound, Shell *shell);

#endif
