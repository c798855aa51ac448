#include "script/execute.h"

#include <assert.h>
#include <string.h>

#include "base/text.h"
#include "debugger/rebind_symbols.h"
#include "history/history.h"
#include "lab/library.h"
#include "script/lookahead.h"
#include "script/unfinished.h"

const Command *lab_check_statement(const Catalog *catalog, const Word *words, size_t count,
                                   Error *error)
{
    const Command *command = command_find(catalog, words[0].text);
    if (!command) {
        error_format(error, "there is no command '%.40s'; 'help' lists them", words[0].text);
    } else if (count - 1 < command->fewest || count - 1 > command->most) {
        error_format(error, "%s: too %s arguments; write: %s %s", command->name,
                     count - 1 < command->fewest ? "few" : "many", command->name, command->usage);
        return NULL;
    }
    return command;
}

/* Scripts that call scripts can go on for ever with no time passing, and so with no pump. */
static bool may_begin(const Lab *lab, const Command *command, const Source *source, Error *error)
{
    const Frontend *frontend = &lab->frontend;
    return (command_is_instant(command) && !source->script[0]) || !frontend->keep_alive ||
           frontend->keep_alive(frontend->context) || FAIL(error, "cancelled");
}

static bool run_statement(Lab *lab, const Word *words, size_t count, const Source *source,
                          Error *error)
{
    const Command *command = lab_check_statement(lab->catalog, words, count, error);
    if (!command || !may_begin(lab, command, source, error)) {
        return false;
    }
    if (!(command->traits & COMMAND_READS_RESULT)) {
        buffer_truncate(&lab->result, 0);
    }
    const char *outer_title = lab->progress_title;
    Call call = {lab, command, source, words + 1, count - 1, error};
    history_expect_change(lab);
    const bool was_busy = lab->is_busy;
    lab->is_busy = command->kind != COMMAND_WAITS || source->library_folder[0];
    const bool ok = command->run(&call) || lab->cut_short;
    lab->is_busy = was_busy;
    lab->change_count +=
        command->kind != COMMAND_LOOKS && !(command->traits & COMMAND_CHANGES_NOTHING);
    if (lab->cut_short) {
        unfinished_say_usual(&call);
    }
    lab->cut_short = false;
    buffer_truncate(&lab->ambiguities, 0);
    /* A program's script starts without symbols, and installs them on its way. */
    rebind_symbols(lab, source->library_folder[0]);
    if (lab->sim.replaying) {
        history_settle(lab); /* A change shows at once that the future is gone. */
    }
    history_expect_change(lab); /* For the command that called this one. */
    if (lab->progress_title != outer_title) {
        progress_report(&lab->progress, 1);
        lab->progress_title = outer_title;
    }
    return ok;
}

static bool takes_rest(const Lab *lab, const ScriptReader *reader)
{
    const Command *command = command_find(lab->catalog, reader->words[0].text);
    return command && command->traits & COMMAND_TAKES_REST && reader->word_count == 2;
}

/* Empty lines stand for what has gone before, so the command can name the lines of faults. */
static bool run_with_rest(Lab *lab, const ScriptReader *reader, const Source *source, Error *error)
{
    Buffer rest = {0};
    for (size_t line = 1; line < reader->line + reader->further_lines; line++) {
        buffer_append_byte(&rest, '\n');
    }
    buffer_append_text(&rest, reader->next);
    const Word words[] = {reader->words[0], reader->words[1], {buffer_text(&rest), rest.size}};
    const bool ok = run_statement(lab, words, COUNT_OF(words), source, error);
    buffer_free(&rest);
    return ok;
}

typedef enum { WALK_CHECKS, WALK_RUNS } Walk;

