#include "assembler/functions.h"

#include <inttypes.h>
#include <string.h>

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/lists.h"
#include "assembler/literals.h"
#include "assembler/names.h"
#include "assembler/operators.h"
#include "assembler/references.h"
#include "assembler/scanner.h"
#include "assembler/tokens.h"
#include "base/text.h"

typedef struct {
    Unit *unit;
    ValueReader *read;
    int variant;
} FunctionCall;

Value asm_select_byte(Value value, unsigned index)
{
    value = asm_derive((int64_t)((uint64_t)value.number >> 8 * index & 0xFF), value, value);
    value.width = WIDTH_BYTE;
    return value;
}

bool asm_is_constant(const Unit *unit, Value value)
{
    return !value.is_unknown && value.known_at <= unit->pass.step && value.segment == SEGMENT_NONE;
}

static Value read_number(const FunctionCall *call)
{
    const char *at = call->unit->at;
    return asm_as_number(call->unit, call->read(call->unit), at);
}

static Text read_text(const FunctionCall *call)
{
    const char *at = call->unit->at;
    const Value value = call->read(call->unit);
    if (!value.text.at && !value.is_unknown) {
        asm_report(call->unit, PROBLEM_SYNTAX, at, "put it in double quotes",
                   "a string belongs here");
    }
    return value.text.at ? value.text : (Text){"", 0};
}

static Value byte_of(const FunctionCall *call)
{
    return asm_select_byte(read_number(call), (unsigned)call->variant);
}

static Value word_of(const FunctionCall *call)
{
    const Value value = read_number(call);
    return asm_derive(value.number >> 16 * call->variant & 0xFFFF, value, value);
}

static Value magnitude(const FunctionCall *call)
{
    const Value value = read_number(call);
    return asm_derive(value.number < 0 ? (int64_t)(0 - (uint64_t)value.number) : value.number,
                      value, value);
}

static Value extreme(const FunctionCall *call)
{
    Value best = read_number(call);
    while (asm_accept(call->unit, ',')) {
        const Value next = read_number(call);
        best = asm_derive((next.number > best.number) == call->variant ? next.number : best.number,
                          best, next);
    }
    return best;
}

static Value is_defined(const FunctionCall *call)
{
    return asm_number(asm_read_is_defined(call->unit));
}

static Value is_used(const FunctionCall *call)
{
    return asm_number(asm_read_is_used(call->unit));
}

static Value is_constant(const FunctionCall *call)
{
    const bool was_probing = call->unit->is_probing;
    call->unit->is_probing = true;
    const Value value = call->read(call->unit);
    call->unit->is_probing = was_probing;
    return asm_number(asm_is_constant(call->unit, value));
}

static Value is_keyword(const FunctionCall *call)
{
    Name *name = asm_expect_name(call->unit);
    if (!name || call->variant) {
        return asm_number(name && name->lower_case->mnemonic &&
                          name->lower_case->mnemonic->is_standard);
    }
    const Macro *macro = asm_key(call->unit, name)->macro;
    return asm_number(macro && macro->pass == call->unit->pass_number);
}

static Value size_of(const FunctionCall *call)
{
    Unit *unit = call->unit;
    const char *at = asm_after_blanks(unit->at);
    const Symbol *symbol = asm_accept_sized_symbol(unit);
    if (!symbol || (!symbol->opened_pass && !symbol->defined_pass)) {
        asm_report(unit, PROBLEM_VALUE, at, "name a structure, a scope or a label",
                   "its size is not known");
        return (Value){.is_unknown = true};
    }
    return asm_number(symbol->size_bytes);
}

static Value length_of(const FunctionCall *call)
{
    const Value value = call->read(call->unit);
    if (!value.items && !value.text.at && !value.is_unknown) {
        asm_report(call->unit, PROBLEM_SYNTAX, call->unit->at, "give a string or a list",
                   "a number has no length");
    }
    return asm_derive(value.items ? value.item_count : (int64_t)value.text.size, value, value);
}

static Value range(const FunctionCall *call)
{
    int64_t first = 0;
    int64_t end = (int32_t)read_number(call).number;
    int64_t step = 1;
    if (asm_accept(call->unit, ',')) {
        first = end;
        end = (int32_t)read_number(call).number;
        step = asm_accept(call->unit, ',') ? (int32_t)read_number(call).number : 1;
    }
    List list = {0};
    for (int64_t at = first;
         (step > 0 ? at < end : at > end) && asm_list_add(call->unit, &list, asm_number(at));) {
        at += step;
    }
    return asm_list_finish(call->unit, &list);
}

static Value character_at(const FunctionCall *call)
{
    const Text text = read_text(call);
    asm_expect(call->unit, ',');
    const char *at = call->unit->at;
    const int64_t index = read_number(call).number;
    if (index < 0 || index >= (int64_t)text.size) {
        asm_report(call->unit, PROBLEM_VALUE, at, "the first character is number 0",
                   "the string has no character %" PRId64, index);
        return asm_number(0);
    }
    return asm_number((uint8_t)text.at[index]);
}

static Value finish_string(Unit *unit, Buffer *text)
{
    const Value value = asm_string(unit, buffer_text(text), text->size);
    buffer_free(text);
    return value;
}

static Value joined(const FunctionCall *call)
{
    Buffer text = {0};
    do {
        const Text part = read_text(call);
        buffer_append(&text, part.at, part.size);
    } while (text.size <= ASM_LINE_LIMIT_BYTES && asm_accept(call->unit, ','));
    return finish_string(call->unit, &text);
}

