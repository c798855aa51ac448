#include "host/folder.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/sort.h"
#include "base/text.h"
#include "host/system.h"

typedef struct {
    FolderListing *listing;
    size_t capacity;
} Gathering;

static int compare_nocase(const char *a, const char *b)
{
    for (;; a++, b++) {
        const int order = tolower((unsigned char)*a) - tolower((unsigned char)*b);
        if (order != 0 || !*a) {
            return order;
        }
    }
}

static int compare_entries(const void *left, const void *right)
{
    const FolderEntry *a = left;
    const FolderEntry *b = right;
    if (a->is_folder != b->is_folder) {
        return a->is_folder ? -1 : 1;
    }
    const int order = compare_nocase(a->name, b->name);
    return order != 0 ? order : strcmp(a->name, b->name);
}

static bool gather(void *context, const char *name, const NodeStatus *status)
{
    Gathering *gathering = context;
    FolderListing *listing = gathering->listing;
    if (name[0] == '.' || status->kind == NODE_OTHER) {
        return true;
    }
    if (listing->count == FOLDER_ENTRY_LIMIT) {
        listing->cut_short = true;
        return false;
    }
    listing->entries = memory_grow(listing->entries, &gathering->capacity, listing->count + 1,
                                   sizeof(FolderEntry));
    listing->entries[listing->count++] =
        (FolderEntry){memory_copy_text(name), status->kind == NODE_FOLDER,
                      (uint64_t)status->stamp.size_bytes, status->modified_seconds};
    return true;
}

bool folder_list(const char *path, FolderListing *listing, Error *error)
{
    *listing = (FolderListing){0};
    const int code = system_list_folder(path, gather, &(Gathering){listing, 0});
    if (code != 0) {
        return FAIL(error, "%s: cannot list it: %s", path, strerror(code));
    }
    if (listing->count > 0) {
        sort_stable(listing->entries, listing->count, sizeof(FolderEntry), compare_entries);
    }
    return true;
}

void folder_listing_free(FolderListing *listing)
{
    for (size_t i = 0; i < listing->count; i++) {
        free(listing->entries[i].name);
    }
    free(listing->entries);
    *listing = (FolderListing){0};
}

bool folder_exists(const char *path)
{
    NodeStatus status;
    return system_status(path, &status) == 0 && status.kind == NODE_FOLDER;
}

bool folder_join(char joined[PATH_SIZE], const char *folder, const char *name, Error *error)
{
    if (name[0] == '~' && path_is_separator(name[1])) {
        folder = folder_home();
        name += strlen("~/");
    }
    char beside[PATH_SIZE + 1];
    const bool is_closed = folder[0] && path_is_separator(folder[strlen(folder) - 1]);
    text_format(beside, sizeof beside, "%s%s", folder, is_closed ? "" : "/");
    return path_resolve(joined, beside, name, error);
}

bool folder_make_for(const char *path, Error *error)
{
    for (const char *end = path_find_separator(path + path_root_length(path)); end;
         end = path_find_separator(end + 1)) {
        char folder[PATH_SIZE];
        text_format(folder, sizeof folder, "%.*s", (int)(end - path), path);
        const int code = folder_exists(folder) ? 0 : system_make_folder(folder);
        if (code != 0 && code != EEXIST) {
            return FAIL(error, "%s: cannot create the folder: %s", folder, strerror(code));
        }
    }
    return true;
}
