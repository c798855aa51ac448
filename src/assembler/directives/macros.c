#include "assembler/directives/macros.h"

#include <string.h>

#include "assembler/blocks.h"
#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/expression.h"
#include "assembler/input.h"
#include "assembler/names.h"
#include "assembler/output.h"
#include "assembler/scanner.h"
#include "assembler/scopes.h"
#include "base/text.h"

static Text keep(Unit *unit, Text text)
{
    return (Text){arena_copy(&unit->arena, text.at, text.size), text.size};
}

static bool has_room(Unit *unit, size_t count)
{
    if (count >= ASM_PARAMETER_LIMIT) {
        asm_report(unit, PROBLEM_SYNTAX, unit->at, "use fewer",
                   "a macro has at most %d parameters and local names", ASM_PARAMETER_LIMIT);
    }
    return count < ASM_PARAMETER_LIMIT;
}

static void read_parameters(Unit *unit, Macro *macro)
{
    Parameter parameters[ASM_PARAMETER_LIMIT];
    size_t count = 0;
    /* Kowalski's "..." stands for any number of them. */
    for (bool has_more = !asm_at_end(unit) && !asm_is_one_of(*unit->at, "{)");
         has_more && !asm_accept_text(unit, "...") && has_room(unit, count);
         has_more = asm_accept(unit, ',')) {
        Name *name = asm_expect_name(unit);
        const Text usual =
            asm_accept(unit, '=') ? keep(unit, asm_take_argument(unit, ",")) : (Text){"", 0};
        parameters[count++] = (Parameter){name ? asm_key(unit, name) : NULL, usual};
    }
    macro->parameters = arena_copy(&unit->arena, parameters, count * sizeof *parameters);
    macro->parameter_count = count;
}

static Macro *new_macro(Unit *unit, const Name *name)
{
    Macro *macro = arena_new(&unit->arena, sizeof *macro);
    macro->name = name;
    macro->pass = unit->pass_number;
    return macro;
}

/* Where the macro is kept. DASM's are in any letter case, and ACME's differ by their parameters. */
static Name *macro_key(Unit *unit, Name *name, size_t parameter_count)
{
    if (asm_follows(unit, RULE_VALUE_PARAMETERS)) {
        char counted[ASM_MESSAGE_SIZE];
        text_format(counted, sizeof counted, "%zu %s", parameter_count, name->text);
        return asm_name_of(unit, counted);
    }
    return unit->dialect->parameter_mark == '{' ? name->lower_case : asm_key(unit, name);
}

const Macro *asm_find_macro(const Unit *unit, Name *name)
{
    const Macro *macro =
        (unit->dialect->parameter_mark == '{' ? name->lower_case : asm_key(unit, name))->macro;
    /* Only 64tass lets a macro be used before its definition. */
    return macro && macro->pass + asm_follows(unit, RULE_DOTTED_SCOPES) >= unit->pass_number ? macro
                                                                                             : NULL;
}

static Macro *define_macro(Unit *unit, SpanKind span)
{
    Name *name = unit->label_name && !asm_follows(unit, RULE_LINKED) ? unit->label_name
                                                                     : asm_expect_name(unit);
    Macro *macro = new_macro(unit, name);
    if (!asm_follows(unit, RULE_LINKED)) {
        asm_accept(unit, ',');
    }
    read_parameters(unit, macro);
    asm_expect_opening(unit);
    Name *key = name && !unit->has_failed ? macro_key(unit, name, macro->parameter_count) : NULL;
    if (key && key->macro && key->macro->pass == unit->pass_number) {
        asm_report(unit, PROBLEM_VALUE, unit->operation, "rename one of them",
                   "the macro '%s' is already defined", name->text);
    }
    asm_pass_span(unit, span, &macro->body);
    if (key) {
        key->macro = macro;
    }
    return key ? macro : NULL;
}

