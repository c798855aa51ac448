/* Buttons and their kin. Each draws itself and says what the user did to it in this pass. */
#ifndef KIMLAB_UI_KIT_WIDGETS_H
#define KIMLAB_UI_KIT_WIDGETS_H

#include "ui/kit/ui.h"

typedef struct {
    const char *label;
    const char *name; /* For tests, where the label is a symbol or changes. */
    const char *tip;
    bool on;
    bool disabled;
    bool flat;   /* No face until the pointer is on it. */
    Color color; /* Of the label; 0 for the usual. */
} Button;

/* These return true when clicked. */
bool widget_button(Ui *ui, Rect rect, const char *label);
bool widget_toggle(Ui *ui, Rect rect, const char *label, bool on);
bool widget_button_with(Ui *ui, Rect rect, Button button);
bool widget_checkbox(Ui *ui, Rect rect, const char *label, bool on);

/* The width that suits a button with this label. */
float widget_width(Ui *ui, const char *label);

/* Equal toggles side by side; `labels` ends with NULL. Returns the one clicked, or -1. */
int widget_tabs(Ui *ui, Rect rect, const char *const *labels, int current);

/* A value between two buttons, named `NAME-` and `NAME+`. Returns -1, 0 or 1; the wheel works. */
int widget_stepper(Ui *ui, Rect rect, const char *name, const char *value);

void widget_progress(Ui *ui, Rect rect, double fraction_done);

/* The shadowed ground of anything that floats. */
void widget_popup(Ui *ui, Rect rect, float radius);

/* Dims the window, moves to `layer` and draws a titled box. Returns the room inside it, which has
 * the size asked for if the window allows. */
Rect widget_dialog(Ui *ui, Layer layer, const char *title, float width, float height);

#endif
