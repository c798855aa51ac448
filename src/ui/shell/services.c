/* The functions of ui/shell.h. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/quote.h"
#include "ui/kit/pass.h"
#include "ui/shell/dropped_text.h"
#include "ui/shell/runner.h"
#include "ui/shell/state.h"

void shell_free(Shell *shell)
{
    for (size_t i = 0; i < COUNT_OF(shell->quoted); i++) {
        buffer_free(&shell->quoted[i]);
    }
    questions_free(&shell->questions);
    chooser_close(&shell->chooser);
    dropped_texts_free(&shell->dropped_texts);
    runner_free(&shell->runner);
    ui_free(&shell->ui);
    preferences_free(&shell->preferences);
    free(shell);
}

Ui *shell_ui(Shell *shell)
{
    return &shell->ui;
}

Lab *shell_lab(Shell *shell)
{
    return shell->lab;
}

const Options *shell_options(const Shell *shell)
{
    return shell->options;
}

Preferences *shell_preferences(Shell *shell)
{
    return &shell->preferences;
}

void shell_command(Shell *shell, const char *format, ...)
{
    Buffer line = {0};
    va_list values;
    va_start(values, format);
    buffer_vprintf(&line, format, values);
    va_end(values);
    runner_send(shell, buffer_text(&line), FROM_WIDGET);
    buffer_free(&line);
}

const char *shell_quoted(Shell *shell, const char *text)
{
    Buffer *word = &shell->quoted[shell->next_quoted++ % COUNT_OF(shell->quoted)];
    buffer_truncate(word, 0);
    quote_text(word, text);
    return buffer_text(word);
}

void shell_prompt(Shell *shell, const char *line)
{
    runner_send(shell, line, FROM_PROMPT);
}

const Buffer *shell_console(const Shell *shell)
{
    return &shell->runner.console;
}

Cycle shell_cycles_ahead(const Shell *shell)
{
    return (Cycle)MAX(-shell->pacer.owed_cycles, 0);
}

bool shell_is_busy(const Shell *shell)
{
    return shell->runner.running || shell->runner.waiting.first;
}

void shell_cancel(Shell *shell)
{
    const size_t count = shell->runner.waiting.count;
    if (count > 0 && shell->runner.running) {
        shell_warning(shell, "Also cancelled: %zu waiting command%s", count, count == 1 ? "" : "s");
    }
    runner_cancel(&shell->runner);
}

/* Of a message that starts with a whole path, the file's name is enough. The console has it all. */
static const char *without_folders(const char *text)
{
    const char *name = path_root_length(text) > 0 ? strstr(text, ": ") : NULL;
    while (name && name > text && !path_is_separator(name[-1])) {
        name--;
    }
    return name && *name != ':' ? name : text;
}

static void tell(Shell *shell, NoticeTone tone, const char *format, va_list values)
    PRINTF_LIKE(3, 0);
static void tell(Shell *shell, NoticeTone tone, const char *format, va_list values)
{
    char text[ERROR_MESSAGE_SIZE];
    vsnprintf(text, sizeof text, format, values);
    notices_add(&shell->notices, without_folders(text), tone);
    runner_log(&shell->runner, "%s\n", text);
}

void shell_message(Shell *shell, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    tell(shell, TONE_NEWS, format, values);
    va_end(values);
}

void shell_warning(Shell *shell, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    tell(shell, TONE_WARNING, format, values);
    va_end(values);
}

void shell_failure(Shell *shell, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    tell(shell, TONE_FAILURE, format, values);
    va_end(values);
}

Keyboard shell_keyboard(const Shell *shell)
{
    return shell->ui.focus || shell->ui.input_layer != LAYER_PANES ? KEYBOARD_WIDGET
                                                                   : shell->keyboard;
}

void shell_offer_keyboard(Shell *shell, Keyboard keyboard)
{
    shell->keyboard = keyboard == KEYBOARD_TELETYPE ? KEYBOARD_TELETYPE : KEYBOARD_KEYPAD;
}

void shell_give_keyboard(Shell *shell, Keyboard keyboard)
{
    shell_offer_keyboard(shell, keyboard);
    ui_focus(&shell->ui, NULL);
}

void shell_show_pane(Shell *shell, const char *name)
{
    panes_bring_forward(&shell->panes, panes_find(&shell->panes, name));
}

LayoutId shell_layout(const Shell *shell)
{
    return shell->panes.layouts.shown;
}

bool shell_shows_pane(const Shell *shell, const char *name)
{
    return panes_shows(&shell->panes, panes_find(&shell->panes, name));
}

void shell_enlarge_pane(Shell *shell, const char *name)
{
    shell_show_pane(shell, name);
    shell->panes.enlarged = panes_find(&shell->panes, name);
}

void shell_upload(Shell *shell, const char *path)
{
    upload_dialog_open(&shell->upload_dialog, shell, path);
}

void shell_ask(Shell *shell, const Question *question)
{
    questions_add(&shell->questions, question);
}

void shell_choose_file(Shell *shell, const FileRequest *request)
{
    chooser_open(&shell->chooser, shell, request);
}
