#include "assembler/splitter.h"

#include <stdlib.h>
#include <string.h>

#include "assembler/characters.h"
#include "base/memory.h"

enum { CONTROL_Z = 0x1A };

typedef struct {
    Unit *unit;
    Rules rules;
    const char *at, *end, *line_start;
    AsmPlace line_place, place; /* Of the line's first byte, and of the statement's. */
    Buffer text;
    Statement *statements;
    size_t count, capacity;
} Splitter;

static void finish_statement(Splitter *splitter)
{
    const char *text = buffer_text(&splitter->text);
    if (*asm_after_blanks(text)) {
        splitter->statements = memory_grow(splitter->statements, &splitter->capacity,
                                           splitter->count + 1, sizeof(Statement));
        splitter->statements[splitter->count++] = (Statement){
            arena_copy(&splitter->unit->arena, text, splitter->text.size), splitter->place};
    }
    buffer_truncate(&splitter->text, 0);
    splitter->place = splitter->line_place;
    splitter->place.column += (uint32_t)(splitter->at - splitter->line_start);
}

static void pass_line_end(Splitter *splitter)
{
    splitter->at += splitter->at[0] == '\r' && splitter->at[1] == '\n' ? 2 : 1;
    splitter->line_start = splitter->at;
    splitter->line_place.line++;
    splitter->line_place.column = 1;
}

static void pass_c_comment(Splitter *splitter)
{
    const char *close = strstr(splitter->at + 2, "*/");
    if (!close) {
        /* Left in, so that it is reported; nothing after it can be read. */
        buffer_append_text(&splitter->text, "/*");
        splitter->at = splitter->end;
        return;
    }
    while (splitter->at < close + 2) {
        if (asm_ends_line(*splitter->at)) {
            pass_line_end(splitter);
            finish_statement(splitter);
        } else {
            buffer_append_byte(&splitter->text, ' ');
            splitter->at++;
        }
    }
}

static void copy_to(Splitter *splitter, const char *end)
{
    buffer_append(&splitter->text, splitter->at, (size_t)(end - splitter->at));
    splitter->at = end;
}

static bool starts_comment(const Splitter *splitter)
{
    const char *at = splitter->at;
    return *at == ';' || (*at == '/' && at[1] == '/' && splitter->rules & RULE_SLASH_COMMENTS) ||
           (*at == '*' && at == splitter->line_start && splitter->rules & RULE_STAR_COMMENTS &&
            (*asm_after_blanks(at + 1) != '=' || asm_after_blanks(at + 1)[1] == '='));
}

static void take_piece(Splitter *splitter)
{
    const char *at = splitter->at;
    const bool has_braces = splitter->rules & RULE_BRACES;
    if (starts_comment(splitter)) {
        splitter->at += strcspn(at, "\r\n");
    } else if (*at == '/' && at[1] == '*' && splitter->rules & RULE_C_COMMENTS) {
        pass_c_comment(splitter);
    } else if (*at == '\\' && splitter->rules & RULE_CONTINUED_LINES &&
               asm_is_one_of(*asm_after_blanks(at + 1), "\r\n")) {
        splitter->at = asm_after_blanks(at + 1);
        pass_line_end(splitter);
    } else if (*at == splitter->unit->dialect->separator &&
               *asm_after_blanks(buffer_text(&splitter->text)) != '#') {
        /* A colon may also end a label, which must not pass for a mistyped mnemonic. */
        const char *word = asm_after_blanks(buffer_text(&splitter->text));
        if (*at == ':' && *word && !*asm_after_word(splitter->rules, word + 1)) {
            buffer_append_byte(&splitter->text, ':');
        }
        splitter->at++;
        finish_statement(splitter);
    } else if (*at == '}' && has_braces) {
        finish_statement(splitter);
        copy_to(splitter, at + 1);
    } else if (*at == '{' && has_braces) {
        copy_to(splitter, at + 1);
        finish_statement(splitter);
    } else if (*at == '"' || *at == '\'') {
        copy_to(splitter, asm_after_token(splitter->rules, at));
    } else if (*at == '\f' || *at == '\0') {
        splitter->at++;
        splitter->line_start += at == splitter->line_start;
    } else {
        copy_to(splitter, at + 1 + strcspn(at + 1, ";/\\:{}\"'\f\r\n"));
    }
}

Body asm_split(Unit *unit, const char *text, size_t size, AsmPlace start)
{
    static const char BYTE_ORDER_MARK[] = "\xEF\xBB\xBF";
    Splitter splitter = {.unit = unit,
                         .rules = unit->pass.rules,
                         .at = text,
                         .end = text + size,
                         .line_place = start,
                         .place = start};
    if (strncmp(text, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0) {
        splitter.at += strlen(BYTE_ORDER_MARK);
    }
    splitter.line_start = splitter.at;
    while (splitter.at < splitter.end && *splitter.at != CONTROL_Z) {
        if (*splitter.at == '\r' || *splitter.at == '\n') {
            pass_line_end(&splitter);
            finish_statement(&splitter);
        } else {
            take_piece(&splitter);
        }
    }
    finish_statement(&splitter);
    const Body body = {
        arena_copy(&unit->arena, splitter.statements, splitter.count * sizeof(Statement)),
        splitter.count};
    free(splitter.statements);
    buffer_free(&splitter.text);
    return body;
}
