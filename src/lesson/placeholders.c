#include "lesson/placeholders.h"

#include <string.h>

#include "base/text.h"
#include "board/memory.h"
#include "debugger/registers.h"
#include "lab/names.h"
#include "script/result.h"

enum { LONGEST_RESULT = 200 };

static const char *value_of(const Statement *head, const char *name)
{
    const size_t length = strlen(name);
    for (size_t i = 1; i < head->count; i++) {
        const char *word = head->words[i].text;
        if (strncmp(word, name, length) == 0 && word[length] == '=') {
            return word + length + 1;
        }
    }
    return NULL;
}

static bool fill_one(Lab *lab, const Statement *head, const char *name, Buffer *filled)
{
    const char *result = buffer_text(&lab->result);
    const char *given = value_of(head, name);
    char value[LONGEST_RESULT];
    Register which = REGISTER_PC;
    uint16_t address = 0;
    if (given) {
        buffer_append_text(filled, given);
    } else if (strcmp(name, "result") == 0) {
        buffer_append(filled, result, MIN(strcspn(result, "\n"), LONGEST_RESULT));
    } else if (register_find(name, &which)) {
        const int digits = which == REGISTER_PC ? 4 : which < REGISTER_FIRST_FLAG ? 2 : 1;
        buffer_printf(filled, "%0*X", digits, register_get(&lab_board(lab)->cpu, which));
    } else if (name[0] && result_value(result, name, value, sizeof value)) {
        buffer_append_text(filled, value);
    } else if (names_parse(lab, name, &address)) {
        buffer_printf(filled, "%02X", board_peek(lab_board(lab), address));
    } else {
        return false;
    }
    return true;
}

bool placeholders_fill(Lab *lab, const Statement *head, Word word, Buffer *filled, Error *error)
{
    for (const char *at = word.text; at < word.text + word.size; at++) {
        if (*at != '{' || at[1] == '{') {
            buffer_append_byte(filled, (uint8_t)*at);
            at += *at == '{';
            continue;
        }
        char name[SYMBOL_NAME_SIZE];
        const size_t length = strcspn(++at, "}");
        text_copy(name, MIN(sizeof name, length + 1), at);
        at += length;
        if (*at != '}') {
            return FAIL(error, "a { is not closed; write {{ for the brace itself");
        }
        if (!fill_one(lab, head, name, filled)) {
            return FAIL(error,
                        "{%.40s} is no value of the trial or of the last result, no register "
                        "and no address",
                        name);
        }
    }
    return true;
}
