#include "commands/open.h"

#include "commands/basic.h"
#include "commands/snapshots.h"
#include "editor/workspace.h"
#include "files/label_file.h"
#include "files/load.h"
#include "history/history.h"
#include "instruments/deck/commands/tapes.h"
#include "instruments/teletype/commands/typing.h"
#include "script/execute.h"

/* Somebody is there to answer questions. */
static bool is_attended(const Call *call)
{
    return call->lab->frontend.confirm != NULL;
}

typedef bool Opener(const Call *call, const HostFile *file);

/* Messages begin with `name`, the command that a user would type for this kind of file. Of the
 * caller's source, only its restrictions count. */
static bool open_as(const char *name, Opener *opener, const Call *call, const HostFile *file)
{
    Command command = *call->command;
    command.name = name;
    const Source source = {.dropped = call->source->dropped};
    return opener(&(Call){call->lab, &command, &source, NULL, 0, call->error}, file);
}

static bool read_labels(const Call *call, const HostFile *file)
{
    return label_file_read(call->lab, file, call->error);
}

/* A stop by the debugger needs no warning, because the rest of the text still waits. */
static bool type_text(const Call *call, const HostFile *file)
{
    history_expect_change(call->lab);
    const bool ok = typing_paste(call, file) || call->lab->cut_short;
    call->lab->cut_short = false;
    return ok;
}

static bool offer_to_teletype(const Call *call, const HostFile *file)
{
    const bool is_on = !typing_needs_jumper(call->lab);
    return is_attended(call) &&
           lab_confirm(call->lab, (Choice){"Type the file?", "Type it", .harmless = true},
                       "%s holds no program. Type it on the teletype?%s", path_name(file->name),
                       is_on ? "" : " That switches the teletype on, and resets the board.") &&
           (is_on || typing_shake_hands(call)) && open_as("paste", type_text, call, file);
}

static bool run_script(const Call *call, const char *path)
{
    const bool dropped =
        call->source->dropped || (is_attended(call) && source_is_user(call->source));
    return lab_execute_file(call->lab, path, dropped, call->error);
}

/* The editor comes forward, unless it would hide a teletype that the loaded program is to use. */
static bool open_source(const Call *call, const InputFile *input)
{
    Lab *lab = call->lab;
    const char *path = input->file.name;
    Error ignored;
    const bool is_in_editor = lab->workspace && source_is_user(call->source) && file_exists(path) &&
                              workspace_open(lab->workspace, path, 0, &ignored);
    const bool ok = load_file(call, input, LOAD_AS_DROPPED) == FORMAT_READ_OK;
    if (is_in_editor && ok && lab->board->tty_jumper) {
        lab_notify(lab, NOTICE_INFO, "%s is loaded, and the Editor tab has its source",
                   path_name(path));
    } else if (is_in_editor) {
        lab->frontend.show_pane(lab->frontend.context, "editor");
    }
    return ok;
}

static bool open_input(const Call *call, InputFile *input)
{
    switch (input->kind) {
    case FILE_KIND_SCRIPT:
        return run_script(call, input->file.name);
    case FILE_KIND_SNAPSHOT:
        return open_as("snapshot", snapshots_load, call, &input->file);
    case FILE_KIND_LABELS:
        return open_as("symbols", read_labels, call, &input->file);
    case FILE_KIND_TAPE:
        return tapes_open(call, input);
    case FILE_KIND_SOURCE:
        return open_source(call, input);
    case FILE_KIND_BASIC:
        return open_as("basic", basic_open, call, &input->file);
    case FILE_KIND_PROGRAM:
        break;
    }
    const FormatStatus status = load_file(call, input, LOAD_AS_DROPPED);
    return status == FORMAT_READ_NO_PROGRAM ? offer_to_teletype(call, &input->file)
                                            : status == FORMAT_READ_OK;
}

bool open_file(const Call *call, const char *path)
{
    InputFile input;
    input_open(&input, path, INPUT_TO_OPEN);
    const bool ok = open_input(call, &input);
    input_close(&input);
    return ok;
}
