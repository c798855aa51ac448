#include "host/folder.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/memory.h"
#include "base/text.h"

static int compare_entries(const void *left, const void *right)
{
    const FolderEntry *a = left;
    const FolderEntry *b = right;
    if (a->is_folder != b->is_folder) {
        return a->is_folder ? -1 : 1;
    }
    const int order = strcasecmp(a->name, b->name);
    return order != 0 ? order : strcmp(a->name, b->name);
}

bool folder_list(const char *path, FolderListing *listing, Error *error)
{
    *listing = (FolderListing){0};
    DIR *folder = opendir(path);
    if (!folder) {
        return FAIL(error, "%s: cannot list it: %s", path, strerror(errno));
    }
    size_t capacity = 0;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        struct stat status;
        if (entry->d_name[0] == '.' || fstatat(dirfd(folder), entry->d_name, &status, 0) != 0 ||
            !(S_ISDIR(status.st_mode) || S_ISREG(status.st_mode))) {
            continue;
        }
        if (listing->count == FOLDER_ENTRY_LIMIT) {
            listing->cut_short = true;
            break;
        }
        listing->entries =
            memory_grow(listing->entries, &capacity, listing->count + 1, sizeof(FolderEntry));
        listing->entries[listing->count++] =
            (FolderEntry){memory_copy_text(entry->d_name), S_ISDIR(status.st_mode),
                          (uint64_t)status.st_size, status.st_mtime};
    }
    closedir(folder);
    if (listing->count > 0) {
        qsort(listing->entries, listing->count, sizeof(FolderEntry), compare_entries);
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
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool folder_absolute(const char *path, char absolute[PATH_SIZE], Error *error)
{
    return realpath(path, absolute) || FAIL(error, "%s: cannot find it: %s", path, strerror(errno));
}

bool folder_join(char joined[PATH_SIZE], const char *folder, const char *name, Error *error)
{
    if (text_starts_nocase(name, "~/")) {
        folder = folder_home();
        name += strlen("~/");
    }
    char beside[PATH_SIZE + 1];
    text_format(beside, sizeof beside, "%s%s", folder, text_ends_nocase(folder, "/") ? "" : "/");
    return path_resolve(joined, beside, name, error);
}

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

bool folder_make_for(const char *path, Error *error)
{
    char folder[PATH_SIZE];
    text_copy(folder, sizeof folder, path);
    for (char *slash = strchr(folder + (folder[0] == '/'), '/'); slash;
         slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (!folder_exists(folder) && mkdir(folder, 0700) != 0 && errno != EEXIST) {
            return FAIL(error, "%s: cannot create the folder: %s", folder, strerror(errno));
        }
        *slash = '/';
    }
    return true;
}
