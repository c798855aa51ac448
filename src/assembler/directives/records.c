#include "assembler/directives/records.h"

#include "assembler/assignment.h"
#include "assembler/blocks.h"
#include "assembler/diagnostics.h"
#include "assembler/expression.h"
#include "assembler/output.h"
#include "assembler/references.h"
#include "assembler/scanner.h"
#include "assembler/scopes.h"

static Block *open_record(Unit *unit)
{
    Block *block = asm_top_block(unit);
    return block && block->kind == BLOCK_RECORD ? block : NULL;
}

static void add_size(Block *record, int64_t size)
{
    if (record->record == RECORD_UNION) {
        record->size = MAX(record->size, size);
    } else {
        record->offset += size;
        record->size += size;
    }
}

void asm_do_record(Unit *unit, int argument)
{
    const Block *outer = open_record(unit);
    Name *name = asm_accept_name(unit);
    Block *block = asm_open_block(unit, BLOCK_RECORD);
    if (!block) {
        return;
    }
    block->record = (RecordKind)argument;
    block->offset = outer ? outer->offset : 0;
    if (name) {
        block->symbol = unit->pass.context.scope = asm_own_symbol(unit, name);
        block->symbol->opened_pass = unit->pass_number;
    }
}

void asm_do_end_record(Unit *unit, int argument)
{
    (void)argument;
    const Block *block = asm_close_block(unit, BLOCK_RECORD);
    if (block && block->symbol) {
        asm_set_size(unit, block->symbol, block->size);
    }
    if (block && open_record(unit)) {
        add_size(open_record(unit), block->size);
    }
}

static int64_t read_tag_size(Unit *unit)
{
    const char *at = unit->at;
    const Symbol *record = asm_accept_sized_symbol(unit);
    if (!record || !record->opened_pass) {
        asm_report(unit, PROBLEM_SYNTAX, at, "define it with .struct first",
                   "this names no structure");
        return 0;
    }
    return CLAMP(record->size_bytes, 0, IMAGE_SIZE);
}

void asm_do_tag(Unit *unit, int argument)
{
    (void)argument;
    asm_reserve(unit, read_tag_size(unit));
}

static void read_enumerator(Unit *unit, Block *record, Name *name)
{
    if (asm_accept(unit, '=')) {
        record->offset = (int32_t)asm_expression(unit).number;
    }
    asm_define(unit, asm_own_symbol(unit, name), name, asm_number(record->offset++),
               SYMBOL_CONSTANT);
}

static int64_t read_field_size(Unit *unit, const Spelling *directive)
{
    if (directive->action == DO_TAG) {
        return read_tag_size(unit);
    }
    const bool has_count = directive->action == DO_RESERVE || !asm_at_end(unit);
    return (directive->argument & ITEM_SIZE_MASK) *
           (has_count ? asm_bounded(unit, IMAGE_SIZE, "the count") : 1);
}

bool asm_accept_member(Unit *unit)
{
    Block *record = open_record(unit);
    if (!record) {
        return false;
    }
    const char *start = unit->at;
    Name *name = asm_accept_name(unit);
    if (name && name->macro) {
        unit->at = start;
        return false;
    }
    if (name && record->record == RECORD_ENUM) {
        read_enumerator(unit, record, name);
        return true;
    }
    const Name *keyword = asm_take_keyword(unit, &unit->at);
    const Spelling *directive = keyword ? keyword->lower_case->directive : NULL;
    const bool is_field =
        directive && (directive->action == DO_DATA || directive->action == DO_RESERVE ||
                      directive->action == DO_TAG);
    if (!name && directive && directive->action == DO_ORIGIN) {
        record->offset = asm_bounded(unit, UINT16_MAX, "the offset");
        return true;
    }
    const bool is_record = directive && directive->action == DO_RECORD;
    if (!is_field && (!name || (keyword && !is_record))) {
        unit->at = start;
        return false;
    }
    const int64_t size = is_field ? read_field_size(unit, directive) : 0;
    if (name) {
        Symbol *field = asm_own_symbol(unit, name);
        asm_define(unit, field, name, asm_number(record->offset), SYMBOL_CONSTANT);
        asm_set_size(unit, field, size);
    }
    add_size(record, size);
    if (is_record) {
        asm_do_record(unit, directive->argument);
    }
    return true;
}
