#include "script/start.h"

#include <string.h>

#include "lab/library.h"
#include "lab/watched_files.h"
#include "script/execute.h"
#include "script/lookahead.h"

static bool run_with(Lab *lab, const char *command, const char *argument, Error *error)
{
    return lab_execute_words(lab, (const char *[]){command, argument, NULL}, &(Source){0}, error);
}

static bool open_item(Lab *lab, const char *item, Error *error)
{
    if (library_find_program(item)) {
        return run_with(lab, "program", item, error);
    }
    if (!strpbrk(item, "./") && !file_exists(item)) {
        return FAIL(error, "%s: there is no such file or library program; see 'kimlab list'", item);
    }
    return run_with(lab, "open", item, error);
}

bool lab_start(Lab *lab, const Options *options, Error *error)
{
    for (size_t i = 0; i < options->item_count; i++) {
        lookahead_start_history_for_file(lab, options->items[i]);
    }
    for (size_t i = 0; i < options->command_count; i++) {
        lookahead_start_history(lab, options->commands[i], "");
    }
    if (options->watch) {
        watched_files_start(lab);
    }
    const char *setup[] = {"setup", options->setup, board_ram_name(lab->board), NULL};
    bool ok = !options->setup || lab_execute_words(lab, setup, &(Source){0}, error);
    ok = ok && (!options->serial || run_with(lab, "serial", options->serial, error));
    ok = ok && (!options->tty_baud || run_with(lab, "tty", options->tty_baud, error));
    for (size_t i = 0; ok && !lab->quit && i < options->item_count; i++) {
        ok = open_item(lab, options->items[i], error);
    }
    for (size_t i = 0; ok && i < options->command_count; i++) {
        ok = lab_execute(lab, options->commands[i], error);
    }
    return ok;
}
