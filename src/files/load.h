/* Loading a file of any kind into the selected machine: what `load` and `open` share. */
#ifndef KIMLAB_FILES_LOAD_H
#define KIMLAB_FILES_LOAD_H

#include "files/assembly.h"
#include "files/contents.h"
#include "files/input.h"
#include "script/call.h"

typedef struct {
    ContentsRequest contents;
    /* Before it replaces the user's changes or joins a library program. `load` does not ask: it
     * says outright what it does, and --watch repeats it unattended. */
    bool asks_first;
    bool is_from_deck; /* Then the name is a tape's, and no path. */
} LoadRequest;

#define LOAD_AS_DROPPED ((LoadRequest){CONTENTS_AS_THEY_ARE, .asks_first = true})

/* One of record=N, id=HH, all and damaged; or, as argument 1, an address. */
bool load_take_argument(const Call *call, size_t index, ContentsRequest *request);

/* Asks for an address if one is needed and the front end can ask. */
FormatStatus load_file(const Call *call, const InputFile *input, LoadRequest request);

/* As load_file, for a tape that is scanned already. */
bool load_scan(const Call *call, const char *name, const TapeScan *scan, LoadRequest request);

/* Puts what a source has made in memory, with its labels. */
bool load_place_assembly(const Call *call, const char *path, const Assembly *assembly,
                         bool asks_first);

/* For --watch: has the file loaded as it is whenever it changes. */
void load_remember(Lab *lab, const char *path);

#endif
