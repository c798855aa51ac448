/* Windows starts here, with the arguments in UTF-16. */
#include "base/memory.h"
#include "host/windows/win32.h"

int main(int argc, char **argv);
int wmain(int count, wchar_t **wide_arguments);

int wmain(int count, wchar_t **wide_arguments)
{
    /* Otherwise a look at an empty drive brings up a message box. */
    SetErrorMode(SEM_FAILCRITICALERRORS);
    static char **arguments;
    arguments = memory_new((size_t)count + 1, sizeof(char *));
    for (int i = 0; i < count; i++) {
        arguments[i] = win32_narrow(wide_arguments[i]);
    }
    return main(count, arguments);
}
