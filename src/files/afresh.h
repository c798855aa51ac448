/* A file of the user's should not inherit a library program's vectors, wiring, card and symbols. */
#ifndef KIMLAB_FILES_AFRESH_H
#define KIMLAB_FILES_AFRESH_H

#include "script/call.h"

/* Just before a program goes into memory: clears the bench, if the user agrees. False if the user
 * wants no load after all. */
bool afresh_offer(const Call *call, const char *name);

#endif
