#include "editor/recent.h"

#include <string.h>

#include "base/text.h"
#include "host/folder.h"
#include "host/lock.h"

#define LIST_NAME "recent-sources.txt"

void recent_load(RecentFiles *recent)
{
    char list[PATH_SIZE];
    Buffer text = {0};
    Error ignored;
    recent->count = 0;
    if (folder_user_file(FOLDER_DATA, LIST_NAME, list, &ignored)) {
        file_read(list, sizeof recent->paths, &text, &ignored);
    }
    for (const char *line = buffer_text(&text); *line && recent->count < RECENT_LIMIT;) {
        const size_t size = strcspn(line, "\n");
        text_copy(recent->paths[recent->count], MIN(size + 1, PATH_SIZE), line);
        recent->count += file_exists(recent->paths[recent->count]);
        line += size + (line[size] == '\n');
    }
    buffer_free(&text);
}

void recent_add(RecentFiles *recent, const char *path)
{
    char list[PATH_SIZE];
    Error ignored;
    if (strchr(path, '\n') || !folder_user_file(FOLDER_DATA, LIST_NAME, list, &ignored) ||
        !folder_make_for(list, &ignored)) {
        return;
    }
    const FolderLock lock = folder_lock_for(list);
    Buffer text = {0};
    buffer_printf(&text, "%s\n", path);
    recent_load(recent);
    for (size_t i = 0, count = 1; i < recent->count && count < RECENT_LIMIT; i++) {
        if (strcmp(recent->paths[i], path) != 0) {
            buffer_printf(&text, "%s\n", recent->paths[i]);
            count++;
        }
    }
    file_write(list, text.bytes, text.size, &ignored);
    recent_load(recent);
    folder_unlock(lock);
    buffer_free(&text);
}
