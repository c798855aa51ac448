/* Marks a file as one running kimlab's own. The mark ends with the process, however that ends. */
#ifndef KIMLAB_HOST_HOLD_H
#define KIMLAB_HOST_HOLD_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    intptr_t descriptor;
} FileHold;

/* False only if another holds it: where there is no way to tell, it succeeds. The file need not
 * exist, and may be replaced while it is held. */
bool file_hold(const char *path, FileHold *hold);

void file_let_go(const char *path, FileHold hold);

#endif
