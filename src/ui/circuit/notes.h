/* What is said beside the board: about a part, about a pin, and about the latest cycles. */
#ifndef KIMLAB_UI_CIRCUIT_NOTES_H
#define KIMLAB_UI_CIRCUIT_NOTES_H

#include "ui/circuit/pins.h"

/* `pin` may be NULL, and with no `part` either it says what can be done. Returns the height that
 * it takes; with a `rect` of no height it only measures. */
float notes_on_part(Ui *ui, Rect rect, const BusWatch *watch, const Part *part, const Pin *pin);

/* What can be done, in as many words as fit; nothing if there is too little room. */
void notes_on_use(Ui *ui, Rect rect);

/* As many cycles as fit, up to the one that is shown. */
void notes_on_cycles(Ui *ui, Rect rect, const BusWatch *watch);

/* That cycle in one line. */
void notes_on_cycle(Ui *ui, Rect row, const BusWatch *watch);

#endif
