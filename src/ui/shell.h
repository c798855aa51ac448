/* What the window does for its panes. They read the lab, and change it only by commands. */
#ifndef KIMLAB_UI_SHELL_H
#define KIMLAB_UI_SHELL_H

#include "lab/arranging.h"
#include "lab/lab.h"
#include "ui/kit/ui.h"
#include "ui/preferences.h"

typedef struct Shell Shell;

Ui *shell_ui(Shell *shell);
Lab *shell_lab(Shell *shell);
const Options *shell_options(const Shell *shell);
Preferences *shell_preferences(Shell *shell);

/* Runs a command line: an instant one now, any other after this frame, in order. A failure is
 * shown as a message. */
void shell_command(Shell *shell, const char *format, ...) PRINTF_LIKE(2, 3);

/* `text` as one quoted word of a command. Valid for four calls. */
const char *shell_quoted(Shell *shell, const char *text);

/* For a line that the user typed: it, and any failure, go to the console. */
void shell_prompt(Shell *shell, const char *line);

/* The latest lines that commands have printed, with the prompt's lines and all messages. */
const Buffer *shell_console(const Shell *shell);

/* In slow motion, how many whole cycles the machine is ahead of the time that is due. */
Cycle shell_cycles_ahead(const Shell *shell);

/* Whether a command is running or waiting. Cancelling drops them all. */
bool shell_is_busy(const Shell *shell);
void shell_cancel(Shell *shell);

void shell_message(Shell *shell, const char *format, ...) PRINTF_LIKE(2, 3);
void shell_warning(Shell *shell, const char *format, ...) PRINTF_LIKE(2, 3);
void shell_failure(Shell *shell, const char *format, ...) PRINTF_LIKE(2, 3);

typedef enum { KEYBOARD_KEYPAD, KEYBOARD_TELETYPE, KEYBOARD_WIDGET } Keyboard;

/* Who gets what is typed. KEYBOARD_WIDGET means a field, a menu or a dialog. */
Keyboard shell_keyboard(const Shell *shell);
void shell_give_keyboard(Shell *shell, Keyboard keyboard);

/* The same, but a field that has the keyboard keeps it for now. */
void shell_offer_keyboard(Shell *shell, Keyboard keyboard);

/* Brings a pane's tab to the front, and ends the enlargement of any other pane. */
void shell_show_pane(Shell *shell, const char *name);
void shell_enlarge_pane(Shell *shell, const char *name);
bool shell_shows_pane(const Shell *shell, const char *name);
LayoutId shell_layout(const Shell *shell);

/* Opens the dialog that sends a program to a real board. NULL suggests what is in memory. */
void shell_upload(Shell *shell, const char *path);

typedef struct {
    int button;        /* From 0. */
    const char *typed; /* In the field, if the question had one. */
    const char *subject;
    void *context;
} Answer;

enum { QUESTION_BUTTONS = 4 };

typedef struct {
    const char *title;
    const char *text;
    const char *buttons[QUESTION_BUTTONS]; /* Enter is the first, and Esc the last. */
    bool risky; /* The first button loses work or lets something in, so Enter is the last too. */
    const char *field;   /* If not NULL, there is a field, which starts with this text. */
    const char *command; /* If not NULL, the first button runs it. */
    void (*answered)(Shell *shell, const Answer *answer);
    const char *subject; /* Any text that the answer should bring back, such as a path. */
    void *context;
} Question;

/* Returns at once. The texts are copied, and several questions wait their turn. */
void shell_ask(Shell *shell, const Question *question);

typedef struct {
    const char *label;
    const char *extension; /* With its dot. */
} FileFormat;

typedef struct {
    const char *path;
    size_t format; /* The index into `formats`. */
    void *context;
} FileChoice;

/* Only `name` and `folder` are copied: the other texts and the formats must be constants. */
typedef struct {
    const char *title;
    bool saving;               /* Then the chooser asks before it lets a file be replaced. */
    bool wants_folder;         /* The choice is the folder that it shows. */
    const char *name;          /* To suggest when saving. */
    const char *folder;        /* If not NULL, it opens there, and does not remember the place. */
    const FileFormat *formats; /* Optional, for saving; ends with {0}. */
    const char *command;       /* If not NULL, it is run with the quoted path added. */
    void (*chosen)(Shell *shell, const FileChoice *choice);

    /* Optional: a row of further controls, a warning about them, and a check before closing. */
    void (*options)(Shell *shell, Rect row, const FileChoice *choice);
    const char *(*remark)(Shell *shell, const FileChoice *choice);
    bool (*check)(Shell *shell, const FileChoice *choice, Error *error);
    void *context;
} FileRequest;

/* Returns at once. Nothing is called if the user cancels. */
void shell_choose_file(Shell *shell, const FileRequest *request);

#endif
