#include "lesson/outline.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "script/execute.h"

enum { LONGEST_TITLE = 100, LONGEST_TEXT = 900 };

static bool is(const Statement *statement, const char *command)
{
    return text_equal_nocase(statement->words[0].text, command);
}

static bool is_one_of(const Statement *statement, const char *const *commands)
{
    return text_find_nocase(commands, statement->words[0].text) >= 0;
}

bool outline_has_taken(const Statement *statement)
{
    return is_one_of(statement, (const char *[]){"hint", "praise", "starter", NULL});
}

void outline_blame(const Source *source, size_t line, Error *error)
{
    if (source->script[0]) {
        error_prefix(error, "%s:%zu", source->script, line);
    }
}

/* The words and their texts are one block. */
static Statement copy_statement(const ScriptReader *reader)
{
    const size_t words_size = reader->word_count * sizeof(Word);
    Word *words = memory_new(1, words_size + reader->storage.size);
    char *texts = (char *)words + words_size;
    memcpy(texts, reader->storage.bytes, reader->storage.size);
    for (size_t i = 0; i < reader->word_count; i++) {
        words[i] = (Word){texts, reader->words[i].size};
        texts += words[i].size + 1;
    }
    return (Statement){words, reader->word_count, reader->line};
}

static bool read_statements(const Catalog *catalog, const char *text, Outline *outline,
                            Error *error)
{
    ScriptReader reader = {.next = text, .line = 1};
    size_t capacity = 0;
    bool ok = script_read(&reader, error);
    while (ok && reader.word_count > 0) {
        if (outline->statement_count > 0 || text_equal_nocase(reader.words[0].text, "lesson")) {
            outline->statements = memory_grow(outline->statements, &capacity,
                                              outline->statement_count + 1, sizeof(Statement));
            outline->statements[outline->statement_count++] = copy_statement(&reader);
            ok = lab_check_statement(catalog, reader.words, reader.word_count, error) != NULL;
        }
        ok = ok && script_read(&reader, error);
    }
    outline->fault_line = reader.line;
    script_reader_free(&reader);
    return ok && (outline->statement_count > 0 || FAIL(error, "there is no 'lesson' command"));
}

static bool take_text(const Statement *statement, size_t longest, const char **text, Error *error)
{
    const char *name = statement->words[0].text;
    if (*text) {
        return FAIL(error, "%s: the step has one already", name);
    }
    *text = statement->words[1].text;
    return ((*text)[0] && strlen(*text) <= longest) ||
           FAIL(error, "%s: the text must have 1 to %zu bytes", name, longest);
}

/* Where the reading has come to. `part` grows with each statement. */
typedef struct {
    Outline *outline;
    Task *task;
    Statements *part;
    Error *error;
} Reading;

static void begin_part(Reading *reading, Statements *part, const Statement *after)
{
    *part = (Statements){after + 1, after + 1};
    reading->part = part;
}

static bool take_task(Reading *reading, const Statement *statement)
{
    Outline *outline = reading->outline;
    if (outline->task_count == LESSON_MOST_STEPS) {
        return FAIL(reading->error, "task: a lesson has at most %d steps", LESSON_MOST_STEPS);
    }
    for (size_t i = 0; i < outline->task_count; i++) {
        if (strcmp(outline->tasks[i].title, statement->words[1].text) == 0) {
            return FAIL(reading->error, "task: step %zu has that title; give this one another",
                        i + 1);
        }
    }
    reading->task = &outline->tasks[outline->task_count++];
    begin_part(reading, &reading->task->set_up, statement);
    return take_text(statement, LONGEST_TITLE, &reading->task->title, reading->error);
}

static bool take_trial(Reading *reading, const Statement *statement)
{
    Task *task = reading->task;
    for (size_t i = 1; i < statement->count; i++) {
        const char *word = statement->words[i].text;
        if (!strchr(word, '=') || word[0] == '=') {
            return FAIL(reading->error, "trial: '%.40s' is not NAME=VALUE", word);
        }
    }
    if (!is(statement - 1, "trial")) {
        if (task->trial_count == TASK_MOST_TRIAL_GROUPS) {
            return FAIL(reading->error, "trial: a step has at most %d with commands of their own",
                        TASK_MOST_TRIAL_GROUPS);
        }
        task->trials[task->trial_count++].heads.first = statement;
    }
    TrialGroup *group = &task->trials[task->trial_count - 1];
    group->heads.end = statement + 1;
    begin_part(reading, &group->body, statement);
    return true;
}

