#include "ui/guide/lesson_watch.h"

#include "base/hash.h"
#include "base/text.h"
#include "lab/status.h"

#define PAUSE_SECONDS 0.3

void lesson_watch_tick(LessonWatch *watch, Shell *shell)
{
    const Lab *lab = shell_lab(shell);
    if (watch->is_watching && lab->board->keys_down && !lab->lesson.has_starter) {
        const int go = text_find_nocase(lab->board->ops->keys, "GO");
        watch->is_attempt |= go >= 0 && lab->board->keys_down >> go & 1;
    }
}

/* The answer to a step with a source changes only when a program is loaded. Any other can change
 * with each key or knob, or by itself, as when the display lights after a tape has been read. */
static uint64_t signs_of_work(Lab *lab)
{
    if (lab->lesson.has_starter) {
        return lab->board->activity.redirected_at;
    }
    const uint64_t signs[] = {lab->change_count, status_of_lab(lab).kind == STATUS_DISPLAY_LIT};
    return hash_numbers(signs, COUNT_OF(signs));
}

void lesson_watch_update(LessonWatch *watch, Shell *shell)
{
    Lab *lab = shell_lab(shell);
    const Lesson *lesson = &lab->lesson;
    if (!lesson_is_open(lesson)) {
        watch->is_watching = false;
        return;
    }
    const double now_seconds = shell_ui(shell)->seconds;
    const uint64_t signs = signs_of_work(lab);
    const Cycle started_at = lab->board->activity.redirected_at;
    if (!watch->is_watching || watch->clearings != lab->user_memory.clearings) {
        *watch = (LessonWatch){true, lab->user_memory.clearings, signs, .started_at = started_at};
        /* A script may have run an answer before the first frame of the step. */
        watch->is_due = watch->is_attempt = lesson->has_starter &&
                                            lesson->answer == ANSWER_UNCHECKED &&
                                            lab->user_memory.files.count > 0;
    }
    if (signs != watch->seen) {
        watch->seen = signs;
        watch->changed_seconds = now_seconds;
        watch->is_due = true;
        watch->is_attempt |= started_at != watch->started_at;
        watch->started_at = started_at;
    }
    if (!watch->is_due || now_seconds - watch->changed_seconds < PAUSE_SECONDS ||
        lab->board->keys_down || shell_is_busy(shell)) {
        return;
    }
    /* Once a step on the keypad is done, the learner may play on without undoing that. */
    if (lesson->has_starter || lesson->answer != ANSWER_RIGHT) {
        shell_command(shell, "check%s", watch->is_attempt ? "" : " quietly");
    }
    watch->is_due = watch->is_attempt = false;
}
