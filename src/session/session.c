#include "session/session.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "boards/kim/monitor.h"
#include "debugger/debugger.h"
#include "history/history.h"
#include "lab/library.h"
#include "lab/misfits.h"
#include "lab/rom.h"
#include "lab/watched_files.h"

Lab *session_create(const Catalog *catalog, const Options *options, const Frontend *frontend,
                    Error *error)
{
    uint8_t rom[KIM_ROM_SIZE];
    if (!options->rom) {
        monitor_copy_rom(rom);
    } else if (!rom_read(options->rom, "", rom, error)) {
        return NULL;
    }
    Lab *lab = memory_new(1, sizeof *lab);
    lab->catalog = catalog;
    lab->frontend = *frontend;
    lab->speed = options->speed;
    lab->for_sources = options->for_sources;
    sim_init(&lab->sim);
    kim_init(&lab->kim, &lab->sim, options->ram, rom);
    bench_init(&lab->bench, &lab->kim, catalog->devices);
    lab->bench.bare = options->bare;
    built_in_names_init(&lab->names);
    lab->symbols.common = lab->partner_symbols.common = &lab->names.standard;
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
    built_in_names_free(&lab->names);
    watched_files_free(lab);
    buffer_free(&lab->result);
    buffer_free(&lab->ambiguities);
    free(lab);
}

bool session_finish(Lab *lab, Error *error)
{
    const bool traced = tracer_stop(&lab->debugger->tracer, error);
    return bench_finish(&lab->bench, error) && traced;
}

void session_power_on(Lab *lab, KimRam ram)
{
    history_forget(lab);
    lab->selected = NULL;
    lab->contention_reported = 0;
    lab->program[0] = '\0';
    memset(&lab->guide, 0, sizeof lab->guide);
    forget_programs(lab);
    debugger_drop_goals(lab);

    bench_clear(&lab->bench);
    kim_power_on(&lab->kim, ram);
    monitor_boot(&lab->kim, lab->bench.bare, lab_now(lab) + MONITOR_BOOT_CYCLES);
    user_memory_reset(&lab->user_memory, &lab->kim);
}
