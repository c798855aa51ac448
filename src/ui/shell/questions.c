#include "ui/shell/questions.h"

#include <stdlib.h>

#include "base/memory.h"
#include "ui/kit/kit.h"

#define LEAST_WIDTH 420.0F
#define LEAST_BUTTON_WIDTH 84.0F
#define ROW_HEIGHT 30.0F
#define ROW_GAP 16.0F

struct OpenQuestion {
    OpenQuestion *next;
    char *title, *text, *command, *subject;
    char *buttons[QUESTION_BUTTONS];
    int button_count, enter_button;
    bool has_field;
    Field field;
    Scroll scroll;
    void (*answered)(Shell *shell, const Answer *answer);
    void *context;
};

static char *copy_or_empty(const char *text)
{
    return memory_copy_text(text ? text : "");
}

void questions_add(Questions *questions, const Question *question)
{
    OpenQuestion *open = memory_new(1, sizeof *open);
    open->title = copy_or_empty(question->title);
    open->text = copy_or_empty(question->text);
    open->command = copy_or_empty(question->command);
    open->subject = copy_or_empty(question->subject);
    do {
        const char *label = question->buttons[open->button_count];
        open->buttons[open->button_count++] = memory_copy_text(label ? label : "OK");
    } while (open->button_count < QUESTION_BUTTONS && question->buttons[open->button_count]);
    open->enter_button = question->risky ? open->button_count - 1 : 0;
    open->has_field = question->field != NULL;
    field_set(&open->field, open->has_field ? question->field : "");
    open->answered = question->answered;
    open->context = question->context;

    OpenQuestion **last = &questions->first;
    while (*last) {
        last = &(*last)->next;
    }
    *last = open;
}

static void free_question(OpenQuestion *open)
{
    for (int i = 0; i < open->button_count; i++) {
        free(open->buttons[i]);
    }
    free(open->title);
    free(open->text);
    free(open->command);
    free(open->subject);
    free(open);
}

void questions_free(Questions *questions)
{
    while (questions->first) {
        OpenQuestion *open = questions->first;
        questions->first = open->next;
        free_question(open);
    }
}

static float button_width(Ui *ui, const char *label)
{
    const float width = widget_width(ui, label);
    return MAX(width, LEAST_BUTTON_WIDTH);
}

/* Returns the button that was chosen, or -1. */
static int show(Ui *ui, OpenQuestion *open)
{
    float width = 0;
    for (int i = 0; i < open->button_count; i++) {
        width += button_width(ui, open->buttons[i]) + THEME_GAP;
    }
    width = MAX(width, LEAST_WIDTH);
    const float text_width = width - SCROLL_BAR_WIDTH;
    const float text_height = label_wrapped_height(ui, text_width, STYLE_BODY, open->text);
    const float rows_height = (open->has_field ? 2.0F : 1.0F) * (ROW_HEIGHT + ROW_GAP);
    Rect room = widget_dialog(ui, LAYER_QUESTION, open->title, width, text_height + rows_height);

    /* The Enter that led here may still be down, and must not answer the question as well. */
    if (ui->input.repeated && ui->input.key == SDLK_RETURN) {
        ui->input.kind = INPUT_NONE;
    }
    int chosen = ui_take_key(ui, SDLK_RETURN, 0)   ? open->enter_button
                 : ui_take_key(ui, SDLK_ESCAPE, 0) ? open->button_count - 1
                                                   : -1;
    Rect row = rect_cut_bottom(&room, ROW_HEIGHT, ROW_GAP);
    for (int i = 0; i < open->button_count; i++) {
        const Rect rect = rect_cut_right(&row, button_width(ui, open->buttons[i]), THEME_GAP);
        chosen = widget_toggle(ui, rect, open->buttons[i], i == open->enter_button) ? i : chosen;
    }
    if (open->has_field) {
        ui_offer_focus(ui, &open->field);
        field_edit(ui, rect_cut_bottom(&room, ROW_HEIGHT, ROW_GAP), &open->field, "field", NULL);
    }
    Rect text = scroll_begin(ui, &open->scroll, rect_inset(room, 0, -0.5F), text_height);
    text.width = text_width;
    label_wrapped(ui, text, STYLE_BODY, open->text);
    scroll_end(ui, &open->scroll);
    return chosen;
}

void questions_show(Questions *questions, Shell *shell)
{
    OpenQuestion *open = questions->first;
    if (!open) {
        return;
    }
    Ui *ui = shell_ui(shell);
    ui->group = "dialog";
    const int chosen = show(ui, open);
    if (chosen < 0) {
        return;
    }
    questions->first = open->next;
    if (chosen == 0 && open->command[0]) {
        shell_command(shell, "%s", open->command);
    }
    if (open->answered) {
        open->answered(shell, &(Answer){chosen, open->field.text, open->subject, open->context});
    }
    free_question(open);
}
