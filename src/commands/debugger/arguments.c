#include "commands/debugger/arguments.h"

#include <string.h>

#include "base/text.h"

bool debugger_require_kim(const Call *call)
{
    return lab_board(call->lab) == call->lab->board ||
           CALL_FAIL(call, "this works only on the KIM, not on the %s; use 'select kim' first",
                     call->lab->selected->ops->name);
}

bool debugger_argument_is(const Call *call, size_t index, const char *words)
{
    while (*words) {
        char word[32];
        const size_t length = strcspn(words, "|");
        text_copy(word, MIN(sizeof word, length + 1), words);
        if (call_is(call, index, word)) {
            return true;
        }
        words += length + (words[length] == '|');
    }
    return false;
}

void debugger_join_arguments(const Call *call, size_t first, Buffer *text)
{
    for (size_t i = first; i < call->count; i++) {
        buffer_printf(text, "%s%s", i > first ? " " : "", call_text(call, i));
    }
}

void debugger_print(const Call *call, Buffer *text)
{
    if (text->size > 0) {
        call_print(call, "%s", buffer_text(text));
    }
    buffer_free(text);
}
