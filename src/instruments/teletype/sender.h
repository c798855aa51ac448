/* The terminal's sending half. Three things may wait to go out on tty.rx, in this order: the
 * RUBOUT after a reset, text, and keys. Text waits for as long as the program does not listen.
 * A key is sent in the end whether it listens or not, as that is how a person stops a program. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_SENDER_H
#define KIMLAB_INSTRUMENTS_TELETYPE_SENDER_H

#include "instruments/teletype/teletype.h"

/* Both add nothing unless all fits. */
bool sender_add_text(Teletype *teletype, const void *bytes, size_t size, Error *error);
bool sender_add_keys(Teletype *teletype, const void *bytes, size_t size, Error *error);

/* Drops the text and the keys that wait. A character that has begun is completed. */
void sender_cancel(Teletype *teletype);

/* Resets the board, and sends the RUBOUT whatever the `handshake` setting says. */
void sender_shake_hands(Teletype *teletype);

/* The characters that have yet to begin. */
size_t sender_backlog(const Teletype *teletype);

/* Nothing waits, and the last character has ended. */
bool sender_is_done(const Teletype *teletype);

/* It is done, all output has ended, and the program waits for a character. */
bool sender_is_awaited(const Teletype *teletype);

/* For terminal.c. */
void sender_init(Teletype *teletype);
void sender_plan(Teletype *teletype);
void sender_state(TeletypeSender *sender, State *state);

#endif
