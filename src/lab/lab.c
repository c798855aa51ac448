#include "lab/lab.h"

#include "base/text.h"
#include "lab/source_map_state.h"

static bool report_progress(void *context, double fraction_done)
{
    Lab *lab = context;
    return !lab->frontend.progress ||
           lab->frontend.progress(lab->frontend.context, lab->progress_title, fraction_done);
}

const Progress *lab_progress(Lab *lab, const char *title)
{
    lab->progress_title = title;
    lab->progress = (Progress){report_progress, lab};
    return &lab->progress;
}

bool lab_poll(Lab *lab, double now_s, Buffer *command)
{
    Error warning;
    warning.message[0] = '\0';
    bool has_command = false;
    for (size_t i = 0; !has_command && i < lab->bench.device_count; i++) {
        Device *device = lab->bench.devices[i];
        has_command = device->ops->poll && device->ops->poll(device, now_s, command, &warning);
    }
    if (warning.message[0]) {
        lab_notify(lab, NOTICE_WARNING, "%s", warning.message);
    }
    return has_command;
}

Board *lab_board(Lab *lab)
{
    Device *owner = lab->selected;
    return owner && owner->attached ? owner->ops->machine(owner) : lab->board;
}

Board *lab_partner_board(const Lab *lab)
{
    for (size_t i = 0; i < lab->bench.device_count; i++) {
        Device *device = lab->bench.devices[i];
        if (device->ops->machine && device->attached) {
            return device->ops->machine(device);
        }
    }
    return NULL;
}

const char *lab_selected_name(const Lab *lab)
{
    return lab_partner_is_selected(lab) ? lab->selected->ops->name : "kim";
}

static const BuiltInNames *names_of(const Lab *lab, const BoardOps *ops)
{
    size_t kind = 0;
    while (lab->catalog->boards[kind] != ops) {
        kind++;
    }
    BuiltInNames *names = &lab->names[kind];
    if (!names->is_read) {
        built_in_names_init(names, ops->monitor);
    }
    return names;
}

const BuiltInNames *lab_names(const Lab *lab)
{
    return names_of(lab, lab_board((Lab *)lab)->ops);
}

const BuiltInNames *lab_main_names(const Lab *lab)
{
    return names_of(lab, lab->board->ops);
}

void lab_replace_board(Lab *lab, const BoardOps *ops, unsigned ram_layout, const BoardRom *rom)
{
    bench_strip(&lab->bench);
    board_replace(lab->board, ops, ram_layout, rom);
    lab->symbols.common = lab->partner_symbols.common = &lab_main_names(lab)->standard;
}

Symbols *lab_symbols(const Lab *lab)
{
    return (Symbols *)(lab_partner_is_selected(lab) ? &lab->partner_symbols : &lab->symbols);
}

SourceMap *lab_sources(const Lab *lab)
{
    return (SourceMap *)(lab_partner_is_selected(lab) ? &lab->partner_sources : &lab->sources);
}

Symbols *lab_constants(const Lab *lab)
{
    return (Symbols *)(lab_partner_is_selected(lab) ? &lab->partner_constants : &lab->constants);
}

void lab_adopt_sources(Lab *lab, const SourceMap *program)
{
    source_map_merge(lab_sources(lab), program);
    if (program->file_count > 0 && program->files[0].origin == SOURCE_WITH_PROGRAM) {
        lab->sources_loaded_at = lab_now(lab);
    }
    Error error;
    if (!symbols_add_labels(lab_constants(lab), buffer_text(&program->constants), "constants",
                            &error)) {
        lab_notify(lab, NOTICE_WARNING, "%s", error.message);
    }
}

void lab_forget_partner_program(Lab *lab)
{
    symbols_free(&lab->partner_constants);
    symbols_free(&lab->partner_symbols);
    source_map_free(&lab->partner_sources);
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

static void sources_state(SourceMap *map, Symbols *constants, State *state)
{
    source_map_state(map, state);
    state_enter(state, "constants");
    symbols_state(constants, state);
    state_leave(state);
}

/* A snapshot that names no board is of the first kind. */
static void board_kind_state(Lab *lab, State *state)
{
    const BoardOps *const *kinds = lab->catalog->boards;
    if (!state->loading && lab->board->ops == kinds[0]) {
        return;
    }
    char name[16];
    text_copy(name, sizeof name, (state->loading ? kinds[0] : lab->board->ops)->name);
    state_text(state, "board", name, sizeof name);
    const BoardOps *ops = NULL;
    Error unknown;
    if (state_require(state, "board", board_find_kind(kinds, name, &ops, &unknown)) &&
        ops != lab->board->ops) {
        lab_replace_board(lab, ops, ops->usual_ram_layout, NULL);
    }
}

void lab_set_processor(Lab *lab, Mos65xxProcessor processor)
{
    lab->board->processor = processor;
    lab->for_sources.cpu = processor == MOS65XX_65C02 ? ASM_CPU_65C02 : ASM_CPU_6502;
}

void lab_state(Lab *lab, State *state)
{
    if (!state->for_history) {
        board_kind_state(lab, state);
    }
    bench_state(&lab->bench, state);
    lab_set_processor(lab, lab->board->processor);
    if (state->for_history) {
        return;
    }
    lab->sources_loaded_at = state->loading ? 0 : lab->sources_loaded_at;
    state_enter(state, "lab");
    selection_state(lab, state);
    state_value(state, "bare", &lab->bench.bare);
    state_text(state, "program", lab->program, sizeof lab->program);
    symbols_state(&lab->symbols, state);
    guide_state(&lab->guide, state);
    lesson_state(&lab->lesson, state);
    user_memory_state(&lab->user_memory, state);
    sources_state(&lab->sources, &lab->constants, state);
    state_enter(state, "partner");
    symbols_state(&lab->partner_symbols, state);
    sources_state(&lab->partner_sources, &lab->partner_constants, state);
    state_leave(state);
    state_leave(state);
}
