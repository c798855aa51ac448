#include "assembler/parameters.h"

#include <string.h>

#include "assembler/characters.h"
#include "assembler/names.h"

static const Parameter *find_parameter(Unit *unit, const Frame *frame, const char *start,
                                       const char *end)
{
    const Name *name =
        end > start ? asm_key(unit, asm_name(unit, start, (size_t)(end - start))) : NULL;
    for (size_t i = 0; name && i < frame->parameter_count; i++) {
        if (frame->parameters[i].name == name) {
            return &frame->parameters[i];
        }
    }
    return NULL;
}

static void append_argument(const Unit *unit, Text text, Buffer *out)
{
    /* Kowalski's assembler passes values, so an argument must hold together as one. */
    const bool is_value = unit->dialect->parameter_mark == '%' && text.size > 0 && *text.at != '"';
    buffer_append(out, "[", is_value);
    buffer_append(out, text.at, text.size);
    buffer_append(out, "]", is_value);
}

static void append_all(const Frame *frame, Buffer *out)
{
    for (size_t i = 0; i < frame->argument_count; i++) {
        buffer_append(out, ",", i > 0);
        buffer_append(out, frame->parameters[i].text.at, frame->parameters[i].text.size);
    }
}

static void append_numbered(const Unit *unit, const Frame *frame, size_t number, Buffer *out)
{
    if (number == 0 && unit->dialect->parameter_mark == '{') {
        append_all(frame, out);
    } else if (number == 0) {
        buffer_printf(out, "%zu", frame->argument_count);
    } else if (number <= frame->parameter_count) {
        append_argument(unit, frame->parameters[number - 1].text, out);
    }
}

/* `at` is after the mark. Returns what follows the reference; NULL if it is none. */
static const char *replace_marked(Unit *unit, const Frame *frame, const char *at, Buffer *out)
{
    const char mark = at[-1];
    if (asm_is_digit(*at) &&
        (mark == '\\' || (mark == '{' ? at[1] == '}' : !asm_is_digit(at[1])))) {
        append_numbered(unit, frame, (size_t)(*at - '0'), out);
        return at + 1 + (mark == '{' || (mark == '%' && at[1] == '$'));
    }
    if (mark != '\\') {
        return NULL;
    }
    if (*at == '@' && asm_follows(unit, RULE_DOTTED_SCOPES)) {
        append_all(frame, out);
        return at + 1;
    }
    if (*at == '@' || *at == '?') {
        buffer_printf(out, "_%06u", frame->serial);
        return at + 1;
    }
    const bool is_braced = *at == '{';
    const char *end = asm_after_word(0, at + is_braced);
    const Parameter *parameter = find_parameter(unit, frame, at + is_braced, end);
    if (!parameter || (is_braced && *end != '}')) {
        return NULL;
    }
    append_argument(unit, parameter->text, out);
    return end + is_braced;
}

/* 64tass's @1 is the argument without its quotes, and works inside strings. */
static const char *replace_unquoted(const Frame *frame, const char *at, Buffer *out)
{
    const size_t index = (size_t)(at[1] - '1');
    if (!asm_is_digit(at[1]) || index >= frame->argument_count) {
        return NULL;
    }
    const Text text = frame->parameters[index].text;
    const size_t quotes = text.size >= 2 && asm_is_one_of(*text.at, "\"'");
    buffer_append(out, text.at + quotes, text.size - 2 * quotes);
    return at + 2;
}

static const char *replace_word(Unit *unit, const Frame *frame, const char *at, Buffer *out)
{
    const bool has_prefix = asm_is_one_of(*at, "$.@") && asm_after_word(0, at + 1) > at + 1;
    const char *end = asm_after_token(unit->pass.rules, at + has_prefix);
    const Parameter *parameter =
        asm_is_letter(*at) || has_prefix ? find_parameter(unit, frame, at, end) : NULL;
    if (parameter) {
        append_argument(unit, parameter->text, out);
    } else if (frame->kind == FRAME_MACRO && asm_is_listed(".paramcount", at, (size_t)(end - at))) {
        buffer_printf(out, "%zu", frame->argument_count);
    } else {
        buffer_append(out, at, (size_t)(end - at));
    }
    return end;
}

void asm_substitute(Unit *unit, const Frame *frame, const char *text, Buffer *out)
{
    const bool is_macro = frame->kind == FRAME_MACRO;
    const bool has_names = !is_macro || asm_follows(unit, RULE_NAMED_PARAMETERS);
    const bool is_tass = is_macro && asm_follows(unit, RULE_DOTTED_SCOPES);
    const char *quotation_end = text;
    for (const char *at = text; *at && out->size <= ASM_LINE_LIMIT_BYTES;) {
        const char *next = NULL;
        if (is_tass && at >= quotation_end && asm_is_one_of(*at, "\"'")) {
            quotation_end = asm_after_token(unit->pass.rules, at);
        } else if (is_tass && *at == '@') {
            next = replace_unquoted(frame, at, out);
        } else if (is_macro && *at == unit->dialect->parameter_mark && at >= quotation_end) {
            next = replace_marked(unit, frame, at + 1, out);
        }
        if (!next && has_names) {
            next = replace_word(unit, frame, at, out);
        } else if (!next) {
            buffer_append_byte(out, (uint8_t)*at);
            next = at + 1;
        }
        at = next;
    }
}
