/* Beginning a lesson, and taking it. */
#include <string.h>

#include "base/parse.h"
#include "base/quote.h"
#include "lesson/course.h"
#include "lesson/starter.h"
#include "lesson/steps.h"
#include "script/call.h"
#include "script/execute.h"

static bool is_allowed(const Call *call)
{
    return (!call->lab->trial && !call->lab->lesson.is_solving) ||
           CALL_FAIL(call, "this cannot be part of a lesson");
}

static bool execute(const Call *call, const char *command, const char *argument)
{
    return lab_execute_words(call->lab, (const char *[]){command, argument, NULL}, call->source,
                             call->error);
}

static bool run_lesson(Call *call)
{
    Buffer text = {0};
    buffer_append_text(&text, "lesson ");
    quote_text(&text, call_text(call, 0));
    buffer_printf(&text, ";%s", call_text(call, 1));
    Outline outline;
    bool ok = outline_read(call->lab->catalog, buffer_text(&text), &outline, call->error);
    if (!ok) {
        outline_blame(call->source, outline.fault_line, call->error);
    }
    ok = ok && is_allowed(call) && call_may_discard_memory(call) &&
         steps_begin(call->lab, buffer_text(&text), call->source, &outline, 0, call->error);
    outline_free(&outline);
    buffer_free(&text);
    return ok;
}

static bool go_to_step(const Call *call, const Outline *outline, size_t step)
{
    Lab *lab = call->lab;
    steps_leave(lab, outline);
    return call_may_discard_memory(call) &&
           steps_begin(lab, buffer_text(&lab->lesson.text), &lab->lesson.source, outline, step,
                       call->error);
}

static bool go_on(const Call *call, const Outline *outline)
{
    Lab *lab = call->lab;
    if (lab->lesson.step + 1 < outline->task_count) {
        return go_to_step(call, outline, lab->lesson.step + 1);
    }
    const LibraryProgram *next = course_lesson_after(lab->lesson.source.library_folder);
    if (!next) {
        return CALL_FAIL(call, "this is the last step");
    }
    steps_leave(lab, outline);
    return execute(call, "program", next->name);
}

static bool begin_again(const Call *call, const Outline *outline)
{
    Lab *lab = call->lab;
    const Task *task = &outline->tasks[lab->lesson.step];
    if (!go_to_step(call, outline, lab->lesson.step)) {
        return false;
    }
    if (task->starter) {
        starter_show(lab, task, STARTER_AFRESH);
    }
    return true;
}

static bool give_hint(const Call *call, const Task *task)
{
    Lesson *lesson = &call->lab->lesson;
    if (task->hint_count == 0) {
        return CALL_FAIL(call, "this step comes without a hint");
    }
    lesson->hints_shown = MIN(lesson->hints_shown + 1, task->hint_count);
    call_print(call, "%s\n", task->hints[lesson->hints_shown - 1]);
    return true;
}

static bool give_solution(const Call *call, const Outline *outline, const Task *task)
{
    if (!steps_solve(call->lab, outline, call->error)) {
        return false;
    }
    if (task->solution_source) {
        call_print(call, "%s", task->solution_source);
    }
    return true;
}

static bool use_starter(const Call *call, const Task *task)
{
    if (!task->starter) {
        return CALL_FAIL(call, "this step has no source");
    }
    if (call_is(call, 0, "run")) {
        return starter_launch(call->lab, task, STARTER_AS_LEFT, call->error);
    }
    starter_show(call->lab, task, STARTER_AS_LEFT);
    call_print(call, "%s", task->starter);
    return true;
}

static bool learn(const Call *call, const Outline *outline)
{
    const size_t step = call->lab->lesson.step;
    const Task *task = &outline->tasks[step];
    uint64_t number = 0;
    if (call_is(call, 0, "next")) {
        return go_on(call, outline);
    }
    if (call_is(call, 0, "back")) {
        return (step > 0 || CALL_FAIL(call, "this is the first step")) &&
               go_to_step(call, outline, step - 1);
    }
    if (call_is(call, 0, "again")) {
        return begin_again(call, outline);
    }
    if (call_is(call, 0, "hint")) {
        return give_hint(call, task);
    }
    if (call_is(call, 0, "solution")) {
        return give_solution(call, outline, task);
    }
    if (call_is(call, 0, "source") || call_is(call, 0, "run")) {
        return use_starter(call, task);
    }
    if (call_is(call, 0, "leave")) {
        steps_leave(call->lab, outline);
        lesson_close(&call->lab->lesson);
        call->lab->guide = (Guide){0};
        call->lab->program[0] = '\0';
        return true;
    }
    if (!parse_count(call_text(call, 0), UINT64_MAX, &number)) {
        return CALL_USAGE(call);
    }
    return call_count(call, 0, 1, outline->task_count, &number) &&
           go_to_step(call, outline, (size_t)number - 1);
}

