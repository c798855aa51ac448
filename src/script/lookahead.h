/* What commands will do, found by reading them before they run. */
#ifndef KIMLAB_SCRIPT_LOOKAHEAD_H
#define KIMLAB_SCRIPT_LOOKAHEAD_H

#include "lab/lab.h"

/* History costs time, so `kimlab run` starts it only if the commands, or the scripts that they
 * name, go back in time. */
void lookahead_start_history(Lab *lab, const char *commands, const char *script_path);
void lookahead_start_history_for_file(Lab *lab, const char *path);

/* Whether the command line means to close the window by itself, so that nobody may be watching. */
bool lookahead_quits(const Catalog *catalog, const Options *options);

#endif
