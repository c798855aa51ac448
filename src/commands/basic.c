#include "commands/basic.h"

#include <string.h>

#include "base/text.h"
#include "files/basic_listing.h"
#include "files/basic_text.h"
#include "history/history.h"
#include "host/file.h"
#include "instruments/teletype/commands/typing.h"
#include "instruments/teletype/keyboard.h"
#include "lab/library.h"
#include "lab/status.h"
#include "script/execute.h"
#include "script/wait.h"

/* At 110 Bd, an error message and the prompt take 4 s. */
#define ANSWER_LIMIT_CYCLES (20 * CYCLES_PER_SECOND)

static bool execute(const Call *call, const char *command, const char *argument)
{
    const Source source = {.dropped = call->source->dropped};
    return lab_execute_words(call->lab, (const char *const[]){command, argument, NULL}, &source,
                             call->error) &&
           !call->lab->cut_short;
}

static bool is_awaited(void *context)
{
    return sender_is_awaited(context);
}

static bool await_prompt(const Call *call)
{
    Lab *lab = call->lab;
    const WaitEnd end = lab_wait_until(lab, (WaitCondition){is_awaited, lab_teletype(lab), false},
                                       ANSWER_LIMIT_CYCLES, call->error);
    return end == WAIT_TIMED_OUT
               ? CALL_FAIL(call, "BASIC does not answer. %s", status_of_lab(lab).text)
               : end == WAIT_DONE;
}

/* Stops whatever runs, and keeps the program. The monitor has to measure the speed first, unless
 * BASIC has been using it. */
static bool go_to_prompt(const Call *call)
{
    Lab *lab = call->lab;
    const Board *board = lab->board;
    if (lab_board(lab) != board) {
        return CALL_FAIL(call, "BASIC runs on the main board; 'select kim' first");
    }
    if (!basic_is_in_memory(board)) {
        return execute(call, "program", BASIC_PROGRAM) && await_prompt(call);
    }
    const uint16_t resume = basic_address("resume");
    const bool has_speed =
        board->tty_jumper && board->cpu.pc >= resume && board->cpu.pc < basic_address("code_end");
    char address[8];
    text_format(address, sizeof address, "$%04X", resume);
    sender_cancel(lab_teletype(lab));
    return (has_speed || typing_shake_hands(call)) && execute(call, "go", address) &&
           await_prompt(call);
}

/* Out: `answer` is the line that BASIC printed after the echo, which is mostly none. */
static bool type_line(const Call *call, const void *keys, size_t size, Buffer *answer)
{
    const Ring *printed = &lab_teletype(call->lab)->printed;
    uint64_t at = printed->end;
    if (!typing_send(call, keys, size, NULL) || !await_prompt(call)) {
        return false;
    }
    buffer_truncate(answer, 0);
    for (unsigned line = 0; at < printed->end && line < 2; at++) {
        const uint8_t character = ring_at(printed, at) & ASCII_MASK;
        line += character == '\n';
        if (line == 1 && character >= ' ') {
            buffer_append_byte(answer, character);
        }
    }
    return true;
}

static bool type_lines(const Call *call, const char *name, const BasicListing *listing)
{
    const Progress *progress = lab_progress(call->lab, "Typing");
    Buffer answer = {0};
    Error refusal;
    size_t refused = 0;
    bool ok = type_line(call, "NEW\r", strlen("NEW\r"), &answer);
    for (size_t i = 0; ok && i < listing->count; i++) {
        const BasicLine *line = &listing->lines[i];
        ok = (progress_report(progress, (double)i / (double)listing->count) ||
              FAIL(call->error, "cancelled")) &&
             type_line(call, listing->keys.bytes + line->start, line->size, &answer);
        if (!ok || answer.size == 0) {
            continue;
        }
        if (refused++ > 0) {
            lab_notify(call->lab, NOTICE_WARNING, "%s", refusal.message);
        }
        const bool is_full = strstr(buffer_text(&answer), "MEMORY") != NULL;
        error_format(&refusal, "%s:%zu: BASIC refused line %u: %s; %s", name, line->file_line,
                     line->number, buffer_text(&answer),
                     is_full ? "the rest was not typed" : "it is left out");
        if (is_full) {
            break;
        }
    }
    buffer_free(&answer);
    return ok && (refused == 0 || FAIL(call->error, "%s", refusal.message));
}

/* A listing has nothing to show in real time, so the machine runs flat out meanwhile. */
static bool type_listing(const Call *call, const char *name, const BasicListing *listing)
{
    Lab *lab = call->lab;
    if (!go_to_prompt(call)) {
        return false;
    }
    if (lab->frontend.show_pane) {
        lab->frontend.show_pane(lab->frontend.context, "teletype");
    }
    const double speed = lab->speed;
    lab->speed = SPEED_MAX;
    const bool ok = type_lines(call, name, listing);
    if (lab->speed == SPEED_MAX) {
        lab->speed = speed;
    }
    if (ok) {
        basic_note_saved(lab->board);
    }
    return ok;
}

static bool may_replace(const Call *call, const char *name)
{
    return !basic_is_unsaved(call->lab->board) ||
           lab_confirm(call->lab, (Choice){"Replace the program?", .yes_label = "Replace"},
                       "The program in BASIC has changes that are not saved, and %s will replace "
                       "it. To keep it, cancel and use Save in the top bar.",
                       path_name(name)) ||
           FAIL(call->error, "%s: not typed, as you chose", name);
}

