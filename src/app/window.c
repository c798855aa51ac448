/* `kimlab` with no subcommand. */
#include "ui/window.h"
#include "app/arguments.h"
#include "app/catalog.h"
#include "app/cli.h"
#include "host/desktop.h"
#include "ui/bench/face.h"
#include "ui/shell/panes.h"

extern const PaneOps board_pane, guide_pane, scope_pane, teletype_pane, printers_pane, wiring_pane,
    debugger_pane, editor_pane, deck_pane, partner_pane, sound_pane;

static const PaneOps *const panes[PANE_COUNT] = {
    [PANE_BOARD] = &board_pane,       [PANE_GUIDE] = &guide_pane,
    [PANE_SCOPE] = &scope_pane,       [PANE_TELETYPE] = &teletype_pane,
    [PANE_PRINTERS] = &printers_pane, [PANE_WIRING] = &wiring_pane,
    [PANE_DEBUGGER] = &debugger_pane, [PANE_DECK] = &deck_pane,
    [PANE_SOUND] = &sound_pane,       [PANE_EDITOR] = &editor_pane,
    [PANE_PARTNER] = &partner_pane,
};

#define DEVICE(ops, commands, face) extern const FaceOps face;
#include "app/devices.def"
#undef DEVICE

static const FaceOps *const faces[] = {
#define DEVICE(ops, commands, face) &(face),
#include "app/devices.def"
#undef DEVICE
};

#define BOARD(ops, look) extern const struct BoardLook look;
#include "app/boards.def"
#undef BOARD

static const struct BoardLook *const looks[] = {
#define BOARD(ops, look) &(look),
#include "app/boards.def"
#undef BOARD
};

ExitStatus cli_window(int count, char **arguments)
{
    const Catalog catalog = {
        core_catalog.boards, core_catalog.devices, core_catalog.commands, faces, panes, looks};
    Options options;
    Error error;
    ExitStatus status = arguments_to_options(count, arguments, 1, &options, &error)
                            ? (ExitStatus)window_main(&catalog, &options)
                            : cli_wrong_usage(&error);
    arguments_free_options(&options);
    if (status != EXIT_DONE) {
        desktop_show_unseen_errors();
    }
    return status;
}
