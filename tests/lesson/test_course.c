/* Every step of the library's lessons, with right and wrong answers. */
#include "lesson/course.h"
#include "lesson/pupil.h"

typedef struct {
    const char *lesson; /* Only in the row that begins one. */
    size_t step;
    const char *answer;
    const char *verdict; /* NULL for a right answer. */
} Row;

static const Row rows[] = {
#define LESSON(name) {.lesson = (name)},
#define RIGHT(step, answer) {NULL, step, answer, NULL},
#define WRONG(step, answer, verdict) {NULL, step, answer, verdict},
#include "lesson/answers.def"
    {.lesson = ""},
};

static const LibraryProgram *lesson_number(int number)
{
    const LibraryProgram *program = library_programs;
    while (program->name && (!course_has(program) || number-- > 0)) {
        program++;
    }
    return program->name ? program : NULL;
}

static void assert_verdict(const char *lesson, size_t step, const char *answer, const char *start,
                           const char *part)
{
    const char *verdict = pupil_does("check");
    ck_assert_msg(strncmp(verdict, start, strlen(start)) == 0 && strstr(verdict, part),
                  "%s %zu, with %s: wanted '%s ... %s', but got: %s", lesson, step, answer, start,
                  part, verdict);
}

static void try_answers(const char *lesson, size_t step, bool has_source)
{
    const Row *row = rows;
    while (row->lesson == NULL || (row->lesson[0] && strcmp(row->lesson, lesson) != 0)) {
        row++;
    }
    ck_assert_msg(row->lesson[0], "answers.def lacks %s", lesson);
    bool has_kind[2] = {false, false};
    for (row++; !row->lesson; row++) {
        if (row->step == step) {
            pupil_does("learn again");
            if (has_source) {
                pupil_writes(row->answer);
            } else {
                pupil_does("%s", row->answer);
            }
            assert_verdict(lesson, step, row->answer, row->verdict ? "Not yet." : "Right.",
                           row->verdict ? row->verdict : "");
            has_kind[row->verdict != NULL] = true;
        }
    }
    ck_assert_msg(has_kind[0] && has_kind[1], "%s %zu needs a right and a wrong answer", lesson,
                  step);
}

START_TEST(each_step_tells_right_from_wrong)
{
    const LibraryProgram *program = lesson_number(_i);
    CourseLesson lesson;
    ck_assert(course_read_lesson(pupil_lab()->catalog, course_script(program), &lesson));
    ck_assert_str_eq(lesson.outline.title, program->title);
    /* From the last, so that no step can lean on the one before it. */
    for (size_t step = lesson.outline.task_count; step > 0; step--) {
        const Task *task = &lesson.outline.tasks[step - 1];
        ck_assert(task->hint_count > 0 && task->praise);
        pupil_does("learn %s %zu", program->name, step);
        assert_verdict(program->name, step, "nothing", "Not yet.",
                       task->starter ? "No program with the label" : "");
        if (task->starter) {
            pupil_writes("");
            assert_verdict(program->name, step, "the starter", "Not yet.", "");
        }
        pupil_does("learn solution; wait 20ms");
        assert_verdict(program->name, step, "the solution", "Right.", task->praise);
        try_answers(program->name, step, task->starter);
    }
    outline_free(&lesson.outline);
    pupil_leave();
}

START_TEST(next_leads_from_one_lesson_to_the_next)
{
    assert_contains(pupil_does("learn lesson-memory 4; click Next; card"),
                    "1 of 4: Load and store");
    assert_contains(pupil_does("course"), "first-steps: First steps, 0 of 6 done\n");
    pupil_does("learn lesson-sampling 4");
    assert_contains(pupil_fails("learn next"), "this is the last step");
    assert_contains(pupil_fails("learn lesson-loops 9"), "1 to 4");
    assert_contains(pupil_fails("learn clock 1"), "there is no lesson 'clock'");
    assert_contains(pupil_does("card"), "4 of 4: Sample fast enough");
    pupil_leave();
}

START_TEST(the_buttons_of_an_earlier_release_lead_into_the_lesson)
{
    Lab *lab = pupil_lab();
    pupil_does("title Old; button Next \"script step.lab\"");
    strcpy(lab->guide.source.library_folder, "first-steps");
    assert_contains(pupil_does("click Next; card"), "4 of 6: One step at a time");
    pupil_leave();
}

void add_tests(TCase *tests)
{
    int count = 0;
    while (lesson_number(count)) {
        count++;
    }
    tcase_add_loop_test(tests, each_step_tells_right_from_wrong, 0, count);
    tcase_add_test(tests, next_leads_from_one_lesson_to_the_next);
    tcase_add_test(tests, the_buttons_of_an_earlier_release_lead_into_the_lesson);
}