static bool take_solution(Reading *reading, const Statement *statement)
{
    Task *task = reading->task;
    if (task->has_solution) {
        return FAIL(reading->error, "solution: the step has one already");
    }
    task->has_solution = true;
    task->solution_source = statement->count > 1 ? statement->words[1].text : NULL;
    begin_part(reading, &task->solution, statement);
    return !task->solution_source || task->starter ||
           FAIL(reading->error, "solution: a source needs a 'starter' before it");
}

static bool take_starter(Reading *reading, const Statement *statement)
{
    const char *name = statement->words[1].text;
    const size_t plain = strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                      "0123456789-_");
    if (plain == 0 || strcmp(name + plain, ".s") != 0) {
        return FAIL(reading->error,
                    "starter: '%.40s' is no name for it; use letters, digits and dashes, then .s",
                    name);
    }
    reading->task->starter = statement->words[2].text;
    return take_text(statement, LONGEST_TITLE, &reading->task->starter_name, reading->error);
}

static bool take_note(Reading *reading, const Statement *statement)
{
    Task *task = reading->task;
    if (is(statement, "starter")) {
        return take_starter(reading, statement);
    }
    if (is(statement, "praise")) {
        return take_text(statement, LONGEST_TEXT, &task->praise, reading->error);
    }
    return (task->hint_count < LESSON_MOST_HINTS ||
            FAIL(reading->error, "hint: a step has at most %d", LESSON_MOST_HINTS)) &&
           take_text(statement, LONGEST_TEXT, &task->hints[task->hint_count++], reading->error);
}

static bool is_in_trial(const Reading *reading)
{
    const Task *task = reading->task;
    return task && task->trial_count > 0 &&
           reading->part == &task->trials[task->trial_count - 1].body;
}

static bool take_statement(Reading *reading, const Statement *statement)
{
    const char *name = statement->words[0].text;
    if (is(statement, "task")) {
        return take_task(reading, statement);
    }
    if (is_one_of(statement, (const char *[]){"lesson", "learn", "check", NULL})) {
        return FAIL(reading->error, "%s: this cannot be part of a lesson", name);
    }
    const bool is_note = outline_has_taken(statement);
    const bool is_trial = is(statement, "trial");
    const bool is_solution = is(statement, "solution");
    if (!reading->task && (is_note || is_trial || is_solution)) {
        return FAIL(reading->error, "%s: this belongs to a step; put a 'task' before it", name);
    }
    if (is_trial) {
        return take_trial(reading, statement);
    }
    if (is_solution) {
        return take_solution(reading, statement);
    }
    if (is_one_of(statement, (const char *[]){"given", "try", "require", "reject", NULL}) &&
        !is_in_trial(reading)) {
        return FAIL(reading->error, "%s: this belongs to a trial; put a 'trial' before it", name);
    }
    reading->part->end = statement + 1;
    return !is_note || take_note(reading, statement);
}

/* A trial without commands would pass every answer. */
static bool check_trials(Outline *outline, Error *error)
{
    for (const Task *task = outline->tasks; task < outline->tasks + outline->task_count; task++) {
        for (const TrialGroup *group = task->trials; group < task->trials + task->trial_count;
             group++) {
            const Statement *command = group->body.first;
            while (command < group->body.end && outline_has_taken(command)) {
                command++;
            }
            if (command == group->body.end) {
                outline->fault_line = group->heads.first->line;
                return FAIL(error, "trial: no commands follow it, so it would pass any answer");
            }
        }
    }
    return true;
}

bool outline_read(const Catalog *catalog, const char *text, Outline *outline, Error *error)
{
    *outline = (Outline){0};
    if (!read_statements(catalog, text, outline, error)) {
        return false;
    }
    const Statement *head = outline->statements;
    outline->tasks = memory_new(LESSON_MOST_STEPS, sizeof *outline->tasks);
    outline->fault_line = head->line;
    Reading reading = {.outline = outline, .error = error};
    begin_part(&reading, &outline->set_up, head);
    bool ok = take_text(head, LONGEST_TITLE, &outline->title, error);
    for (size_t i = 1; ok && i < outline->statement_count; i++) {
        outline->fault_line = head[i].line;
        ok = take_statement(&reading, &head[i]);
    }
    return ok &&
           (outline->task_count > 0 || FAIL(error, "the lesson has no step; 'task' begins one")) &&
           check_trials(outline, error);
}

void outline_free(Outline *outline)
{
    for (size_t i = 0; i < outline->statement_count; i++) {
        free(outline->statements[i].words);
    }
    free(outline->statements);
    free(outline->tasks);
    *outline = (Outline){0};
}
