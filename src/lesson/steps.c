#include "lesson/steps.h"

#include <string.h>

#include "base/hash.h"
#include "base/text.h"
#include "lab/fitted.h"
#include "lesson/course.h"
#include "lesson/judge.h"
#include "lesson/starter.h"
#include "script/execute.h"
#include "session/session.h"

bool steps_outline(const Lab *lab, Outline *outline, Error *error)
{
    const Lesson *lesson = &lab->lesson;
    *outline = (Outline){0};
    if (!lesson_is_open(lesson)) {
        return FAIL(error, "no lesson is in progress; 'course' lists them");
    }
    return outline_read(lab->catalog, buffer_text(&lesson->text), outline, error) &&
           (lesson->step < outline->task_count ||
            FAIL(error, "the lesson has no step %zu", lesson->step + 1));
}

static bool run_part(Lab *lab, Statements part, const Source *source, Error *error)
{
    for (const Statement *next = part.first; next < part.end && !lab->quit; next++) {
        if (!outline_has_taken(next) &&
            !lab_execute_statement(lab, next->words, next->count, source, error)) {
            outline_blame(source, next->line, error);
            return false;
        }
    }
    return true;
}

static void add_button(Guide *guide, bool is_wanted, const char *label, const char *commands)
{
    if (is_wanted && guide->button_count < GUIDE_MAX_BUTTONS) {
        GuideButton *button = &guide->buttons[guide->button_count++];
        text_copy(button->label, sizeof button->label, label);
        text_copy(button->commands, sizeof button->commands, commands);
    }
}

/* The window has controls of its own for these. On the card they serve `click` and `card`. */
static void finish_card(Lab *lab, const Outline *outline)
{
    Lesson *lesson = &lab->lesson;
    Guide *guide = &lab->guide;
    const Task *task = &outline->tasks[lesson->step];
    const bool is_last = lesson->step + 1 == outline->task_count;
    text_format(guide->title, sizeof guide->title, "%zu of %zu: %s", lesson->step + 1,
                outline->task_count, task->title);
    lesson->own_button_count = guide->button_count;
    if (!guide->source.script[0]) {
        guide->source = lesson->source;
    }
    add_button(guide, task->trial_count > 0, "Check", "check");
    add_button(guide, task->hint_count > 0, "Hint", "learn hint");
    add_button(guide, task->has_solution, "Do it for me", "learn solution");
    add_button(guide, lesson->step > 0, "Back", "learn back");
    add_button(guide, !is_last || course_lesson_after(lesson->source.library_folder), "Next",
               "learn next");
    add_button(guide, is_last, "Start again", "learn 1");
}

static void record(Lab *lab, const Outline *outline)
{
    const Lesson *lesson = &lab->lesson;
    Error error;
    if (!progress_record(outline, lesson->step, lesson->is_solution_shown ? MARK_HELPED : MARK_DONE,
                         &error)) {
        lab_notify(lab, NOTICE_WARNING, "%s; your progress is not being remembered", error.message);
    }
}

/* In warp, since a set-up may key a program in or record a tape. */
static bool set_up(Lab *lab, const Outline *outline, const Task *task, const Source *source,
                   Error *error)
{
    const double speed = lab->speed;
    lab->speed = SPEED_MAX;
    const bool ok =
        run_part(lab, outline->set_up, source, error) && run_part(lab, task->set_up, source, error);
    lab->speed = lab->speed == SPEED_MAX ? speed : lab->speed;
    return ok;
}

bool steps_begin(Lab *lab, const char *text, const Source *source, const Outline *outline,
                 size_t step, Error *error)
{
    const Task *task = &outline->tasks[step];
    Lesson lesson = {.source = *source, .step = step, .has_starter = task->starter != NULL};
    buffer_append_text(&lesson.text, text);
    session_power_on(lab, fitted_remove_all(lab));
    lab->paused = false;
    text_copy(lab->guide.title, sizeof lab->guide.title, task->title);
    text_copy(lab->program, sizeof lab->program, lesson.source.library_folder);

    /* Even after a fault the lesson is there, so that its other steps can be reached. */
    const bool ok = set_up(lab, outline, task, &lesson.source, error);
    lesson_close(&lab->lesson);
    lesson.began_without_recording = !bench_unsaved(&lab->bench);
    lab->lesson = lesson;
    finish_card(lab, outline);
    user_memory_accept(&lab->user_memory, lab->board);
    if (task->starter) {
        starter_show(lab, task, STARTER_AS_LEFT);
    }
    if (ok && task->trial_count == 0) {
        record(lab, outline);
    }
    return ok;
}

