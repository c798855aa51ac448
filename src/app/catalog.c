#include "app/catalog.h"

#include "script/command.h"

#define BOARD(ops, look) extern const BoardOps ops;
#include "app/boards.def"
#undef BOARD

#define DEVICE(ops, commands, face)                                                                \
    extern const DeviceOps ops;                                                                    \
    extern const CommandGroup commands;
#include "app/devices.def"
#undef DEVICE

extern const CommandGroup panel_commands, hardware_commands, memory_commands, file_commands,
    editing_commands, time_commands, program_commands, fitting_commands, bench_commands,
    instrument_commands, snapshot_commands, point_commands, step_commands, look_commands,
    source_level_commands, study_commands, script_commands, binding_commands, layout_commands,
    lesson_commands, lesson_part_commands, link_commands, apple2_commands;

static const BoardOps *const boards[] = {
#define BOARD(ops, look) &(ops),
#include "app/boards.def"
#undef BOARD
    NULL,
};

static const DeviceOps *const devices[] = {
#define DEVICE(ops, commands, face) &(ops),
#include "app/devices.def"
#undef DEVICE
    NULL,
};

static const CommandGroup *const groups[] = {
    &panel_commands,
    &apple2_commands,
    &hardware_commands,
    &memory_commands,
    &file_commands,
    &editing_commands,
    &time_commands,
    &program_commands,
    &fitting_commands,
    &bench_commands,
    &instrument_commands,
    &snapshot_commands,
    &link_commands,
    &point_commands,
    &step_commands,
    &look_commands,
    &source_level_commands,
    &study_commands,
    &script_commands,
    &binding_commands,
    &layout_commands,
    &lesson_commands,
    &lesson_part_commands,
#define DEVICE(ops, commands, face) &(commands),
#include "app/devices.def"
#undef DEVICE
    NULL,
};

const Catalog core_catalog = {.boards = boards, .devices = devices, .commands = groups};
