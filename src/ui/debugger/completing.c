#include "ui/debugger/completing.h"

#include <string.h>

#include "script/completion.h"

void completing_follow_tab(Shell *shell, Field *field, const char *lead)
{
    Ui *ui = shell_ui(shell);
    /* An empty field has nothing to complete, so there Tab moves on. */
    if (!ui_has_focus(ui, field) || !field->text[0] || !ui_take_key(ui, SDLK_TAB, 0)) {
        return;
    }
    Buffer line = {0};
    buffer_printf(&line, "%s%.*s", lead, (int)field->caret, field->text);
    Completion completion = completion_find(shell_lab(shell), buffer_text(&line));
    buffer_truncate(&line, completion.start);
    buffer_drop_front(&line, strlen(lead));
    buffer_append_text(&line, buffer_text(&completion.word));
    const size_t caret = line.size;
    buffer_append_text(&line, field->text + field->caret);
    if (completion.count > 1 && caret == field->caret) {
        shell_message(shell, "%zu choices: %s", completion.count, buffer_text(&completion.choices));
    }
    if (completion.count > 0 && line.size < FIELD_SIZE) {
        field_set(field, buffer_text(&line));
        field->caret = field->anchor = caret;
    }
    completion_free(&completion);
    buffer_free(&line);
}
