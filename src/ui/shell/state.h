/* The window's own state. Panes see only ui/shell.h. */
#ifndef KIMLAB_UI_SHELL_STATE_H
#define KIMLAB_UI_SHELL_STATE_H

#include "ui/screen.h"
#include "ui/shell/chooser.h"
#include "ui/shell/closing.h"
#include "ui/shell/dropped_text.h"
#include "ui/shell/files.h"
#include "ui/shell/help.h"
#include "ui/shell/notices.h"
#include "ui/shell/pacer.h"
#include "ui/shell/panes.h"
#include "ui/shell/questions.h"
#include "ui/shell/resume.h"
#include "ui/shell/runner.h"

struct Shell {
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
    DroppedTexts dropped_texts;
    Notices notices;
    Help help;
    Resume resume;
    Closing closing;
    Keyboard keyboard; /* The keypad or the teletype, whenever no widget has it. */

    Buffer quoted[4];
    size_t next_quoted;
};

void shell_free(Shell *shell);

#endif
