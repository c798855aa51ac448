#ifndef KIMLAB_INSTRUMENTS_SCOPE_EXPORT_H
#define KIMLAB_INSTRUMENTS_SCOPE_EXPORT_H

#include "instruments/scope/scope.h"

/* By the extension: the screen as a .png; its signals as .csv or .vcd; or, as sound, all of the
 * first channel in use that is known exactly, up to 100 s. */
bool scope_export(Scope *scope, const char *path, Error *error);

#endif
