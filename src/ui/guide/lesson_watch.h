/* Has the answer checked whenever the learner has done something and then paused. A wrong answer
 * is told only after an attempt: GO, F5, or a button of the step. */
#ifndef KIMLAB_UI_GUIDE_LESSON_WATCH_H
#define KIMLAB_UI_GUIDE_LESSON_WATCH_H

#include "ui/shell.h"

typedef struct {
    bool is_watching;
    uint32_t clearings; /* Tells this visit to a step from the next. */
    uint64_t seen;
    Cycle started_at; /* When a command last started a program. */
    double changed_seconds;
    bool is_due, is_attempt;
} LessonWatch;

void lesson_watch_tick(LessonWatch *watch, Shell *shell);
void lesson_watch_update(LessonWatch *watch, Shell *shell);

#endif
