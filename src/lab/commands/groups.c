/* In the order that `help` shows them. */
#include "lab/commands/groups.h"

/* clang-format off */
const CommandGroup *const command_groups[] = {
    &panel_commands,
    &memory_commands,
    &file_commands,
    &time_commands,
    &teletype_commands,
    &deck_commands,
    &program_commands,
    &bench_commands,
    &scope_commands,
    &instrument_commands,
    &snapshot_commands,
    &point_commands,
    &step_commands,
    &look_commands,
    &study_commands,
    &script_commands,
    NULL,
};
/* clang-format on */
