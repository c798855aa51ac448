#include "assembler/statement.h"

#include <string.h>

#include "assembler/assignment.h"
#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/directives/directives.h"
#include "assembler/directives/macros.h"
#include "assembler/directives/placing.h"
#include "assembler/directives/records.h"
#include "assembler/instruction.h"
#include "assembler/names.h"
#include "assembler/references.h"
#include "assembler/rewriting.h"
#include "assembler/scanner.h"
#include "assembler/scopes.h"
#include "base/memory.h"

static bool is_standard_mnemonic(const Name *name)
{
    return name->lower_case->mnemonic && name->lower_case->mnemonic->is_standard;
}

static bool is_operation(const Unit *unit, Name *name)
{
    return name->lower_case->directive || name->lower_case->mnemonic || asm_find_macro(unit, name);
}

/* Whether what follows a word at `at` can only be an operation, which makes the word a label. */
static bool has_operation_at(Unit *unit, const char *at)
{
    const char *start = asm_after_blanks(at);
    Name *next = start > at ? asm_take_keyword(unit, &at) : NULL;
    if (!next) {
        return *start == '*' && *asm_after_blanks(start + 1) == '=';
    }
    const char after = *asm_after_blanks(at);
    if (next->lower_case->directive && !asm_is_letter(*start)) {
        return *start == '.' || *start == '!';
    }
    return is_operation(unit, next) && !asm_is_one_of(after, ",+") &&
           (after ||
            (is_standard_mnemonic(next) &&
             next->lower_case->mnemonic->opcodes[ASM_CPU_6502][MODE_IMPLIED] != NO_OPCODE));
}

/* For a word with no colon after it that is also the name of an operation. */
static bool is_label_after_all(Unit *unit, Name *name, const char *start, const char *end)
{
    if (start > unit->line || !asm_follows(unit, RULE_PLAIN_LABELS) || !asm_is_letter(*start) ||
        !asm_follows(unit, RULE_MNEMONIC_LABELS)) {
        return false;
    }
    const Spelling *directive = name->lower_case->directive;
    const bool is_alone = *asm_after_blanks(end) == '\0';
    if (!is_alone) {
        return has_operation_at(unit, end);
    }
    if (directive) {
        return directive->action != DO_ELSE && directive->action != DO_END_IF &&
               directive->action != DO_NAMED_SEGMENT;
    }
    const Mnemonic *mnemonic = name->lower_case->mnemonic;
    return mnemonic && mnemonic->opcodes[unit->pass.cpu][MODE_IMPLIED] == NO_OPCODE &&
           mnemonic->opcodes[unit->pass.cpu][MODE_ACCUMULATOR] == NO_OPCODE &&
           mnemonic->opcodes[ASM_CPU_65C02][MODE_IMPLIED] == NO_OPCODE;
}

static bool has_colon(const Unit *unit, Name *name, const char *end)
{
    const char *colon = is_operation(unit, name) ? end : asm_after_blanks(end);
    if (*colon != ':' || colon[1] == '=' || (colon[1] == ':' && asm_is_letter(colon[2]))) {
        return false;
    }
    /* INX:INY is two statements where a colon separates them, and BNE:+ is a branch. */
    return !is_operation(unit, name) ||
           (unit->dialect->separator != ':' && !asm_is_one_of(colon[1], "+-"));
}

static void set_label(Unit *unit, Name *name, Symbol *symbol)
{
    asm_define_label(unit);
    unit->label_name = name;
    unit->label = symbol;
}

static void note_lone_label(Unit *unit, const char *start)
{
    const size_t count = unit->pass.lone_label_count++;
    unit->lone_labels =
        memory_grow(unit->lone_labels, &unit->lone_label_capacity, count + 1, sizeof(LoneLabel));
    unit->lone_labels[count] = (LoneLabel){unit->label, asm_place(unit, start), start > unit->line};
    unit->work_bytes += sizeof(LoneLabel);
}

/* `name` runs from `start` to `end`. */
static bool accept_label(Unit *unit, Name *name, const char *start, const char *end)
{
    if (asm_after_name(unit, start) != end) {
        return false;
    }
    if (has_colon(unit, name, end)) {
        if (is_standard_mnemonic(name) && !asm_follows(unit, RULE_MNEMONIC_LABELS)) {
            asm_report(unit, PROBLEM_SYNTAX, start, "give the label another name",
                       "'%s' is a mnemonic", name->text);
            return false;
        }
        unit->at = strchr(end, ':') + 1;
        unit->at += *unit->at == ':';
        unit->pass.colon_label_count++;
        set_label(unit, name, asm_own_symbol(unit, name));
        return true;
    }
    const char *after = end;
    const Name *next = is_operation(unit, name) ? NULL : asm_take_keyword(unit, &after);
    const Spelling *directive = next ? next->lower_case->directive : NULL;
    const bool is_defined_by_next =
        directive && (directive->action == DO_SET || directive->action == DO_EQUATE);
    const bool may_be_plain =
        asm_follows(unit, start == unit->line ? RULE_PLAIN_LABELS : RULE_INDENTED_LABELS);
    if (unit->label || (is_operation(unit, name) ? !is_label_after_all(unit, name, start, end)
                                                 : !may_be_plain && !is_defined_by_next)) {
        return false;
    }
    /* After a mistyped mnemonic comes an operand, and the error belongs to the first word. */
    const char following = *asm_after_blanks(end);
    if (start > unit->line && following && !asm_is_one_of(following, "*+") &&
        !(next && is_operation(unit, asm_name_of(unit, next->text))) &&
        !(asm_follows(unit, RULE_DOTTED_SCOPES) && asm_is_one_of(following, "#.") &&
          asm_is_letter(asm_after_blanks(end)[1]))) {
        return false;
    }
    unit->at = end;
    set_label(unit, name, asm_own_symbol(unit, name));
    if (following) {
        unit->pass.plain_label_count += !is_defined_by_next;
    } else {
        note_lone_label(unit, start);
    }
    return true;
}