static Value spelled_out(const FunctionCall *call)
{
    Unit *unit = call->unit;
    const char *start = asm_after_blanks(unit->at);
    const char *end = asm_after_name(unit, start);
    if (end > start && *asm_after_blanks(end) == ')') {
        unit->at = end;
        return asm_string(unit, start, (size_t)(end - start));
    }
    Buffer text = {0};
    buffer_printf(&text, "%" PRId64, read_number(call).number);
    return finish_string(unit, &text);
}

/* Appends one conversion of .sprintf; `at` is after its %. The source's text is never a format. */
static const char *convert(const FunctionCall *call, const char *at, Buffer *text)
{
    const bool is_left = *at == '-';
    at += is_left;
    const char padding = *at == '0' && !is_left ? '0' : ' ';
    size_t width = 0;
    for (; asm_is_digit(*at) && width < 100; at++) {
        width = width * 10 + (size_t)(*at - '0');
    }
    if (!asm_is_one_of(*at, "diuxXocs")) {
        asm_report(call->unit, PROBLEM_SYNTAX, call->unit->at, "use %d, %x, %X, %o, %c or %s",
                   "the format is not understood");
        return "";
    }
    asm_expect(call->unit, ',');
    char digits[24];
    Text item = {digits, 0};
    if (*at == 's') {
        item = read_text(call);
    } else {
        const int64_t number = read_number(call).number;
        if (*at == 'c') {
            text_format(digits, sizeof digits, "%c", (char)number);
        } else {
            text_format(digits, sizeof digits,
                        *at == 'x'   ? "%" PRIx64
                        : *at == 'X' ? "%" PRIX64
                        : *at == 'o' ? "%" PRIo64
                                     : "%" PRId64,
                        number);
        }
        item.size = strlen(digits);
    }
    buffer_append(text, item.at, is_left ? item.size : 0);
    for (size_t size = item.size; size < width; size++) {
        buffer_append_byte(text, (uint8_t)padding);
    }
    buffer_append(text, item.at, is_left ? 0 : item.size);
    return at + 1;
}

static Value formatted(const FunctionCall *call)
{
    Buffer text = {0};
    for (const char *at = read_text(call).at; *at && text.size <= ASM_LINE_LIMIT_BYTES;) {
        if (*at == '%' && at[1] != '%') {
            at = convert(call, at + 1, &text);
        } else {
            buffer_append_byte(&text, (uint8_t)*at);
            at += *at == '%' ? 2 : 1;
        }
    }
    return finish_string(call->unit, &text);
}

static Value token_count(const FunctionCall *call)
{
    Text list = asm_take_argument(call->unit, ")");
    int64_t count = 0;
    while (asm_next_token(call->unit, &list).size > 0) {
        count++;
    }
    return asm_number(call->variant ? count == 0 : count);
}

static Value tokens_match(const FunctionCall *call)
{
    const Text first = asm_take_argument(call->unit, ",");
    asm_expect(call->unit, ',');
    return asm_number(
        asm_tokens_match(call->unit, first, asm_take_argument(call->unit, ")"), call->variant));
}

static const struct {
    const char *names;
    Value (*evaluate)(const FunctionCall *call);
    int variant;
} FUNCTIONS[] = {
    {".lobyte", byte_of, 0},
    {".hibyte", byte_of, 1},
    {".bankbyte", byte_of, 2},
    {".loword", word_of, 0},
    {".hiword", word_of, 1},
    {"abs", magnitude, 0},
    {".min min", extreme, false},
    {".max max", extreme, true},
    {".defined .def .passdef defined", is_defined, 0},
    {".referenced .ref", is_used, 0},
    {".const", is_constant, 0},
    {".definedmacro", is_keyword, false},
    {".ismnemonic .ismnem", is_keyword, true},
    {".sizeof size", size_of, 0},
    {".strlen len", length_of, 0},
    {"range", range, 0},
    {".strat", character_at, 0},
    {".concat", joined, 0},
    {".string", spelled_out, 0},
    {".sprintf format", formatted, 0},
    {".tcount", token_count, false},
    {".blank", token_count, true},
    {".match", tokens_match, false},
    {".xmatch", tokens_match, true},
};

static bool accept_variable(Unit *unit, Value *value)
{
    /* The bits of ca65's .cpu, which its macro package `cpu` names. */
    enum { CA65_6502 = 0x01, CA65_65C02 = 0x0D };
    if (asm_accept_text(unit, ".cpu")) {
        *value = asm_number(unit->pass.cpu == ASM_CPU_6502 ? CA65_6502 : CA65_65C02);
    } else if (asm_accept_text(unit, ".asize") || asm_accept_text(unit, ".isize")) {
        *value = asm_number(8);
    } else {
        return false;
    }
    return true;
}

bool asm_accept_function(Unit *unit, ValueReader *read, Value *value)
{
    const char *start = unit->at;
    const char *end = asm_after_word(0, start + (*start == '.'));
    if (*asm_after_blanks(end) != '(') {
        return *start == '.' && asm_follows(unit, RULE_LINKED) && accept_variable(unit, value);
    }
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++) {
        if (asm_is_listed(FUNCTIONS[i].names, start, (size_t)(end - start))) {
            unit->at = asm_after_blanks(end) + 1;
            *value = FUNCTIONS[i].evaluate(&(FunctionCall){unit, read, FUNCTIONS[i].variant});
            asm_expect(unit, ')');
            return true;
        }
    }
    return false;
}
