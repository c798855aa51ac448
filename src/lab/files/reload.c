#include "lab/files/reload.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "host/watch.h"

#define POLL_INTERVAL_S 0.1

typedef struct {
    FileWatch watch;
    char *command;
} WatchedFile;

struct Reloader {
    WatchedFile files[RELOAD_MAX_FILES];
    size_t count;
    double next_poll_s;
    bool is_reloading;
};

void reload_start(Lab *lab)
{
    if (!lab->reloader) {
        lab->reloader = memory_new(1, sizeof *lab->reloader);
    }
}

void reload_remember(Lab *lab, const char *path, const char *command)
{
    struct Reloader *reloader = lab->reloader;
    if (!reloader) {
        return;
    }
    size_t index = 0;
    while (index < reloader->count && strcmp(reloader->files[index].watch.path, path) != 0) {
        index++;
    }
    if (index == RELOAD_MAX_FILES) {
        lab_notify(lab, NOTICE_WARNING, "%s: not watched, as the limit is %d files", path,
                   RELOAD_MAX_FILES);
        return;
    }
    WatchedFile *file = &reloader->files[index];
    /* A change made during a reload must still be noticed. */
    if (index == reloader->count || !reloader->is_reloading) {
        file_watch_start(&file->watch, path);
    }
    reloader->count = MAX(reloader->count, index + 1);
    free(file->command);
    file->command = memory_copy_text(command);
}

static void reload(Lab *lab, const WatchedFile *file)
{
    char *command = memory_copy_text(file->command); /* Loading replaces the original. */
    Error error;
    lab->reloader->is_reloading = true;
    if (!lab_execute(lab, command, &error)) {
        lab_notify(lab, NOTICE_WARNING, "%s", error.message);
    }
    lab->reloader->is_reloading = false;
    free(command);
}

void reload_poll(Lab *lab, double now_s)
{
    struct Reloader *reloader = lab->reloader;
    if (!reloader || reloader->is_reloading || now_s < reloader->next_poll_s) {
        return;
    }
    reloader->next_poll_s = now_s + POLL_INTERVAL_S;
    for (size_t i = 0; i < reloader->count; i++) {
        if (file_watch_poll(&reloader->files[i].watch)) {
            reload(lab, &reloader->files[i]);
        }
    }
}

void reload_free(Lab *lab)
{
    for (size_t i = 0; lab->reloader && i < lab->reloader->count; i++) {
        free(lab->reloader->files[i].command);
    }
    free(lab->reloader);
    lab->reloader = NULL;
}