void asm_do_macro(Unit *unit, int argument)
{
    Macro *macro = define_macro(unit, SPAN_MACRO);
    if (macro) {
        macro->shares_scope = argument;
    }
}

static Frame *enter_macro(Unit *unit, const Macro *macro, const Parameter *arguments, size_t count)
{
    Symbol *label = unit->label;
    Frame *frame = asm_push_frame(unit, FRAME_MACRO, macro->body);
    if (!frame) {
        return NULL;
    }
    frame->macro = macro;
    frame->argument_count = count;
    frame->parameter_count =
        asm_follows(unit, RULE_VALUE_PARAMETERS) ? 0 : MAX(count, macro->parameter_count);
    frame->parameters = arena_new(&unit->arena, frame->parameter_count * sizeof(Parameter));
    for (size_t i = 0; i < frame->parameter_count; i++) {
        frame->parameters[i] =
            i < macro->parameter_count ? macro->parameters[i] : (Parameter){NULL, {"", 0}};
        if (i < count && arguments[i].text.size > 0) {
            frame->parameters[i].text = keep(unit, arguments[i].text);
        }
    }
    Context *context = &unit->pass.context;
    frame->restores_context = !macro->shares_scope &&
                              (asm_follows(unit, RULE_MACRO_LOCALS) || unit->dialect->zone_prefix);
    if (frame->restores_context) {
        const bool has_scope = asm_follows(unit, RULE_MACRO_SCOPES);
        context->zone = context->last_label = label && has_scope ? label : asm_unnamed_scope(unit);
        context->scope = has_scope ? context->zone : context->scope;
    }
    return frame;
}

static void report_unknown(Unit *unit, const Name *name)
{
    unit->pass.has_changed |= unit->pass_number == FIRST_PASS;
    asm_report(unit,
               asm_follows(unit, RULE_DOTTED_SCOPES) && *unit->operation == '#' && unit->is_likely
                   ? PROBLEM_VALUE
                   : PROBLEM_SYNTAX,
               unit->operation, "check its spelling and the number of its arguments",
               "there is no macro '%s'", name->text);
    asm_skip_rest(unit);
}

static void call_with_values(Unit *unit, Name *name)
{
    Value values[ASM_PARAMETER_LIMIT];
    size_t count = 0;
    for (bool has_more = !asm_at_end(unit); has_more && has_room(unit, count);
         has_more = asm_accept(unit, ',')) {
        values[count++] = asm_value(unit);
    }
    const Macro *macro = asm_find_macro(unit, macro_key(unit, name, count));
    if (!macro || macro->parameter_count != count) {
        report_unknown(unit, name);
    } else if (enter_macro(unit, macro, NULL, 0)) {
        for (size_t i = 0; i < count; i++) {
            Name *parameter = asm_name_of(unit, macro->parameters[i].name->text);
            asm_define(unit, asm_own_symbol(unit, parameter), parameter, values[i],
                       SYMBOL_VARIABLE);
        }
    }
}

void asm_call_macro(Unit *unit, Name *name)
{
    if (asm_follows(unit, RULE_VALUE_PARAMETERS)) {
        call_with_values(unit, name);
        return;
    }
    const Macro *macro = asm_find_macro(unit, name);
    if (!macro) {
        report_unknown(unit, name);
        return;
    }
    Parameter arguments[ASM_PARAMETER_LIMIT];
    size_t count = 0;
    for (bool has_more = !asm_at_end(unit); has_more && has_room(unit, count);
         has_more = asm_accept(unit, ',')) {
        arguments[count++].text = asm_take_argument(unit, ",");
    }
    if (count > macro->parameter_count && asm_follows(unit, RULE_LINKED)) {
        asm_report(unit, PROBLEM_SYNTAX, unit->operation,
                   "put an argument that has a comma between { and }",
                   "'%s' takes only %zu arguments", name->text, macro->parameter_count);
    }
    if (!unit->has_failed) {
        enter_macro(unit, macro, arguments, count);
    }
}

