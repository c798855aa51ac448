/* The {NAME}s in the commands of a trial. */
#ifndef KIMLAB_LESSON_PLACEHOLDERS_H
#define KIMLAB_LESSON_PLACEHOLDERS_H

#include "lesson/outline.h"

/* Appends the word with each filled in: a value of the `trial` line `head`, `result`, a register,
 * a KEY of the last result, or the byte at an address. {{ is a brace. */
bool placeholders_fill(Lab *lab, const Statement *head, Word word, Buffer *filled, Error *error);

#endif
