/* History costs time, so `kimlab run` keeps it only for commands that will go back. */
#include "base/text.h"
#include "lab/history/history.h"
#include "lab/script.h"
#include "lab/source.h"

/* Ends the search through scripts that name each other. */
enum { MOST_TEXTS = 200 };

static bool text_goes_back(const char *commands, const char *script_path, int *texts_left);

static bool file_goes_back(const char *name, const char *beside, int *texts_left)
{
    char path[PATH_SIZE];
    Buffer content = {0};
    Error ignored;
    const bool goes_back = *texts_left > 0 && text_ends_nocase(name, ".lab") &&
                           path_resolve(path, beside, name, &ignored) &&
                           file_read(path, SCRIPT_MAX_BYTES, &content, &ignored) &&
                           text_goes_back(buffer_text(&content), path, texts_left);
    buffer_free(&content);
    return goes_back;
}

static bool text_goes_back(const char *commands, const char *script_path, int *texts_left)
{
    ScriptReader reader = {.next = commands, .line = 1};
    Error ignored;
    bool goes_back = false;
    --*texts_left;
    while (!goes_back && script_read(&reader, &ignored) && reader.word_count > 0) {
        const char *name = reader.words[0].text;
        const char *last = reader.words[reader.word_count - 1].text;
        if (text_equal_nocase(name, "script") || text_equal_nocase(name, "open")) {
            goes_back = file_goes_back(last, script_path, texts_left);
        } else if (text_equal_nocase(name, "button")) {
            goes_back = *texts_left > 0 && text_goes_back(last, script_path, texts_left);
        } else {
            goes_back = text_equal_nocase(name, "back");
        }
    }
    script_reader_free(&reader);
    return goes_back;
}

void history_start_for(Lab *lab, const char *commands, const char *script_path)
{
    int texts_left = MOST_TEXTS;
    if (!lab->history && text_goes_back(commands, script_path, &texts_left)) {
        history_start(lab);
    }
}

void history_start_for_file(Lab *lab, const char *path)
{
    int texts_left = MOST_TEXTS;
    if (!lab->history && file_goes_back(path, "", &texts_left)) {
        history_start(lab);
    }
}
