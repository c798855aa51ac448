#include "assembler/input.h"

#include <string.h>

#include "assembler/diagnostics.h"
#include "assembler/output.h"
#include "assembler/parameters.h"
#include "assembler/splitter.h"

Frame *asm_push_frame(Unit *unit, FrameKind kind, Body body)
{
    Pass *pass = &unit->pass;
    if (!asm_can_nest(unit, pass->frame_count, "macros, loops and included files")) {
        return NULL;
    }
    Frame *frame = &unit->frames[pass->frame_count];
    *frame = (Frame){.kind = kind,
                     .body = body,
                     .serial = ++pass->serial,
                     .call = asm_place(unit, unit->operation),
                     .outer = pass->context,
                     .condition_depth = pass->condition_count};
    pass->frame_count++;
    return frame;
}

Frame *asm_top_frame(Unit *unit)
{
    return &unit->frames[unit->pass.frame_count - 1];
}

void asm_pop_frame(Unit *unit)
{
    const Frame *frame = asm_top_frame(unit);
    if (frame->restores_context) {
        unit->pass.context = frame->outer;
    }
    if (frame->ends_virtual) {
        asm_pop_segment(unit);
    }
    unit->pass.frame_count--;
}

Frame *asm_push_file(Unit *unit, uint32_t file)
{
    if (!unit->bodies[file].statements) {
        const Buffer *content = &unit->sources->files[file].content;
        unit->bodies[file] =
            asm_split(unit, buffer_text(content), content->size, (AsmPlace){file, 1, 1});
    }
    return asm_push_frame(unit, FRAME_FILE, unit->bodies[file]);
}

Frame *asm_push_text(Unit *unit, const char *text)
{
    const Body body = asm_split(unit, text, strlen(text), unit->place);
    for (size_t i = 0; i < body.count; i++) {
        body.statements[i].place = unit->place;
    }
    return asm_push_frame(unit, FRAME_LINE, body);
}

void asm_take_in_hand(Unit *unit, const char *text, AsmPlace place)
{
    unit->line = unit->at = unit->operation = text;
    unit->place = place;
    unit->label = NULL;
    unit->label_name = NULL;
    unit->has_failed = unit->has_complained = unit->is_instruction = false;
    unit->operator_uses = 0;
    unit->pc_lead = 0;
}

bool asm_fetch(Unit *unit)
{
    Frame *frame = asm_top_frame(unit);
    if (frame->next >= frame->body.count) {
        return false;
    }
    const Statement *statement = &frame->body.statements[frame->next++];
    const char *text = statement->text;
    if (frame->parameter_count > 0 ||
        (frame->kind == FRAME_MACRO && !asm_follows(unit, RULE_VALUE_PARAMETERS))) {
        buffer_truncate(&unit->substituted, 0);
        asm_substitute(unit, frame, text, &unit->substituted);
        text = buffer_text(&unit->substituted);
    }
    asm_take_in_hand(unit, text, statement->place);
    const size_t size = strlen(text);
    if (size > ASM_LINE_LIMIT_BYTES) {
        asm_report(unit, PROBLEM_LIMIT, text, "split it", "the line is longer than %d bytes",
                   ASM_LINE_LIMIT_BYTES);
    }
    unit->statement_count++;
    return asm_can_work(unit, size);
}
