#include "commands/link/link_script.h"
#include "commands/link/link_text.h"
#include "host/environment.h"
#include "script/call.h"
#include "script/execute.h"

/* The address of a kimlab site. The page sets it to its own. */
#define SITE_VARIABLE "KIMLAB_SITE"

static bool open_link(const Call *call)
{
    Buffer script = {0};
    const Source stranger = {.script = "link", .dropped = true};
    bool ok = link_decode(call_text(call, 1), &script, call->error);
    if (!ok) {
        call_blame(call);
    }
    ok = ok && lab_execute_from(call->lab, buffer_text(&script), &stranger, call->error);
    buffer_free(&script);
    return ok;
}

static bool make_link(const Call *call)
{
    uint16_t start = 0;
    if (call->count > 0 && !call_address(call, 0, &start)) {
        return false;
    }
    const char *site = host_variable(SITE_VARIABLE);
    const Frontend *frontend = &call->lab->frontend;
    Buffer packed = {0};
    Buffer link = {0};
    buffer_append_text(&link, site ? site : "");
    const bool ok =
        link_script_write(call->lab, call->count > 0 ? &start : NULL, &packed, call->error) &&
        link_encode(&packed, &link, call->error);
    if (!ok) {
        call_blame(call);
    } else {
        call_print(call, "%s\n", buffer_text(&link));
        /* The clipboard is not for a stranger's script to fill. */
        if (frontend->copy_link && !call->source->dropped) {
            frontend->copy_link(frontend->context, buffer_text(&link));
        }
    }
    buffer_free(&packed);
    buffer_free(&link);
    return ok;
}

static bool run_link(Call *call)
{
    if (call_is(call, 0, "open") != (call->count == 2)) {
        return CALL_USAGE(call);
    }
    return call->count == 2 ? open_link(call) : make_link(call);
}

static const Command commands[] = {
    {"link", "[ADDR]|open \"LINK\"", 0, 2, COMMAND_BLOCKS, run_link,
     .help = "Print and copy a web link that holds your program and set-up, and starts at ADDR; or "
             "open "
             "one"},
};

const CommandGroup link_commands = {SECTION_SNAPSHOTS, commands, COUNT_OF(commands)};
