/* Host keys that a script has bound to keys of the board, as a game does with the arrows. */
#ifndef KIMLAB_LAB_BINDINGS_H
#define KIMLAB_LAB_BINDINGS_H

#include "sim/state.h"

/* The letters and then the digits follow these. Snapshots hold the numbers. */
enum {
    HOST_KEY_LEFT,
    HOST_KEY_RIGHT,
    HOST_KEY_UP,
    HOST_KEY_DOWN,
    HOST_KEY_SPACE,
    HOST_KEY_ENTER,
    HOST_KEY_BACKSPACE,
    HOST_KEY_A,
    HOST_KEY_COUNT = HOST_KEY_A + 26 + 10,
};

/* Ends with NULL. */
extern const char *const host_key_names[HOST_KEY_COUNT + 1];

typedef struct {
    unsigned host_key;
    char key[12];     /* As `press` names it. One from a snapshot may be no key at all. */
    char purpose[48]; /* For the guide card; may be empty. */
} Binding;

/* In the order in which they were made. */
typedef struct {
    Binding items[HOST_KEY_COUNT];
    size_t count;
} Bindings;

/* NULL if that host key is not bound. */
const Binding *bindings_find(const Bindings *bindings, unsigned host_key);

/* Replaces any other for the same host key. */
void bindings_add(Bindings *bindings, const Binding *binding);
void bindings_remove(Bindings *bindings, unsigned host_key);

/* Appends the `bind` commands that would make them. */
void bindings_write(const Bindings *bindings, Buffer *script);

void bindings_state(Bindings *bindings, State *state);

#endif
