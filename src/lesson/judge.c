#include "lesson/judge.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "lesson/placeholders.h"
#include "script/execute.h"
#include "session/snapshot.h"

enum { LONGEST_CHECK_SECONDS = 120 };

typedef struct {
    Lab *lab;
    Buffer snapshot;
    Source source;
    uint64_t slices_left;
    bool is_cancelled;
    Error *fault, *error;
} Judge;

static bool keep_alive(void *context)
{
    Judge *judge = context;
    const Frontend *frontend = &judge->lab->frontend;
    judge->is_cancelled = frontend->keep_alive && !frontend->keep_alive(frontend->context);
    judge->slices_left -= judge->slices_left > 0;
    return !judge->is_cancelled && judge->slices_left > 0;
}

/* A check runs unasked, so it never writes a file or opens a port. */
static bool refuse(void *context, const char *question, Choice choice)
{
    (void)context;
    (void)question;
    (void)choice;
    return false;
}

/* The learner's own run has used the program's variables, and may have changed its code. */
static void put_back_loaded_bytes(Lab *spare)
{
    const UserMemory *memory = &spare->user_memory;
    for (size_t cell = 0; cell < COUNT_OF(memory->loaded); cell++) {
        if (memory->loaded[cell]) {
            spare->board->ram[cell] = memory->accepted[cell];
        }
    }
}

static bool run_filled_in(Judge *judge, Lab *spare, const Statement *head,
                          const Statement *statement)
{
    Word *words = memory_new(statement->count, sizeof *words);
    Buffer texts = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < statement->count; i++) {
        const size_t start = texts.size;
        ok = placeholders_fill(spare, head, statement->words[i], &texts, judge->error);
        words[i].size = texts.size - start;
        buffer_append_byte(&texts, 0);
    }
    const char *text = buffer_text(&texts);
    for (size_t i = 0; ok && i < statement->count; i++) {
        words[i].text = text;
        text += words[i].size + 1;
    }
    ok = ok && lab_execute_statement(spare, words, statement->count, &judge->source, judge->error);
    buffer_free(&texts);
    free(words);
    return ok;
}

/* "With 05 and 03" and "Your program..." make one sentence. "A holds 09" keeps its capital. */
static void give_verdict(const Judge *judge, const Trial *trial)
{
    char *message = judge->error->message;
    if (trial->given[0] && message[0] >= 'A' && message[0] <= 'Z' && message[1] >= 'a' &&
        message[1] <= 'z') {
        message[0] += 'a' - 'A';
    }
    error_format(judge->fault, "%s%s%s", trial->given, trial->given[0] ? " " : "", message);
}

static bool explain_failure(const Judge *judge, const Trial *trial, const Statement *statement)
{
    /* Whether these fail depends on the answer. */
    static const char *const judging[] = {"expect", "until", "tape", "scope", NULL};
    if (judge->is_cancelled) {
        return FAIL(judge->error, "cancelled");
    }
    if (judge->slices_left == 0) {
        error_format(judge->error, "the trials take more than %d s of the machine's time",
                     LONGEST_CHECK_SECONDS);
    } else if (trial->is_wrong || text_find_nocase(judging, statement->words[0].text) >= 0) {
        give_verdict(judge, trial);
        return true;
    }
    outline_blame(&judge->source, statement->line, judge->error);
    return false;
}

static bool run_trial(Judge *judge, const Statement *head, Statements body)
{
    OpenSnapshot copy;
    if (!snapshot_unpack(judge->lab->catalog, &judge->snapshot, &copy, judge->error)) {
        return false;
    }
    Lab *spare = copy.lab;
    Trial trial = {0};
    spare->trial = &trial;
    spare->frontend = (Frontend){
        .context = judge, .pump = keep_alive, .keep_alive = keep_alive, .confirm = refuse};
    if (spare->lesson.has_starter) {
        put_back_loaded_bytes(spare);
    }
    lesson_close(&spare->lesson);
    bool ok = lab_execute(spare, "release", judge->error);
    for (const Statement *next = body.first; ok && next < body.end; next++) {
        if (!outline_has_taken(next) && !run_filled_in(judge, spare, head, next)) {
            ok = explain_failure(judge, &trial, next);
            break;
        }
    }
    snapshot_close(&copy);
    return ok;
}

bool judge_answer(Lab *lab, const Task *task, Error *fault, Error *error)
{
    Judge judge = {lab, .source = lab->lesson.source,
                   .slices_left = LONGEST_CHECK_SECONDS * CYCLES_PER_SECOND / LAB_SLICE_CYCLES,
                   .fault = fault, .error = error};
    judge.source.dropped = true;
    snapshot_pack(lab, &judge.snapshot);
    fault->message[0] = '\0';
    bool ok = true;
    for (const TrialGroup *group = task->trials; group < task->trials + task->trial_count;
         group++) {
        for (const Statement *head = group->heads.first;
             ok && !fault->message[0] && head < group->heads.end; head++) {
            ok = run_trial(&judge, head, group->body);
        }
    }
    buffer_free(&judge.snapshot);
    return ok;
}