static void report_unknown(Unit *unit, const Name *name)
{
    const char *start = unit->operation;
    if (!name) {
        asm_expected(unit, "a label, an instruction or a directive");
    } else if (!asm_is_letter(*start)) {
        asm_report(unit, PROBLEM_SYNTAX, start,
                   "check its spelling, or name the source's assembler with --dialect",
                   "'%s' is no known directive", name->text);
    } else {
        asm_report(unit, PROBLEM_SYNTAX, start,
                   unit->label ? "check its spelling"
                               : "check its spelling; if it is a label, put a colon after it",
                   "'%s' is no known instruction or macro", name->text);
    }
}

/* ACME's +name, and 64tass's #name and .name. */
static bool accept_marked_call(Unit *unit)
{
    const char *start = unit->operation;
    const bool is_marked = asm_follows(unit, RULE_BRACES) ? *start == '+'
                                                          : asm_follows(unit, RULE_DOTTED_SCOPES) &&
                                                                asm_is_one_of(*start, "#.");
    const char *end = is_marked ? asm_after_name(unit, start + 1) : start;
    if (end <= start + 1) {
        return false;
    }
    Name *name = asm_name(unit, start + 1, (size_t)(end - start - 1));
    if (*start == '.' && !asm_find_macro(unit, name)) {
        return false;
    }
    unit->at = end;
    asm_call_macro(unit, name);
    return true;
}

/* `name` is NULL if no word stands at the cursor; otherwise it ends at `end`. */
static void operate(Unit *unit, Name *name, const char *end)
{
    const bool is_macro = name && asm_find_macro(unit, name) &&
                          (!is_standard_mnemonic(name) || asm_follows(unit, RULE_MNEMONIC_LABELS));
    if (name && name->lower_case->directive && !is_macro) {
        unit->at = end;
        asm_directive(unit, name);
        return;
    }
    asm_define_label(unit);
    if (is_macro) {
        unit->at = end;
        asm_call_macro(unit, name);
    } else if (name && name->lower_case->mnemonic) {
        unit->at = end;
        asm_instruction(unit, name);
    } else if (*unit->at == '*' && *asm_after_blanks(unit->at + 1) == '=') {
        unit->at = asm_after_blanks(unit->at + 1) + 1;
        asm_do_origin(unit, 0);
    } else if (!asm_at_end(unit) && !accept_marked_call(unit)) {
        report_unknown(unit, name);
    }
}

static bool is_assigned_to(const Unit *unit, const Name *name, const char *start, const char *end)
{
    if (!asm_is_assignment(unit, end) || asm_after_name(unit, start) != end) {
        return false;
    }
    const Spelling *directive = name->lower_case->directive;
    const bool is_indented = start > unit->line;
    if (directive) {
        return asm_is_letter(*start) && !(is_indented && directive->action == DO_ORIGIN);
    }
    /* A comment that needs no mark may start with =. */
    return !(is_indented && is_standard_mnemonic(name) && asm_follows(unit, RULE_BARE_COMMENTS));
}

static void read_statement(Unit *unit)
{
    Symbol *unnamed = asm_accept_unnamed_label(unit);
    if (unnamed) {
        set_label(unit, NULL, unnamed);
    }
    for (;;) {
        const char *start = unit->operation = unit->at = asm_after_blanks(unit->at);
        const char *end = start;
        Name *name = asm_take_keyword(unit, &end);
        if (name && is_assigned_to(unit, name, start, end)) {
            asm_define_label(unit);
            unit->at = end;
            asm_assign(unit, name, SYMBOL_CONSTANT);
            return;
        }
        if (!name && unit->label_name && *start == '=' && !asm_follows(unit, RULE_LINKED)) {
            asm_assign(unit, unit->label_name, SYMBOL_CONSTANT);
            return;
        }
        if (!name || !accept_label(unit, name, start, end)) {
            if (!unit->has_failed) {
                operate(unit, name, end);
            }
            return;
        }
    }
}

/* A number close behind a list of data is more likely an item that lacks its comma. */
static bool starts_bare_comment(const Unit *unit)
{
    const char *at = unit->at;
    return at >= unit->line + 2 && asm_is_blank(at[-1]) &&
           (unit->is_instruction || at[-1] == '\t' || asm_is_blank(at[-2]) ||
            !asm_is_one_of(*at, "$%0123456789"));
}

static void finish(Unit *unit)
{
    if (asm_at_end(unit) || (unit->dialect->separator == ':' && asm_accept(unit, ':'))) {
        return;
    }
    if (!asm_follows(unit, RULE_BARE_COMMENTS) || !starts_bare_comment(unit)) {
        asm_expected(unit, "the end of the line; a comment starts with ;");
    } else if (unit->pass.bare_comment_count++ == 0) {
        unit->pass.bare_comment_place = asm_place(unit, unit->at);
    }
}

void asm_statement(Unit *unit)
{
    unit->pass.step++;
    unit->pass.has_indented_lines |= asm_is_blank(*unit->line);
    if (!asm_rewrite(unit)) {
        return;
    }
    const Segment *segment = unit->pass.segment;
    const int64_t size_before = segment->size_bytes;
    if (!asm_accept_member(unit)) {
        read_statement(unit);
    }
    if (unit->label && unit->label->opened_pass == 0 && segment == unit->pass.segment) {
        unit->label->size_bytes = segment->size_bytes - size_before;
    }
    finish(unit);
}