static bool walk(Lab *lab, Walk way, const char *commands, const Source *source, Error *error)
{
    ScriptReader reader = {.next = commands, .line = 1};
    bool ok = script_read(&reader, error);
    while (ok && reader.word_count > 0 && !(way == WALK_RUNS && lab->quit)) {
        if (way == WALK_RUNS && takes_rest(lab, &reader)) {
            ok = run_with_rest(lab, &reader, source, error);
            script_reader_free(&reader);
            return ok;
        }
        ok = way == WALK_RUNS ? run_statement(lab, reader.words, reader.word_count, source, error)
                              : lab_check_statement(lab->catalog, reader.words, reader.word_count,
                                                    error) != NULL;
        ok = ok && script_read(&reader, error);
    }
    /* A library script is no file of the user's. The outer places of a deep nest would push the
     * cause out of the message. */
    if (!ok && source->script[0] && !source->library_folder[0] &&
        strlen(error->message) < ERROR_MESSAGE_SIZE / 2) {
        error_prefix(error, "%s:%zu", source->script, reader.line);
    }
    script_reader_free(&reader);
    return ok;
}

static bool may_nest(const Lab *lab, Error *error)
{
    return lab->script_nesting <= SCRIPT_MAX_NESTING ||
           FAIL(error, "scripts are nested more than %d deep; does one call itself?",
                SCRIPT_MAX_NESTING);
}

bool lab_execute_from(Lab *lab, const char *commands, const Source *source, Error *error)
{
    if (!may_nest(lab, error)) {
        return false;
    }
    lookahead_start_history(lab, commands, source->script);
    lab->script_nesting++;
    bool ok = walk(lab, WALK_CHECKS, commands, source, error) &&
              walk(lab, WALK_RUNS, commands, source, error);
    lab->script_nesting--;
    return ok;
}

bool lab_execute(Lab *lab, const char *commands, Error *error)
{
    return lab_execute_from(lab, commands, &(Source){0}, error);
}

bool lab_execute_file(Lab *lab, const char *path, bool dropped, Error *error)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    Source source = {.dropped = dropped};
    text_copy(source.script, sizeof source.script, path);
    Buffer content = {0};
    bool ok = file_read(path, SCRIPT_MAX_BYTES, &content, error);
    const char *text = buffer_text(&content);
    if (ok && strlen(text) != content.size) {
        ok = FAIL(error, "%s: byte %zu is a NUL, so this is no script; save it as UTF-8 text", path,
                  strlen(text) + 1);
    }
    text += text_starts_nocase(text, byte_order_mark) ? strlen(byte_order_mark) : 0;
    ok = ok && lab_execute_from(lab, text, &source, error);
    buffer_free(&content);
    return ok;
}

bool lab_execute_library(Lab *lab, const char *folder, const char *name, Error *error)
{
    const LibraryText *script = library_find_text(folder, name);
    if (!script) {
        return FAIL(error, "the library has no script %s/%.40s", folder, name);
    }
    Source source = {0};
    text_copy(source.script, sizeof source.script, script->name);
    text_copy(source.library_folder, sizeof source.library_folder, script->folder);
    return lab_execute_from(lab, script->text, &source, error);
}

bool lab_execute_words(Lab *lab, const char *const *words, const Source *source, Error *error)
{
    Word statement[8];
    size_t count = 0;
    do {
        assert(count < COUNT_OF(statement));
        statement[count] = (Word){words[count], strlen(words[count])};
    } while (words[++count]);
    return run_statement(lab, statement, count, source, error);
}

bool lab_execute_statement(Lab *lab, const Word *words, size_t count, const Source *source,
                           Error *error)
{
    lab->script_nesting++;
    const bool ok = may_nest(lab, error) && run_statement(lab, words, count, source, error);
    lab->script_nesting--;
    return ok;
}

bool lab_is_instant(const Lab *lab, const char *commands)
{
    ScriptReader reader = {.next = commands, .line = 1};
    Error error;
    bool instant = true;
    while (instant && script_read(&reader, &error) && reader.word_count > 0) {
        const Command *command = command_find(lab->catalog, reader.words[0].text);
        instant = !command || command_is_instant(command);
        /* Reading an instrument's file takes long enough to need progress and Cancel. */
        for (size_t i = 1; i < reader.word_count; i++) {
            instant = instant && !text_starts_nocase(reader.words[i].text, "file=");
        }
    }
    script_reader_free(&reader);
    return instant;
}
