/* The file chooser, for opening and for saving. */
#ifndef KIMLAB_UI_SHELL_CHOOSER_H
#define KIMLAB_UI_SHELL_CHOOSER_H

#include "ui/shell.h"
#include "ui/shell/file_list.h"

typedef struct {
    bool open;
    bool shown; /* It has had the keyboard since it opened. */
    FileRequest request;
    FileList list;
    Field name;
    size_t format;
    char path[PATH_SIZE];
    Error problem; /* Shown while its message is not empty. */
} Chooser;

void chooser_open(Chooser *chooser, Shell *shell, const FileRequest *request);
void chooser_show(Chooser *chooser, Shell *shell);
void chooser_close(Chooser *chooser);

/* Chooses this file. False unless the chooser is waiting for one to open. */
bool chooser_take(Chooser *chooser, Shell *shell, const char *path);

#endif
