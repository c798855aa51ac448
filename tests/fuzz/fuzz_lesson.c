/* Any text as a lesson. It is taken apart and its braces are filled in, but nothing in it runs;
 * fuzz_script.c does that. */
#include "app/catalog.h"
#include "fuzz.h"
#include "lesson/placeholders.h"
#include "lesson/starter.h"
#include "session/session.h"

static void fill_in(Lab *lab, const TrialGroup *group, Buffer *text)
{
    Error error;
    for (const Statement *next = group->body.first; next < group->body.end; next++) {
        for (size_t i = 0; i < next->count; i++) {
            placeholders_fill(lab, group->heads.first, next->words[i], text, &error);
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static Lab *lab;
    Error error;
    lab = lab ? lab : session_create(&core_catalog, &(Options){0}, &(Frontend){0}, &error);
    Buffer script = {0};
    Buffer text = {0};
    buffer_append(&script, data, size);
    Outline outline;
    const bool is_sound = outline_read(&core_catalog, buffer_text(&script), &outline, &error);
    for (size_t step = 0; is_sound && step < outline.task_count; step++) {
        const Task *task = &outline.tasks[step];
        if (task->solution_source) {
            starter_complete(task->starter, task->solution_source, &text);
        }
        for (size_t i = 0; i < task->trial_count; i++) {
            fill_in(lab, &task->trials[i], &text);
        }
    }
    outline_free(&outline);
    buffer_free(&text);
    buffer_free(&script);
    return 0;
}
