/* The bench as a script. */
#ifndef KIMLAB_COMMANDS_SETUP_H
#define KIMLAB_COMMANDS_SETUP_H

#include "lab/lab.h"

/* Appends commands that turn any bench into this one, and leave the memory alone. */
void setup_write(const Lab *lab, Buffer *script);

/* The same for another computer, which lacks the files that the instruments play. */
void setup_write_without_files(const Lab *lab, Buffer *script);

/* Only the cards that the user has fitted, without files: a program may need them to load. */
void setup_write_cards(const Lab *lab, Buffer *script);

#endif
