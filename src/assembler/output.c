#include "assembler/output.h"

#include <inttypes.h>
#include <string.h>

#include "assembler/diagnostics.h"
#include "base/memory.h"

void asm_rewind_segment(Unit *unit, Segment *segment)
{
    const bool starts_at_zero = unit->had_origin && !asm_follows(unit, RULE_FIXED_START);
    segment->placed_bytes = segment->size_bytes;
    segment->had_content = segment->has_content;
    segment->size_bytes = segment->shift = 0;
    segment->own_pc = -1;
    segment->has_content = segment->has_origin = segment->is_placed = false;
    segment->early_place = (AsmPlace){0};
    if (!segment->is_own) {
        segment->start = starts_at_zero || !segment->is_loaded ? 0 : DEFAULT_ORIGIN;
    }
    segment->address = segment->start;
}

Segment *asm_segment(Unit *unit, const Name *name)
{
    for (size_t i = 0; i < unit->segment_count; i++) {
        if (unit->segments[i].name == name) {
            return &unit->segments[i];
        }
    }
    if (unit->segment_count == ASM_SEGMENT_LIMIT) {
        asm_report(unit, PROBLEM_LIMIT, unit->operation, "join some of them",
                   "there are more than %d segments", ASM_SEGMENT_LIMIT);
        return &unit->segments[0];
    }
    Segment *segment = &unit->segments[unit->segment_count++];
    *segment = (Segment){.name = name,
                         .number = (uint8_t)unit->segment_count,
                         .is_loaded = true,
                         .is_zero_page = strcmp(name->text, "ZEROPAGE") == 0};
    asm_rewind_segment(unit, segment);
    unit->pass.has_changed = true;
    return segment;
}

/* ca65's .org sets a counter of its own, and leaves the segments to go on as they were. */
static int64_t absolute_pc(const Unit *unit)
{
    return asm_follows(unit, RULE_ORIGIN_PER_SEGMENT) ? unit->pass.segment->own_pc
                                                      : unit->pass.absolute_pc;
}

Value asm_pc(const Unit *unit)
{
    const Segment *segment = unit->pass.segment;
    Value pc = asm_number(segment->address + segment->shift);
    if (absolute_pc(unit) >= 0) {
        pc.number = absolute_pc(unit);
    } else if (asm_follows(unit, RULE_LINKED)) {
        pc.segment = segment->number;
        pc.width = segment->is_zero_page ? WIDTH_BYTE : WIDTH_WORD;
    }
    return pc;
}

void asm_set_origin(Unit *unit, int64_t address)
{
    Segment *segment = unit->pass.segment;
    if (asm_follows(unit, RULE_LINKED)) {
        unit->pass.absolute_pc = segment->own_pc = address;
    } else {
        segment->address = address - segment->shift;
    }
    segment->has_origin = unit->pass.has_origin = true;
}

static void advance(Unit *unit, int64_t size)
{
    Pass *pass = &unit->pass;
    pass->segment->address += size;
    pass->segment->size_bytes += size;
    pass->segment->own_pc += pass->segment->own_pc >= 0 ? size : 0;
    pass->absolute_pc += pass->absolute_pc >= 0 ? size : 0;
}

static void note_line(Unit *unit, uint16_t load_address)
{
    AsmResult *result = unit->result;
    const AsmPlace place = asm_place(unit, NULL);
    const uint16_t address = (uint16_t)asm_pc(unit).number;
    if (result->line_count > 0) {
        AsmLine *last = &result->lines[result->line_count - 1];
        if (last->file == place.file && last->line == place.line &&
            last->is_instruction == unit->is_instruction && last->address + last->size == address &&
            last->load_address + last->size == load_address) {
            last->size++;
            return;
        }
    }
    result->lines =
        memory_grow(result->lines, &unit->line_capacity, result->line_count + 1, sizeof(AsmLine));
    result->lines[result->line_count++] = (AsmLine){
        place.file, place.line, address, load_address, 1, unit->is_instruction, unit->pass.cpu};
    unit->work_bytes += sizeof(AsmLine);
}

