#include "script/command.h"

#include "base/text.h"

const CommandGroup no_commands = {0};

const Command *command_find(const Catalog *catalog, const char *name)
{
    for (const CommandGroup *const *group = catalog->commands; *group; group++) {
        for (size_t i = 0; i < (*group)->count; i++) {
            if (text_equal_nocase((*group)->commands[i].name, name)) {
                return &(*group)->commands[i];
            }
        }
    }
    return NULL;
}

bool command_is_instant(const Command *command)
{
    return command->kind == COMMAND_INSTANT || command->kind == COMMAND_LOOKS;
}
