#include "assembler/rewriting.h"

#include <string.h>

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/expression.h"
#include "assembler/input.h"
#include "assembler/names.h"
#include "assembler/parameters.h"
#include "assembler/scanner.h"
#include "assembler/tokens.h"

/* What follows one of these is the name of a define, and not a use of it. */
static const char NAMING_WORDS[] =
    ".define .undefine .undef .ifdef .ifndef define #define #undef #ifdef #ifndef";

static void expand(Unit *unit, const char *text, unsigned depth, Buffer *out);

static const char *read_arguments(Unit *unit, const char *at, Frame *frame)
{
    /* ca65 takes the arguments without parentheses, and a C preprocessor with them. */
    const bool is_enclosed = !asm_follows(unit, RULE_LINKED) && *asm_after_blanks(at) == '(';
    const char *outer = unit->at;
    unit->at = is_enclosed ? asm_after_blanks(at) + 1 : at;
    for (size_t i = 0; i < frame->parameter_count && (i == 0 || asm_accept(unit, ',')); i++) {
        frame->parameters[i].text = asm_take_argument(unit, ",)");
    }
    if (is_enclosed) {
        asm_expect(unit, ')');
    }
    at = unit->at;
    unit->at = outer;
    return at;
}

static const char *expand_use(Unit *unit, Macro *define, const char *at, unsigned depth,
                              Buffer *out)
{
    Parameter parameters[ASM_PARAMETER_LIMIT];
    Frame frame = {
        .kind = FRAME_LINE, .parameters = parameters, .parameter_count = define->parameter_count};
    Buffer text = {0};
    if (define->parameter_count > 0) {
        memcpy(parameters, define->parameters, define->parameter_count * sizeof *parameters);
        at = read_arguments(unit, at, &frame);
    }
    asm_substitute(unit, &frame, define->replacement.at, &text);
    /* One with arguments may be used in its own; the limit on nesting catches a circle. */
    define->is_expanding = define->parameter_count == 0;
    unit->statement_count++;
    if (asm_can_nest(unit, depth, "defines") && asm_can_work(unit, text.size)) {
        expand(unit, buffer_text(&text), depth + 1, out);
    }
    define->is_expanding = false;
    buffer_free(&text);
    return at;
}

static void expand(Unit *unit, const char *text, unsigned depth, Buffer *out)
{
    for (const char *at = text; *at && !unit->has_met_limit;) {
        const bool has_prefix =
            (asm_is_one_of(*at, "$.") || (*at == '#' && at == asm_after_blanks(text))) &&
            asm_after_word(0, at + 1) > at + 1;
        const char *end = asm_after_token(unit->pass.rules, at + has_prefix);
        Macro *define = asm_is_letter(*at)
                            ? asm_key(unit, asm_name(unit, at, (size_t)(end - at)))->define
                            : NULL;
        if (define && define->pass == unit->pass_number && !define->is_expanding) {
            at = expand_use(unit, define, end, depth, out);
            continue;
        }
        if (has_prefix || *at == 'd' || *at == 'D') {
            const bool is_naming = asm_is_listed(NAMING_WORDS, at, (size_t)(end - at));
            end = is_naming ? asm_after_word(unit->pass.rules, asm_after_blanks(end))
                  : has_prefix && *at == '#' ? at + 1
                                             : end;
        }
        buffer_append(out, at, (size_t)(end - at));
        at = end;
        if (out->size > ASM_LINE_LIMIT_BYTES) {
            asm_report(unit, PROBLEM_LIMIT, unit->line, "shorten its defines",
                       "the line expands to more than %d bytes", ASM_LINE_LIMIT_BYTES);
        }
    }
}

static void append_tokens(const Unit *unit, Text list, int64_t first, int64_t count, Buffer *out)
{
    Text token;
    for (int64_t i = 0; i < first + count && (token = asm_next_token(unit, &list)).size > 0; i++) {
        if (i >= first) {
            buffer_append(out, " ", i > first && asm_is_blank(token.at[-1]));
            buffer_append(out, token.at, token.size);
        }
    }
}

/* The cursor is after the opening parenthesis of .ident, .left, .mid or .right. */
static void apply_token_function(Unit *unit, char initial, Buffer *out)
{
    if (initial == 'i') {
        const Value name = asm_value(unit);
        if (!name.text.at) {
            asm_expected(unit, "a string");
        }
        buffer_append(out, name.text.at, name.text.size);
        return;
    }
    int64_t first = 0;
    if (initial == 'm') {
        first = asm_bounded(unit, ASM_LINE_LIMIT_BYTES, "the first token");
        asm_expect(unit, ',');
    }
    const int64_t asked = asm_expression(unit).number;
    const int64_t count = CLAMP(asked, 0, ASM_LINE_LIMIT_BYTES);
    asm_expect(unit, ',');
    const Text list = asm_take_argument(unit, ")");
    if (initial == 'r') {
        for (Text rest = list; asm_next_token(unit, &rest).size > 0;) {
            first++;
        }
        first = MAX(first - count, 0);
    }
    append_tokens(unit, list, first, count, out);
}

/* The last one has no other among its arguments. */
static const char *last_token_function(const Unit *unit)
{
    const char *last = NULL;
    for (const char *at = unit->line; *at; at = asm_after_token(unit->pass.rules, at)) {
        const char *end = *at == '.' ? asm_after_word(0, at + 1) : at;
        if (end > at && *asm_after_blanks(end) == '(' &&
            asm_is_listed(".ident .left .mid .right", at, (size_t)(end - at))) {
            last = at;
        }
    }
    return last;
}

static void apply_token_functions(Unit *unit)
{
    for (const char *call; !unit->has_failed && (call = last_token_function(unit)) != NULL;) {
        Buffer text = {0};
        buffer_append(&text, unit->line, (size_t)(call - unit->line));
        unit->at = strchr(call, '(') + 1;
        apply_token_function(unit, (char)(call[1] | 0x20), &text);
        asm_expect(unit, ')');
        buffer_append_text(&text, unit->at);
        buffer_free(&unit->rewritten);
        unit->rewritten = text;
        unit->line = unit->at = unit->operation = buffer_text(&unit->rewritten);
        asm_can_work(unit, text.size);
    }
}

bool asm_rewrite(Unit *unit)
{
    const char separator = unit->dialect->separator;
    if (unit->pass.has_defines) {
        buffer_truncate(&unit->expanded, 0);
        expand(unit, unit->line, 0, &unit->expanded);
        const char *text = buffer_text(&unit->expanded);
        const bool has_changed = strcmp(text, unit->line) != 0;
        unit->line = unit->at = unit->operation = text;
        if (has_changed && separator && *asm_after_blanks(text) != '#' &&
            *asm_find_outside(unit->pass.rules, text, (char[]){separator, '\0'})) {
            asm_push_text(unit, text);
            return false;
        }
    }
    const char *first = asm_after_blanks(unit->line);
    if (asm_follows(unit, RULE_LINKED) && strchr(first, '(') &&
        !asm_is_listed(".define", first, (size_t)(asm_after_word(0, first + 1) - first))) {
        apply_token_functions(unit);
    }
    return !unit->has_failed;
}
