/* edit and launch. */
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "board/memory.h"
#include "board/monitor.h"
#include "commands/stand_in.h"
#include "editor/build.h"
#include "editor/needs.h"
#include "editor/workspace.h"
#include "files/afresh.h"
#include "files/c_build.h"
#include "files/load.h"
#include "files/place.h"
#include "formats/formats.h"
#include "formats/plain_text.h"
#include "script/execute.h"
#include "script/wait.h"

static void show_pane(const Lab *lab, const char *name)
{
    if (lab->frontend.show_pane) {
        lab->frontend.show_pane(lab->frontend.context, name);
    }
}

/* A file, text that is in no file, or a library program, whose name wins as on the command line. */
static bool take_source_path(const Call *call, char path[PATH_SIZE])
{
    const char *word = call_text(call, 0);
    if (built_in_is_unfiled(word)) {
        text_copy(path, PATH_SIZE, word);
        return true;
    }
    if (!call_input_path(call, 0, path)) {
        return false;
    }
    const LibraryText *source = built_in_source_of(word);
    if (source) {
        built_in_path(source, path);
    }
    return true;
}

static bool run_edit(Call *call)
{
    Workspace *workspace = call->lab->workspace;
    char path[PATH_SIZE];
    uint64_t line = 0;
    if (!workspace) {
        return CALL_FAIL(call, "the editor is part of the window; start kimlab without 'run'");
    }
    if (!take_source_path(call, path) ||
        (call->count > 1 && !call_count(call, 1, 1, UINT32_MAX, &line))) {
        return false;
    }
    if (built_in_is_library_path(path)) {
        workspace_open_program(workspace, call_text(call, 0));
    }
    if (!workspace_open(workspace, path, (size_t)line, call->error)) {
        return false;
    }
    show_pane(call->lab, "editor");
    return true;
}

static Needs needs_of(const char *path, const AssembleHow *how)
{
    Buffer raw = {0};
    Buffer text = {0};
    Error ignored;
    if (how->read_first(how->context, path, true, &text, &ignored) == ASM_READ_MISSING &&
        file_read(path, FORMAT_LIMIT_BYTES, &raw, &ignored) && raw.size > 0) {
        plain_text_tidy(raw.bytes, raw.size, &text);
    }
    const Needs needs = needs_read(path, buffer_text(&text));
    buffer_free(&raw);
    buffer_free(&text);
    return needs;
}

static bool execute(const Call *call, const char *const *words)
{
    return lab_execute_words(call->lab, words, call->source, call->error);
}

/* A reset with the jumper closed must be followed by the speed handshake, as `tty on` does it, or
 * the program would receive the RUBOUT that is meant for the monitor. */
static bool prepare_bench(const Call *call, Needs needs)
{
    needs.wanted[NEED_TELETYPE] |= lab_board(call->lab)->tty_jumper && !needs.wanted[NEED_KEYPAD];
    static const char *const set_ups[NEED_COUNT][4] = {
        [NEED_KEYPAD] = {"tty", "off"},
        [NEED_TELETYPE] = {"tty", "on"},
        [NEED_DAC] = {"attach", "dac"},
        [NEED_TIMER_IRQ] = {"wire", "pb7", "irq"},
    };
    for (Need need = 0; need < NEED_COUNT; need++) {
        if (needs.wanted[need] && !execute(call, set_ups[need])) {
            return false;
        }
    }
    return true;
}

/* What the last program has left behind must not reach the next: a running timer, decimal mode, or
 * a vector into code that is being replaced. */
static bool forget_last_run(const Call *call, const Image *image)
{
    Board *board = lab_board(call->lab);
    const MonitorOps *monitor = board->ops->monitor;
    const uint16_t vectors[] = {monitor->nmi_vector, monitor->irq_vector};
    if (!board->tty_jumper) {
        board_reset(board);
        if (!lab_wait_for_monitor(call->lab, board, call->error)) {
            return false;
        }
    }
    board_poke(board, monitor->saved_p, 0);
    for (size_t i = 0; i < COUNT_OF(vectors); i++) {
        const uint16_t handler = board_peek_word(board, vectors[i]);
        if (image->present[handler] && image->bytes[handler] != board_peek(board, handler)) {
            monitor->preset_vector(board, vectors[i]);
        }
    }
    return true;
}

static bool load_and_go(const Call *call, const char *path, const Assembly *assembly)
{
    Board *board = lab_board(call->lab);
    if (!forget_last_run(call, &assembly->image) ||
        !load_place_assembly(call, path, assembly, false)) {
        return false;
    }
    char start[8];
    text_format(start, sizeof start, "$%04X",
                assembly->result ? assembly->result->start
                                 : board_peek_word(board, board->ops->monitor->open_address));
    return execute(call, (const char *[]){"go", start, NULL});
}

