/* The dialog that sends a program to a real board, by a serial port or as tape audio. */
#ifndef KIMLAB_UI_SHELL_UPLOAD_DIALOG_H
#define KIMLAB_UI_SHELL_UPLOAD_DIALOG_H

#include "host/serial.h"
#include "ui/kit/kit.h"
#include "ui/shell.h"

enum { UPLOAD_DIALOG_PORTS = 16 };

typedef struct {
    bool is_open;
    bool by_tape;
    Field program, port, start, tape_id;
    size_t tape_speed;
    char ports[UPLOAD_DIALOG_PORTS][SERIAL_NAME_SIZE];
    size_t port_count;
    double listed_at_seconds;
} UploadDialog;

/* As shell_upload. */
void upload_dialog_open(UploadDialog *dialog, Shell *shell, const char *path);

/* In every pass. */
void upload_dialog_show(UploadDialog *dialog, Shell *shell, bool is_covered);

#endif
