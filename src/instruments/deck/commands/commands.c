/* The command `tape`, whose first argument is a verb. */
#include "base/parse.h"
#include "formats/formats.h"
#include "instruments/deck/commands/tapes.h"
#include "script/call.h"

static bool run_insert(Call *call)
{
    char path[PATH_SIZE];
    if (!call_input_path(call, 0, path)) {
        return false;
    }
    /* The file may be the very one that is being recorded. */
    const Deck *deck = lab_deck(call->lab);
    if (deck->mode == DECK_RECORDING && deck->reel->destination[0] && !tapes_stop(call)) {
        return false;
    }
    InputFile input;
    input_open(&input, path, INPUT_TO_READ);
    Format format;
    Reel *reel = input.kind == FILE_KIND_PROGRAM && format_for_path(path, &format)
                     ? tapes_make_from_file(&input, call->error)
                     : tapes_scan(call, &input);
    input_close(&input);
    if (!reel || !tapes_may_replace(call)) {
        deck_put_aside(reel);
        return false;
    }
    deck_insert(lab_deck(call->lab), reel);
    Error nothing;
    if (!tape_scan_require_record(&reel->scan, path, &nothing)) {
        lab_notify(call->lab, NOTICE_WARNING, "%s", nothing.message);
    }
    return true;
}

static bool run_demo(Call *call)
{
    if (!tapes_may_replace(call)) {
        return false;
    }
    deck_insert(lab_deck(call->lab), tapes_make_demo());
    return true;
}

static bool run_eject(Call *call)
{
    if (!tapes_may_replace(call)) {
        return false;
    }
    deck_insert(lab_deck(call->lab), NULL);
    return true;
}

static bool run_play(Call *call)
{
    if (!tapes_require_reel(call) || !tapes_play(call)) {
        return false;
    }
    if (lab_deck(call->lab)->mode != DECK_PLAYING) {
        lab_notify(call->lab, NOTICE_WARNING, "the tape is at its end; rewind it first");
    }
    return true;
}

static bool run_stop(Call *call)
{
    return tapes_stop(call);
}

static bool run_rewind(Call *call)
{
    if (!tapes_require_reel(call) || !tapes_stop(call)) {
        return false;
    }
    deck_seek(lab_deck(call->lab), 0);
    return true;
}

static bool run_seek(Call *call)
{
    Deck *deck = lab_deck(call->lab);
    uint64_t number = 0;
    size_t index = 0;
    Cycle time = 0;
    const bool by_record = parse_count(call_text(call, 0), UINT64_MAX, &number);
    if ((!by_record && !call_time(call, 0, &time)) || !tapes_require_reel(call) ||
        (by_record && !tapes_record_argument(call, 0, &index))) {
        return false;
    }
    if (by_record) {
        deck_seek_record(deck, index);
    } else {
        deck_seek(deck, (double)time / CYCLES_PER_SECOND);
    }
    return true;
}

static bool run_record(Call *call)
{
    char path[PATH_SIZE] = "";
    const bool is_scratch = call_is(call, 0, "scratch");
    if ((call->count > 0 && !is_scratch &&
         (!call_recording_path(call, 0, lab_deck(call->lab), path) ||
          !reel_check_destination(path, call->error))) ||
        !tapes_may_replace(call)) {
        return false;
    }
    deck_record(lab_deck(call->lab), path, is_scratch);
    return true;
}

static bool run_save(Call *call)
{
    char path[PATH_SIZE];
    if (!tapes_require_reel(call) || !call_output_path(call, 0, path)) {
        return false;
    }
    Reel *reel = lab_deck(call->lab)->reel;
    const bool is_remade = reel->kind != REEL_RECORDING || !audio_can_write(path);
    if (!reel_save(reel, path, lab_progress(call->lab, "Writing the tape"), call->error)) {
        return false;
    }
    for (size_t i = 0; is_remade && i < reel->scan.record_count; i++) {
        const TapeRecord *record = &reel->scan.records[i];
        if (!tape_verdict_is_sound(record->verdict)) {
            lab_notify(call->lab, NOTICE_WARNING, "%s: record %zu is %s, and left out", path, i + 1,
                       tape_verdict_name(record->verdict));
        } else if (record->unheard_id_bits != 0) {
            lab_notify(call->lab, NOTICE_WARNING,
                       "%s: the ID of record %zu was not heard in full, so %02X is a guess", path,
                       i + 1, record->id);
        }
    }
    lab_notify(call->lab, NOTICE_INFO, "%s: saved%s", path,
               is_remade ? ", re-made from the records" : "");
    return true;
}

