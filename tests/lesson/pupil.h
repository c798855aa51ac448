/* A lab for one test, and a person who takes lessons on it. */
#ifndef KIMLAB_TESTS_LESSON_PUPIL_H
#define KIMLAB_TESTS_LESSON_PUPIL_H

#include "lab/lab.h"
#include "support/support.h"

Lab *pupil_lab(void);
void pupil_leave(void);

/* What the last of the commands printed, or the message of their failure. Valid until the next. */
const char *pupil_does(const char *format, ...) PRINTF_LIKE(1, 2);
const char *pupil_fails(const char *commands);

/* Runs the step's starter with these lines in its gap. A | parts them. */
void pupil_writes(const char *lines);

#endif
