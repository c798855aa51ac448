/* Saves the lab every minute and on closing, and offers the earlier saves in the top bar. */
#ifndef KIMLAB_UI_SHELL_RESUME_H
#define KIMLAB_UI_SHELL_RESUME_H

#include "session/autosave.h"
#include "ui/shell.h"

#define RESUME_WIDTH 88.0F

typedef struct {
    Autosaves earlier;
    OwnAutosave own;
    double next_save_seconds;
    bool failing;
} Resume;

void resume_open(Resume *resume, Shell *shell);
void resume_update(Resume *resume, Shell *shell, double now_seconds);
void resume_save(Resume *resume, Shell *shell);

/* Takes its room from the left of `row`, if there is anything to offer. */
void resume_show(Resume *resume, Shell *shell, Rect *row);

#endif
