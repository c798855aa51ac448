#include "lesson/progress.h"

#include <inttypes.h>

#include "base/hash.h"
#include "base/text.h"
#include "host/folder.h"

#define FOLDER_NAME "lessons"

static const char *const endings[] = {[MARK_HELPED] = "-helped.txt", [MARK_DONE] = "-done.txt"};

/* `titles` gets what the file holds, which is only for people to read. */
static bool locate(const Outline *outline, size_t step, StepMark mark, Buffer *titles,
                   char path[PATH_SIZE], Error *error)
{
    buffer_printf(titles, "%s\n%s\n", outline->title, outline->tasks[step].title);
    char name[64];
    text_format(name, sizeof name, FOLDER_NAME "/%016" PRIX64 "%s",
                hash_bytes(titles->bytes, titles->size), endings[mark]);
    return folder_user_file(FOLDER_DATA, name, path, error);
}

static bool has_mark(const Outline *outline, size_t step, StepMark mark)
{
    Buffer titles = {0};
    char path[PATH_SIZE];
    Error absent;
    const bool found = locate(outline, step, mark, &titles, path, &absent) && file_exists(path);
    buffer_free(&titles);
    return found;
}

StepMark progress_mark(const Outline *outline, size_t step)
{
    if (has_mark(outline, step, MARK_DONE)) {
        return MARK_DONE;
    }
    return has_mark(outline, step, MARK_HELPED) ? MARK_HELPED : MARK_OPEN;
}

bool progress_record(const Outline *outline, size_t step, StepMark mark, Error *error)
{
    Buffer titles = {0};
    char path[PATH_SIZE];
    const bool ok =
        progress_mark(outline, step) >= mark ||
        (locate(outline, step, mark, &titles, path, error) && folder_make_for(path, error) &&
         file_write(path, titles.bytes, titles.size, error));
    buffer_free(&titles);
    return ok;
}

bool progress_forget(Error *error)
{
    char folder[PATH_SIZE];
    FolderListing listing = {0};
    bool ok = folder_user_file(FOLDER_DATA, FOLDER_NAME, folder, error) &&
              (!folder_exists(folder) || folder_list(folder, &listing, error));
    for (size_t i = 0; ok && i < listing.count; i++) {
        const char *name = listing.entries[i].name;
        char path[PATH_SIZE];
        if ((text_ends_nocase(name, endings[MARK_DONE]) ||
             text_ends_nocase(name, endings[MARK_HELPED])) &&
            folder_join(path, folder, name, error)) {
            file_remove(path);
            ok = !file_exists(path) || FAIL(error, "%s: it cannot be removed", path);
        }
    }
    folder_listing_free(&listing);
    return ok;
}
