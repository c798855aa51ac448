/* The overview of the course, from which any step can be begun. */
#ifndef KIMLAB_UI_GUIDE_COURSE_DIALOG_H
#define KIMLAB_UI_GUIDE_COURSE_DIALOG_H

#include "lesson/course.h"
#include "ui/kit/scroll.h"
#include "ui/shell.h"

#define STEP_CHIP_WIDTH 26.0F
#define STEP_CHIP_GAP 2.0F

typedef struct {
    bool is_open;
    uint32_t showings;
    Course course;
    double read_seconds;
    Scroll scroll;
} CourseDialog;

/* It opens at the command `course`. */
void course_dialog_show(CourseDialog *dialog, Shell *shell);
void course_dialog_close(CourseDialog *dialog);

/* A small button for each step, which shows whether it is done. Returns the one clicked, or -1.
 * Their names are `name` and the step's number. */
int course_step_chips(Ui *ui, Rect row, const CourseLesson *lesson, const char *name,
                      size_t current);

#endif
