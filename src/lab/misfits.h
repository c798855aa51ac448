/* Tells the user of a program that was written for a 65C02, or for the original ROM's insides. */
#ifndef KIMLAB_LAB_MISFITS_H
#define KIMLAB_LAB_MISFITS_H

#include "lab/lab.h"

void misfits_watch(Lab *lab);

#endif
