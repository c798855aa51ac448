#ifndef KIMLAB_LAB_STATUS_H
#define KIMLAB_LAB_STATUS_H

#include "board/status.h"
#include "lab/lab.h"

/* Of the selected machine, with what the teletype's paper adds about a tape that is being read. */
Status status_of_lab(Lab *lab);

#endif
