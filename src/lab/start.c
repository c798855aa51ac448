/* Turns the options into the commands that they stand for. */
#include "lab/command.h"
#include "lab/files/reload.h"
#include "lab/history/history.h"
#include "lab/library.h"

static bool run_with(Lab *lab, const char *command, const char *argument, Error *error)
{
    return lab_execute_words(lab, (const char *[]){command, argument, NULL}, &(Source){0}, error);
}

bool lab_start(Lab *lab, const Options *options, Error *error)
{
    for (size_t i = 0; i < options->item_count; i++) {
        history_start_for_file(lab, options->items[i]);
    }
    for (size_t i = 0; i < options->command_count; i++) {
        history_start_for(lab, options->commands[i], "");
    }
    if (options->watch) {
        reload_start(lab);
    }
    bool ok = !options->serial || run_with(lab, "serial", options->serial, error);
    ok = ok && (!options->tty_baud || run_with(lab, "tty", options->tty_baud, error));
    for (size_t i = 0; ok && !lab->quit && i < options->item_count; i++) {
        const char *item = options->items[i];
        ok = run_with(lab, library_find_program(item) ? "program" : "open", item, error);
    }
    for (size_t i = 0; ok && i < options->command_count; i++) {
        ok = lab_execute(lab, options->commands[i], error);
    }
    return ok;
}
