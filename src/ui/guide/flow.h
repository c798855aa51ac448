/* The parts of a card. Each is laid out from the top of `room`, and gives its height with the gap
 * below it. */
#ifndef KIMLAB_UI_GUIDE_FLOW_H
#define KIMLAB_UI_GUIDE_FLOW_H

#include "lab/guide.h"
#include "ui/kit/kit.h"

#define FLOW_MARGIN 2.0F
#define FLOW_GAP 9.0F

float flow_text(Ui *ui, Rect room, TextStyle style, const char *text, bool shown);

/* Sets `clicked` to the index of one that is. With NULL they are only measured. */
float flow_buttons(Ui *ui, const GuideButton *buttons, size_t count, Rect room, int *clicked);

/* As scroll_end. Where more follows below, the last line fades out. */
void flow_scroll_end(Ui *ui, Scroll *scroll);

/* A long title is drawn smaller before it is cut short. */
void flow_title(Ui *ui, Rect row, const char *title);

#endif
