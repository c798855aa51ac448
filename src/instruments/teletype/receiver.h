/* The terminal's printing half: takes frames off tty.tx, and adds them to `printed`. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_RECEIVER_H
#define KIMLAB_INSTRUMENTS_TELETYPE_RECEIVER_H

#include "instruments/teletype/teletype.h"

void receiver_init(Teletype *teletype);
void receiver_state(TeletypeReceiver *receiver, State *state);

#endif
