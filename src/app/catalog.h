#ifndef KIMLAB_APP_CATALOG_H
#define KIMLAB_APP_CATALOG_H

#include "lab/catalog.h"

/* The boards, the devices and the commands: all that a lab without a window needs. */
extern const Catalog core_catalog;

#endif
