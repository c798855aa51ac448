/* The window's own state, with that of the parts which work on all of it. Panes see only
 * ui/shell.h. */
#ifndef KIMLAB_UI_SHELL_STATE_H
#define KIMLAB_UI_SHELL_STATE_H

#include "host/scratch.h"
#include "ui/finder/finder.h"
#include "ui/screen.h"
#include "ui/shell/chooser.h"
#include "ui/shell/help.h"
#include "ui/shell/notices.h"
#include "ui/shell/pacer.h"
#include "ui/shell/panes.h"
#include "ui/shell/questions.h"
#include "ui/shell/resume.h"
#include "ui/shell/upload_dialog.h"

typedef struct {
    bool warned; /* The user has been told of a failure, and has not cancelled. */
    bool saved_elsewhere;
    bool files_failed;
} Closing;

typedef struct {
    Field from, to, tape_id;
    Field more;         /* Further ranges, as `save` takes them. */
    bool whole_program; /* The library's program as it comes, in place of a range. */
    bool used;          /* Then it is offered again, until other contents come into memory. */
    uint32_t used_at;
    char remark[96];
} SaveRange;

typedef struct Job Job;

typedef struct {
    Job *first;
    size_t count;
} JobQueue;

typedef struct {
    JobQueue waiting;
    JobQueue deferred; /* Instant commands that came in the middle of another's work. */
    bool queued_by_this_event;

    bool running;
    bool cancelled;
    bool declined; /* The user said no to a question of the running command. */
    bool mid_work; /* It is drawing from inside its work, where no other command may run. */
    char activity[128];
    double fraction_done; /* Negative if that is not known. */
    double started_seconds;

    bool echoing; /* Output also goes to the terminal, as for the command line's own commands. */
    Buffer console;
} Runner;

typedef struct {
    Scratch scratch;
    unsigned count;
} DroppedTexts;

struct Shell {
    const Catalog *catalog;
    const Options *options;
    Lab *lab;
    Preferences preferences;
    Screen screen;
    Canvas canvas;
    Ui ui;

    Runner runner;
    Pacer pacer;
    double next_frame_seconds, frame_ended_seconds, next_save_seconds;
    bool in_pass;
    bool map_wanted;
    bool close_refused;

    Panes panes;
    Questions questions;
    Chooser chooser;
    SaveRange save_range;
    UploadDialog upload_dialog;
    DroppedTexts dropped_texts;
    Notices notices;
    Help help;
    Finder finder;
    Resume resume;
    Closing closing;
    Keyboard keyboard; /* The keypad or the teletype, whenever no widget has it. */

    Buffer quoted[4];
    size_t next_quoted;
};

void shell_free(Shell *shell);

#endif
