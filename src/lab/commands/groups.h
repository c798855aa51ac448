#ifndef KIMLAB_LAB_COMMANDS_GROUPS_H
#define KIMLAB_LAB_COMMANDS_GROUPS_H

#include "lab/call.h"

extern const CommandGroup panel_commands;
extern const CommandGroup memory_commands;
extern const CommandGroup file_commands;
extern const CommandGroup time_commands;
extern const CommandGroup teletype_commands;
extern const CommandGroup deck_commands;
extern const CommandGroup program_commands;
extern const CommandGroup bench_commands;
extern const CommandGroup scope_commands;
extern const CommandGroup instrument_commands;
extern const CommandGroup snapshot_commands;
extern const CommandGroup point_commands;
extern const CommandGroup step_commands;
extern const CommandGroup look_commands;
extern const CommandGroup study_commands;
extern const CommandGroup script_commands;

#endif
