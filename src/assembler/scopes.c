#include "assembler/scopes.h"

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/names.h"
#include "base/text.h"

static Symbol *find_or_add(Unit *unit, Symbol *parent, const Name *name, uint32_t number)
{
    const uint64_t mixed =
        ((uint64_t)(uintptr_t)parent * 31 + (uintptr_t)name + number) * 0x9E3779B97F4A7C15U;
    Symbol **bucket = &unit->symbols[(mixed >> 40) % BUCKET_COUNT];
    for (Symbol *symbol = *bucket; symbol; symbol = symbol->same_hash) {
        if (symbol->parent == parent && symbol->name == name && symbol->number == number) {
            return symbol;
        }
        unit->work_bytes++;
    }
    Symbol *symbol = arena_new(&unit->arena, sizeof *symbol);
    *symbol = (Symbol){.name = name,
                       .number = number,
                       .parent = parent,
                       .same_hash = *bucket,
                       .is_hidden = !name || (parent && parent->is_hidden)};
    return *bucket = symbol;
}

Symbol *asm_child(Unit *unit, Symbol *parent, Name *name)
{
    return find_or_add(unit, parent, asm_key(unit, name), 0);
}

Symbol *asm_numbered_child(Unit *unit, Symbol *parent, uint32_t number)
{
    return find_or_add(unit, parent, NULL, number);
}

uint32_t asm_child_count(const Unit *unit, const Symbol *parent)
{
    return parent->counted_pass == unit->pass_number ? parent->count : 0;
}

Symbol *asm_next_child(Unit *unit, Symbol *parent)
{
    parent->count = asm_child_count(unit, parent) + 1;
    parent->counted_pass = unit->pass_number;
    return asm_numbered_child(unit, parent, parent->count);
}

Symbol *asm_unnamed_scope(Unit *unit)
{
    return asm_next_child(unit, unit->pass.context.scope);
}

/* NULL unless the name is a local one. */
static Symbol *local_owner(const Unit *unit, const Context *context, const Name *name)
{
    if (name->text[0] == unit->pass.zone_prefix) {
        return context->zone;
    }
    return name->text[0] == unit->pass.local_prefix || asm_is_digit(name->text[0])
               ? context->last_label
               : NULL;
}

Symbol *asm_own_symbol(Unit *unit, Name *name)
{
    Symbol *owner = local_owner(unit, &unit->pass.context, name);
    Symbol *symbol = asm_child(unit, owner ? owner : unit->pass.context.scope, name);
    symbol->is_local = owner != NULL;
    return symbol;
}

bool asm_has_value(const Unit *unit, const Symbol *symbol)
{
    return symbol->defined_pass + 1 >= unit->pass_number;
}

/* A local label that is passed to a macro as text belongs to the caller. */
static Symbol *find_local(Unit *unit, Name *name)
{
    Symbol *own = asm_own_symbol(unit, name);
    for (size_t i = unit->pass.frame_count; i > 0 && !asm_has_value(unit, own); i--) {
        const Frame *frame = &unit->frames[i - 1];
        Symbol *outer = frame->restores_context
                            ? asm_child(unit, local_owner(unit, &frame->outer, name), name)
                            : own;
        if (asm_has_value(unit, outer)) {
            return outer;
        }
    }
    return own;
}

Symbol *asm_find_symbol(Unit *unit, Name *name, bool wants_scope)
{
    if (local_owner(unit, &unit->pass.context, name)) {
        return find_local(unit, name);
    }
    const bool is_linked = asm_follows(unit, RULE_LINKED);
    Symbol *declared = NULL;
    for (Symbol *scope = unit->pass.context.scope; scope; scope = scope->parent) {
        Symbol *symbol = asm_child(unit, scope, name);
        const bool is_scope = symbol->opened_pass + 1 >= unit->pass_number;
        if (wants_scope && is_linked ? is_scope
                                     : asm_has_value(unit, symbol) || (wants_scope && is_scope)) {
            return symbol;
        }
        declared = !declared && symbol->zero_page_pass ? symbol : declared;
    }
    return declared ? declared : asm_child(unit, unit->pass.context.scope, name);
}

static bool is_same(Value a, Value b)
{
    for (size_t i = 0; i < MIN(a.item_count, b.item_count); i++) {
        if (!is_same(a.items[i], b.items[i])) {
            return false;
        }
    }
    return a.number == b.number && a.item_count == b.item_count && a.is_unknown == b.is_unknown &&
           a.text.size == b.text.size;
}

static void report_duplicate(Unit *unit, const Symbol *symbol)
{
    char hint[ASM_MESSAGE_SIZE] = "it is also given with -D; leave that out, or use .ifndef";
    if (symbol->place.line > 0) {
        text_format(hint, sizeof hint, "rename it, or the one at %s:%u",
                    unit->sources->files[symbol->place.file].path, symbol->place.line);
    }
    asm_report(unit, PROBLEM_VALUE, asm_after_blanks(unit->line), hint, "'%s' is already defined",
               symbol->spelling ? symbol->spelling->text : "");
}

static void add_to_list(Pass *pass, Symbol *symbol)
{
    *(pass->last_defined ? &pass->last_defined->next_defined : &pass->first_defined) = symbol;
    pass->last_defined = symbol;
    symbol->next_defined = NULL;
    pass->defined_count++;
}

void asm_define(Unit *unit, Symbol *symbol, const Name *spelling, Value value, SymbolKind kind)
{
    Pass *pass = &unit->pass;
    if (pass->is_weak && symbol->strong_pass + 1 >= unit->pass_number) {
        return;
    }
    value.known_at = MAX(value.known_at, pass->step);
    const bool varies = kind == SYMBOL_VARIABLE;
    if (symbol->defined_pass != unit->pass_number) {
        pass->has_changed |=
            !asm_has_value(unit, symbol) || (!varies && (!is_same(value, symbol->value) ||
                                                         value.known_at != symbol->value.known_at ||
                                                         value.width != symbol->value.width));
        add_to_list(pass, symbol);
    } else if (symbol->strong_pass != unit->pass_number) {
        pass->has_changed |= !pass->is_weak;
    } else if (!varies || symbol->kind != SYMBOL_VARIABLE) {
        /* Most assemblers let a constant be given the same value again. */
        if (kind != SYMBOL_CONSTANT || asm_follows(unit, RULE_LINKED) ||
            !is_same(value, symbol->value)) {
            report_duplicate(unit, symbol);
        }
        return;
    }
    symbol->value = value;
    symbol->kind = kind;
    symbol->spelling = spelling;
    symbol->place = asm_place(unit, asm_after_blanks(unit->line));
    symbol->defined_pass = unit->pass_number;
    symbol->strong_pass = pass->is_weak ? symbol->strong_pass : unit->pass_number;
}

bool asm_have_variables_moved(const Unit *unit)
{
    for (const Symbol *symbol = unit->pass.first_defined; symbol; symbol = symbol->next_defined) {
        if (symbol->foreseen_pass == unit->pass_number && !symbol->value.is_unknown &&
            symbol->foreseen != symbol->value.number) {
            return true;
        }
    }
    return false;
}

void asm_set_size(Unit *unit, Symbol *symbol, int64_t size_bytes)
{
    unit->pass.has_changed |= symbol->size_bytes != size_bytes;
    symbol->size_bytes = size_bytes;
}