/* 64tass's structure is a macro, which is run once from address 0 to give its members' offsets. */
void asm_do_template(Unit *unit, int argument)
{
    (void)argument;
    Symbol *label = unit->label;
    const Macro *macro = define_macro(unit, SPAN_TEMPLATE);
    unit->label = label;
    Frame *frame = macro && label ? enter_macro(unit, macro, NULL, 0) : NULL;
    if (frame) {
        label->opened_pass = unit->pass_number;
        frame->ends_virtual = true;
        asm_begin_virtual(unit, 0);
    }
    unit->label = NULL;
}

void asm_do_instance(Unit *unit, int argument)
{
    (void)argument;
    Name *name = asm_expect_name(unit);
    if (name) {
        asm_accept(unit, ',');
        asm_call_macro(unit, name);
    }
}

/* The index of the innermost macro's frame; 0, after reporting, if there is none. */
static size_t find_macro_frame(Unit *unit)
{
    size_t index = unit->pass.frame_count - 1;
    while (index > 0 && unit->frames[index].kind != FRAME_MACRO) {
        index--;
    }
    if (index == 0) {
        asm_report(unit, PROBLEM_SYNTAX, unit->operation, "remove it",
                   "this works only inside a macro");
    }
    return index;
}

void asm_do_exit_macro(Unit *unit, int argument)
{
    (void)argument;
    const size_t index = find_macro_frame(unit);
    if (index > 0) {
        unit->pass.condition_count = unit->frames[index].condition_depth;
        while (unit->pass.frame_count > index) {
            asm_pop_frame(unit);
        }
    }
}

void asm_do_delete_macro(Unit *unit, int argument)
{
    (void)argument;
    Name *name = asm_expect_name(unit);
    if (name) {
        asm_key(unit, name)->macro = NULL;
    }
}

void asm_do_local(Unit *unit, int argument)
{
    (void)argument;
    Frame *frame = asm_top_frame(unit);
    if (find_macro_frame(unit) == 0) {
        return;
    }
    do {
        Name *name = asm_expect_name(unit);
        if (!name || !has_room(unit, frame->parameter_count)) {
            return;
        }
        char unique[ASM_MESSAGE_SIZE];
        text_format(unique, sizeof unique, "%s" ASM_MACRO_LOCAL_MARK "%u", name->text,
                    ++unit->pass.serial);
        Parameter *parameters =
            arena_new(&unit->arena, (frame->parameter_count + 1) * sizeof *parameters);
        for (size_t i = 0; i < frame->parameter_count; i++) {
            parameters[i] = frame->parameters[i];
        }
        parameters[frame->parameter_count++] =
            (Parameter){asm_key(unit, name), keep(unit, (Text){unique, strlen(unique)})};
        frame->parameters = parameters;
    } while (asm_accept(unit, ','));
}

void asm_do_define(Unit *unit, int argument)
{
    (void)argument;
    Name *name = asm_expect_name(unit);
    if (!name) {
        return;
    }
    Macro *define = new_macro(unit, name);
    const char *opening = asm_follows(unit, RULE_LINKED) ? asm_after_blanks(unit->at) : unit->at;
    const char *after_first =
        *opening == '(' ? asm_after_blanks(asm_after_name(unit, asm_after_blanks(opening + 1)))
                        : "";
    if (asm_is_one_of(*after_first, ",)")) {
        unit->at = opening + 1;
        read_parameters(unit, define);
        asm_expect(unit, ')');
    }
    define->replacement = keep(unit, asm_take_argument(unit, ""));
    if (!unit->has_failed) {
        asm_key(unit, name)->define = define;
        unit->pass.has_defines = true;
    }
}

void asm_do_undefine(Unit *unit, int argument)
{
    (void)argument;
    Name *name = asm_expect_name(unit);
    if (name) {
        asm_key(unit, name)->define = NULL;
    }
}
