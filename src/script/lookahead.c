#include "script/lookahead.h"

#include "base/text.h"
#include "history/history.h"
#include "script/command.h"

/* Ends the search through scripts that name each other. */
enum { MOST_TEXTS = 200 };

static unsigned traits_of(const Catalog *catalog, const ScriptReader *reader)
{
    const Command *command = command_find(catalog, reader->words[0].text);
    return command ? command->traits : 0;
}

static bool text_goes_back(const Lab *lab, const char *commands, const char *script_path,
                           int *texts_left);

static bool file_goes_back(const Lab *lab, const char *name, const char *beside, int *texts_left)
{
    char path[PATH_SIZE];
    Buffer content = {0};
    Error ignored;
    const bool goes_back = *texts_left > 0 && text_ends_nocase(name, ".lab") &&
                           path_resolve(path, beside, name, &ignored) &&
                           file_read(path, SCRIPT_MAX_BYTES, &content, &ignored) &&
                           text_goes_back(lab, buffer_text(&content), path, texts_left);
    buffer_free(&content);
    return goes_back;
}

static bool text_goes_back(const Lab *lab, const char *commands, const char *script_path,
                           int *texts_left)
{
    ScriptReader reader = {.next = commands, .line = 1};
    Error ignored;
    bool goes_back = false;
    --*texts_left;
    while (!goes_back && script_read(&reader, &ignored) && reader.word_count > 0) {
        const unsigned traits = traits_of(lab->catalog, &reader);
        const char *last = reader.words[reader.word_count - 1].text;
        if (traits & COMMAND_RUNS_FILE) {
            goes_back = file_goes_back(lab, last, script_path, texts_left);
        } else if (traits & COMMAND_STORES_COMMANDS) {
            goes_back = *texts_left > 0 && text_goes_back(lab, last, script_path, texts_left);
        } else {
            goes_back = traits & COMMAND_GOES_BACK;
        }
    }
    script_reader_free(&reader);
    return goes_back;
}

void lookahead_start_history(Lab *lab, const char *commands, const char *script_path)
{
    int texts_left = MOST_TEXTS;
    if (!lab->history && text_goes_back(lab, commands, script_path, &texts_left)) {
        history_start(lab);
    }
}

void lookahead_start_history_for_file(Lab *lab, const char *path)
{
    int texts_left = MOST_TEXTS;
    if (!lab->history && file_goes_back(lab, path, "", &texts_left)) {
        history_start(lab);
    }
}

bool lookahead_quits(const Catalog *catalog, const Options *options)
{
    bool quits = false;
    for (size_t i = 0; i < options->command_count; i++) {
        ScriptReader reader = {.next = options->commands[i], .line = 1};
        Error ignored;
        while (script_read(&reader, &ignored) && reader.word_count > 0) {
            quits |= (traits_of(catalog, &reader) & COMMAND_QUITS) != 0;
        }
        script_reader_free(&reader);
    }
    return quits;
}
