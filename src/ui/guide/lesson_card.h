/* The guide pane while a lesson is in progress: the task, the hints, the verdict and the controls.
 */
#ifndef KIMLAB_UI_GUIDE_LESSON_CARD_H
#define KIMLAB_UI_GUIDE_LESSON_CARD_H

#include "lesson/course.h"
#include "ui/guide/lesson_watch.h"
#include "ui/pane.h"

typedef struct {
    LessonWatch watch;
    CourseLesson shown;
    bool is_sound; /* A snapshot may hold anything for a lesson. */
    uint32_t clearings;
    double read_seconds;
    uint64_t news; /* Tells the hints and the verdict from those before. */
    Scroll scroll;
} LessonCard;

/* False, with nothing drawn, if no lesson is in progress. */
bool lesson_card_draw(LessonCard *card, Shell *shell, PaneRoom room);
void lesson_card_free(LessonCard *card);

#endif
