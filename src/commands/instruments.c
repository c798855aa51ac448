/* What all instruments, or all printers, can be asked to do. */
#include "commands/setup.h"
#include "instruments/speaker/speaker.h"
#include "lab/fitted.h"
#include "script/call.h"
#include "script/execute.h"
#include "session/session.h"

/* A board's own printer goes by the board's name, and leaves `device` NULL. */
static bool call_printer(const Call *call, Device **device)
{
    const BoardOps *board = lab_board(call->lab)->ops;
    if (board->paper && call_is(call, 0, board->name)) {
        return true;
    }
    return call_attached_device(call, 0, device) &&
           ((*device)->ops->paper || CALL_FAIL(call, "the %s has no paper", (*device)->ops->name));
}

static bool run_paper(Call *call)
{
    Device *device = NULL;
    char path[PATH_SIZE];
    if (!call_printer(call, &device) || (call->count > 1 && !call_output_path(call, 1, path))) {
        return false;
    }
    Buffer lines = {0};
    if (device) {
        const Buffer *paper = device->ops->paper(device);
        buffer_append(&lines, paper->bytes, paper->size);
    } else {
        lab_board(call->lab)->ops->paper(lab_board(call->lab), &lines);
    }
    if (lines.size > 0 && lines.bytes[lines.size - 1] != '\n') {
        buffer_append_byte(&lines, '\n');
    }
    bool ok = true;
    if (call->count > 1) {
        ok = file_write(path, buffer_text(&lines), lines.size, call->error);
    } else if (lines.size > 0) {
        call_print(call, "%s", buffer_text(&lines));
    }
    buffer_free(&lines);
    return ok;
}

static bool run_tear(Call *call)
{
    Device *device = NULL;
    if (!call_printer(call, &device)) {
        return false;
    }
    if (!device) {
        lab_board(call->lab)->ops->tear_paper(lab_board(call->lab));
        return true;
    }
    if (!device->ops->tear) {
        return CALL_FAIL(call, "the paper of the %s cannot be torn off", device->ops->name);
    }
    device->ops->tear(device);
    return true;
}

static bool change_replica(Call *call)
{
    Lab *lab = call->lab;
    const BoardOps *ops = lab->catalog->boards[0];
    const Replica *replica = NULL;
    if (!fitted_find_replica(ops, call_text(call, 0), &replica, call->error)) {
        call_blame(call);
        return false;
    }
    unsigned ram = replica ? replica->ram_layout : ops->usual_ram_layout;
    if ((call->count > 1 && !call_choice(call, 1, ops->ram_layouts, &ram)) ||
        !call_may_discard_memory(call)) {
        return false;
    }
    if (lab->board->ops != ops) {
        session_change_board(lab, ops, ram, NULL);
    }
    bench_strip(&lab->bench);
    lab->board->replica = replica;
    session_power_on(lab, ram);
    return !replica || !replica->cards || lab_execute(lab, replica->cards, call->error);
}

static bool run_setup(Call *call)
{
    if (call->count > 0 && !call_is(call, 0, "clear") && !call_is(call, 0, "save")) {
        return change_replica(call);
    }
    if (call->count == 1 && call_is(call, 0, "clear")) {
        bench_strip(&call->lab->bench);
        call->lab->selected = NULL;
        call->lab->contention_reported = 0;
        return true;
    }
    if (call->count > 0 && !(call->count == 2 && call_is(call, 0, "save"))) {
        return CALL_USAGE(call);
    }
    Buffer script = {0};
    char path[PATH_SIZE];
    setup_write(call->lab, &script);
    bool ok = true;
    if (call->count == 0) {
        call_print(call, "%s", buffer_text(&script));
    } else {
        ok = call_output_path(call, 1, path) &&
             file_write(path, script.bytes, script.size, call->error);
    }
    buffer_free(&script);
    return ok;
}

static bool run_sound(Call *call)
{
    bool on = false;
    if (!call_switch(call, 0, &on)) {
        return false;
    }
    speaker_wish(bench_device(&call->lab->bench, &speaker_ops), on ? SOUND_ON : SOUND_OFF);
    return true;
}

static const Command commands[] = {
    {"setup", "[save FILE.lab|clear|kim|pal1|pal2|corsham [RAM]]", 0, 2, COMMAND_BLOCKS, run_setup,
     .help = "Print or save the bench as a script, take all that was added off, or start afresh "
             "with a replica"},
    {"paper", "DEVICE [FILE]", 1, 2, COMMAND_LOOKS, run_paper,
     .help = "Print what a printer has printed, or write it to a file"},
    {"tear", "DEVICE", 1, 1, COMMAND_INSTANT, run_tear, .help = "Tear a printer's paper off"},
    {"sound", "on|off", 1, 1, COMMAND_LOOKS, run_sound,
     .help = "Work the window's Sound button; without a window, nothing"},
};

const CommandGroup instrument_commands = {SECTION_INSTRUMENTS, commands, COUNT_OF(commands)};
