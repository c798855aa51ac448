/* The guide card: what a script tells the person at the window. */
#ifndef KIMLAB_LAB_GUIDE_H
#define KIMLAB_LAB_GUIDE_H

#include "lab/bindings.h"
#include "lab/source.h"
#include "sim/state.h"

enum { GUIDE_MAX_BUTTONS = 12 };

typedef struct {
    char label[64];
    char commands[2048];
} GuideButton;

typedef struct {
    char title[128]; /* Empty on a plain start. */
    char text[4096]; /* Paragraphs, parted by LF. */
    char note[256];  /* The small print, such as the wiring. */
    GuideButton buttons[GUIDE_MAX_BUTTONS];
    size_t button_count;
    Source source; /* Of the buttons' commands. */
    Bindings bindings;
} Guide;

void guide_state(Guide *guide, State *state);

#endif
