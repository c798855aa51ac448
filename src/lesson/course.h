/* The library's lessons in their order, with what the user has done of each. */
#ifndef KIMLAB_LESSON_COURSE_H
#define KIMLAB_LESSON_COURSE_H

#include "lab/library.h"
#include "lesson/progress.h"

typedef struct {
    const LibraryProgram *program; /* NULL for a lesson from a file. */
    Outline outline;
    StepMark marks[LESSON_MOST_STEPS];
    size_t done_count;
} CourseLesson;

typedef struct {
    CourseLesson *lessons;
    size_t count;
} Course;

/* Takes NULL too. */
bool course_has(const LibraryProgram *program);
const char *course_script(const LibraryProgram *program);

/* Free the lesson's outline even on failure. */
bool course_read_lesson(const Catalog *catalog, const char *text, CourseLesson *lesson);
void course_read_marks(CourseLesson *lesson);

/* A lesson from a file comes last, while it is in progress. */
Course course_read(const Lab *lab);
void course_free(Course *course);

/* The first step that is still open; or the number of steps. */
size_t course_open_step(const CourseLesson *lesson);

/* The library's lesson after this one, or NULL. */
const LibraryProgram *course_lesson_after(const char *name);

#endif
