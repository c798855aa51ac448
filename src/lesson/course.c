#include "lesson/course.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"

bool course_has(const LibraryProgram *program)
{
    return program && program->name && strcmp(program->group, "Lessons") == 0;
}

const char *course_script(const LibraryProgram *program)
{
    char script[64];
    text_format(script, sizeof script, "%s.lab", program->name);
    return library_find_text(program->name, script)->text;
}

void course_read_marks(CourseLesson *lesson)
{
    lesson->done_count = 0;
    for (size_t step = 0; step < lesson->outline.task_count; step++) {
        lesson->marks[step] = progress_mark(&lesson->outline, step);
        lesson->done_count += lesson->marks[step] != MARK_OPEN;
    }
}

bool course_read_lesson(const Catalog *catalog, const char *text, CourseLesson *lesson)
{
    Error ignored;
    *lesson = (CourseLesson){0};
    if (!outline_read(catalog, text, &lesson->outline, &ignored)) {
        return false;
    }
    course_read_marks(lesson);
    return true;
}

static void add(Course *course, const Lab *lab, const LibraryProgram *program, const char *text)
{
    course->lessons = memory_resize(course->lessons, course->count + 1, sizeof *course->lessons);
    CourseLesson *lesson = &course->lessons[course->count];
    if (course_read_lesson(lab->catalog, text, lesson)) {
        lesson->program = program;
        course->count++;
    } else {
        outline_free(&lesson->outline);
    }
}

Course course_read(const Lab *lab)
{
    Course course = {0};
    for (const LibraryProgram *program = library_programs; program->name; program++) {
        if (course_has(program)) {
            add(&course, lab, program, course_script(program));
        }
    }
    if (lesson_is_open(&lab->lesson) && !lab->lesson.source.library_folder[0]) {
        add(&course, lab, NULL, buffer_text(&lab->lesson.text));
    }
    return course;
}

void course_free(Course *course)
{
    for (size_t i = 0; i < course->count; i++) {
        outline_free(&course->lessons[i].outline);
    }
    free(course->lessons);
    *course = (Course){0};
}

size_t course_open_step(const CourseLesson *lesson)
{
    size_t step = 0;
    while (step < lesson->outline.task_count && lesson->marks[step] != MARK_OPEN) {
        step++;
    }
    return step;
}

const LibraryProgram *course_lesson_after(const char *name)
{
    const LibraryProgram *program = library_find_program(name);
    return course_has(program) && course_has(program + 1) ? program + 1 : NULL;
}
