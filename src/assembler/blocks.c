#include "assembler/blocks.h"

#include <stdlib.h>
#include <string.h>

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/input.h"
#include "assembler/scanner.h"
#include "base/memory.h"

static const struct {
    Action opener, closer;
    const char *what;
} SPANS[] = {
    [SPAN_BRANCH] = {DO_IF, DO_END_IF, "condition"},
    [SPAN_IF] = {DO_IF, DO_END_IF, "condition"},
    [SPAN_MACRO] = {DO_MACRO, DO_END_MACRO, "macro"},
    [SPAN_LOOP] = {DO_REPEAT, DO_END_LOOP, "loop"},
    [SPAN_SCOPE] = {DO_BLOCK, DO_END_SCOPE, "procedure"},
    [SPAN_TEMPLATE] = {DO_TEMPLATE, DO_END_TEMPLATE, "structure"},
    [SPAN_COMMENT] = {DO_COMMENT, DO_END_COMMENT, "comment"},
};

/* The statement's directive, if it has one, whether or not a label stands in front. */
static const Spelling *find_directive(Unit *unit)
{
    const char *at = unit->line;
    for (int word = 0; word < 2; word++) {
        unit->operation = asm_after_blanks(at);
        const Name *name = asm_take_keyword(unit, &at);
        if (!name) {
            at = unit->operation + strspn(unit->operation, ":+-");
            continue;
        }
        const Spelling *directive = name->lower_case->directive;
        if (directive && *at != ':' && *asm_after_blanks(at) != '=') {
            unit->at = at;
            return directive;
        }
        if (*at != ':' &&
            (name->lower_case->mnemonic ||
             (unit->operation > unit->line && !asm_follows(unit, RULE_INDENTED_LABELS)))) {
            break;
        }
        at += *at == ':';
    }
    return NULL;
}

/* Whether the statement in hand closes the span; `depth` counts the spans inside it. */
static bool closes(const Unit *unit, const Spelling *directive, SpanKind kind, size_t *depth)
{
    Action action = directive ? directive->action : DO_NOTHING;
    action = action == DO_FOR || action == DO_WHILE ? DO_REPEAT : action;
    const bool has_braces = asm_follows(unit, RULE_BRACES);
    const bool is_closer = action == (has_braces ? DO_CLOSE_BRACE : SPANS[kind].closer);
    if (*depth == 0 &&
        (is_closer || (kind == SPAN_BRANCH && (action == DO_ELSE || action == DO_ELSE_IF)))) {
        return true;
    }
    *depth -= is_closer;
    *depth += has_braces ? *unit->line && unit->line[strlen(unit->line) - 1] == '{'
                         : action == SPANS[kind].opener;
    return false;
}

const Spelling *asm_pass_span(Unit *unit, SpanKind kind, Body *body)
{
    const AsmPlace start = asm_place(unit, unit->operation);
    Statement *kept = NULL;
    size_t count = 0;
    size_t capacity = 0;
    const Spelling *closer = NULL;
    for (size_t depth = 0; !closer && asm_fetch(unit);) {
        const Spelling *directive = find_directive(unit);
        closer = closes(unit, directive, kind, &depth) ? directive : NULL;
        /* A label on the closing line belongs to the body. */
        const size_t size = closer ? (size_t)(unit->operation - unit->line) : strlen(unit->line);
        if (body && asm_after_blanks(unit->line) < unit->line + size) {
            kept = memory_grow(kept, &capacity, count + 1, sizeof *kept);
            kept[count++] = (Statement){arena_copy(&unit->arena, unit->line, size), unit->place};
        }
    }
    if (body) {
        *body = (Body){arena_copy(&unit->arena, kept, count * sizeof *kept), count};
    }
    free(kept);
    if (!closer) {
        asm_report_at(unit, PROBLEM_SYNTAX, start, "close it in the same file or macro",
                      "this %s has no end", SPANS[kind].what);
        unit->at = "";
    }
    return closer;
}

void asm_expect_opening(Unit *unit)
{
    if (asm_follows(unit, RULE_BRACES)) {
        asm_expect(unit, '{');
    }
    if (!asm_at_end(unit) && !asm_follows(unit, RULE_BARE_COMMENTS)) {
        asm_expected(unit, "the end of the line");
    }
}

Block *asm_open_block(Unit *unit, BlockKind kind)
{
    if (!asm_can_nest(unit, unit->pass.block_count, "blocks")) {
        return NULL;
    }
    Block *block = &unit->blocks[unit->pass.block_count++];
    *block = (Block){
        .kind = kind, .place = asm_place(unit, unit->operation), .outer = unit->pass.context};
    return block;
}

Block *asm_top_block(Unit *unit)
{
    return unit->pass.block_count > 0 ? &unit->blocks[unit->pass.block_count - 1] : NULL;
}

Block *asm_close_block(Unit *unit, BlockKind kind)
{
    Block *block = asm_top_block(unit);
    if (!block || block->kind != kind) {
        asm_report(unit, PROBLEM_SYNTAX, unit->operation,
                   "remove it, or add the line that opens the block",
                   "this closes a block that is not open");
        return NULL;
    }
    unit->pass.block_count--;
    if (kind == BLOCK_SCOPE || kind == BLOCK_RECORD) {
        unit->pass.context.scope = block->outer.scope;
    } else if (kind == BLOCK_ZONE) {
        unit->pass.context.zone = block->outer.zone;
    }
    return block;
}
