#include "assembler/directives/placing.h"

#include <string.h>

#include "assembler/blocks.h"
#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/expression.h"
#include "assembler/input.h"
#include "assembler/names.h"
#include "assembler/output.h"
#include "assembler/scanner.h"
#include "base/text.h"

static void set_origin(Unit *unit)
{
    const int64_t before = asm_pc(unit).number;
    const char *at = asm_after_blanks(unit->at);
    const Value address = asm_expression(unit);
    if (address.number < 0 || address.number > IMAGE_SIZE) {
        asm_report(unit, PROBLEM_VALUE, at, "addresses run from 0 to $FFFF",
                   "the origin is out of range");
    } else if (!asm_follows(unit, RULE_LINKED) && asm_accept(unit, ',')) {
        const int64_t filler = asm_bounded(unit, UINT8_MAX, "the filler");
        for (int64_t i = before; i < address.number && unit->pass.segment->size_bytes > 0; i++) {
            asm_emit(unit, (uint8_t)filler);
        }
    }
    asm_set_origin(unit, CLAMP(address.number, 0, IMAGE_SIZE));
}

void asm_do_origin(Unit *unit, int argument)
{
    (void)argument;
    if (asm_follows(unit, RULE_ORIGIN_EQUALS)) {
        asm_accept(unit, '=');
    }
    set_origin(unit);
}

void asm_do_relocatable(Unit *unit, int argument)
{
    (void)argument;
    unit->pass.absolute_pc = unit->pass.segment->own_pc = -1;
}

void asm_do_phase(Unit *unit, int argument)
{
    (void)argument;
    Segment *segment = unit->pass.segment;
    const int64_t address = asm_bounded(unit, UINT16_MAX, "the address");
    asm_expect_opening(unit);
    /* Only 64tass and ACME nest them, and insist on their ends. */
    Block *block = asm_follows(unit, RULE_DOTTED_SCOPES | RULE_BRACES)
                       ? asm_open_block(unit, BLOCK_PHASE)
                       : NULL;
    if (block) {
        block->start = segment->shift;
    }
    segment->shift = address - segment->address;
}

void asm_do_end_phase(Unit *unit, int argument)
{
    (void)argument;
    const Block *block = asm_follows(unit, RULE_DOTTED_SCOPES | RULE_BRACES)
                             ? asm_close_block(unit, BLOCK_PHASE)
                             : NULL;
    unit->pass.segment->shift = block ? block->start : 0;
}

static Segment *enter_segment(Unit *unit, const Name *name)
{
    Segment *segment = unit->pass.segment = asm_segment(unit, name);
    if (segment->place.line == 0) {
        segment->place = asm_place(unit, unit->operation);
    }
    return segment;
}

static void enter_linked_segment(Unit *unit)
{
    const Value name = asm_value(unit);
    if (!name.text.at) {
        asm_report(unit, PROBLEM_SYNTAX, unit->operation, "write it as \"CODE\"",
                   "the segment's name is no string");
        return;
    }
    Segment *segment = enter_segment(unit, asm_name(unit, name.text.at, name.text.size));
    if (asm_accept(unit, ':')) {
        segment->is_zero_page = asm_accept_text(unit, "zeropage") || asm_accept_text(unit, "zp") ||
                                asm_accept_text(unit, "direct");
        if (!segment->is_zero_page && !asm_accept_text(unit, "absolute") &&
            !asm_accept_text(unit, "abs")) {
            asm_expected(unit, "zeropage or absolute");
        }
    }
}

void asm_do_segment(Unit *unit, int argument)
{
    if (asm_follows(unit, RULE_LINKED)) {
        enter_linked_segment(unit);
        return;
    }
    const Text name = asm_take_argument(unit, "");
    const Name *key = name.size ? asm_name(unit, name.at, name.size) : unit->segments[0].name;
    enter_segment(unit, key)->is_loaded &= !argument;
}

void asm_do_named_segment(Unit *unit, int argument)
{
    (void)argument;
    char name[16];
    text_copy(name, sizeof name,
              unit->directive_name->text + (unit->directive_name->text[0] == '.'));
    for (char *at = name; *at; at++) {
        *at = text_upper(*at);
    }
    Segment *segment = enter_segment(unit, asm_name_of(unit, name));
    if (!asm_follows(unit, RULE_LINKED)) {
        segment->is_loaded = strcmp(name, "BSS") != 0;
    }
}

void asm_do_push_segment(Unit *unit, int argument)
{
    (void)argument;
    asm_push_segment(unit);
}

void asm_do_pop_segment(Unit *unit, int argument)
{
    (void)argument;
    asm_accept_name(unit);
    asm_pop_segment(unit);
}

void asm_do_virtual(Unit *unit, int argument)
{
    (void)argument;
    if (!asm_at_end(unit)) {
        asm_begin_virtual(unit, asm_bounded(unit, UINT16_MAX, "the address"));
    } else if (asm_follows(unit, RULE_DOTTED_SCOPES)) {
        asm_begin_virtual(unit, asm_pc(unit).number);
    } else {
        /* vasm's offset sections go on where the last one ended. */
        asm_push_segment(unit);
        Segment *offsets = enter_segment(unit, asm_name_of(unit, "offsets"));
        offsets->is_loaded = false;
        offsets->address = offsets->has_origin ? offsets->address : offsets->size_bytes;
    }
}

static Segment *read_section(Unit *unit)
{
    Name *name = asm_expect_name(unit);
    Segment *section = name ? asm_segment(unit, name->lower_case) : NULL;
    if (section) {
        section->is_own = section->has_origin = true;
    }
    return section;
}

void asm_do_section(Unit *unit, int argument)
{
    (void)argument;
    const Segment *section = read_section(unit);
    if (section) {
        asm_push_segment(unit);
        enter_segment(unit, section->name);
    }
}

void asm_do_place_section(Unit *unit, int argument)
{
    (void)argument;
    Segment *section = read_section(unit);
    const Segment *outer = unit->pass.segment;
    if (section) {
        unit->pass.has_changed |= section->start != outer->address;
        section->address += outer->address - section->start;
        section->start = outer->address;
        section->shift = outer->shift;
        section->is_loaded = outer->is_loaded;
        section->is_placed = true;
        asm_reserve(unit, MIN(section->placed_bytes, IMAGE_SIZE));
    }
}

void asm_do_start(Unit *unit, int argument)
{
    (void)argument;
    unit->result->start = (uint16_t)asm_bounded(unit, UINT16_MAX, "the start address");
    unit->result->is_start_given = true;
}

void asm_do_end(Unit *unit, int argument)
{
    if (asm_follows(unit, RULE_BARE_COMMENTS)) {
        asm_skip_rest(unit);
    } else if (!asm_at_end(unit)) {
        asm_do_start(unit, 0);
    }
    for (size_t i = unit->pass.frame_count; i > 0; i--) {
        Frame *frame = &unit->frames[i - 1];
        frame->next = frame->body.count;
        frame->loop = (Loop){0};
        unit->pass.condition_count = frame->condition_depth;
        if (argument && frame->kind == FRAME_FILE) {
            break;
        }
    }
}