static bool check(const Call *call, const Outline *outline)
{
    const bool is_quiet = call_is(call, 0, "quietly");
    if (call->count > 0 && !is_quiet) {
        return CALL_USAGE(call);
    }
    if (!steps_check(call->lab, outline, is_quiet, call->error)) {
        return false;
    }
    if (!is_quiet) {
        call_print(call, "%s\n", call->lab->lesson.verdict);
    }
    return true;
}

static bool with_outline(const Call *call, bool (*run)(const Call *call, const Outline *outline))
{
    Outline outline = {0};
    const bool ok = is_allowed(call) &&
                    call_blame_unless(call, steps_outline(call->lab, &outline, call->error)) &&
                    run(call, &outline);
    outline_free(&outline);
    return ok;
}

static bool leave_step(const Call *call, const Outline *outline)
{
    steps_leave(call->lab, outline);
    return true;
}

/* A lesson of the library, at its first step or another. */
static bool open_lesson(const Call *call, const LibraryProgram *program)
{
    Outline outline;
    uint64_t step = 1;
    const bool ok =
        outline_read(call->lab->catalog, course_script(program), &outline, call->error) &&
        (call->count == 1 || call_count(call, 1, 1, outline.task_count, &step));
    outline_free(&outline);
    return ok && (!lesson_is_open(&call->lab->lesson) || with_outline(call, leave_step)) &&
           execute(call, "program", program->name) &&
           (step == 1 || execute(call, "learn", call_text(call, 1)));
}

static bool run_learn(Call *call)
{
    const LibraryProgram *program = library_find_program(call_text(call, 0));
    if (course_has(program)) {
        return is_allowed(call) && open_lesson(call, program);
    }
    if (call->count > 1) {
        return CALL_FAIL(call, "there is no lesson '%.40s'; 'course' lists them",
                         call_text(call, 0));
    }
    return with_outline(call, learn);
}

static bool run_check(Call *call)
{
    return with_outline(call, check);
}

static void print_lesson(const Call *call, const CourseLesson *lesson)
{
    static const char signs[] = {[MARK_OPEN] = ' ', [MARK_HELPED] = '~', [MARK_DONE] = 'x'};
    const Outline *outline = &lesson->outline;
    call_print(call, "%s: %s, %zu of %zu done\n",
               lesson->program ? lesson->program->name : path_name(call->lab->lesson.source.script),
               outline->title, lesson->done_count, outline->task_count);
    for (size_t step = 0; step < outline->task_count; step++) {
        call_print(call, "  [%c] %zu %s\n", signs[lesson->marks[step]], step + 1,
                   outline->tasks[step].title);
    }
}

static bool run_course(Call *call)
{
    if (call->count > 0 && !call_is(call, 0, "reset")) {
        return CALL_USAGE(call);
    }
    if (call->count > 0) {
        return (lab_confirm(call->lab, (Choice){"Forget your progress?", .yes_label = "Forget"},
                            "Every step of every lesson will count as not done. What you have "
                            "written in the editor stays.") ||
                CALL_FAIL(call, "not reset, as you chose")) &&
               progress_forget(call->error);
    }
    Course course = course_read(call->lab);
    for (size_t i = 0; i < course.count; i++) {
        print_lesson(call, &course.lessons[i]);
    }
    course_free(&course);
    call->lab->course_showings++;
    return true;
}

static const Command commands[] = {
    {"course", "[reset]", 0, 1, COMMAND_BLOCKS, run_course,
     .help = "Show the lessons and how far you have come, or forget that"},
    {"learn", "LESSON [STEP]|STEP|next|back|again|hint|solution|source|run|leave", 1, 2,
     COMMAND_BLOCKS, run_learn,
     .help = "Begin a lesson or a step, ask for help, or show or run its source"},
    {"check", "[quietly]", 0, 1, COMMAND_BLOCKS, run_check,
     .help = "Try your answer to the step on a copy of the lab, and print the verdict",
     .traits = COMMAND_CHANGES_NOTHING},
    {"lesson", "\"TITLE\" [\"STEPS\"]", 1, 2, COMMAND_BLOCKS, run_lesson,
     .help = "Take the rest of the script as a lesson, and begin its first step",
     .traits = COMMAND_TAKES_REST},
};

const CommandGroup lesson_commands = {SECTION_LESSONS, commands, COUNT_OF(commands)};
