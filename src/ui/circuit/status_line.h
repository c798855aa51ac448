/* The line that says why the LEDs are dark. */
#ifndef KIMLAB_UI_CIRCUIT_STATUS_LINE_H
#define KIMLAB_UI_CIRCUIT_STATUS_LINE_H

#include "board/status.h"
#include "ui/shell.h"

#define STATUS_LINE_HEIGHT 18.0F

/* Starts zeroed. */
typedef struct {
    Status status; /* With STATUS_DISPLAY_LIT nothing is said. */
    double changed_at_seconds;
} StatusLine;

/* Call in every frame. The line follows slowly enough to be read. */
void status_line_follow(StatusLine *line, Status status, double now_seconds);

/* As near to `middle_x` as `room` allows. */
void status_line_show(const StatusLine *line, Shell *shell, Rect room, float middle_x,
                      bool keys_wait);

#endif