static bool run_list(Call *call)
{
    if (!tapes_require_reel(call)) {
        return false;
    }
    const Reel *reel = lab_deck(call->lab)->reel;
    for (size_t i = 0; i < reel->scan.record_count; i++) {
        char line[TAPE_DESCRIPTION_SIZE];
        tape_record_describe(&reel->scan.records[i], line);
        const char *title = reel_title(reel, &reel->scan.records[i]);
        call_print(call, "%zu  %s%s%s\n", i + 1, line, title[0] ? "  " : "", title);
    }
    return tape_scan_require_record(&reel->scan, reel->name, call->error);
}

static bool run_load(Call *call)
{
    return tapes_load(call);
}

static bool run_read(Call *call)
{
    return tapes_read_with_monitor(call);
}

static void print_status(const Call *call)
{
    static const char *const modes[] = {"stopped", "playing", "recording"};
    const Deck *deck = lab_deck(call->lab);
    if (!deck->reel) {
        call_print(call, "empty\n");
        return;
    }
    call_print(call, "%s position=%.3f length=%.3f records=%zu%s\n", modes[deck->mode],
               deck_position_s(deck), deck_length_s(deck),
               deck->mode == DECK_RECORDING ? 0 : deck->reel->scan.record_count,
               deck_has_unsaved(deck) ? " unsaved" : "");
}

/* Each is called as if it were a command of its own. */
static const Command verbs[] = {
    {"tape insert", "FILE", 1, 1, .run = run_insert},
    {"tape demo", "", 0, 0, .run = run_demo},
    {"tape eject", "", 0, 0, .run = run_eject},
    {"tape play", "", 0, 0, .run = run_play},
    {"tape stop", "", 0, 0, .run = run_stop},
    {"tape rewind", "", 0, 0, .run = run_rewind},
    {"tape seek", "TIME|RECORD", 1, 1, .run = run_seek},
    {"tape record", "[FILE|scratch]", 0, 1, .run = run_record},
    {"tape save", "FILE", 1, 1, .run = run_save},
    {"tape list", "", 0, 0, .run = run_list},
    {"tape load", "[RECORD|id=HH|all [ADDR]] [damaged|tail]", 0, 4, .run = run_load},
    {"tape read", "[RECORD]", 0, 1, .run = run_read},
};

static bool run_tape(Call *call)
{
    if (call->count == 0) {
        print_status(call);
        return true;
    }
    const char *names[COUNT_OF(verbs) + 1] = {0};
    for (size_t i = 0; i < COUNT_OF(verbs); i++) {
        names[i] = verbs[i].name + sizeof "tape";
    }
    unsigned verb = 0;
    if (!call_choice(call, 0, names, &verb)) {
        return false;
    }
    Call inner = {call->lab,           &verbs[verb],    call->source,
                  call->arguments + 1, call->count - 1, call->error};
    if (inner.count < verbs[verb].fewest || inner.count > verbs[verb].most) {
        return CALL_USAGE(&inner);
    }
    return verbs[verb].run(&inner);
}

static const Command commands[] = {
    {"tape",
     "[insert FILE|demo|eject|play|stop|rewind|seek TIME|record [FILE]|save FILE|list|load [N|all]"
     "|read [N]]",
     0, 5, COMMAND_BLOCKS, run_tape,
     .help = "Work the cassette deck, or print its state; load is instant, read uses the monitor's "
             "loader",
     .if_stopped = "the loader and the tape go on with the machine, but the outcome will not be "
                   "checked, nor the deck stopped"},
};

const CommandGroup deck_commands = {SECTION_TAPE_DECK, commands, COUNT_OF(commands)};