static bool start_as_library_program(const Call *call, const char *path, const Assembly *assembly,
                                     const LibraryText *source)
{
    char binary[PATH_SIZE];
    text_copy(binary, strcspn(source->name, ".") + 1, source->name);
    StandIn stand_in = {binary, path, assembly, false};
    call->lab->stand_in = &stand_in;
    const bool ok = execute(call, (const char *[]){"program", source->folder, NULL});
    call->lab->stand_in = NULL;
    return ok && (stand_in.is_installed || load_and_go(call, path, assembly));
}

/* Whether any instruction with an address passes the test. */
static bool has_instruction(const Board *board, const AsmResult *result,
                            bool (*test)(const Board *board, uint8_t opcode, uint16_t address))
{
    for (size_t i = 0; result && i < result->line_count; i++) {
        const AsmLine *line = &result->lines[i];
        const uint8_t *bytes = &result->image.bytes[line->load_address];
        if (line->is_instruction && line->size == 3 && line->load_address <= IMAGE_SIZE - 3 &&
            test(board, bytes[0], (uint16_t)(bytes[1] | bytes[2] << 8))) {
            return true;
        }
    }
    return false;
}

static bool calls_teletype(const Board *board, uint8_t opcode, uint16_t address)
{
    enum { JSR = 0x20, JMP = 0x4C };
    return (opcode == JSR || opcode == JMP) && board->ops->monitor->is_teletype_routine(address);
}

/* The DAC hangs on port A. */
static bool writes_dac(const Board *board, uint8_t opcode, uint16_t address)
{
    enum { STY = 0x8C, STX = 0x8E, INC = 0xEE, PORT_A = 0x1700 };
    (void)board;
    return address == PORT_A && ((opcode >= STY && opcode <= STX) || opcode == INC);
}

/* The editor hides the teletype and the scope, so it gives way to the one that shows the result.
 * The LEDs and the keypad are in view beside it. */
static void show_result(Lab *lab, const Needs *needs, const Assembly *assembly, bool is_edited)
{
    const bool prints = needs->wanted[NEED_TELETYPE] || assembly->uses_teletype ||
                        has_instruction(lab->board, assembly->result, calls_teletype);
    if (lab->board->tty_jumper && (prints || needs->stands_in_for)) {
        show_pane(lab, "teletype");
    } else if (needs->wanted[NEED_DAC] ||
               (needs->stands_in_for &&
                has_instruction(lab->board, assembly->result, writes_dac))) {
        show_pane(lab, "scope");
    } else if (needs->stands_in_for && is_edited) {
        /* Another program on the bench may have brought another layout. */
        show_pane(lab, "editor");
    } else if (prints && !needs->wanted[NEED_KEYPAD]) {
        lab_notify(lab, NOTICE_WARNING,
                   "This program uses the teletype, which is off. The line '%s " NEEDS_WORD
                   " teletype' switches it on.",
                   assembly->uses_teletype ? "//" : ";");
    }
}

static bool start(const Call *call, const char *path, const Assembly *assembly, Needs needs)
{
    const bool ok = needs.stands_in_for
                        ? start_as_library_program(call, path, assembly, needs.stands_in_for)
                        : (!source_is_user(call->source) || afresh_offer(call, path)) &&
                              prepare_bench(call, needs) && load_and_go(call, path, assembly);
    if (ok) {
        Workspace *workspace = call->lab->workspace;
        show_result(call->lab, &needs, assembly, workspace && workspace->current);
    }
    return ok && execute(call, (const char *[]){"resume", NULL});
}

static bool run_launch(Call *call)
{
    Lab *lab = call->lab;
    char path[PATH_SIZE];
    char layout[PATH_SIZE];
    if (!take_source_path(call, path)) {
        return false;
    }
    const AssembleHow how = build_how(call, path, layout);
    Assembly *assembly = memory_new(1, sizeof *assembly);
    bool ok = assemble_file(path, &how, assembly, call->error);
    /* The editor lists the assembler's itself. */
    if (c_build_is_source(path) || !lab->workspace || !workspace_find(lab->workspace, path)) {
        place_pass_on(lab, &assembly->messages);
    }
    ok = ok && start(call, built_in_is_unfiled(path) ? path_name(path) : path, assembly,
                     needs_of(path, &how));
    if (ok && lab->workspace) {
        text_copy(lab->workspace->launched, sizeof lab->workspace->launched, path);
    }
    assemble_clear(assembly);
    free(assembly);
    return ok;
}

static const Command commands[] = {
    {"edit", "FILE|PROGRAM [LINE]", 1, 2, COMMAND_BLOCKS, run_edit,
     .help = "Open a source in the window's editor, or a copy of a library program's"},
    {"launch", "FILE|PROGRAM", 1, 1, COMMAND_BLOCKS, run_launch,
     .help = "Assemble a source as the editor has it, set up what it needs, load it and start it"},
};

const CommandGroup editing_commands = {SECTION_FILES, commands, COUNT_OF(commands)};
