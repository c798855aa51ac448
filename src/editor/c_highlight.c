#include "editor/c_highlight.h"

#include <string.h>

#include "base/text.h"
#include "editor/motion.h"

static const char KEYWORDS[] =
    " break case char const continue default do else enum extern for goto "
    "if int long register return short signed sizeof static struct switch "
    "typedef union unsigned void volatile while ";

static size_t comment_size(const char *text, size_t from, size_t rest)
{
    for (size_t at = from; at + 1 < rest; at++) {
        if (text[at] == '*' && text[at + 1] == '/') {
            return at + 2;
        }
    }
    return rest;
}

static size_t quoted_size(const char *text, size_t rest)
{
    size_t size = 1;
    while (size < rest && text[size] != text[0]) {
        size += 1U + (text[size] == '\\');
    }
    return MIN(size + 1, rest);
}

static AsmToken word_at(const char *text)
{
    size_t size = 1;
    while (motion_is_word_character(text[size])) {
        size++;
    }
    char spaced[16];
    text_format(spaced, sizeof spaced, " %.*s ", (int)size, text);
    AsmTokenKind kind = strstr(KEYWORDS, spaced) ? ASM_TOKEN_MNEMONIC : ASM_TOKEN_NAME;
    if (text[0] == '#' || (text[0] >= '0' && text[0] <= '9')) {
        kind = text[0] == '#' ? ASM_TOKEN_DIRECTIVE : ASM_TOKEN_NUMBER;
    }
    return (AsmToken){.kind = kind, .size = size};
}

static AsmToken token_at(const char *text, size_t rest, bool is_first)
{
    if (text[0] == '/' && (text[1] == '/' || text[1] == '*')) {
        return (AsmToken){ASM_TOKEN_COMMENT, 0,
                          text[1] == '/' ? rest : comment_size(text, 2, rest)};
    }
    if (is_first && text[0] == '*' && (rest == 1 || text[1] == ' ' || text[1] == '/')) {
        return (AsmToken){ASM_TOKEN_COMMENT, 0, comment_size(text, 0, rest)};
    }
    if (text[0] == '"' || text[0] == '\'') {
        return (AsmToken){ASM_TOKEN_STRING, 0, quoted_size(text, rest)};
    }
    return text[0] == '#' || motion_is_word_character(text[0])
               ? word_at(text)
               : (AsmToken){ASM_TOKEN_PUNCTUATION, 0, 1};
}

size_t c_highlight(const char *line, AsmToken *tokens, size_t capacity)
{
    const size_t end = strcspn(line, "\r\n");
    size_t count = 0;
    for (size_t at = strspn(line, " \t"); at < end && count < capacity; count++) {
        tokens[count] = token_at(line + at, end - at, count == 0);
        tokens[count].start = at;
        at += tokens[count].size;
        at += strspn(line + at, " \t");
    }
    return count;
}
