#include "ui/guide/lesson_card.h"

#include <string.h>

#include "base/hash.h"
#include "base/text.h"
#include "ui/guide/course_dialog.h"
#include "ui/guide/flow.h"

#define BOX_PADDING 5.0F
#define SIGN_WIDTH 22.0F
#define ONE_ROW_WIDTH 382.0F
#define REREAD_SECONDS 1.0 /* The marks may have been reset, or set by another window. */

void lesson_card_free(LessonCard *card)
{
    outline_free(&card->shown.outline);
}

/* Beginning a step and loading a snapshot both replace the memory. */
static bool follow_lesson(LessonCard *card, const Lab *lab, double now_seconds, bool has_news)
{
    if (!card->shown.outline.statements || card->clearings != lab->user_memory.clearings) {
        card->clearings = lab->user_memory.clearings;
        card->scroll.offset = 0;
        lesson_card_free(card);
        card->is_sound =
            course_read_lesson(lab->catalog, buffer_text(&lab->lesson.text), &card->shown);
    } else if (card->is_sound && (has_news || now_seconds - card->read_seconds > REREAD_SECONDS)) {
        card->read_seconds = now_seconds;
        course_read_marks(&card->shown);
    }
    return card->is_sound && lab->lesson.step < card->shown.outline.task_count;
}

static void show_title(const LessonCard *card, Shell *shell, Rect row)
{
    Ui *ui = shell_ui(shell);
    const Lab *lab = shell_lab(shell);
    const Outline *outline = &card->shown.outline;
    const Button course = {"Lessons", .tip = "Show all lessons, and how far you have come",
                           .flat = true, .color = COLOR_ACCENT};
    if (widget_button_with(ui, rect_cut_right(&row, widget_width(ui, course.label) - 12, 4),
                           course)) {
        shell_command(shell, "course");
    }
    row = rect_inset(row, FLOW_MARGIN, 0);
    const float title_width = label_width(ui, STYLE_TITLE, lab->guide.title) + 12;
    const float chips_width = (float)outline->task_count * (STEP_CHIP_WIDTH + STEP_CHIP_GAP);
    if (title_width + chips_width <= row.width) {
        const int step = course_step_chips(ui, rect_cut_right(&row, chips_width, THEME_GAP),
                                           &card->shown, "Step", lab->lesson.step);
        if (step >= 0 && (size_t)step != lab->lesson.step) {
            shell_command(shell, "learn %d", step + 1);
        }
    }
    flow_title(ui, row, lab->guide.title);
    if (title_width + label_width(ui, STYLE_NOTE, outline->title) <= row.width) {
        label_draw(ui, row, ALIGN_RIGHT, STYLE_NOTE, outline->title);
    }
}

/* A remark on a ground of its own, with a sign before it. Returns its height. */
static float flow_box(Ui *ui, Rect room, const char *sign, Color color, const char *text,
                      bool shown)
{
    const TextStyle style = STYLE_SANS(COLOR_BRIGHT);
    Rect words = {room.x + BOX_PADDING + SIGN_WIDTH, room.y + BOX_PADDING,
                  room.width - SIGN_WIDTH - 2 * BOX_PADDING, 0};
    room.height = label_wrapped_height(ui, words.width, style, text) + 2 * BOX_PADDING;
    if (shown) {
        canvas_fill(ui->canvas, room, THEME_CONTROL_RADIUS, COLOR_WELL);
        label_draw(ui, (Rect){room.x + 2, words.y, SIGN_WIDTH, label_line_height(style)},
                   ALIGN_CENTRE, ((TextStyle){FACE_BOLD, 12.5F, color}), sign);
        label_wrapped(ui, words, style, text);
    }
    return room.height + 4;
}

static float flow_step(LessonCard *card, Shell *shell, const Task *task, Rect room, bool shown)
{
    Ui *ui = shell_ui(shell);
    const Lab *lab = shell_lab(shell);
    const Lesson *lesson = &lab->lesson;
    const Guide *guide = &lab->guide;
    const bool is_right = lesson->answer == ANSWER_RIGHT;
    const float top = room.y;
    room.y += flow_text(ui, room, STYLE_BODY, guide->text, shown);
    int clicked = -1;
    room.y += flow_buttons(ui, guide->buttons, MIN(lesson->own_button_count, guide->button_count),
                           room, shown ? &clicked : NULL);
    if (clicked >= 0) {
        shell_command(shell, "click %s", shell_quoted(shell, guide->buttons[clicked].label));
        card->watch.is_attempt = true;
    }
    room.y += flow_text(ui, room, STYLE_NOTE, guide->note, shown);
    for (size_t i = 0; !is_right && i < MIN(lesson->hints_shown, task->hint_count); i++) {
        char hint[ERROR_MESSAGE_SIZE];
        text_format(hint, sizeof hint, "Hint: %s", task->hints[i]);
        room.y += flow_box(ui, room, "?", COLOR_ACCENT, hint, shown);
    }
    if (lesson->answer != ANSWER_UNCHECKED) {
        room.y += flow_box(ui, room, is_right ? "✓" : "→", is_right ? COLOR_GOOD : COLOR_BAD,
                           lesson->verdict, shown);
    }
    return MAX(room.y - top - 4, 0);
}

