#include "lesson/starter.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "editor/workspace.h"
#include "script/execute.h"

#define GAP_MARK "; >>>"

/* The start of the line that has the mark, or NULL. */
static const char *find_gap(const char *starter)
{
    const char *gap = strstr(starter, GAP_MARK);
    while (gap && gap > starter && gap[-1] != '\n') {
        gap--;
    }
    return gap;
}

static const char *after_line(const char *line)
{
    line += strcspn(line, "\n");
    return line + (*line == '\n');
}

void starter_complete(const char *starter, const char *answer, Buffer *text)
{
    const char *gap = find_gap(starter);
    buffer_append(text, starter, gap ? (size_t)(gap - starter) : 0);
    buffer_append_text(text, answer);
    if (gap) {
        buffer_append_text(text, text_ends_nocase(answer, "\n") ? "" : "\n");
        buffer_append_text(text, after_line(gap));
    }
}

static void path_of(const Task *task, StarterVersion version, char path[PATH_SIZE])
{
    const char *name = task->starter_name;
    text_format(path, PATH_SIZE, NEW_FOLDER "/%.*s%s.s", (int)strcspn(name, "."), name,
                version == STARTER_SOLVED ? "-solution" : "");
}

/* The starter with an indented line below its gap. Returns where that line ends. */
static size_t make_room(const char *starter, Buffer *text)
{
    const char *gap = find_gap(starter);
    const char *rest = gap ? after_line(gap) : starter;
    buffer_append(text, starter, (size_t)(rest - starter));
    buffer_append_text(text, gap && rest[-1] != '\n' ? "\n" : "");
    buffer_append_text(text, gap ? "        " : "");
    const size_t caret = text->size;
    buffer_printf(text, "%s%s", gap ? "\n" : "", rest);
    return caret;
}

static OpenFile *open_tab(Workspace *workspace, const Task *task, StarterVersion version)
{
    char path[PATH_SIZE];
    path_of(task, version, path);
    Buffer text = {0};
    size_t caret = 0;
    if (version == STARTER_SOLVED) {
        const char *gap = find_gap(task->starter);
        starter_complete(task->starter, task->solution_source, &text);
        caret = gap ? (size_t)(gap - task->starter) + strlen(task->solution_source) : 0;
    } else {
        caret = make_room(task->starter, &text);
    }
    OpenFile *file = workspace_find(workspace, path);
    const bool is_kept = file && version == STARTER_AS_LEFT;
    if (!file) {
        file = workspace_add_new(workspace, path, buffer_text(&text));
    } else if (!is_kept) {
        document_set_text(&file->document, buffer_text(&text), text.size);
    }
    if (!is_kept) {
        document_select(&file->document, caret, caret);
    }
    workspace_show(workspace, file, 0);
    buffer_free(&text);
    return file;
}

void starter_show(Lab *lab, const Task *task, StarterVersion version)
{
    if (lab->workspace) {
        open_tab(lab->workspace, task, version);
        lab->frontend.show_pane(lab->frontend.context, "editor");
    }
}

bool starter_launch(Lab *lab, const Task *task, StarterVersion version, Error *error)
{
    starter_show(lab, task, version);
    Workspace *lent = lab->workspace ? NULL : memory_new(1, sizeof *lent);
    lab->workspace = lent ? lent : lab->workspace;
    char path[PATH_SIZE];
    text_copy(path, sizeof path,
              (lent ? open_tab(lent, task, version) : lab->workspace->current)->path);
    /* What a lesson has written starts no program of the host. */
    const bool ok = lab_execute_words(lab, (const char *[]){"launch", path, NULL},
                                      &(Source){.dropped = true}, error);
    if (lent) {
        workspace_free(lent);
        free(lent);
        lab->workspace = NULL;
    }
    return ok;
}

void starter_put_away(Lab *lab, const Task *task)
{
    static const StarterVersion versions[] = {STARTER_AS_LEFT, STARTER_SOLVED};
    for (size_t i = 0; lab->workspace && task->starter && i < COUNT_OF(versions); i++) {
        char path[PATH_SIZE];
        path_of(task, versions[i], path);
        OpenFile *file = workspace_find(lab->workspace, path);
        if (file && built_in_is_unfiled(file->path) && !open_file_is_unsaved(file)) {
            workspace_close(lab->workspace, file);
        }
    }
}
