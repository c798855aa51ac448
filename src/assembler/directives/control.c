#include "assembler/directives/control.h"

#include <inttypes.h>
#include <string.h>

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/expression.h"
#include "assembler/scanner.h"

void asm_do_nothing(Unit *unit, int argument)
{
    (void)argument;
    asm_skip_rest(unit);
}

void asm_do_unsupported(Unit *unit, int argument)
{
    (void)argument;
    unit->result->lacks_feature = true;
    asm_report(unit, PROBLEM_SYNTAX, unit->operation,
               "assemble the source with its own assembler, and load the result",
               "the built-in assembler does not have %s", unit->directive_name->text);
}

void asm_do_unopened(Unit *unit, int argument)
{
    (void)argument;
    asm_report(unit, PROBLEM_SYNTAX, unit->operation,
               "remove it, or add the line that opens the block", "%s has nothing to close",
               unit->directive_name->text);
}

static void read_message(Unit *unit, Buffer *text)
{
    if (asm_peek(unit) != '"' &&
        !asm_follows(unit, RULE_LINKED | RULE_DOTTED_SCOPES | RULE_BRACES)) {
        buffer_append_text(text, unit->at);
        asm_skip_rest(unit);
    }
    for (bool has_more = !asm_at_end(unit); has_more && text->size < ASM_MESSAGE_SIZE;
         has_more = asm_accept(unit, ',')) {
        const Value value = asm_value(unit);
        if (value.text.at) {
            buffer_append(text, value.text.at, value.text.size);
        } else {
            buffer_printf(text, "%" PRId64, value.number);
        }
    }
    asm_skip_rest(unit);
}

void asm_do_message(Unit *unit, int argument)
{
    Buffer text = {0};
    read_message(unit, &text);
    asm_report(unit, argument ? PROBLEM_VALUE : PROBLEM_WARNING, unit->operation, "", "%s",
               text.size ? buffer_text(&text) : "the source's own check fails");
    unit->pass.has_own_error |= argument != 0;
    buffer_free(&text);
}

static void report_if(Unit *unit, bool is_due, bool is_error)
{
    if (is_due) {
        asm_accept(unit, ',');
        asm_do_message(unit, is_error);
    }
    asm_skip_rest(unit);
}

void asm_do_message_if(Unit *unit, int argument)
{
    report_if(unit, asm_expression(unit).number != 0, argument);
}

void asm_do_assert(Unit *unit, int argument)
{
    (void)argument;
    const Value value = asm_expression(unit);
    bool is_error = true;
    if (asm_follows(unit, RULE_LINKED)) {
        asm_expect(unit, ',');
        is_error = asm_accept_text(unit, "error") || asm_accept_text(unit, "lderror");
        if (!is_error && !asm_accept_text(unit, "warning") && !asm_accept_text(unit, "ldwarning")) {
            asm_expected(unit, "warning or error");
        }
    }
    report_if(unit, value.number == 0 && !value.is_unknown, is_error);
}

void asm_do_cpu(Unit *unit, int argument)
{
    if (argument != CPU_BY_NAME) {
        unit->pass.cpu = (AsmCpu)argument;
        return;
    }
    const bool is_quoted = asm_accept(unit, '"');
    const char *end = asm_after_word(0, unit->at);
    const size_t size = (size_t)(end - unit->at);
    if (asm_is_listed("6502 6502x 6502i 6510 nmos6502 default", unit->at, size)) {
        unit->pass.cpu = ASM_CPU_6502;
    } else if (asm_is_listed("65c02 65sc02 r65c02 w65c02 wdc02", unit->at, size)) {
        unit->pass.cpu = ASM_CPU_65C02;
    } else {
        asm_expected(unit, "6502 or 65C02");
        return;
    }
    unit->at = end;
    if (is_quoted) {
        asm_expect(unit, '"');
    }
}

/* ca65's switches are on unless - or `off` follows. */
static bool read_switch(Unit *unit)
{
    return asm_accept(unit, '+') || asm_accept_text(unit, "on") ||
           !(asm_accept(unit, '-') || asm_accept_text(unit, "off"));
}

static void set_rules(Unit *unit, Rules rules, bool is_on)
{
    unit->pass.rules = is_on ? unit->pass.rules | rules : unit->pass.rules & ~rules;
}

void asm_do_feature(Unit *unit, int argument)
{
    static const struct {
        const char *names;
        Rules rules;
    } FEATURES[] = {
        {"at_in_identifiers", RULE_AT_IN_NAMES},
        {"bracket_as_indirect", RULE_BRACKET_INDIRECT},
        {"dollar_in_identifiers", RULE_DOLLAR_IN_NAMES},
        {"dollar_is_pc", RULE_DOLLAR_IS_PC},
        {"force_range", RULE_FORCE_RANGE},
        {"labels_without_colons", RULE_PLAIN_LABELS},
        {"loose_char_term", RULE_TEXT_AS_NUMBER},
        {"loose_string_term", RULE_APOSTROPHE_TEXT | RULE_TEXT_AS_NUMBER},
        {"missing_char_term", RULE_OPEN_CHARACTERS},
        {"org_per_seg", RULE_ORIGIN_PER_SEGMENT},
        {"string_escapes", RULE_ESCAPES},
        {"ubiquitous_idents", RULE_MNEMONIC_LABELS},
        {"addrsize c_comments line_continuations pc_assignment underline_in_numbers", 0},
    };
    (void)argument;
    do {
        const char *start = asm_after_blanks(unit->at);
        const char *end = asm_after_word(0, start);
        size_t i = 0;
        while (i < COUNT_OF(FEATURES) &&
               !asm_is_listed(FEATURES[i].names, start, (size_t)(end - start))) {
            i++;
        }
        if (i == COUNT_OF(FEATURES)) {
            asm_expected(unit, "one of the features in docs/assembler.md");
            return;
        }
        unit->at = end;
        set_rules(unit, FEATURES[i].rules, read_switch(unit));
    } while (asm_accept(unit, ',') || !asm_at_end(unit));
}

void asm_do_case(Unit *unit, int argument)
{
    (void)argument;
    set_rules(unit, RULE_ANY_CASE, !read_switch(unit));
}

void asm_do_local_prefix(Unit *unit, int argument)
{
    (void)argument;
    const Value value = asm_value(unit);
    const char prefix = (char)(value.text.at ? value.text.at[0] : value.number);
    if (!asm_is_one_of(prefix, "@?_.")) {
        asm_report(unit, PROBLEM_SYNTAX, unit->operation, "use @, ? or _",
                   "local labels cannot start with this character");
    } else {
        *(unit->dialect->zone_prefix ? &unit->pass.zone_prefix : &unit->pass.local_prefix) = prefix;
    }
}