static void pass_on_warnings(Lab *lab, const Buffer *warnings)
{
    for (const char *at = buffer_text(warnings); *at; at += strcspn(at, "\n") + 1) {
        lab_notify(lab, NOTICE_WARNING, "%.*s", (int)strcspn(at, "\n"), at);
    }
}

static bool enter_text(const Call *call, const char *name, const Buffer *text, bool then_run)
{
    Lab *lab = call->lab;
    Buffer codes = {0};
    BasicListing listing = {0};
    bool ok = keyboard_convert_text(lab_teletype(lab), name, text, &codes, call->error) &&
              basic_listing_read(&listing, name, &codes, call->error) && may_replace(call, name);
    if (ok) {
        history_expect_change(lab);
        ok = type_listing(call, name, &listing);
        pass_on_warnings(lab, &listing.warnings);
    }
    if (ok && (then_run || listing.ends_with_run)) {
        ok = typing_send(call, "RUN\r", strlen("RUN\r"), NULL);
    } else if (ok) {
        lab_notify(lab, NOTICE_INFO, "%s: typed %zu line%s into BASIC; RUN starts the program",
                   name, listing.count, listing.count == 1 ? "" : "s");
    }
    basic_listing_free(&listing);
    buffer_free(&codes);
    return ok;
}

/* The program is the user's own, unlike an example, so a link carries it. */
static void note_held_by_file(Lab *lab)
{
    const ImageBlock program = basic_program_bytes(lab->board);
    for (uint32_t at = program.address; at < program.address + program.size; at++) {
        user_memory_note_loaded(&lab->user_memory, (uint16_t)at, lab->board->ram[at]);
    }
    basic_note_saved(lab->board);
}

static bool enter_file(const Call *call, const HostFile *file, bool then_run)
{
    Buffer text = {0};
    const bool ok = host_file_read(file, TELETYPE_MAX_TEXT_BYTES, &text, call->error) &&
                    enter_text(call, file->name, &text, then_run);
    if (ok) {
        note_held_by_file(call->lab);
    }
    buffer_free(&text);
    return ok;
}

bool basic_open(const Call *call, const HostFile *file)
{
    return enter_file(call, file, false);
}

/* A bare word is one of the examples, if there is one of that name. */
static bool enter_argument(const Call *call, bool then_run)
{
    char path[PATH_SIZE];
    text_format(path, sizeof path, "%s.bas", call_text(call, 1));
    const LibraryText *example = library_find_text(BASIC_PROGRAM, path);
    if (example) {
        Buffer text = {0};
        buffer_append_text(&text, example->text);
        const bool ok = enter_text(call, example->name, &text, then_run);
        buffer_free(&text);
        return ok;
    }
    if (!call_input_path(call, 1, path)) {
        return false;
    }
    HostFile file;
    host_file_open(&file, path);
    const bool ok = enter_file(call, &file, then_run);
    host_file_close(&file);
    return ok;
}

static bool read_program(const Call *call, Buffer *text)
{
    const Board *board = call->lab->board;
    if (!basic_is_in_memory(board)) {
        return CALL_FAIL(call, "the library's BASIC is not in memory; 'program basic' starts it");
    }
    return (basic_has_program(board) || CALL_FAIL(call, "BASIC has no program")) &&
           call_blame_unless(call, basic_text(board, text, call->error));
}

/* The last line that was typed may not be stored yet, and lines move while it is. */
static bool let_editing_end(const Call *call)
{
    Lab *lab = call->lab;
    const Teletype *teletype = lab_teletype(lab);
    const Cycle since_key = lab_now(lab) - teletype->sender.began_at;
    return lab->paused || since_key >= CYCLES_PER_SECOND ||
           lab_wait_until(lab, (WaitCondition){is_awaited, lab_teletype(lab), false},
                          CYCLES_PER_SECOND - since_key, call->error) != WAIT_CANCELLED;
}

bool basic_save(const Call *call, size_t index)
{
    Buffer text = {0};
    char path[PATH_SIZE];
    const bool ok = let_editing_end(call) && read_program(call, &text) &&
                    call_output_path(call, index, path) &&
                    file_write(path, text.bytes, text.size, call->error);
    if (ok) {
        note_held_by_file(call->lab);
        lab_notify(call->lab, NOTICE_INFO, "%s: saved the BASIC program", path);
    }
    buffer_free(&text);
    return ok;
}

static bool print_program(const Call *call)
{
    Buffer text = {0};
    const bool ok = let_editing_end(call) && read_program(call, &text);
    if (ok) {
        call_print(call, "%s", buffer_text(&text));
    }
    buffer_free(&text);
    return ok;
}

bool basic_run_command(Call *call)
{
    if (call->count == 1 && call_is(call, 0, "list")) {
        return print_program(call);
    }
    if (call->count == 1 && call_is(call, 0, "prompt")) {
        return go_to_prompt(call);
    }
    if (call->count == 2 && call_is(call, 0, "save")) {
        return basic_save(call, 1);
    }
    if (call->count == 2 && (call_is(call, 0, "load") || call_is(call, 0, "run"))) {
        return enter_argument(call, call_is(call, 0, "run"));
    }
    return CALL_USAGE(call);
}
