#include "lab/lesson.h"

#include "base/text.h"
#include "lab/guide.h"

void lesson_close(Lesson *lesson)
{
    buffer_free(&lesson->text);
    *lesson = (Lesson){0};
}

void lesson_state(Lesson *lesson, State *state)
{
    Source *source = &lesson->source;
    state_enter(state, "lesson");
    state_buffer(state, "text", &lesson->text, 2 * (size_t)SCRIPT_MAX_BYTES);
    state_text(state, "script", source->script, sizeof source->script);
    state_text(state, "library_folder", source->library_folder, sizeof source->library_folder);
    STATE_BELOW(state, "step", lesson->step, LESSON_MOST_STEPS);
    STATE_BELOW(state, "hints", lesson->hints_shown, LESSON_MOST_HINTS + 1);
    state_value(state, "solution", &lesson->is_solution_shown);
    state_value(state, "starter", &lesson->has_starter);
    STATE_BELOW(state, "buttons", lesson->own_button_count, GUIDE_MAX_BUTTONS + 1);
    STATE_BELOW(state, "answer", lesson->answer, ANSWER_KIND_COUNT);
    state_text(state, "verdict", lesson->verdict, sizeof lesson->verdict);
    state_leave(state);

    lesson->began_without_recording &= !state->loading;

    /* A snapshot may come from anyone, so its lesson counts as a dropped script. */
    if (state->loading && lesson_is_open(lesson)) {
        source->dropped = true;
        if (!source->script[0]) {
            text_copy(source->script, sizeof source->script, "lesson");
        }
    }
}
