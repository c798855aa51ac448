/* One line of editable text. `Field field = {0}` is an empty one, and needs no freeing. */
#ifndef KIMLAB_UI_KIT_FIELD_H
#define KIMLAB_UI_KIT_FIELD_H

#include "ui/kit/ui.h"

enum { FIELD_SIZE = 1024, FIELD_HISTORY_LINES = 32 };

/* Earlier lines, which Up and Down bring back. */
typedef struct {
    char lines[FIELD_HISTORY_LINES][FIELD_SIZE]; /* The newest first. */
    int count;
    int recalled; /* How many lines back the field is. */
} FieldHistory;

typedef struct {
    char text[FIELD_SIZE];
    size_t caret, anchor;  /* The selection lies between them. */
    float shift;           /* How much is scrolled out at the left. */
    FieldHistory *history; /* Optional. */
} Field;

typedef enum {
    FIELD_IDLE,
    FIELD_EDITED,
    FIELD_ENTERED,
    FIELD_CANCELLED, /* By Esc, which also gives up the keyboard. */
} FieldEvent;

/* A click gives it the keyboard, as does ui_focus(ui, field). `hint` shows while it is empty. */
FieldEvent field_edit(Ui *ui, Rect rect, Field *field, const char *name, const char *hint);

/* Leaves all of it selected, so that typing replaces it. */
void field_set(Field *field, const char *text);

#endif
