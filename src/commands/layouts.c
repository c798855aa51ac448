/* Arranging the window's panes, and choosing its colours. Without a window these commands only
 * check their arguments. */
#include "lab/arranging.h"
#include "script/call.h"

static bool arrange(const Call *call, const Arranging *request)
{
    const Frontend *frontend = &call->lab->frontend;
    return !frontend->arrange ||
           call_blame_unless(call, frontend->arrange(frontend->context, request, call->error));
}

static bool is_by_program(const Call *call)
{
    return call->source->library_folder[0] != '\0';
}

static bool take_pane(const Call *call, size_t index, const char **name)
{
    unsigned pane = 0;
    const bool ok = call_choice(call, index, pane_names, &pane);
    *name = pane_names[pane];
    return ok;
}

static bool run_show(Call *call)
{
    const Frontend *frontend = &call->lab->frontend;
    const char *pane = NULL;
    if (!take_pane(call, 0, &pane)) {
        return false;
    }
    if (frontend->show_pane) {
        frontend->show_pane(frontend->context, pane);
    }
    return true;
}

static bool run_layout(Call *call)
{
    const bool resets = call_is(call, 0, "reset");
    unsigned layout = LAYOUT_COUNT;
    if (!resets && call->count > 1) {
        return CALL_USAGE(call);
    }
    if (call->count > resets && !call_choice(call, resets, layout_names, &layout)) {
        return false;
    }
    /* A copy of a library program that the editor starts leaves the editor where it is. */
    if (call->lab->stand_in) {
        return true;
    }
    return arrange(call, &(Arranging){.action = resets ? ARRANGE_RESET : ARRANGE_CHOOSE,
                                      .layout = (LayoutId)layout,
                                      .by_program = is_by_program(call)});
}

static bool run_pane(Call *call)
{
    static const char *const actions[ARRANGE_MOVE + 1] = {
        [ARRANGE_OPEN] = "open",       [ARRANGE_CLOSE] = "close",
        [ARRANGE_ENLARGE] = "enlarge", [ARRANGE_RESTORE] = "restore",
        [ARRANGE_WIDER] = "wider",     [ARRANGE_NARROWER] = "narrower",
        [ARRANGE_TALLER] = "taller",   [ARRANGE_SHORTER] = "shorter",
    };
    Arranging request = {.by_program = is_by_program(call)};
    unsigned action = ARRANGE_MOVE;
    unsigned side = 0;
    const bool ok = take_pane(call, 0, &request.pane) &&
                    (call->count == 2 ? call_choice(call, 1, actions, &action)
                                      : call_choice(call, 1, side_names, &side) &&
                                            take_pane(call, 2, &request.other));
    request.action = (ArrangeAction)action;
    request.side = (Side)side;
    return ok && arrange(call, &request);
}

static bool run_theme(Call *call)
{
    static const char *const names[] = {"dark", "light", NULL};
    const Frontend *frontend = &call->lab->frontend;
    unsigned theme = 0;
    if (!call_choice(call, 0, names, &theme)) {
        return false;
    }
    if (frontend->choose_theme) {
        frontend->choose_theme(frontend->context, names[theme]);
    }
    return true;
}

static const Command commands[] = {
    {"show", "board|guide|scope|teletype|printers|wiring|debugger|editor|deck|partner", 1, 1,
     COMMAND_LOOKS, run_show,
     .help = "Bring that pane forward, or open it again; without a window, nothing"},
    {"layout", "bench|board|terminal|code|tape|lesson | reset [NAME]", 1, 2, COMMAND_LOOKS,
     run_layout,
     .help = "Choose how the window's panes are arranged, or undo your changes to a layout"},
    {"pane",
     "PANE open|close|enlarge|restore|wider|narrower|taller|shorter | "
     "PANE left|right|above|below|with PANE",
     2, 3, COMMAND_LOOKS, run_pane,
     .help =
         "Open, close or resize a pane of the window, or move it beside another or into its tabs"},
    {"theme", "dark|light", 1, 1, COMMAND_LOOKS, run_theme,
     .help = "Choose the window's colours; without a window, nothing"},
};

const CommandGroup layout_commands = {SECTION_SCRIPTS, commands, COUNT_OF(commands)};
