/* All that a lab can be fitted with. app/ fills it in, so that nothing below has to name an
 * instrument, a command or a pane. */
#ifndef KIMLAB_LAB_CATALOG_H
#define KIMLAB_LAB_CATALOG_H

#include "bench/device.h"

typedef struct {
    const BoardOps *const *boards;              /* Ends with NULL. The first is the default. */
    const DeviceOps *const *devices;            /* Ends with NULL. */
    const struct CommandGroup *const *commands; /* Ends with NULL. */

    /* Only the window has these. */
    const struct FaceOps *const *faces;   /* One for each device. */
    const struct PaneOps *const *panes;   /* By PaneId. */
    const struct BoardLook *const *looks; /* One for each board. */
} Catalog;

#endif
