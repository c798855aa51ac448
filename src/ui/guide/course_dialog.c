#include "ui/guide/course_dialog.h"

#include <string.h>

#include "base/text.h"
#include "ui/kit/kit.h"

#define WIDTH 640.0F
#define ROW_HEIGHT 40.0F
#define NUMBER_WIDTH 26.0F
#define FOOT_HEIGHT 44.0F
#define REREAD_SECONDS 1.0 /* Another window may have come further. */

enum { CHIPS_IN_A_ROW = 6 };

static bool show_chip(Ui *ui, Rect rect, const CourseLesson *lesson, const char *name, size_t step,
                      bool is_current)
{
    static const char *const signs[] = {[MARK_HELPED] = "◐", [MARK_DONE] = "✓"};
    static const char *const remarks[] = {
        [MARK_OPEN] = "", [MARK_HELPED] = " (done with the solution)", [MARK_DONE] = " (done)"};
    const StepMark mark = lesson->marks[step];
    char number[24];
    char own_name[160];
    char tip[UI_TIP_SIZE];
    text_format(number, sizeof number, "%zu", step + 1);
    text_format(own_name, sizeof own_name, "%s %s", name, number);
    text_format(tip, sizeof tip, "%s. %s%s", number, lesson->outline.tasks[step].title,
                remarks[mark]);
    return widget_button_with(ui, rect,
                              (Button){mark == MARK_OPEN ? number : signs[mark], own_name, tip,
                                       .on = is_current,
                                       .color = mark == MARK_OPEN ? 0 : COLOR_GOOD});
}

int course_step_chips(Ui *ui, Rect row, const CourseLesson *lesson, const char *name,
                      size_t current)
{
    int clicked = -1;
    Rect chip = {row.x, row.y, STEP_CHIP_WIDTH, THEME_CONTROL_HEIGHT};
    for (size_t step = 0; step < lesson->outline.task_count; step++) {
        if (rect_right(chip) > rect_right(row) + 0.5F) {
            chip.x = row.x;
            chip.y += ROW_HEIGHT;
        }
        clicked = show_chip(ui, chip, lesson, name, step, step == current) ? (int)step : clicked;
        chip.x += STEP_CHIP_WIDTH + STEP_CHIP_GAP;
    }
    return clicked;
}

void course_dialog_close(CourseDialog *dialog)
{
    course_free(&dialog->course);
    dialog->is_open = false;
}

static void begin(CourseDialog *dialog, Shell *shell, const CourseLesson *lesson, size_t step)
{
    shell_command(shell, "learn %s %zu", lesson->program ? lesson->program->name : "", step + 1);
    dialog->is_open = false;
}

static float height_of(const CourseLesson *lesson)
{
    const size_t rows = (lesson->outline.task_count + CHIPS_IN_A_ROW - 1) / CHIPS_IN_A_ROW;
    return (float)rows * ROW_HEIGHT;
}

static bool is_in_progress(const Lab *lab, const CourseLesson *lesson)
{
    return lesson_is_open(&lab->lesson) &&
           strcmp(lab->lesson.source.library_folder,
                  lesson->program ? lesson->program->name : "") == 0;
}

