/* Taking a lesson: beginning a step, and what the learner can ask for in it. */
#ifndef KIMLAB_LESSON_STEPS_H
#define KIMLAB_LESSON_STEPS_H

#include "lesson/outline.h"

/* The outline of the lesson in progress, which has its step. Free it even on failure. */
bool steps_outline(const Lab *lab, Outline *outline, Error *error);

/* Switches the lab off and on, and sets the step up. `text` is what the outline was read from. */
bool steps_begin(Lab *lab, const char *text, const Source *source, const Outline *outline,
                 size_t step, Error *error);

/* The step is being left, so its untouched tabs close. A right answer, in memory or on tape, has
 * served its purpose and is not asked about; whatever the user has made since then still is. */
void steps_leave(Lab *lab, const Outline *outline);

/* After a snapshot has been loaded: arranges the window as its step did, if it has a lesson. */
void steps_arrange_again(Lab *lab);

/* Sets the lesson's answer and verdict. If `is_quiet`, a wrong answer is told only in place of an
 * earlier verdict. */
bool steps_check(Lab *lab, const Outline *outline, bool is_quiet, Error *error);

bool steps_solve(Lab *lab, const Outline *outline, Error *error);

#endif
