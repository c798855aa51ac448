/* Loading a file of any kind into the selected machine: what `load` and `open` share. */
#ifndef KIMLAB_FILES_LOAD_H
#define KIMLAB_FILES_LOAD_H

#include "files/contents.h"
#include "script/call.h"

/* One of record=N, id=HH, all and damaged; or, as argument 1, an address. */
bool load_take_argument(const Call *call, size_t index, ContentsRequest *request);

/* Asks for an address if one is needed and the front end can ask. */
FormatStatus load_file(const Call *call, const char *path, ContentsRequest request);

/* The same for a tape that is scanned already. */
bool load_scan(const Call *call, const char *name, const TapeScan *scan, ContentsRequest request);

/* For --watch: has the file loaded as it is whenever it changes. */
void load_remember(Lab *lab, const char *path);

/* Whether a click, the prompt or the command line gave the command, and no script. */
bool load_is_by_user(const Call *call);

#endif
