#include "assembler/passes.h"

#include <stdlib.h>
#include <string.h>

#include "assembler/assignment.h"
#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/dialects/dialects.h"
#include "assembler/directives/charsets.h"
#include "assembler/directives/loops.h"
#include "assembler/expression.h"
#include "assembler/input.h"
#include "assembler/layout.h"
#include "assembler/names.h"
#include "assembler/operators.h"
#include "assembler/output.h"
#include "assembler/scanner.h"
#include "assembler/scopes.h"
#include "assembler/sources.h"
#include "assembler/statement.h"
#include "base/memory.h"
#include "base/text.h"

Unit *asm_unit_new(const AsmRequest *request, Sources *sources, AsmDialect dialect)
{
    Unit *unit = memory_new(1, sizeof *unit);
    unit->request = request;
    unit->sources = sources;
    unit->dialect = asm_dialect(dialect);
    unit->syntax_error_limit = SIZE_MAX;
    unit->result = memory_new(1, sizeof *unit->result);
    unit->result->dialect = dialect;
    unit->result->diagnostics = memory_resize(NULL, ASM_DIAGNOSTIC_LIMIT, sizeof(AsmDiagnostic));
    unit->has_layout = request->layout_path && unit->dialect->rules & RULE_LINKED;
    asm_enter_keywords(unit);
    asm_enter_operators(unit);
    return unit;
}

void asm_unit_free(Unit *unit)
{
    if (unit) {
        asm_result_free(unit->result);
        arena_free(&unit->arena);
        buffer_free(&unit->substituted);
        buffer_free(&unit->expanded);
        buffer_free(&unit->rewritten);
        buffer_free(&unit->scratch);
        free(unit->lone_labels);
        free(unit);
    }
}

/* NAME or NAME=VALUE. */
static void define_from_request(Unit *unit, const char *definition)
{
    asm_take_in_hand(unit, definition, (AsmPlace){0});
    const size_t diagnostic_count = unit->result->diagnostic_count;
    Name *name = asm_expect_name(unit);
    Value value = asm_number(1);
    if (asm_accept(unit, '=')) {
        /* 0x is how a shell user avoids the $, whatever the dialect. */
        const Rules rules = unit->pass.rules;
        unit->pass.rules &= ~RULE_LINKED;
        value = asm_value(unit);
        unit->pass.rules = rules;
    }
    if (asm_peek(unit)) {
        asm_expected(unit, "NAME or NAME=VALUE");
    }
    if (name) {
        asm_define(unit, asm_own_symbol(unit, name), name, value, SYMBOL_CONSTANT);
    }
    if (unit->result->diagnostic_count > diagnostic_count) {
        AsmDiagnostic *diagnostic = &unit->result->diagnostics[diagnostic_count];
        text_format(diagnostic->hint, sizeof diagnostic->hint, "correct -D %s", definition);
        text_make_printable(diagnostic->hint);
    }
}

static void lay_out(Unit *unit)
{
    uint32_t file = 0;
    Error error;
    if (!unit->has_layout) {
        asm_lay_out_by_default(unit);
    } else if (asm_read_source(unit->sources, unit->request, unit->request->layout_path, true,
                               &file, &error) == ASM_READ_DONE) {
        asm_lay_out_by_file(unit, file);
    } else {
        asm_report_at(unit, PROBLEM_LIMIT, (AsmPlace){0}, "check the file", "%s", error.message);
    }
}

static void begin_pass(Unit *unit)
{
    const Dialect *dialect = unit->dialect;
    AsmResult *result = unit->result;
    unit->is_trusted |=
        unit->is_likely && unit->pass.plain_label_count > unit->pass.colon_label_count;
    unit->had_origin = unit->pass.has_origin;
    unit->had_defined_count = unit->pass.defined_count;
    unit->pass = (Pass){.rules = dialect->rules ^ unit->flipped_rules,
                        .cpu = unit->request->cpu,
                        .local_prefix = dialect->local_prefix,
                        .zone_prefix = dialect->zone_prefix,
                        .context = {&unit->root, &unit->root, &unit->root},
                        .absolute_pc = -1};
    unit->pass.charset = unit->pass.charsets;
    asm_reset_charset(unit->pass.charset);
    memset(&result->image, 0, sizeof result->image);
    result->diagnostic_count = result->error_count = result->line_count = 0;
    result->is_start_given = false;
    for (size_t i = 0; i < unit->segment_count; i++) {
        asm_rewind_segment(unit, &unit->segments[i]);
    }
    asm_take_in_hand(unit, "", (AsmPlace){0});
    unit->pass.segment = asm_segment(unit, asm_name_of(unit, "CODE"));
    for (const char *const *definition = unit->request->definitions; definition && *definition;
         definition++) {
        define_from_request(unit, *definition);
    }
    if (asm_follows(unit, RULE_LINKED)) {
        lay_out(unit);
    }
}

