/* For tapes that are nothing but their records, such as a .cas. */
#ifndef KIMLAB_TAPE_LAY_OUT_H
#define KIMLAB_TAPE_LAY_OUT_H

#include "tape/scan.h"

/* Gives the records the times, and the scan the envelope, of the signal that they would make. */
void tape_lay_out(TapeScan *scan);

#endif
