#include "commands/open.h"

#include "base/text.h"
#include "files/label_file.h"
#include "files/load.h"
#include "instruments/deck/commands/tapes.h"
#include "instruments/teletype/commands/typing.h"
#include "script/execute.h"
#include "session/snapshot.h"

/* Somebody is there to answer questions. */
static bool is_attended(const Call *call)
{
    return call->lab->frontend.confirm != NULL;
}

/* The path is resolved already, but the command must keep its caller's restrictions. */
static bool run_on_file(const Call *call, const char *command, const char *verb, const char *path)
{
    const Source source = {.dropped = call->source->dropped};
    const char *const with_verb[] = {command, verb, path, NULL};
    const char *const without_verb[] = {command, path, NULL};
    return lab_execute_words(call->lab, verb ? with_verb : without_verb, &source, call->error);
}

static bool offer_to_teletype(const Call *call, const char *path)
{
    const bool is_on = !typing_needs_jumper(call->lab);
    return is_attended(call) &&
           lab_confirm(call->lab, (Choice){"Type the file?", "Type it", .harmless = true},
                       "%s holds no program. Type it on the teletype?%s", path_name(path),
                       is_on ? "" : " That switches the teletype on, and resets the board.") &&
           (is_on || typing_shake_hands(call)) && run_on_file(call, "paste", NULL, path);
}

bool open_file(const Call *call, const char *path)
{
    if (text_ends_nocase(path, ".lab")) {
        const bool dropped = call->source->dropped || (is_attended(call) && load_is_by_user(call));
        return lab_execute_file(call->lab, path, dropped, call->error);
    }
    if (snapshot_recognise(path)) {
        return run_on_file(call, "snapshot", "load", path);
    }
    if (label_file_is_one(path)) {
        return run_on_file(call, "symbols", "load", path);
    }
    if (contents_is_tape(path)) {
        return tapes_open(call, path);
    }
    const FormatStatus status = load_file(call, path, CONTENTS_AS_THEY_ARE);
    return status == FORMAT_READ_NO_PROGRAM ? offer_to_teletype(call, path)
                                            : status == FORMAT_READ_OK;
}