static void read_source(Unit *unit)
{
    asm_push_file(unit, 0);
    while (unit->pass.frame_count > 0 && !unit->has_met_limit &&
           unit->pass.syntax_error_count <= unit->syntax_error_limit) {
        if (asm_fetch(unit)) {
            asm_statement(unit);
        } else if (!asm_loop_again(unit)) {
            asm_pop_frame(unit);
        }
    }
    unit->pass.frame_count = 0;
}

static void check_open_blocks(Unit *unit)
{
    for (size_t i = 0; i < unit->pass.condition_count; i++) {
        asm_report_at(unit, PROBLEM_SYNTAX, unit->conditions[i], "close it",
                      "this condition has no end");
    }
    for (size_t i = 0; i < unit->pass.block_count; i++) {
        asm_report_at(unit, PROBLEM_SYNTAX, unit->blocks[i].place, "close it",
                      "this block has no end");
    }
}

static void check_segment(Unit *unit, const Segment *segment)
{
    const bool is_linked = asm_follows(unit, RULE_LINKED);
    unit->pass.has_changed |=
        (is_linked || segment->is_own) && (segment->size_bytes != segment->placed_bytes ||
                                           segment->has_content != segment->had_content);
    if (!segment->is_placed && segment->size_bytes > 0 && (unit->has_layout || segment->is_own)) {
        asm_report_at(unit, PROBLEM_VALUE, segment->place,
                      is_linked ? "add it to SEGMENTS in the .cfg file" : "place it with .dsection",
                      "nothing says where the segment %s belongs", segment->name->text);
    }
    if (segment->early_place.line == 0 || unit->has_layout || asm_follows(unit, RULE_FIXED_START)) {
        return;
    }
    if (is_linked ? unit->pass.has_absolute_bytes && !segment->is_zero_page
                  : unit->pass.has_origin) {
        asm_report_at(unit, is_linked ? PROBLEM_VALUE : PROBLEM_WARNING, segment->early_place,
                      is_linked ? "put one in front of them" : "they go to 0000",
                      "these bytes come before the first .org");
        unit->pass.is_misplaced = true;
    }
}

/* Dialects without colons or comment marks would read many a mistake as a label or a comment. */
static void check_doubts(Unit *unit)
{
    const Pass *pass = &unit->pass;
    size_t plain_label_count = pass->plain_label_count;
    for (size_t i = 0; i < pass->lone_label_count; i++) {
        plain_label_count += unit->lone_labels[i].symbol->used_pass == unit->pass_number;
    }
    const bool has_plain_style =
        plain_label_count > 0 ||
        (pass->colon_label_count == 0 && pass->has_instruction && pass->has_indented_lines);
    for (size_t i = 0; i < pass->lone_label_count; i++) {
        const LoneLabel *label = &unit->lone_labels[i];
        if (label->symbol->used_pass != unit->pass_number &&
            (label->is_indented || !has_plain_style)) {
            asm_report_at(unit, PROBLEM_DOUBT, label->place,
                          "check its spelling; if it is a label, put a colon after it",
                          "'%s' is no known instruction, and nothing uses it as a label",
                          label->symbol->spelling ? label->symbol->spelling->text : "");
        }
    }
    enum { CONVINCING_COMMENT_COUNT = 3 };
    if (!unit->is_trusted && pass->bare_comment_count > 0 &&
        pass->bare_comment_count < CONVINCING_COMMENT_COUNT &&
        plain_label_count <= pass->colon_label_count) {
        asm_report_at(unit, PROBLEM_VALUE, pass->bare_comment_place, "a comment starts with ;",
                      "the rest of the line is not understood");
    }
}

static void end_pass(Unit *unit)
{
    Pass *pass = &unit->pass;
    check_open_blocks(unit);
    for (size_t i = 0; i < unit->segment_count; i++) {
        check_segment(unit, &unit->segments[i]);
    }
    check_doubts(unit);
    if (pass->unknown_place.line > 0 && unit->result->error_count == 0) {
        asm_report_at(unit, PROBLEM_VALUE, pass->unknown_place,
                      "look for a definition that depends on itself",
                      "this symbol never gets a value");
    }
    pass->has_changed |= pass->defined_count != unit->had_defined_count ||
                         pass->has_origin != unit->had_origin || asm_have_variables_moved(unit);
}

void asm_run_passes(Unit *unit)
{
    for (unit->pass_number = FIRST_PASS;; unit->pass_number++) {
        begin_pass(unit);
        read_source(unit);
        if (unit->has_met_limit || unit->pass.syntax_error_count > unit->syntax_error_limit) {
            return;
        }
        end_pass(unit);
        if (!unit->pass.has_changed || unit->pass.syntax_error_count > unit->syntax_error_limit) {
            return;
        }
        if (unit->pass_number - FIRST_PASS + 1 == ASM_PASS_LIMIT) {
            if (unit->result->error_count == 0) {
                asm_report_at(unit, PROBLEM_VALUE, (AsmPlace){0},
                              "look for a size or an origin that depends on a later label",
                              "the addresses do not settle in %d passes", ASM_PASS_LIMIT);
            }
            return;
        }
    }
}
