/* Finds in the window's map what looks unfinished: text that is cut short or runs into other text,
 * and controls that are squeezed or lie on each other. The window must have the usual density. */
#ifndef KIMLAB_TESTS_UI_TIDINESS_H
#define KIMLAB_TESTS_UI_TIDINESS_H

#include "base/buffer.h"

/* Appends a line for each fault, which begins with `scene`. */
void tidiness_list_faults(const char *map, const char *scene, Buffer *faults);

#endif
