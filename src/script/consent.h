/* What a script may do only if the user agrees. */
#ifndef KIMLAB_SCRIPT_CONSENT_H
#define KIMLAB_SCRIPT_CONSENT_H

#include "script/command.h"

/* Whether the machine may read and write the files in `folder`. The user's own command needs no
 * question, unless the folder's name comes out of a file, as from a snapshot. */
bool consent_for_folder(const Call *call, const char *folder, bool is_from_file);

#endif
