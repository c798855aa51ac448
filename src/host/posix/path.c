#include "host/path.h"

#include <string.h>
#include <unistd.h>

#include "base/text.h"
#include "host/system.h"

enum { MOST_LINKS = 40 };

bool path_is_separator(char character)
{
    return character == '/';
}

size_t path_root_length(const char *path)
{
    return path[0] == '/';
}

bool path_is_pasted(const char *text, size_t length)
{
    (void)text;
    (void)length;
    return false;
}

bool system_names_are_same(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

bool path_follow_links(const char *path, char target[PATH_SIZE])
{
    text_copy(target, PATH_SIZE, path);
    for (int depth = 0; depth < MOST_LINKS; depth++) {
        char content[PATH_SIZE];
        const ssize_t length = readlink(target, content, sizeof content - 1);
        if (length < 0) {
            return true;
        }
        content[length] = '\0';
        char link[PATH_SIZE];
        Error too_long;
        text_copy(link, sizeof link, target);
        if (!path_resolve(target, link, content, &too_long)) {
            break;
        }
    }
    return false;
}
