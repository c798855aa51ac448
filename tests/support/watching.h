#ifndef KIMLAB_TESTS_SUPPORT_WATCHING_H
#define KIMLAB_TESTS_SUPPORT_WATCHING_H

#include "lab/lab.h"

/* Does for --watch what a front end does, until the files have settled. Failures are warnings. */
void follow_watched_files(Lab *lab);

#endif
