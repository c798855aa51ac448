/* Open, Save and dropped files. */
#ifndef KIMLAB_UI_SHELL_FILES_H
#define KIMLAB_UI_SHELL_FILES_H

#include "ui/kit/field.h"
#include "ui/shell.h"

typedef struct {
    Field from, to, tape_id;
    bool whole_program; /* The library's program as it comes, in place of a range. */
    bool used;          /* Then it is offered again, until other contents come into memory. */
    uint32_t used_at;
    char remark[96];
} SaveRange;

void files_open(Shell *shell, const char *path);
void files_choose_to_open(Shell *shell);
void files_choose_to_save(Shell *shell);

#endif
