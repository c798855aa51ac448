#ifndef KIMLAB_INSTRUMENTS_SCOPE_UI_PHOTOGRAPH_H
#define KIMLAB_INSTRUMENTS_SCOPE_UI_PHOTOGRAPH_H

#include "instruments/scope/scope.h"

/* Saves the screen with its scales and readouts as a PNG, whose size does not follow the window's.
 */
bool photograph_save(Scope *scope, const char *path, Error *error);

#endif
