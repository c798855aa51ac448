/* --watch: repeats a `load` whenever its file changes. */
#ifndef KIMLAB_LAB_FILES_RELOAD_H
#define KIMLAB_LAB_FILES_RELOAD_H

#include "lab/lab.h"

enum { RELOAD_MAX_FILES = 64 };

/* From now on, loaded files are watched. */
void reload_start(Lab *lab);

/* These two do nothing unless started. `command` is run when the file at `path` changes. */
void reload_remember(Lab *lab, const char *path, const char *command);

/* For the front end to call often, between commands and from its pump, with any steady clock.
 * A reload that fails becomes a warning. */
void reload_poll(Lab *lab, double now_s);

void reload_free(Lab *lab);

#endif
