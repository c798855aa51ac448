#include "files/afresh.h"

#include "lab/library.h"
#include "session/session.h"

bool afresh_offer(const Call *call, const char *name)
{
    Lab *lab = call->lab;
    const Frontend *frontend = &lab->frontend;
    const LibraryProgram *program = library_find_program(lab->program);
    /* A lesson that asks for a program is meant to get one. */
    if (!program || lab->lesson.has_starter || !frontend->choose_opening ||
        lab_board(lab) != lab->board) {
        return true;
    }
    const Opening opening =
        frontend->choose_opening(frontend->context, path_name(name), program->title);
    if (opening != OPENING_AFRESH) {
        return opening == OPENING_ADDS || FAIL(call->error, "%s: not loaded, as you chose", name);
    }
    if (!call_may_discard_memory(call)) {
        return false;
    }
    session_power_on(lab, lab->board->ram_layout);
    return true;
}
