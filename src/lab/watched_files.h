/* --watch: has a `load` repeated whenever its file changes. */
#ifndef KIMLAB_LAB_WATCHED_FILES_H
#define KIMLAB_LAB_WATCHED_FILES_H

#include "lab/lab.h"

enum { WATCHED_FILES_MAX = 64 };

/* From now on, loaded files are watched. */
void watched_files_start(Lab *lab);

/* Call this before the file is read. Whenever it changes, it is loaded into the machine that is
 * selected now, with these further arguments. Does nothing unless started. */
void watched_files_remember(Lab *lab, const char *path, const char *arguments);

/* The same for a file that the source at `path` has included. */
void watched_files_remember_input(Lab *lab, const char *path, const char *input);

/* For the front end to call often, between commands and from its pump, with any steady clock.
 * True if it has appended a command, which the front end then runs. A change waits while a command
 * is at work that a load would spoil. */
bool watched_files_poll(Lab *lab, double now_s, Buffer *command);

void watched_files_free(Lab *lab);

#endif
