/* The life of a lab:
 *
 *     Lab *lab = session_create(&catalog, &options, &frontend, &error);
 *     lab_start(lab, &options, &error);
 *     lab_execute(lab, "press 0 2 0 0; display", &error);
 *     session_finish(lab, &error);
 *     session_destroy(lab);
 *
 * Between commands a front end lets time pass with lab_advance. */
#ifndef KIMLAB_SESSION_SESSION_H
#define KIMLAB_SESSION_SESSION_H

#include "lab/lab.h"

/* The machine has come up in its monitor. NULL if the ROM cannot be read. */
Lab *session_create(const Catalog *catalog, const Options *options, const Frontend *frontend,
                    Error *error);
void session_destroy(Lab *lab);

/* At the end of a run: completes the files that are still being written. */
bool session_finish(Lab *lab, Error *error);

/* Clears the bench, the RAM, the symbols and the guide, and brings the monitor up. */
void session_power_on(Lab *lab, unsigned ram_layout);

/* The same, with a board of another kind. A `rom` of NULL is our monitor. */
void session_change_board(Lab *lab, const BoardOps *ops, unsigned ram_layout, const BoardRom *rom);

#endif
