#include "lab/files/reload.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "host/watch.h"
#include "lab/script.h"

#define POLL_INTERVAL_S 0.1

typedef struct {
    FileWatch watch;
    char *path; /* What is loaded: the watched file, or the source that includes it. */
    char *arguments;
    const char *machine;
} WatchedFile;

struct Reloader {
    WatchedFile files[RELOAD_MAX_FILES];
    size_t count;
    double next_poll_s;
};

void reload_start(Lab *lab)
{
    if (!lab->reloader) {
        lab->reloader = memory_new(1, sizeof *lab->reloader);
    }
}

/* NULL if it cannot be watched. */
static WatchedFile *find_or_add(Lab *lab, const char *path, const char *watched)
{
    struct Reloader *reloader = lab->reloader;
    if (!reloader) {
        return NULL;
    }
    const char *machine = lab_selected_name(lab);
    for (WatchedFile *file = reloader->files; file < reloader->files + reloader->count; file++) {
        if (strcmp(file->watch.path, watched) == 0 && strcmp(file->path, path) == 0 &&
            strcmp(file->machine, machine) == 0) {
            return file;
        }
    }
    if (reloader->count == RELOAD_MAX_FILES) {
        lab_notify(lab, NOTICE_WARNING, "%s: not watched, as the limit is %d files", watched,
                   RELOAD_MAX_FILES);
        return NULL;
    }
    WatchedFile *file = &reloader->files[reloader->count++];
    *file = (WatchedFile){
        .path = memory_copy_text(path), .arguments = memory_copy_text(""), .machine = machine};
    file_watch_start(&file->watch, watched);
    return file;
}

void reload_remember(Lab *lab, const char *path, const char *arguments)
{
    WatchedFile *file = find_or_add(lab, path, path);
    if (file) {
        file_watch_start(&file->watch, path);
        free(file->arguments);
        file->arguments = memory_copy_text(arguments);
    }
}

/* It has been read already, so a watch that begins afresh would miss a change made meanwhile. */
void reload_remember_input(Lab *lab, const char *path, const char *input)
{
    find_or_add(lab, path, input);
}

bool reload_poll(Lab *lab, double now_s, Buffer *command)
{
    struct Reloader *reloader = lab->reloader;
    if (!reloader || lab->is_busy || now_s < reloader->next_poll_s) {
        return false;
    }
    reloader->next_poll_s = now_s + POLL_INTERVAL_S;
    for (WatchedFile *file = reloader->files; file < reloader->files + reloader->count; file++) {
        if (file_watch_poll(&file->watch)) {
            buffer_append_text(command, "load ");
            script_quote_text(command, file->path);
            buffer_printf(command, "%s into=%s", file->arguments, file->machine);
            return true;
        }
    }
    return false;
}

void reload_free(Lab *lab)
{
    for (size_t i = 0; lab->reloader && i < lab->reloader->count; i++) {
        free(lab->reloader->files[i].path);
        free(lab->reloader->files[i].arguments);
    }
    free(lab->reloader);
    lab->reloader = NULL;
}
