/* Messages to the user. Each stays until it is clicked, has had its time, or the user has gone on
 * to something else. ui/shell/notice_view.h shows them. */
#ifndef KIMLAB_UI_SHELL_NOTICES_H
#define KIMLAB_UI_SHELL_NOTICES_H

#include "host/file.h"

enum { NOTICE_LIMIT = 3 };

typedef enum { TONE_NEWS, TONE_WARNING, TONE_FAILURE } NoticeTone;

typedef struct {
    char text[ERROR_MESSAGE_SIZE];
    NoticeTone tone;
    char file[PATH_SIZE];                /* Whose loading has brought it; or empty. */
    double shown_seconds, until_seconds; /* Both 0 until it is first shown. */
    uint32_t commands_before;
    bool dismissed;
} Notice;

typedef struct {
    Notice notices[NOTICE_LIMIT]; /* The oldest first. */
    size_t count;
    uint32_t commands_sent; /* Notices with a command between them have not come together. */
    char file[PATH_SIZE];   /* That is being loaded; or empty. */
    bool unfolded;          /* The user has asked to see them all in full. */
} Notices;

void notices_add(Notices *notices, const char *text, NoticeTone tone);

/* For the command line, which may load several. */
#define NOTICE_ANY_FILE "*"

/* Around the loading of a file. What an earlier attempt at that file had to say is dropped. */
void notices_begin_attempt(Notices *notices, const char *file);
void notices_end_attempt(Notices *notices);

/* Drops those that have been in view long enough to be noticed. */
void notices_drop_stale(Notices *notices, double now_seconds);

/* Starts the time of those that are new, and drops those whose time is up. */
void notices_expire(Notices *notices, double now_seconds);

/* The newest, but of those that came together the worst. NULL if there is none besides `taken`. */
Notice *notices_most_urgent(Notices *notices, const Notice *taken);

#endif
