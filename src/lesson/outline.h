/* A lesson's text, taken apart. docs/lessons.md describes how one is written. */
#ifndef KIMLAB_LESSON_OUTLINE_H
#define KIMLAB_LESSON_OUTLINE_H

#include "script/command.h"

typedef struct {
    Word *words;
    size_t count;
    size_t line;
} Statement;

typedef struct {
    const Statement *first, *end;
} Statements;

/* `trial` lines that follow each other, each with its values, and the commands that they share. */
typedef struct {
    Statements heads, body;
} TrialGroup;

enum { TASK_MOST_TRIAL_GROUPS = 16 };

/* A text that the step does not have is NULL. */
typedef struct {
    const char *title;
    const char *praise;
    const char *hints[LESSON_MOST_HINTS];
    size_t hint_count;
    const char *starter_name, *starter;
    Statements set_up;
    TrialGroup trials[TASK_MOST_TRIAL_GROUPS];
    size_t trial_count; /* 0 for a page that is only to be read. */
    bool has_solution;
    const char *solution_source;
    Statements solution;
} Task;

typedef struct {
    const char *title;
    Statements set_up; /* Before that of each step. */
    Task *tasks;
    size_t task_count;

    Statement *statements;
    size_t statement_count;
    size_t fault_line;
} Outline;

/* What comes before the `lesson` command is passed over. Free the outline even on failure, when
 * `fault_line` says where the fault is. */
bool outline_read(const Catalog *catalog, const char *text, Outline *outline, Error *error);
void outline_free(Outline *outline);

/* Whether the statement only tells the outline something, so that there is nothing to run. */
bool outline_has_taken(const Statement *statement);

/* Puts the script's name and the line in front of the message. */
void outline_blame(const Source *source, size_t line, Error *error);

#endif
