#include "lab/lab.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "bench/deck/deck.h"
#include "lab/debugger/debugger.h"
#include "lab/files/reload.h"
#include "lab/history/history.h"
#include "lab/library.h"
#include "lab/machine.h"
#include "lab/misfits.h"
#include "lab/monitor_cells.h"
#include "lab/rom.h"
#include "lab/teletype/serial.h"

/* The reset, and a few scans of the display. */
enum { BOOT_CYCLES = 20000 };

static bool report_progress(void *context, double fraction_done)
{
    Lab *lab = context;
    return !lab->frontend.progress ||
           lab->frontend.progress(lab->frontend.context, lab->progress_title, fraction_done);
}

const Progress *lab_progress(Lab *lab, const char *title)
{
    lab->progress_title = title;
    return &lab->progress;
}

Lab *lab_create(const Options *options, const Frontend *frontend, Error *error)
{
    uint8_t rom[KIM_ROM_SIZE];
    if (!options->rom) {
        library_monitor_rom(rom);
    } else if (!rom_read(options->rom, "", rom, error)) {
        return NULL;
    }
    Lab *lab = memory_new(1, sizeof *lab);
    lab->frontend = *frontend;
    lab->progress = (Progress){report_progress, lab};
    lab->speed = options->speed;
    sim_init(&lab->sim);
    kim_init(&lab->kim, &lab->sim, options->ram, rom);
    bench_init(&lab->bench, &lab->kim);
    lab->bench.bare = options->bare;
    debugger_create(lab);
    misfits_watch(lab);
    lab_power_on(lab, options->ram);
    if (frontend->runs_freely) {
        history_start(lab);
    }
    return lab;
}

void lab_destroy(Lab *lab)
{
    serial_close(lab);
    history_end(lab);
    debugger_destroy(lab);
    bench_destroy(&lab->bench);
    symbols_free(&lab->symbols);
    reload_free(lab);
    buffer_free(&lab->result);
    buffer_free(&lab->ambiguities);
    free(lab);
}

bool lab_finish(Lab *lab, Error *error)
{
    const bool traced = tracer_stop(&lab->debugger->tracer, error);
    return bench_finish(&lab->bench, error) && traced;
}

void lab_power_on(Lab *lab, KimRam ram)
{
    history_forget(lab);
    lab->selected = NULL;
    lab->fights_reported = 0;
    lab->program[0] = '\0';
    memset(&lab->guide, 0, sizeof lab->guide);
    symbols_free(&lab->symbols);
    lab->debugger->goal.kind = GOAL_NONE;

    bench_clear(&lab->bench);
    kim_power_on(&lab->kim, ram);
    if (!lab->bench.bare) {
        machine_poke_word(&lab->kim, CELL_NMI_HANDLER, ENTRY_SAVE);
        machine_poke_word(&lab->kim, CELL_IRQ_HANDLER, ENTRY_SAVE);
    }
    kim_run(&lab->kim, lab_now(lab) + BOOT_CYCLES);
    user_memory_reset(&lab->user_memory, &lab->kim);
}

double lab_pace(const Lab *lab)
{
    return deck_wants_warp(bench_device(&lab->bench, &deck_ops)) ? SPEED_MAX : lab->speed;
}

KimBoard *lab_board(Lab *lab)
{
    Device *owner = lab->selected;
    return owner && owner->attached ? owner->ops->machine(owner) : &lab->kim;
}

const char *lab_selected_name(const Lab *lab)
{
    return lab->selected && lab->selected->attached ? lab->selected->ops->name : "kim";
}

static void format_message(Buffer *message, const char *format, va_list values) PRINTF_LIKE(2, 0);
static void format_message(Buffer *message, const char *format, va_list values)
{
    buffer_vprintf(message, format, values);
    if (message->size > 0) {
        text_make_printable((char *)message->bytes);
    }
}

void lab_notify(Lab *lab, NoticeKind kind, const char *format, ...)
{
    Buffer message = {0};
    va_list values;
    va_start(values, format);
    format_message(&message, format, values);
    va_end(values);
    if (lab->frontend.notify) {
        lab->frontend.notify(lab->frontend.context, kind, buffer_text(&message));
    }
    buffer_free(&message);
}

bool lab_confirm(Lab *lab, Choice choice, const char *format, ...)
{
    Buffer question = {0};
    va_list values;
    va_start(values, format);
    format_message(&question, format, values);
    va_end(values);
    bool yes = !lab->frontend.confirm ||
               lab->frontend.confirm(lab->frontend.context, buffer_text(&question), choice);
    buffer_free(&question);
    return yes;
}

static void selection_state(Lab *lab, State *state)
{
    char name[32];
    text_copy(name, sizeof name, lab->selected ? lab->selected->ops->name : "");
    state_text(state, "selected", name, sizeof name);
    Device *device = NULL;
    Error unknown;
    bool known = bench_find(&lab->bench, name, &device, &unknown) && device->ops->machine;
    lab->selected = known ? device : NULL;
}

void lab_state(Lab *lab, State *state)
{
    bench_state(&lab->bench, state);
    if (state->for_history) {
        return;
    }
    if (state->loading) {
        history_forget(lab);
    }
    state_enter(state, "lab");
    selection_state(lab, state);
    state_value(state, "bare", &lab->bench.bare);
    state_text(state, "program", lab->program, sizeof lab->program);
    symbols_state(&lab->symbols, state);
    guide_state(&lab->guide, state);
    user_memory_state(&lab->user_memory, state);
    state_leave(state);
}