static uint64_t hash_work(const Lab *lab)
{
    uint64_t hash = 0;
    for (uint32_t cell = 0; cell <= UINT16_MAX; cell++) {
        if (user_memory_holds_work(&lab->user_memory, lab->board, (uint16_t)cell)) {
            hash = hash_numbers((const uint64_t[]){hash, cell, lab->board->ram[cell]}, 3);
        }
    }
    return hash;
}

static void discard_recording(Lab *lab)
{
    const Frontend frontend = lab->frontend;
    Error ignored;
    lab->frontend.confirm = NULL;
    lab_execute(lab, "tape eject", &ignored);
    lab->frontend = frontend;
}

void steps_leave(Lab *lab, const Outline *outline)
{
    const Lesson *lesson = &lab->lesson;
    starter_put_away(lab, &outline->tasks[lesson->step]);
    const bool is_right = lesson->answer == ANSWER_RIGHT;
    if (lesson->has_starter || (is_right && lesson->right_work == hash_work(lab))) {
        user_memory_accept(&lab->user_memory, lab->board);
    }
    if (is_right && lesson->began_without_recording && bench_unsaved(&lab->bench) &&
        lesson->right_changes == lab->change_count) {
        discard_recording(lab);
    }
}

static void arrange_as(Lab *lab, Statements part)
{
    static const char *const arranging[] = {"layout", "pane", "show", NULL};
    Error ignored;
    for (const Statement *next = part.first; next < part.end; next++) {
        if (text_find_nocase(arranging, next->words[0].text) >= 0) {
            lab_execute_statement(lab, next->words, next->count, &lab->lesson.source, &ignored);
        }
    }
}

void steps_arrange_again(Lab *lab)
{
    const Source *source = &lab->lesson.source;
    Outline outline;
    Error ignored;
    if (steps_outline(lab, &outline, &ignored)) {
        const Task *task = &outline.tasks[lab->lesson.step];
        /* The library's lessons ask for it only once, before their text, so that it is not forced
         * on the user at each step. */
        if (source->library_folder[0]) {
            lab_execute_from(lab, "layout lesson", source, &ignored);
        }
        arrange_as(lab, outline.set_up);
        arrange_as(lab, task->set_up);
        if (task->starter) {
            starter_show(lab, task, STARTER_AS_LEFT);
        }
    }
    outline_free(&outline);
}

bool steps_check(Lab *lab, const Outline *outline, bool is_quiet, Error *error)
{
    Lesson *lesson = &lab->lesson;
    const Task *task = &outline->tasks[lesson->step];
    Error fault;
    if (task->trial_count == 0) {
        text_copy(lesson->verdict, sizeof lesson->verdict, "This step is only to be read.");
        return true;
    }
    if (!judge_answer(lab, task, &fault, error)) {
        return false;
    }
    if (!fault.message[0]) {
        lesson->answer = ANSWER_RIGHT;
        lesson->right_work = hash_work(lab);
        lesson->right_changes = lab->change_count;
        text_format(lesson->verdict, sizeof lesson->verdict, "Right.%s%s", task->praise ? " " : "",
                    task->praise ? task->praise : "");
        record(lab, outline);
    } else if (!is_quiet || lesson->answer == ANSWER_WRONG) {
        lesson->answer = ANSWER_WRONG;
        text_format(lesson->verdict, sizeof lesson->verdict, "Not yet. %s", fault.message);
    }
    return true;
}

bool steps_solve(Lab *lab, const Outline *outline, Error *error)
{
    Lesson *lesson = &lab->lesson;
    const Task *task = &outline->tasks[lesson->step];
    const Source source = lesson->source;
    if (!task->has_solution) {
        return FAIL(error, "this step comes without a solution");
    }
    lesson->is_solution_shown = lesson->is_solving = true;
    const bool ok = (!task->solution_source || starter_launch(lab, task, STARTER_SOLVED, error)) &&
                    run_part(lab, task->solution, &source, error);
    lesson->is_solving = false;
    return ok;
}
