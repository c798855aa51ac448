/* Messages to the user. A short one goes in the top bar; a long one, or a failure, floats over the
 * panes until it is clicked or has had its time. */
#ifndef KIMLAB_UI_SHELL_NOTICES_H
#define KIMLAB_UI_SHELL_NOTICES_H

#include "ui/kit/kit.h"

enum { NOTICE_LIMIT = 3 };

typedef struct {
    char text[ERROR_MESSAGE_SIZE];
    bool failure;
    double until_seconds; /* 0 until it is first shown. */
} Notice;

typedef struct {
    Notice notices[NOTICE_LIMIT]; /* The oldest first. */
    size_t count;
} Notices;

void notices_add(Notices *notices, const char *text, bool failure);

/* `bar` is the free part of the top bar, and `room` where the others may float. */
void notices_show(Notices *notices, Ui *ui, Rect bar, Rect room);

#endif
