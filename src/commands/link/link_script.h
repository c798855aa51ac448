/* The user's own program and set-up, as the script that a link carries. */
#ifndef KIMLAB_COMMANDS_LINK_LINK_SCRIPT_H
#define KIMLAB_COMMANDS_LINK_LINK_SCRIPT_H

#include "lab/lab.h"

/* Appends a packed script, of link_text.h, and warns of what it cannot hold. With no `start`, the
 * script only opens the program on the LEDs. */
bool link_script_write(Lab *lab, const uint16_t *start, Buffer *packed, Error *error);

#endif
