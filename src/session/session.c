#include "session/session.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "board/monitor.h"
#include "debugger/debugger.h"
#include "history/history.h"
#include "lab/library.h"
#include "lab/misfits.h"
#include "lab/watched_files.h"

static size_t count_boards(const Catalog *catalog)
{
    size_t count = 0;
    while (catalog->boards[count]) {
        count++;
    }
    return count;
}

Lab *session_create(const Catalog *catalog, const Options *options, const Frontend *frontend,
                    Error *error)
{
    const BoardOps *ops = options->board ? options->board : catalog->boards[0];
    BoardRom *rom = board_read_rom(ops, options->rom, "", error);
    if (!rom) {
        return NULL;
    }
    Lab *lab = memory_new(1, sizeof *lab);
    lab->catalog = catalog;
    lab->frontend = *frontend;
    lab->speed = options->speed;
    lab->for_sources = options->for_sources;
    sim_init(&lab->sim);
    /* A board's own signals come after those of the instruments, so it is fitted after them. */
    lab->board = &lab->room.board;
    board_init(lab->board, &lab->sim, catalog->boards[0], 0, NULL);
    bench_init(&lab->bench, lab->board, catalog->boards, catalog->devices);
    lab->bench.bare = options->bare;
    lab->names = memory_new(count_boards(catalog), sizeof *lab->names);
    lab_replace_board(lab, ops, options->ram, rom);
    lab_set_processor(lab, options->processor);
    free(rom);
    debugger_create(lab);
    misfits_watch(lab);
    session_power_on(lab, options->ram);
    if (frontend->runs_freely) {
        history_start(lab);
    }
    return lab;
}

static void forget_programs(Lab *lab)
{
    symbols_free(&lab->symbols);
    symbols_free(&lab->constants);
    source_map_free(&lab->sources);
    lab_forget_partner_program(lab);
}

void session_destroy(Lab *lab)
{
    history_end(lab);
    debugger_destroy(lab);
    bench_destroy(&lab->bench);
    forget_programs(lab);
    for (size_t i = 0; lab->catalog->boards[i]; i++) {
        built_in_names_free(&lab->names[i]);
    }
    free(lab->names);
    watched_files_free(lab);
    lesson_close(&lab->lesson);
    buffer_free(&lab->result);
    buffer_free(&lab->ambiguities);
    free(lab);
}

bool session_finish(Lab *lab, Error *error)
{
    const bool traced = tracer_stop(&lab->debugger->tracer, error);
    return bench_finish(&lab->bench, error) && traced;
}

void session_power_on(Lab *lab, unsigned ram_layout)
{
    history_forget(lab);
    lab->selected = NULL;
    lab->contention_reported = 0;
    lab->program[0] = '\0';
    memset(&lab->guide, 0, sizeof lab->guide);
    lesson_close(&lab->lesson);
    forget_programs(lab);
    debugger_drop_goals(lab);

    bench_clear(&lab->bench);
    board_power_on(lab->board, ram_layout);
    monitor_boot(lab->board, lab->bench.bare, lab_now(lab) + lab->board->ops->monitor->boot_cycles);
    user_memory_reset(&lab->user_memory, lab->board);
}

void session_change_board(Lab *lab, const BoardOps *ops, unsigned ram_layout, const BoardRom *rom)
{
    history_forget(lab);
    lab_replace_board(lab, ops, ram_layout, rom);
    session_power_on(lab, ram_layout);
}