static void show_control(Shell *shell, Rect rect, Button button, const char *commands)
{
    if (widget_button_with(shell_ui(shell), rect, button)) {
        shell_command(shell, "%s", commands);
    }
}

/* One button gives the hints in turn, and at last the solution. */
static void show_help(Shell *shell, const Task *task, Rect rect)
{
    const size_t shown = shell_lab(shell)->lesson.hints_shown;
    if (shown < task->hint_count || !task->has_solution) {
        show_control(shell, rect,
                     (Button){shown > 0 ? "Another hint" : "Hint", "Hint",
                              "After the hints, this button offers the solution",
                              .disabled = shown >= task->hint_count},
                     "learn hint");
    } else {
        show_control(shell, rect,
                     (Button){"Do it for me", .tip = task->solution_source
                                                         ? "Run the solution, in a tab beside yours"
                                                         : "Watch the solution"},
                     "learn solution");
    }
}

static void show_controls(const LessonCard *card, Shell *shell, const Task *task, Rect *view)
{
    const Lesson *lesson = &shell_lab(shell)->lesson;
    const bool is_last = lesson->step + 1 == card->shown.outline.task_count;
    const bool goes_on = !is_last || course_lesson_after(lesson->source.library_folder);
    Rect moves = rect_cut_bottom(view, THEME_CONTROL_HEIGHT, THEME_GAP);
    Rect row = moves.width < ONE_ROW_WIDTH ? rect_cut_bottom(view, moves.height, THEME_GAP) : moves;

    /* With a source, running it is what has it checked. */
    show_control(shell, rect_cut_left(&row, 56, 4),
                 (Button){"Check", .disabled = task->trial_count == 0,
                          .tip = task->starter ? "Run the step's source, and check it (F5)"
                                               : "Check your answer now"},
                 task->starter ? "learn run" : "check");
    show_help(shell, task, rect_cut_left(&row, 96, 4));
    show_control(shell, rect_cut_left(&row, 78, 4),
                 (Button){"Start over", .tip = task->starter
                                                   ? "Begin this step afresh; Ctrl+Z in the editor "
                                                     "brings your text back"
                                                   : "Begin this step afresh"},
                 "learn again");
    show_control(shell, rect_cut_right(&moves, 88, 4),
                 (Button){!is_last  ? "Next"
                          : goes_on ? "Next lesson"
                                    : "Finish",
                          "Next", .on = lesson->answer == ANSWER_RIGHT || task->trial_count == 0},
                 goes_on ? "learn next" : "course");
    show_control(shell, rect_cut_right(&moves, 48, 4),
                 (Button){"Back", .disabled = lesson->step == 0}, "learn back");
}

bool lesson_card_draw(LessonCard *card, Shell *shell, PaneRoom room)
{
    Ui *ui = shell_ui(shell);
    const Lab *lab = shell_lab(shell);
    const Lesson *lesson = &lab->lesson;
    if (!lesson_is_open(lesson)) {
        lesson_card_free(card);
        return false;
    }
    const uint64_t news =
        hash_bytes(lesson->verdict, strlen(lesson->verdict)) + lesson->hints_shown;
    const bool has_news = news != card->news;
    card->news = news;
    if (!follow_lesson(card, lab, ui->seconds, has_news)) {
        return false;
    }
    const Task *task = &card->shown.outline.tasks[lesson->step];
    show_title(card, shell, room.toolbar);
    Rect view = rect_inset(room.body, FLOW_MARGIN, 0);
    show_controls(card, shell, task, &view);

    const float height = flow_step(card, shell, task, view, false);
    card->scroll.follows_end = lesson->answer != ANSWER_UNCHECKED || lesson->hints_shown > 0;
    if (has_news && card->scroll.follows_end) {
        card->scroll.offset = MAX(height - view.height, 0);
    }
    view.width += height > view.height ? SCROLL_BAR_WIDTH : 0;
    flow_step(card, shell, task, scroll_begin(ui, &card->scroll, view, height), true);
    flow_scroll_end(ui, &card->scroll);
    return true;
}
