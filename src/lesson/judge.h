/* Tries an answer on spare copies of the lab, which leaves the learner's own as it is. */
#ifndef KIMLAB_LESSON_JUDGE_H
#define KIMLAB_LESSON_JUDGE_H

#include "lesson/outline.h"

/* Sets `fault` to what is wrong with the answer, or empties it. False if the check was cancelled
 * or the lesson itself has a fault. */
bool judge_answer(Lab *lab, const Task *task, Error *fault, Error *error);

#endif
