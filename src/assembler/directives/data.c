#include "assembler/directives/data.h"

#include <string.h>

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/directives/charsets.h"
#include "assembler/expression.h"
#include "assembler/lists.h"
#include "assembler/literals.h"
#include "assembler/output.h"
#include "assembler/scanner.h"
#include "base/text.h"

enum { OPCODE_NOP = 0xEA };

/* An item of a list in which 64tass's ? leaves a gap. */
static bool accept_gap(Unit *unit)
{
    return asm_follows(unit, RULE_DOTTED_SCOPES) && asm_accept(unit, '?');
}

static void append_number(Unit *unit, Value value, int style, const char *at)
{
    const unsigned size = (unsigned)style & ITEM_SIZE_MASK;
    uint64_t number = (uint64_t)value.number - ((style & DATA_LESS_ONE) != 0);
    if (style & (DATA_LOW_BYTES | DATA_HIGH_BYTES | DATA_BANK_BYTES)) {
        number >>= style & DATA_BANK_BYTES ? 16 : style & DATA_HIGH_BYTES ? 8 : 0;
    } else {
        asm_check_range(unit, value, size, at);
    }
    for (unsigned i = 0; i < size; i++) {
        buffer_append_byte(&unit->scratch,
                           (uint8_t)(number >> 8 * (style & DATA_BIG_ENDIAN ? size - 1 - i : i)));
    }
}

static void append_item(Unit *unit, int style)
{
    const char *at = asm_after_blanks(unit->at);
    unit->operator_uses = 0;
    if (asm_follows(unit, RULE_HASH_IN_DATA)) {
        asm_accept(unit, '#');
    }
    const Value all = asm_value(unit);
    for (size_t i = 0; i < (all.items ? all.item_count : 1); i++) {
        const Value value = asm_item(all, i);
        if (!value.text.at || (style & ITEM_SIZE_MASK) > 1) {
            append_number(unit, asm_as_number(unit, value, at), style, at);
        } else if (style & DATA_UNMAPPED) {
            buffer_append(&unit->scratch, value.text.at, value.text.size);
        } else if (asm_can_work(unit, value.text.size)) {
            asm_encode(unit, value.text, &unit->scratch);
        }
    }
}

static void flush(Unit *unit)
{
    for (size_t i = 0; i < unit->scratch.size; i++) {
        asm_emit(unit, unit->scratch.bytes[i]);
    }
    unit->pc_lead += asm_follows(unit, RULE_PC_PER_ITEM) ? 0 : (int64_t)unit->scratch.size;
    buffer_truncate(&unit->scratch, 0);
}

/* Only ca65 objects to a comma at the end. */
static bool has_next_item(Unit *unit)
{
    return (asm_accept(unit, ',') || asm_follows(unit, RULE_BLANK_LISTS)) &&
           (asm_follows(unit, RULE_LINKED) || !asm_at_end(unit));
}

void asm_do_data(Unit *unit, int argument)
{
    Buffer *bytes = &unit->scratch;
    const bool is_whole = argument & (DATA_LENGTH_BEFORE | DATA_MARK_LAST);
    buffer_truncate(bytes, 0);
    do {
        if (!is_whole && accept_gap(unit)) {
            asm_reserve(unit, argument & ITEM_SIZE_MASK);
            unit->pc_lead += argument & ITEM_SIZE_MASK;
        } else {
            append_item(unit, argument);
        }
        if (!is_whole) {
            flush(unit);
        }
    } while (asm_can_work(unit, bytes->size) && has_next_item(unit));
    if (argument & DATA_LENGTH_BEFORE) {
        asm_check_range(unit, asm_number((int64_t)bytes->size), 1, unit->operation);
        asm_emit(unit, (uint8_t)bytes->size);
    } else if (argument & DATA_MARK_LAST && bytes->size > 0) {
        bytes->bytes[bytes->size - 1] |= 0x80;
    } else if (argument & DATA_ZERO_AFTER) {
        buffer_append_byte(bytes, 0);
    }
    flush(unit);
}

/* FCC /TEXT/ */
void asm_do_delimited_text(Unit *unit, int argument)
{
    (void)argument;
    const char delimiter = asm_peek(unit);
    const char *end = asm_is_one_of(delimiter, "/|!") ? strchr(unit->at + 1, delimiter) : NULL;
    if (!end) {
        asm_do_data(unit, 1);
        return;
    }
    for (unit->at++; unit->at < end; unit->at++) {
        asm_emit(unit, (uint8_t)*unit->at);
    }
    unit->at++;
}

void asm_do_hex(Unit *unit, int argument)
{
    (void)argument;
    do {
        const int high = text_hex_value(asm_peek(unit));
        const int low = high < 0 ? -1 : text_hex_value(unit->at[1]);
        if (low < 0) {
            asm_expected(unit, "pairs of hexadecimal digits");
            return;
        }
        asm_emit(unit, (uint8_t)(high << 4 | low));
        unit->at += 2;
        asm_accept(unit, ',');
    } while (!asm_at_end(unit));
}

/* Reads the value that may follow a comma. */
static void fill(Unit *unit, int64_t count, unsigned size, int filling, int64_t usual)
{
    const bool is_given = asm_accept(unit, ',') && !accept_gap(unit);
    const char *at = unit->at;
    const Value pattern = is_given ? asm_value(unit) : asm_number(usual);
    const size_t period = pattern.items ? pattern.item_count : 1;
    if (!is_given && !(filling & (FILL_00 | FILL_FF))) {
        asm_reserve(unit, count * size);
        return;
    }
    for (size_t i = 0; i < (size_t)count && period > 0; i++) {
        const Value value = asm_as_number(unit, asm_item(pattern, i % period), at);
        if (i < period) {
            asm_check_range(unit, value, size, at);
        }
        asm_emit_number(unit, value.number, size);
    }
}

void asm_do_reserve(Unit *unit, int argument)
{
    const int64_t count = asm_bounded(unit, IMAGE_SIZE, "the size");
    fill(unit, count, (unsigned)argument & ITEM_SIZE_MASK, argument, argument & FILL_FF ? 0xFF : 0);
}

static void align(Unit *unit, int64_t boundary, int filling)
{
    /* ca65 aligns within the segment, and leaves it to the linker to align the segment. */
    const Value pc = asm_pc(unit);
    const int64_t position = pc.segment ? unit->pass.segment->size_bytes : pc.number;
    boundary = MAX(boundary, 1);
    fill(unit, (boundary - position % boundary) % boundary, 1, filling, 0);
    if (asm_pc(unit).number % boundary != 0) {
        asm_report(unit, PROBLEM_WARNING, unit->operation,
                   "use .org, or give the segment an align in a .cfg file",
                   "the segment itself is not aligned");
    }
}

void asm_do_align(Unit *unit, int argument)
{
    align(unit,
          asm_at_end(unit) && !asm_follows(unit, RULE_LINKED)
              ? 2
              : asm_bounded(unit, IMAGE_SIZE, "the boundary"),
          argument);
}

void asm_do_align_bits(Unit *unit, int argument)
{
    align(unit, (int64_t)1 << asm_bounded(unit, 16, "the number of bits"), argument);
}

void asm_do_align_mask(Unit *unit, int argument)
{
    (void)argument;
    const int64_t mask = asm_bounded(unit, UINT16_MAX, "the mask");
    asm_expect(unit, ',');
    const int64_t wanted = asm_bounded(unit, UINT16_MAX, "the value");
    fill(unit, (wanted - asm_pc(unit).number) & mask, 1, FILL_00, OPCODE_NOP);
}
