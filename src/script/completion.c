#include "script/completion.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "lab/library.h"
#include "lab/names.h"
#include "script/command.h"

#define BEFORE_A_WORD " \t;=[(#<>,"

enum { MOST_LISTED = 40 };

typedef struct {
    const char *prefix;
    char **words;
    size_t count, capacity;
} Candidates;

static void offer(Candidates *candidates, const char *word)
{
    if (text_starts_nocase(word, candidates->prefix)) {
        candidates->words = memory_grow(candidates->words, &candidates->capacity,
                                        candidates->count + 1, sizeof *candidates->words);
        candidates->words[candidates->count++] = memory_copy_text(word);
    }
}

static void offer_commands(const Lab *lab, Candidates *candidates)
{
    for (const CommandGroup *const *group = lab->catalog->commands; *group; group++) {
        for (size_t i = 0; i < (*group)->count; i++) {
            offer(candidates, (*group)->commands[i].name);
        }
    }
}

/* In a usage, what is to be typed as it stands is in small letters. */
static void offer_keywords(const char *usage, Candidates *candidates)
{
    while (*usage) {
        char word[32];
        const size_t length = strcspn(usage, " |[]=");
        text_copy(word, MIN(sizeof word, length + 1), usage);
        if (word[0] >= 'a' && word[0] <= 'z') {
            offer(candidates, word);
        }
        usage += length + (usage[length] != '\0');
    }
}

static void offer_table(const Lab *lab, const Symbols *table, Candidates *candidates)
{
    for (size_t i = 0; i < table->count; i++) {
        const char *name = table->items[i].name;
        uint16_t address = 0;
        /* A name from C is known without its underscore too. */
        const bool is_from_c = name[0] == '_' && name[1] && candidates->prefix[0] != '_';
        if (names_find(lab, name, &address) || names_find_in_source(lab, name, &address)) {
            offer(candidates, name + is_from_c);
        }
    }
}

static void offer_symbols(const Lab *lab, Candidates *candidates)
{
    offer_table(lab, lab_symbols(lab), candidates);
    offer_table(lab, lab_constants(lab), candidates);
    offer_table(lab, &lab_names(lab)->standard, candidates);
    /* The monitor's own labels would crowd out the user's. */
    if (candidates->count == 0) {
        offer_table(lab, &lab_names(lab)->monitor, candidates);
    }
}

static void offer_source_files(const Lab *lab, Candidates *candidates)
{
    const SourceMap *map = lab_sources(lab);
    for (size_t i = 0; i < map->file_count; i++) {
        char word[PATH_SIZE];
        text_format(word, sizeof word, "%s:", path_name(map->files[i].path));
        offer(candidates, word);
    }
}

static bool takes(const Command *command, const char *placeholder)
{
    return strstr(command->usage, placeholder) != NULL;
}

static bool is_named(const Command *command, const char *name)
{
    return strcmp(command->name, name) == 0;
}

static void offer_arguments(const Lab *lab, const Command *command, Candidates *candidates)
{
    offer_keywords(command->usage, candidates);
    if (is_named(command, "help")) {
        offer_commands(lab, candidates);
    }
    if (takes(command, "FILE:LINE")) {
        offer_source_files(lab, candidates);
    }
    for (size_t i = 0; takes(command, "SIGNAL") && i < lab->sim.signals.count; i++) {
        offer(candidates, lab->sim.signals.names[i]);
    }
    for (size_t i = 0; takes(command, "DEVICE") && i < lab->bench.device_count; i++) {
        offer(candidates, lab->bench.devices[i]->ops->name);
    }
    const bool takes_program = is_named(command, "program") || is_named(command, "install");
    for (const LibraryProgram *program = library_programs; takes_program && program->name;
         program++) {
        offer(candidates, program->name);
    }
    if (takes(command, "ADDR") || takes(command, "FROM") || takes(command, "NAME=VALUE...") ||
        is_named(command, "symbols")) {
        offer_symbols(lab, candidates);
    }
}

static int compare_words(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

/* The user's `scan` and the monitor's `SCAND` are told apart by how one types. */
static void prefer_same_case(Candidates *candidates)
{
    size_t kept = 0;
    for (size_t i = 0; i < candidates->count; i++) {
        char *word = candidates->words[i];
        if (strncmp(word, candidates->prefix, strlen(candidates->prefix)) == 0) {
            candidates->words[i] = candidates->words[kept];
            candidates->words[kept++] = word;
        }
    }
    while (kept > 0 && candidates->count > kept) {
        free(candidates->words[--candidates->count]);
    }
}

static void sum_up(const Candidates *candidates, Completion *completion)
{
    qsort(candidates->words, candidates->count, sizeof *candidates->words, compare_words);
    const char *first = candidates->words[0];
    size_t common = strlen(first);
    for (size_t i = 0; i < candidates->count; i++) {
        const char *word = candidates->words[i];
        if (i > 0 && strcmp(word, candidates->words[i - 1]) == 0) {
            continue;
        }
        size_t same = 0;
        while (same < common && text_upper(word[same]) == text_upper(first[same])) {
            same++;
        }
        common = same;
        if (++completion->count <= MOST_LISTED) {
            buffer_printf(&completion->choices, "%s%s", i > 0 ? " " : "", word);
        }
    }
    const bool is_longer = completion->count == 1 || common > strlen(candidates->prefix);
    buffer_append(&completion->word, is_longer ? first : candidates->prefix, common);
    if (completion->count == 1 && first[common - 1] != ':') {
        buffer_append_byte(&completion->word, ' ');
    }
}

Completion completion_find(const Lab *lab, const char *line)
{
    const char *statement = strrchr(line, ';') ? strrchr(line, ';') + 1 : line;
    statement += strspn(statement, " \t");
    const char *word = statement + strlen(statement);
    while (word > statement && !strchr(BEFORE_A_WORD, word[-1])) {
        word--;
    }
    word += word > statement && word[0] == '.';
    Candidates candidates = {.prefix = word};
    char name[32];
    text_copy(name, MIN(sizeof name, strcspn(statement, " \t") + 1), statement);
    const Command *command = command_find(lab->catalog, name);
    if (word == statement) {
        offer_commands(lab, &candidates);
    } else if (command) {
        offer_arguments(lab, command, &candidates);
    }
    Completion completion = {.start = (size_t)(word - line)};
    if (candidates.count > 0) {
        prefer_same_case(&candidates);
        sum_up(&candidates, &completion);
    }
    for (size_t i = 0; i < candidates.count; i++) {
        free(candidates.words[i]);
    }
    free(candidates.words);
    return completion;
}

void completion_free(Completion *completion)
{
    buffer_free(&completion->word);
    buffer_free(&completion->choices);
}
