/* Runners for the two kinds of case file; calls.txt and teletype.txt describe their formats.
 * Each prints FILE:LINE for every mismatch, and fails the test if there was one. */
#ifndef KIMLAB_TESTS_MONITOR_CASES_H
#define KIMLAB_TESTS_MONITOR_CASES_H

#include <stdbool.h>
#include <stddef.h>

#include "base/buffer.h"
#include "host/file.h"

void run_calls(const char *path);
void run_dialogues(const char *path);

/* For the runners: a case file, and the place in it. */
typedef struct {
    char path[PATH_SIZE];
    Buffer text;
    size_t position;
    unsigned line_number;
    unsigned checks, failures;
} CaseFile;

CaseFile case_file_open(const char *path);

/* The next line that is neither blank nor a comment, or NULL. The caller may cut it up. */
char *case_file_line(CaseFile *file);

void case_file_check(CaseFile *file, bool holds, const char *format, ...) PRINTF_LIKE(3, 4);
void case_file_check_bytes(CaseFile *file, const char *what, const Buffer *got,
                           const Buffer *wanted);
void case_file_close(CaseFile *file);

/* Ends `*rest` at the separator and moves it on. Returns the part before, or NULL at the end. */
char *cut_at(char **rest, char separator);

#endif
