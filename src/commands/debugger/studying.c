/* symbols, trace and profile. */
#include <inttypes.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/parse.h"
#include "commands/debugger/arguments.h"
#include "debugger/debugger.h"
#include "files/label_file.h"
#include "script/call.h"

enum { USUAL_ROWS = 16, MOST_ROWS = 0x10000 };

static void list_symbols(const Symbols *symbols, Buffer *text)
{
    for (size_t i = 0; i < symbols->count; i++) {
        buffer_printf(text, "%04X %s\n", symbols->items[i].address, symbols->items[i].name);
    }
}

static bool run_symbols(Call *call)
{
    Lab *lab = call->lab;
    const size_t last = MAX(call->count, 1) - 1;
    if (call->count == 2 && !call_is(call, 0, "load")) {
        return CALL_USAGE(call);
    }
    if (call->count == 0 || call_is(call, 0, "list")) {
        Buffer text = {0};
        list_symbols(&lab_names(lab)->standard, &text);
        list_symbols(lab_symbols(lab), &text);
        debugger_print(call, &text);
        return true;
    }
    if (call_is(call, 0, "clear")) {
        symbols_free(lab_symbols(lab));
        symbols_free(lab_constants(lab));
        source_map_free(lab_sources(lab));
        return true;
    }
    char path[PATH_SIZE];
    uint16_t address = 0;
    if (!call_input_path(call, last, path)) {
        return false;
    }
    if (!file_exists(path) && (names_find(lab, call_text(call, last), &address) ||
                               names_parse(lab, call_text(call, last), &address))) {
        char place[NAMES_PLACE_SIZE];
        names_place(lab, address, place);
        call_print(call, "%s\n", place);
        return true;
    }
    return label_file_load(lab, path, call->error);
}

static bool print_trace(const Call *call, uint64_t lines)
{
    const Tracer *tracer = &call->lab->debugger->tracer;
    Buffer text = {0};
    for (size_t i = tracer->recent_count - (size_t)MIN(lines, tracer->recent_count);
         i < tracer->recent_count; i++) {
        tracer_line(call->lab, tracer_recent(tracer, i), &text);
    }
    if (text.size == 0) {
        buffer_append_text(&text,
                           "nothing is traced yet; use 'trace on' or 'trace FILE', and run\n");
    }
    debugger_print(call, &text);
    return true;
}

static bool run_trace(Call *call)
{
    Tracer *tracer = &call->lab->debugger->tracer;
    uint64_t lines = USUAL_ROWS;
    if (call->count == 1 && debugger_argument_is(call, 0, "off|stop")) {
        return tracer_stop(tracer, call->error);
    }
    if (!debugger_require_kim(call)) {
        return false;
    }
    if (call->count == 0 ||
        (call->count == 1 && parse_count(call_text(call, 0), UINT64_MAX, &lines))) {
        return print_trace(call, lines);
    }
    const bool has_verb = debugger_argument_is(call, 0, "on|start|to");
    if (call->count == 1 && has_verb) {
        return tracer_start(tracer, NULL, call->error);
    }
    char path[PATH_SIZE];
    return (call->count == 1 || has_verb || CALL_USAGE(call)) &&
           call_recording_path(call, call->count - 1, tracer, path) &&
           tracer_start(tracer, path, call->error);
}

static void list_profile(const Lab *lab, ProfileOrder order, size_t most, Buffer *text)
{
    static const char *const headings[] = {[PROFILE_BY_SYMBOL] = "symbol",
                                           [PROFILE_BY_ADDRESS] = "address",
                                           [PROFILE_BY_LINE] = "line"};
    const Profile *profile = &debugger_selected(lab)->profile;
    ProfileRow *rows = memory_new(most, sizeof *rows);
    const size_t count = profile_top(profile, lab, order, rows, most);
    buffer_printf(text, "%-4s %6s %12s %10s  by %s\n", "at", "share", "cycles", "runs",
                  headings[order]);
    for (const ProfileRow *row = rows; row < rows + count; row++) {
        buffer_printf(text, "%04X %5.1f%% %12" PRIu64 " %10" PRIu64 "%s%s\n", row->address,
                      100.0 * (double)row->count.cycles / (double)profile->total_cycles,
                      row->count.cycles, row->count.runs, row->name[0] ? "  " : "", row->name);
    }
    free(rows);
}

static bool run_profile(Call *call)
{
    Profile *profile = &debugger_selected(call->lab)->profile;
    const bool by_line = debugger_argument_is(call, 0, "lines|line");
    const size_t first = by_line;
    if (call->count > first + 1) {
        return CALL_USAGE(call);
    }
    uint64_t rows = USUAL_ROWS;
    if (debugger_argument_is(call, 0, "on|start|clear|reset|zero")) {
        profile_start(profile);
    } else if (debugger_argument_is(call, 0, "off|stop")) {
        profile->on = false;
    } else if (call->count > first && !debugger_argument_is(call, 0, "show|report") &&
               !(parse_count(call_text(call, first), MOST_ROWS, &rows) && rows > 0)) {
        return CALL_USAGE(call);
    } else if (!profile->counts) {
        profile_start(profile);
        call_print(call, "the profile starts now; run the program, then ask again\n");
    } else {
        Buffer text = {0};
        buffer_printf(&text, "cycles=%" PRIu64 "\n", profile->total_cycles);
        list_profile(call->lab, by_line ? PROFILE_BY_LINE : PROFILE_BY_SYMBOL, (size_t)rows, &text);
        if (!by_line) {
            list_profile(call->lab, PROFILE_BY_ADDRESS, (size_t)rows, &text);
        }
        debugger_print(call, &text);
    }
    return true;
}

static const Command commands[] = {
    {"symbols", "[FILE|NAME|clear]", 0, 2, COMMAND_BLOCKS, run_symbols,
     .help = "List the symbols, load a label or .dbg file, look one up, or forget those loaded"},
    {"trace", "[FILE|on|off|N]", 0, 2, COMMAND_BLOCKS, run_trace,
     .help = "Write each instruction to a file, or only keep the last 1000; print the last N"},
    {"profile", "[on|off|N|lines [N]]", 0, 2, COMMAND_LOOKS, run_profile,
     .help =
         "Count cycles from zero, stop, or print the N busiest symbols and addresses, or lines"},
};

const CommandGroup study_commands = {SECTION_SYMBOLS_TRACE_AND_PROFILE, commands,
                                     COUNT_OF(commands)};
