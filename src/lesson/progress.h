/* Which steps the user has done. A step is known by its title and its lesson's, so a lesson may be
 * moved, corrected or extended. Each has a small file of its own in the user's data folder, so no
 * window or browser tab ever writes over what another has learnt. */
#ifndef KIMLAB_LESSON_PROGRESS_H
#define KIMLAB_LESSON_PROGRESS_H

#include "lesson/outline.h"

typedef enum { MARK_OPEN, MARK_HELPED, MARK_DONE } StepMark; /* HELPED: with the solution. */

StepMark progress_mark(const Outline *outline, size_t step);

/* Never lowers a mark. */
bool progress_record(const Outline *outline, size_t step, StepMark mark, Error *error);

/* Of all lessons. */
bool progress_forget(Error *error);

#endif
