#include "assembler/directives/naming.h"

#include "assembler/assignment.h"
#include "assembler/blocks.h"
#include "assembler/diagnostics.h"
#include "assembler/names.h"
#include "assembler/output.h"
#include "assembler/scanner.h"
#include "assembler/scopes.h"

/* The name stands in front, as in NAME EQU 1, or after the directive, as in .EQU NAME, 1. */
static void assign(Unit *unit, SymbolKind kind)
{
    if (unit->label_name) {
        asm_assign_value(unit, unit->label_name, kind);
        return;
    }
    Name *name = asm_expect_name(unit);
    if (name && asm_accept(unit, ',')) {
        asm_assign_value(unit, name, kind);
    } else if (name) {
        asm_assign(unit, name, kind);
    }
}

void asm_do_equate(Unit *unit, int argument)
{
    (void)argument;
    assign(unit, SYMBOL_CONSTANT);
}

void asm_do_set(Unit *unit, int argument)
{
    (void)argument;
    assign(unit, SYMBOL_VARIABLE);
}

void asm_do_address(Unit *unit, int argument)
{
    (void)argument;
    if (asm_accept(unit, '{')) {
        asm_open_block(unit, BLOCK_PLAIN);
    } else {
        assign(unit, SYMBOL_LABEL);
    }
}

/* There is one module, so importing and exporting only tell which names are in zero page. */
void asm_do_declare(Unit *unit, int argument)
{
    do {
        Name *name = asm_expect_name(unit);
        bool is_zero_page = argument;
        if (name && !asm_is_assignment(unit, unit->at) && asm_accept(unit, ':')) {
            is_zero_page = asm_accept_text(unit, "zeropage") || asm_accept_text(unit, "zp") ||
                           asm_accept_text(unit, "direct");
            asm_accept_name(unit);
        }
        if (name) {
            asm_own_symbol(unit, name)->is_declared = true;
        }
        if (name && is_zero_page) {
            asm_own_symbol(unit, name)->zero_page_pass = unit->pass_number;
            asm_find_symbol(unit, name, false)->zero_page_pass = unit->pass_number;
        }
        if (name && asm_is_assignment(unit, unit->at)) {
            asm_assign(unit, name, SYMBOL_CONSTANT);
        }
    } while (asm_accept(unit, ','));
}

void asm_do_weak(Unit *unit, int argument)
{
    unit->pass.is_weak = argument;
}

static void open_scope(Unit *unit, Symbol *scope)
{
    Block *block = asm_open_block(unit, BLOCK_SCOPE);
    if (block) {
        block->symbol = unit->pass.context.scope = scope;
        block->start = unit->pass.segment->size_bytes;
        unit->pass.has_changed |= scope->opened_pass == 0;
        scope->opened_pass = unit->pass_number;
    }
}

static void skip_address_size(Unit *unit)
{
    if (asm_accept(unit, ':')) {
        asm_expect_name(unit);
    }
}

void asm_do_procedure(Unit *unit, int argument)
{
    (void)argument;
    unit->label_name = asm_expect_name(unit);
    unit->label = unit->label_name ? asm_own_symbol(unit, unit->label_name) : NULL;
    asm_define_label(unit);
    skip_address_size(unit);
    open_scope(unit, unit->label ? unit->label : asm_unnamed_scope(unit));
    unit->label = NULL;
}

void asm_do_scope(Unit *unit, int argument)
{
    (void)argument;
    Name *name = asm_accept_name(unit);
    skip_address_size(unit);
    open_scope(unit, name ? asm_own_symbol(unit, name) : asm_unnamed_scope(unit));
}

void asm_do_block(Unit *unit, int argument)
{
    Symbol *label = unit->label;
    if (argument && label && unit->pass_number > FIRST_PASS &&
        label->used_pass + 1 < unit->pass_number) {
        asm_pass_span(unit, SPAN_SCOPE, NULL);
        return;
    }
    asm_define_label(unit);
    open_scope(unit,
               label && asm_follows(unit, RULE_DOTTED_SCOPES) ? label : asm_unnamed_scope(unit));
    unit->label = NULL;
}

void asm_do_end_scope(Unit *unit, int argument)
{
    (void)argument;
    const Block *block = asm_close_block(unit, BLOCK_SCOPE);
    if (block) {
        asm_set_size(unit, block->symbol, unit->pass.segment->size_bytes - block->start);
    }
}

void asm_do_zone(Unit *unit, int argument)
{
    (void)argument;
    asm_take_argument(unit, "{");
    if (asm_accept(unit, '{')) {
        asm_open_block(unit, BLOCK_ZONE);
    }
    Symbol *zone = unit->pass.context.zone = asm_unnamed_scope(unit);
    zone->is_hidden = zone->parent->is_hidden;
}
