/* The contents of one folder, as a list to pick from. */
#ifndef KIMLAB_UI_SHELL_FILE_LIST_H
#define KIMLAB_UI_SHELL_FILE_LIST_H

#include "host/folder.h"
#include "ui/kit/kit.h"

typedef struct {
    char folder[PATH_SIZE];
    FolderListing listing;
    const FolderEntry *selected; /* Or NULL. */
    Scroll scroll;
} FileList;

typedef enum { FILE_LIST_IDLE, FILE_LIST_SELECTED, FILE_LIST_ACTIVATED } FileListEvent;

/* After a failure the list is as it was. */
bool file_list_enter(FileList *list, const char *folder, Error *error);

/* Scrolls to the first name that starts so. */
void file_list_seek(FileList *list, const char *start);

FileListEvent file_list_show(Ui *ui, FileList *list, Rect rect);

#endif
