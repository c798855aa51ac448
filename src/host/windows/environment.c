#include "host/environment.h"

#include <stdlib.h>
#include <wchar.h>

#include "base/memory.h"
#include "host/windows/win32.h"

typedef struct Variable {
    struct Variable *next;
    const wchar_t *original;
    char *value;
} Variable;

/* Each is converted once, and kept. */
const char *host_variable(const char *name)
{
    static Variable *known;
    const wchar_t *original = _wgetenv(win32_widen(name).text);
    if (!original) {
        return NULL;
    }
    for (const Variable *variable = known; variable; variable = variable->next) {
        if (variable->original == original) {
            return variable->value;
        }
    }
    Variable *variable = memory_new(1, sizeof *variable);
    *variable = (Variable){known, original, win32_narrow(original)};
    known = variable;
    return variable->value;
}
