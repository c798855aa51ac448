#include "app/arguments.h"

#include <stdlib.h>
#include <string.h>

#include "app/catalog.h"
#include "base/memory.h"
#include "base/parse.h"
#include "base/text.h"
#include "host/file.h"
#include "host/serial.h"
#include "lab/fitted.h"

static int find_option(const OptionSpec *specs, const char *argument)
{
    size_t length = strcspn(argument, "=");
    for (int i = 0; specs[i].name; i++) {
        const size_t name_length = strlen(specs[i].name);
        if ((name_length == length || specs[i].value == VALUE_MAY_BE_JOINED) &&
            strncmp(specs[i].name, argument, name_length) == 0) {
            return i;
        }
    }
    return ARGUMENT_PLAIN;
}

bool arguments_walk(int count, char **arguments, const OptionSpec *specs, ArgumentTaker *take,
                    void *context, Error *error)
{
    bool options_ended = false;
    for (int i = 0; i < count; i++) {
        const char *value = arguments[i];
        int option = ARGUMENT_PLAIN;
        if (!options_ended && strcmp(value, "--") == 0) {
            options_ended = true;
            continue;
        }
        if (!options_ended && value[0] == '-' && value[1]) {
            option = find_option(specs, value);
            if (option == ARGUMENT_PLAIN) {
                return FAIL(error, "there is no option '%.40s'", value);
            }
            const char *rest = value + strlen(specs[option].name);
            value = *rest ? rest + (*rest == '=') : NULL;
            if (value && specs[option].value == VALUE_NONE) {
                return FAIL(error, "%s takes no value", specs[option].name);
            }
            if (!value && (specs[option].value == VALUE_REQUIRED ||
                           specs[option].value == VALUE_MAY_BE_JOINED)) {
                if (++i == count) {
                    return FAIL(error, "%s needs a value", specs[option].name);
                }
                value = arguments[i];
            }
        }
        if (!take(context, option, value, error)) {
            if (option != ARGUMENT_PLAIN) {
                error_prefix(error, "%s", specs[option].name);
            }
            return false;
        }
    }
    return true;
}

enum {
    OPTION_E,
    OPTION_BOARD,
    OPTION_CPU,
    OPTION_SETUP,
    OPTION_RAM,
    OPTION_ROM,
    OPTION_TTY,
    OPTION_BARE,
    OPTION_SPEED,
    OPTION_SERIAL,
    OPTION_WATCH,
    OPTION_FOR_SOURCES
};

static const OptionSpec lab_specs[] = {
    [OPTION_E] = {"-e", VALUE_REQUIRED},
    [OPTION_BOARD] = {"--board", VALUE_REQUIRED},
    [OPTION_CPU] = {"--cpu", VALUE_REQUIRED},
    [OPTION_SETUP] = {"--setup", VALUE_REQUIRED},
    [OPTION_RAM] = {"--ram", VALUE_REQUIRED},
    [OPTION_ROM] = {"--rom", VALUE_REQUIRED},
    [OPTION_TTY] = {"--tty", VALUE_ONLY_AFTER_EQUALS},
    [OPTION_BARE] = {"--bare", VALUE_NONE},
    [OPTION_SPEED] = {"--speed", VALUE_REQUIRED},
    [OPTION_SERIAL] = {"--serial", VALUE_REQUIRED},
    [OPTION_WATCH] = {"--watch", VALUE_NONE},
    [OPTION_FOR_SOURCES] = SOURCE_OPTION_SPECS,
};

static bool check_misplaced_word(const Options *options, const char *word, Error *error)
{
    static const char *const subcommands[] = {"run", "list", "info", "convert", NULL};
    uint64_t baud = 0;
    if (text_find_nocase(subcommands, word) >= 0) {
        return FAIL(error, "'%s' must come first, in small letters", word);
    }
    return !options->tty_baud || !parse_count(word, UINT16_MAX, &baud) ||
           FAIL(error, "write the speed as --tty=%s", word);
}

/* What --ram means depends on --board, which may follow it. */
typedef struct {
    Options *options;
    const char *ram;
} LabArguments;

static bool take_lab_option(void *context, int option, const char *value, Error *error)
{
    LabArguments *taken = context;
    Options *options = taken->options;
    uint64_t number = 0;
    if (option >= OPTION_FOR_SOURCES) {
        return asm_options_add(&options->for_sources, (AsmOption)(option - OPTION_FOR_SOURCES),
                               value, error);
    }
    switch (option) {
    case OPTION_E:
        options->commands[options->command_count++] = value;
        return true;
    case OPTION_BOARD:
        return board_find_kind(core_catalog.boards, value, &options->board, error);
    case OPTION_CPU: {
        unsigned choice = 0;
        const bool ok = parse_choice(value, board_processor_names, &choice, error);
        options->processor = (Mos65xxProcessor)choice;
        return ok;
    }
    case OPTION_SETUP:
        options->setup = value;
        return true;
    case OPTION_RAM:
        taken->ram = value;
        return true;
    case OPTION_ROM:
        options->rom = value;
        return true;
    case OPTION_TTY:
        options->tty_baud = value ? value : "1200";
        return (parse_count(options->tty_baud, 9600, &number) && number >= 110) ||
               FAIL(error, "'%.40s' is no speed from 110 to 9600 Bd", options->tty_baud);
    case OPTION_BARE:
        options->bare = true;
        return true;
    case OPTION_SPEED:
        return options_parse_speed(value, &options->speed) ||
               FAIL(error, "'%.40s' is no speed; give " SPEED_ADVICE, value);
    case OPTION_SERIAL:
        options->serial = value;
        return text_equal_nocase(value, "pty") || host_serial_is_device_name(value) ||
               (text_starts_nocase(value, "tcp:") && parse_count(value + 4, 65535, &number)) ||
               FAIL(error, "'%.40s' is neither pty nor tcp:PORT, nor a device", value);
    case OPTION_WATCH:
        options->watch = true;
        return true;
    default:
        options->items[options->item_count++] = value;
        return file_exists(value) || check_misplaced_word(options, value, error);
    }
}

bool arguments_to_options(int count, char **arguments, double default_speed, Options *options,
                          Error *error)
{
    *options = (Options){
        .board = core_catalog.boards[0],
        .speed = default_speed,
        .items = memory_new((size_t)count + 1, sizeof(char *)),
        .commands = memory_new((size_t)count + 1, sizeof(char *)),
    };
    LabArguments taken = {options, NULL};
    if (!arguments_walk(count, arguments, lab_specs, take_lab_option, &taken, error)) {
        return false;
    }
    const Replica *replica = NULL;
    if (options->setup && !fitted_find_replica(options->board, options->setup, &replica, error)) {
        error_prefix(error, "--setup");
        return false;
    }
    options->ram = replica ? replica->ram_layout : options->board->usual_ram_layout;
    if (taken.ram && !parse_choice(taken.ram, options->board->ram_layouts, &options->ram, error)) {
        error_prefix(error, "--ram");
        return false;
    }
    return true;
}

void arguments_free_options(Options *options)
{
    free(options->items);
    free(options->commands);
}