static bool store(Unit *unit, int64_t address, uint8_t byte)
{
    Image *image = &unit->result->image;
    if (address < 0 || address >= IMAGE_SIZE) {
        if (!unit->pass.is_misplaced) {
            asm_report(unit, PROBLEM_VALUE, unit->operation, "correct the .org",
                       "these bytes lie past FFFF");
        }
        unit->pass.is_misplaced = true;
        return false;
    }
    if (image->present[address] && !unit->has_layout && !unit->pass.is_misplaced) {
        asm_report(unit, asm_follows(unit, RULE_LINKED) ? PROBLEM_VALUE : PROBLEM_WARNING,
                   unit->operation, "correct the .org", "the bytes at %04X overlap others",
                   (unsigned)address);
        unit->pass.is_misplaced = true;
    }
    image_put(image, (uint16_t)address, byte);
    return true;
}

void asm_emit(Unit *unit, uint8_t byte)
{
    Segment *segment = unit->pass.segment;
    const bool is_absolute = absolute_pc(unit) >= 0 && !unit->has_layout;
    const int64_t address = is_absolute ? absolute_pc(unit) : segment->address;
    segment->has_content |= byte != 0 && !is_absolute;
    unit->pass.has_absolute_bytes |= is_absolute;
    unit->work_bytes++;
    if ((segment->is_loaded || is_absolute) && store(unit, address, byte)) {
        note_line(unit, (uint16_t)address);
        if (!segment->has_origin && !is_absolute && segment->early_place.line == 0) {
            segment->early_place = asm_place(unit, unit->operation);
        }
    }
    advance(unit, 1);
}

void asm_emit_number(Unit *unit, int64_t number, unsigned size)
{
    for (unsigned i = 0; i < size; i++) {
        asm_emit(unit, (uint8_t)((uint64_t)number >> 8 * i));
    }
}

void asm_reserve(Unit *unit, int64_t size)
{
    const Segment *segment = unit->pass.segment;
    /* The linker writes a segment whole. Where origins place the bytes, the space stays a gap. */
    if (asm_follows(unit, RULE_LINKED) && segment->is_loaded &&
        (unit->has_layout || (!unit->had_origin && absolute_pc(unit) < 0))) {
        for (int64_t i = 0; i < size; i++) {
            store(unit, segment->address + i, segment->fill);
        }
        unit->work_bytes += (size_t)size;
    }
    advance(unit, size);
}

void asm_check_range(Unit *unit, Value value, unsigned size, const char *at)
{
    const int64_t limit = (int64_t)1 << 8 * size;
    /* ~$80 is -129. */
    const int64_t lowest = asm_follows(unit, RULE_NEGATIVE_DATA) || size == 4 ? -limit : 0;
    if (value.is_unknown || (value.number >= lowest && value.number < limit) ||
        asm_follows(unit, RULE_FORCE_RANGE)) {
        return;
    }
    asm_report(unit, asm_follows(unit, RULE_CUTS_DATA) ? PROBLEM_DOUBT : PROBLEM_VALUE, at,
               size == 1 ? "write < in front for the low byte, or > for the high byte"
                         : "mask it with &",
               "%" PRId64 " does not fit in %u byte%s", value.number, size, size == 1 ? "" : "s");
}

void asm_push_segment(Unit *unit)
{
    if (asm_can_nest(unit, unit->pass.pushed_count, "segments")) {
        unit->pushed[unit->pass.pushed_count++] = unit->pass.segment;
    }
}

void asm_begin_virtual(Unit *unit, int64_t address)
{
    const Name *name = unit->pass.segment->name;
    asm_push_segment(unit);
    unit->pass.segment = &unit->virtuals[unit->pass.pushed_count - 1];
    *unit->pass.segment = (Segment){.name = name, .address = address, .own_pc = -1};
}

void asm_pop_segment(Unit *unit)
{
    if (unit->pass.pushed_count == 0) {
        asm_report(unit, PROBLEM_SYNTAX, unit->operation, "remove it",
                   "there is no segment to go back to");
    } else {
        unit->pass.segment = unit->pushed[--unit->pass.pushed_count];
    }
}
