/* A step's sources: the starter that the learner completes, and the solution. In the editor they
 * are new texts, which are in no file. */
#ifndef KIMLAB_LESSON_STARTER_H
#define KIMLAB_LESSON_STARTER_H

#include "lesson/outline.h"

typedef enum {
    STARTER_AS_LEFT, /* What the learner has made of it, if its tab is open. */
    STARTER_AFRESH,  /* Undo brings the learner's text back. */
    STARTER_SOLVED,  /* In a tab of its own. */
} StarterVersion;

/* Appends the starter with `answer` in its gap; or just `answer`, if it has none. */
void starter_complete(const char *starter, const char *answer, Buffer *text);

/* Brings it forward in the editor. Without a window, nothing. */
void starter_show(Lab *lab, const Task *task, StarterVersion version);

/* Does the same, and then what F5 does; also without a window. */
bool starter_launch(Lab *lab, const Task *task, StarterVersion version, Error *error);

/* Closes the step's tabs, unless the learner has written in them. */
void starter_put_away(Lab *lab, const Task *task);

#endif
