/* The user's folders of host/folder.h, by the XDG rules. */
#include <stdlib.h>

#include "base/text.h"
#include "host/folder.h"

/* The XDG rules say to ignore a relative path. */
static const char *absolute_variable(const char *name)
{
    const char *value = getenv(name);
    return value && value[0] == '/' ? value : NULL;
}

const char *folder_home(void)
{
    const char *home = absolute_variable("HOME");
    return home ? home : "/";
}

bool folder_user_file(UserFolder folder, const char *name, char path[PATH_SIZE], Error *error)
{
    const bool config = folder == FOLDER_CONFIG;
    const char *base = absolute_variable(config ? "XDG_CONFIG_HOME" : "XDG_DATA_HOME");
    const char *usual = config ? ".config/" : ".local/share/";
    if (!base && !absolute_variable("HOME")) {
        return FAIL(error, "%s: there is no folder to keep it in; set HOME", name);
    }
    char relative[PATH_SIZE];
    text_format(relative, sizeof relative, "%skimlab/%s", base ? "" : usual, name);
    return folder_join(path, base ? base : folder_home(), relative, error);
}
