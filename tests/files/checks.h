/* Running kimlab as a user does. Arguments go through the shell. */
#ifndef KIMLAB_TESTS_FILES_CHECKS_H
#define KIMLAB_TESTS_FILES_CHECKS_H

#include "boards/kim/board.h"
#include "lab/lab.h"
#include "support/support.h"

/* Fails the test unless the exit status is `status`. */
ShellResult kimlab(int status, const char *arguments);

/* A front end that answers as it is told to, and notes what it is shown. */
typedef struct {
    bool agrees;
    const char *answer; /* NULL declines. */
    Buffer shown;
} Attendant;

Lab *attended_lab(Attendant *attendant, KimRam ram);
void attended_lab_destroy(Lab *lab);

/* The last command's result. Fails the test if one fails. */
const char *result_of(Lab *lab, const char *commands);

#endif
