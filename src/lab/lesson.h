/* The lesson in progress: its text, and how far the learner has come. src/lesson/ gives it meaning.
 */
#ifndef KIMLAB_LAB_LESSON_H
#define KIMLAB_LAB_LESSON_H

#include "lab/source.h"
#include "sim/state.h"

enum { LESSON_MOST_STEPS = 40, LESSON_MOST_HINTS = 8, TRIAL_TEXT_SIZE = 400 };

/* These numbers are stored in snapshots. */
typedef enum { ANSWER_UNCHECKED, ANSWER_WRONG, ANSWER_RIGHT, ANSWER_KIND_COUNT } AnswerKind;

typedef struct {
    Buffer text; /* From its `lesson` command on. Empty while no lesson is in progress. */
    Source source;
    size_t step; /* From 0. */
    size_t hints_shown;
    bool is_solution_shown;
    bool has_starter;        /* The step is done in the editor. */
    size_t own_button_count; /* The card's first buttons are the step's, and the rest standard. */
    AnswerKind answer;
    char verdict[ERROR_MESSAGE_SIZE];

    /* The rest is no part of the state. */
    bool is_solving;
    bool began_without_recording;
    uint64_t right_work;    /* A hash of the user's part of the memory when the answer was right. */
    uint32_t right_changes; /* The lab's `change_count` then. */
} Lesson;

/* In a spare lab on which an answer is being tried. */
typedef struct {
    char given[TRIAL_TEXT_SIZE];     /* The opening words of a verdict. */
    char suspicion[TRIAL_TEXT_SIZE]; /* If not empty, it explains any fault that is found. */
    bool keeps_running;              /* The learner's program has been left running. */
    bool is_wrong; /* The command has failed because of the answer, and not of the lesson. */
} Trial;

static inline bool lesson_is_open(const Lesson *lesson)
{
    return lesson->text.size > 0;
}

void lesson_close(Lesson *lesson);
void lesson_state(Lesson *lesson, State *state);

#endif
