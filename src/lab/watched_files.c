#include "lab/watched_files.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/quote.h"
#include "host/watch.h"

#define POLL_INTERVAL_S 0.1

typedef struct {
    FileWatch watch;
    char *path; /* What is loaded: the watched file, or the source that includes it. */
    char *arguments;
    const char *machine;
} WatchedFile;

struct WatchedFiles {
    WatchedFile files[WATCHED_FILES_MAX];
    size_t count;
    double next_poll_s;
};

void watched_files_start(Lab *lab)
{
    if (!lab->watches) {
        lab->watches = memory_new(1, sizeof *lab->watches);
    }
}

/* NULL if it cannot be watched. */
static WatchedFile *find_or_add(Lab *lab, const char *path, const char *watched)
{
    struct WatchedFiles *watches = lab->watches;
    if (!watches) {
        return NULL;
    }
    const char *machine = lab_selected_name(lab);
    for (WatchedFile *file = watches->files; file < watches->files + watches->count; file++) {
        if (strcmp(file->watch.path, watched) == 0 && strcmp(file->path, path) == 0 &&
            strcmp(file->machine, machine) == 0) {
            return file;
        }
    }
    if (watches->count == WATCHED_FILES_MAX) {
        lab_notify(lab, NOTICE_WARNING, "%s: not watched, as the limit is %d files", watched,
                   WATCHED_FILES_MAX);
        return NULL;
    }
    WatchedFile *file = &watches->files[watches->count++];
    *file = (WatchedFile){
        .path = memory_copy_text(path), .arguments = memory_copy_text(""), .machine = machine};
    file_watch_start(&file->watch, watched);
    return file;
}

void watched_files_remember(Lab *lab, const char *path, const char *arguments)
{
    WatchedFile *file = find_or_add(lab, path, path);
    if (file) {
        file_watch_start(&file->watch, path);
        free(file->arguments);
        file->arguments = memory_copy_text(arguments);
    }
}

/* It has been read already, so a watch that begins afresh would miss a change made meanwhile. */
void watched_files_remember_input(Lab *lab, const char *path, const char *input)
{
    WatchedFile *file = find_or_add(lab, path, input);
    const WatchedFile *source = file ? find_or_add(lab, path, path) : NULL;
    if (source && source != file) {
        free(file->arguments);
        file->arguments = memory_copy_text(source->arguments);
    }
}

bool watched_files_poll(Lab *lab, double now_s, Buffer *command)
{
    struct WatchedFiles *watches = lab->watches;
    if (!watches || lab->is_busy || now_s < watches->next_poll_s) {
        return false;
    }
    watches->next_poll_s = now_s + POLL_INTERVAL_S;
    for (WatchedFile *file = watches->files; file < watches->files + watches->count; file++) {
        if (file_watch_poll(&file->watch)) {
            buffer_append_text(command, "load ");
            quote_text(command, file->path);
            buffer_printf(command, "%s into=%s", file->arguments, file->machine);
            return true;
        }
    }
    return false;
}

void watched_files_free(Lab *lab)
{
    for (size_t i = 0; lab->watches && i < lab->watches->count; i++) {
        free(lab->watches->files[i].path);
        free(lab->watches->files[i].arguments);
    }
    free(lab->watches);
    lab->watches = NULL;
}
