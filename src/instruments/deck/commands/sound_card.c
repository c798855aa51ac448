#include "instruments/deck/commands/sound_card.h"

#include "editor/outgoing.h"
#include "files/export.h"
#include "files/place.h"
#include "host/scratch.h"

/* By way of a file, so that it sounds exactly like a recording that `save` has made. */
static bool play(const Call *call, const Outgoing *program, ExportOptions options)
{
    Lab *lab = call->lab;
    Scratch scratch;
    if (!scratch_create(&scratch, call->error)) {
        return false;
    }
    char path[PATH_SIZE];
    options.progress = lab_progress(lab, "Making the tape");
    bool ok = export_write(scratch_path(&scratch, "tape.wav", path), program->contents, &options,
                           call->error);
    if (ok) {
        place_pass_on(lab, &program->contents->warnings);
        ok = lab->frontend.play(path, lab_progress(lab, "Playing the tape"), call->error);
    }
    scratch_remove(&scratch);
    if (ok) {
        lab_notify(lab, NOTICE_INFO, "%s: played %zu bytes as a tape", program->name,
                   image_byte_count(&program->contents->image));
    }
    return call_blame_unless(call, ok);
}

bool sound_card_run_play(Call *call)
{
    ContentsRequest request = CONTENTS_AS_THEY_ARE;
    ExportOptions options = EXPORT_AS_IT_IS;
    bool ok = call->lab->frontend.play || CALL_FAIL(call, "there is no sound here");
    for (size_t i = 1; ok && i < call->count; i++) {
        const char *tape = call_value_of(call, i, "tape=");
        const char *id = call_value_of(call, i, "id=");
        ok = tape ? call_blame_unless(call, export_parse_tape_format(tape, &options, call->error))
             : id ? call_blame_unless(call, contents_parse_id(id, &options.id, call->error))
                  : outgoing_take_option(call, i, &request);
    }
    Outgoing program = {0};
    ok = ok && outgoing_read(call, 0, &request, &program) && play(call, &program, options);
    outgoing_clear(&program);
    return ok;
}
