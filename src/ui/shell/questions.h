/* Questions in a modal box, one at a time. */
#ifndef KIMLAB_UI_SHELL_QUESTIONS_H
#define KIMLAB_UI_SHELL_QUESTIONS_H

#include "ui/shell.h"

typedef struct OpenQuestion OpenQuestion;

typedef struct {
    OpenQuestion *first;
} Questions;

void questions_add(Questions *questions, const Question *question);
void questions_show(Questions *questions, Shell *shell);

/* Drops them unanswered. */
void questions_free(Questions *questions);

#endif