static void show_lesson(CourseDialog *dialog, Shell *shell, Rect row, size_t index)
{
    Ui *ui = shell_ui(shell);
    const Lab *lab = shell_lab(shell);
    const CourseLesson *lesson = &dialog->course.lessons[index];
    const Outline *outline = &lesson->outline;
    row.height = ROW_HEIGHT;
    Rect chips = rect_cut_right(&row, CHIPS_IN_A_ROW * (STEP_CHIP_WIDTH + STEP_CHIP_GAP), 8);
    chips.y += (ROW_HEIGHT - THEME_CONTROL_HEIGHT) / 2;
    const int step = course_step_chips(ui, chips, lesson, outline->title,
                                       is_in_progress(lab, lesson) ? lab->lesson.step : SIZE_MAX);
    if (step >= 0) {
        begin(dialog, shell, lesson, (size_t)step);
    }
    if (widget_button_with(ui, rect_inset(row, 0, 1),
                           (Button){.name = outline->title, .flat = true})) {
        begin(dialog, shell, lesson, course_open_step(lesson) % outline->task_count);
    }
    const Rect number = rect_cut_left(&row, NUMBER_WIDTH, 10);
    if (lesson->program) {
        label_printf(ui, number, ALIGN_RIGHT, STYLE_SANS(COLOR_DIM), "%zu", index + 1);
    }
    row = rect_inset(row, 0, 3);
    label_draw(ui, rect_row(row, 0, 2, 0), ALIGN_LEFT, STYLE_SANS(COLOR_BRIGHT), outline->title);
    label_draw(ui, rect_row(row, 1, 2, 0), ALIGN_LEFT, STYLE_NOTE,
               lesson->program ? lesson->program->summary : path_name(lab->lesson.source.script));
}

static void show_foot(CourseDialog *dialog, Shell *shell, Rect foot)
{
    Ui *ui = shell_ui(shell);
    const Course *course = &dialog->course;
    const CourseLesson *next = NULL;
    size_t done = 0;
    size_t all = 0;
    for (const CourseLesson *lesson = course->lessons; lesson < course->lessons + course->count;
         lesson++) {
        done += lesson->done_count;
        all += lesson->outline.task_count;
        next = !next && lesson->done_count < lesson->outline.task_count ? lesson : next;
    }
    if (widget_button(ui, rect_cut_right(&foot, 70, THEME_GAP), "Close") ||
        ui_take_key(ui, SDLK_ESCAPE, 0)) {
        dialog->is_open = false;
    }
    const Button go_on = {done > 0 ? "Continue" : "Begin", "Continue",
                          "Go to the first step that is not done", .on = next != NULL,
                          .disabled = !next};
    if ((widget_button_with(ui, rect_cut_right(&foot, 86, THEME_GAP), go_on) ||
         ui_take_key(ui, SDLK_RETURN, 0)) &&
        next) {
        begin(dialog, shell, next, course_open_step(next));
    }
    if (widget_button_with(
            ui, rect_cut_right(&foot, 70, THEME_GAP),
            (Button){"Reset…", .tip = "Forget which steps are done", .disabled = done == 0})) {
        shell_command(shell, "course reset");
    }
    label_printf(ui, foot, ALIGN_LEFT, STYLE_NOTE, "%zu of %zu steps are done.", done, all);
}

void course_dialog_show(CourseDialog *dialog, Shell *shell)
{
    Ui *ui = shell_ui(shell);
    const Lab *lab = shell_lab(shell);
    const bool opens = dialog->showings != lab->course_showings;
    dialog->showings = lab->course_showings;
    if (opens) {
        course_free(&dialog->course);
        dialog->course = course_read(lab);
        dialog->is_open = true;
    }
    if (!dialog->is_open) {
        return;
    }
    const Course *course = &dialog->course;
    const bool is_stale = ui->seconds - dialog->read_seconds > REREAD_SECONDS;
    dialog->read_seconds = is_stale ? ui->seconds : dialog->read_seconds;
    float height = 0;
    for (size_t i = 0; i < course->count; i++) {
        height += height_of(&course->lessons[i]);
        if (is_stale) {
            course_read_marks(&course->lessons[i]);
        }
    }
    ui->group = "course";
    Rect room = widget_dialog(ui, LAYER_DIALOG, "Lessons", WIDTH, height + FOOT_HEIGHT + 1);
    show_foot(dialog, shell, rect_cut_bottom(&room, 30, FOOT_HEIGHT - 30));
    Rect content = scroll_begin(ui, &dialog->scroll, room, height);
    for (size_t i = 0; i < course->count; i++) {
        show_lesson(dialog, shell, rect_cut_top(&content, height_of(&course->lessons[i]), 0), i);
    }
    scroll_end(ui, &dialog->scroll);
}
