/* What the lab needs from whoever runs it: the window, or the console of `kimlab run`. */
#ifndef KIMLAB_LAB_FRONTEND_H
#define KIMLAB_LAB_FRONTEND_H

#include <stddef.h>

#include "base/error.h"
#include "base/progress.h"

typedef enum { NOTICE_INFO, NOTICE_WARNING } NoticeKind;

typedef struct {
    const char *title;
    const char *yes_label;
    bool harmless; /* Nothing is lost or let in by a yes, so Enter may give it. */
} Choice;

typedef enum { OPENING_AFRESH, OPENING_ADDS, OPENING_CANCELLED } Opening;

struct Arranging;

/* Any function may be NULL. */
typedef struct {
    void *context;
    bool runs_freely; /* It lets time pass between commands, unless the lab is paused. */

    /* Called after each slice of emulated time that a command lets pass. Here the front end keeps
     * the pace, draws, and may run instant commands. False cancels the command. */
    bool (*pump)(void *context);
    /* The same during long work, such as decoding a tape. `fraction_done` 1 ends it. */
    bool (*progress)(void *context, const char *what, double fraction_done);
    /* The same between the commands of a script, where no other command may run. */
    bool (*keep_alive)(void *context);

    /* A command's result, in lines that end with LF. */
    void (*print)(void *context, const char *lines);
    /* What went where, or a warning. */
    void (*notify)(void *context, NoticeKind kind, const char *message);
    /* Blocks until answered. Without this function the answer is yes. */
    bool (*confirm)(void *context, const char *question, Choice choice);
    /* Blocks until a line is typed. `answer` comes with a suggestion in it. False if declined. */
    bool (*ask)(void *context, const char *question, Choice choice, char *answer, size_t size);
    /* Blocks until the user has said whether a file replaces the library program or joins it.
     * Without this function it joins it. */
    Opening (*choose_opening)(void *context, const char *file_name, const char *program_title);

    /* Puts a link on the clipboard. */
    void (*copy_link)(void *context, const char *link);
    /* Blocks until the audio file has been played through the sound card. */
    bool (*play)(const char *path, const Progress *progress, Error *error);
    void (*show_pane)(void *context, const char *name);
    bool (*arrange)(void *context, const struct Arranging *request, Error *error);
    void (*choose_theme)(void *context, const char *name);
    bool (*screenshot)(void *context, const char *path, Error *error);
} Frontend;

#endif
