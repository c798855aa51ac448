#include "ui/finder/finder.h"

#include <string.h>

#include "base/text.h"
#include "ui/finder/fuzzy.h"
#include "ui/finder/places.h"

/* A result that comes later must not take the keyboard from someone who has gone on. */
#define RESULT_WITHIN_SECONDS 1.0

enum { RESULT_LIMIT_BYTES = 1 << 16 };

/* The command that the query starts with, if more follows it. */
static const Command *typed_command(const Finder *finder, Shell *shell)
{
    char name[32];
    const char *text = finder->query.text + strspn(finder->query.text, " ");
    const size_t length = strcspn(text, " ;");
    text_format(name, sizeof name, "%.*s", (int)length, text);
    return finder->scope == FINDER_ALL && text[length]
               ? command_find(shell_lab(shell)->catalog, name)
               : NULL;
}

void finder_search(Finder *finder, Shell *shell)
{
    Entries *found = &finder->list.entries;
    const char *query = finder->query.text;
    finder->command = typed_command(finder, shell);
    finder->wants_arguments &= finder->command != NULL;
    finder->shows_result = false;
    found->count = 0;
    if (!finder->wants_arguments) {
        entries_search(&finder->entries, query, finder->group, found);
    }
    const bool repeats = finder->scope == FINDER_ALL && !query[0] && finder->last_line[0];
    if (finder->command || repeats) {
        /* "tape reader" starts with a command, but names a program. */
        const size_t at = !repeats && found->count > 0 && found->all[0].score >= FUZZY_WORD_START;
        entries_add(found, (Entry){0});
        memmove(found->all + at + 1, found->all + at, (found->count - at - 1) * sizeof(Entry));
        found->all[at] = (Entry){ENTRY_TYPED, repeats ? finder->last_line : query, "",
                                 repeats ? "Change it, or run it again" : "Enter runs this command",
                                 .group = repeats ? "Last command" : "Run"};
    }
    finder->list.has_headings = !query[0];
    entry_list_start_at(&finder->list, 0);
}

static void begin(Finder *finder, Shell *shell, FinderScope scope)
{
    finder->scope = scope;
    finder->entries.count = 0;
    finder->group = NULL;
    finder->wants_arguments = finder->awaits_result = false;
    field_set(&finder->query, "");
    ui_focus(shell_ui(shell), &finder->query);
}

void finder_open_programs(Finder *finder, Shell *shell, Rect anchor)
{
    begin(finder, shell, FINDER_PROGRAMS);
    finder->anchor = anchor;
    entries_add_programs(&finder->entries, shell_lab(shell));
    finder_search(finder, shell);
    for (size_t i = 0; i < finder->list.entries.count; i++) {
        if (finder->list.entries.all[i].is_current) {
            entry_list_start_at(&finder->list, i);
        }
    }
}

void finder_open_all(Finder *finder, Shell *shell, const FinderAction *actions)
{
    const Lab *lab = shell_lab(shell);
    begin(finder, shell, FINDER_ALL);
    finder->actions = actions;
    places_add(&finder->entries, lab->catalog);
    for (size_t i = 0; actions[i].title; i++) {
        entries_add(&finder->entries, (Entry){ENTRY_ACTION, actions[i].title, "", actions[i].line,
                                              "Window", .action = i});
    }
    entries_add_programs(&finder->entries, lab);
    entries_add_instruments(&finder->entries, lab);
    entries_add_commands(&finder->entries, lab->catalog);
    finder_search(finder, shell);
}

static void run_line(Finder *finder, Shell *shell, const char *line)
{
    text_copy(finder->last_line, sizeof finder->last_line, line);
    buffer_truncate(&finder->result, 0);
    finder->awaits_result = true;
    finder->sent_seconds = shell_ui(shell)->seconds;
    shell_command(shell, "%s", line);
}

static void begin_line(Finder *finder, Shell *shell, const char *start, const char *ending)
{
    char line[FIELD_SIZE];
    text_format(line, sizeof line, "%s%s", start, ending);
    field_set(&finder->query, line);
    finder->query.anchor = finder->query.caret;
    finder->scope = FINDER_ALL;
    finder->wants_arguments = true;
    ui_focus(shell_ui(shell), &finder->query);
    finder_search(finder, shell);
}

static void choose_command(Finder *finder, Shell *shell, const Command *command)
{
    const bool is_spelt_out = text_equal_nocase(finder->query.text, command->name);
    if (command->most == 0 || (command->fewest == 0 && is_spelt_out)) {
        run_line(finder, shell, command->name);
    } else {
        begin_line(finder, shell, command->name, " ");
    }
}

bool finder_choose(Finder *finder, Shell *shell)
{
    if (finder->list.entries.count == 0) {
        return false;
    }
    const Entry entry = finder->list.entries.all[finder->list.highlighted];
    finder->scope = FINDER_CLOSED;
    switch (entry.kind) {
    case ENTRY_PROGRAM:
        shell_cancel(shell);
        shell_command(shell, "program %s", entry.name);
        ui_hide_ring(shell_ui(shell)); /* The keys are the program's now. */
        break;
    case ENTRY_PANE:
        shell_command(shell, "show %s", entry.name);
        break;
    case ENTRY_LAYOUT:
        shell_command(shell, "layout %s", entry.name);
        break;
    case ENTRY_THEME:
        shell_command(shell, "theme %s", entry.name);
        break;
    case ENTRY_ACTION:
        finder->actions[entry.action].run(shell);
        break;
    case ENTRY_INSTRUMENT:
        if (!entry.is_current) {
            shell_command(shell, "attach %s", entry.name);
        }
        shell_command(shell, "show wiring");
        break;
    case ENTRY_COMMAND:
        choose_command(finder, shell, entry.command);
        break;
    case ENTRY_TYPED:
        if (entry.title == finder->last_line) {
            begin_line(finder, shell, entry.title, strchr(entry.title, ' ') ? "" : " ");
        } else {
            run_line(finder, shell, entry.title);
        }
        break;
    }
    return entry.kind == ENTRY_PROGRAM;
}

void finder_hear(Finder *finder, const char *lines)
{
    if (finder->awaits_result && finder->result.size < RESULT_LIMIT_BYTES) {
        buffer_append_text(&finder->result, lines);
    }
}

void finder_await_result(Finder *finder, Shell *shell)
{
    Ui *ui = shell_ui(shell);
    if (!finder->awaits_result || shell_is_busy(shell)) {
        return;
    }
    finder->awaits_result = false;
    const char *result = buffer_text(&finder->result);
    if (!result[0]) {
        return;
    }
    if (ui->seconds > finder->sent_seconds + RESULT_WITHIN_SECONDS ||
        ui->highest_layer != LAYER_PANES) {
        const size_t length = strcspn(result, "\n");
        shell_message(shell, "%.*s%s", (int)length, result,
                      length + 1 < finder->result.size ? " … The debugger's Log has the rest."
                                                       : "");
        return;
    }
    finder->scope = FINDER_ALL;
    finder->shows_result = true;
    finder->wants_arguments = false;
    finder->result_scroll = (Scroll){0};
    field_set(&finder->query, finder->last_line);
    ui_focus(ui, &finder->query);
}

void finder_run_again(Finder *finder, Shell *shell)
{
    finder->scope = FINDER_CLOSED;
    run_line(finder, shell, finder->query.text);
}

void finder_free(Finder *finder)
{
    entries_free(&finder->entries);
    entries_free(&finder->list.entries);
    buffer_free(&finder->result);
}
