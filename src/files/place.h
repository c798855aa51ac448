/* Puts an image straight into a machine's memory, and leaves the machine in its monitor. */
#ifndef KIMLAB_FILES_PLACE_H
#define KIMLAB_FILES_PLACE_H

#include "files/contents.h"
#include "script/call.h"

/* All or nothing. Passes on the contents' warnings, and says what went where. `name` is for the
 * messages. What is skipped is taken out of the image. With `asks_first`, the user's own changes
 * are replaced only if the user agrees. */
bool place_contents(const Call *call, const char *name, Contents *contents, bool asks_first);

/* For every writer of memory: warns if what it has saved holds a hole of a damaged record. */
void place_warn_of_holes(Lab *lab, const char *path, ImageBlock saved);

/* Hands each of the lines to the front end as a warning. */
void place_pass_on(Lab *lab, const Buffer *lines);

#endif
