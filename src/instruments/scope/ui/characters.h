#ifndef KIMLAB_INSTRUMENTS_SCOPE_UI_CHARACTERS_H
#define KIMLAB_INSTRUMENTS_SCOPE_UI_CHARACTERS_H

#include "instruments/scope/ui/scope_screen.h"

#define CHARACTERS_HEIGHT 17.0F

/* Draws each decoded character in a box as long as its frame, in a strip from `top` down. */
void characters_draw(Ui *ui, const Sight *sight, const Decoding *decoding, float top);

#endif
