/* The replica and the cards that the user has fitted, which outlast a change of program. */
#ifndef KIMLAB_LAB_FITTED_H
#define KIMLAB_LAB_FITTED_H

#include "lab/lab.h"
#include "lab/library.h"

/* The board's own name gives NULL, which is the original. The error lists the names. */
bool fitted_find_replica(const BoardOps *ops, const char *name, const Replica **replica,
                         Error *error);

/* The main board as it would be with none but its RAM cards. The caller frees it. */
BoardCopy *fitted_copy_with_only_ram(const Lab *lab);

/* Between these a library program is set up, and cards in its way are detached with a notice.
 * `binary` may be NULL. */
void fitted_begin_program(Lab *lab, const LibraryBinary *binary);
void fitted_end_program(Lab *lab);

/* For a lesson, before the power is switched on. Returns the RAM layout to switch on with. */
unsigned fitted_remove_all(Lab *lab);

#endif
