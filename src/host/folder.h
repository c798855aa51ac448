/* Listing folders, and the folders in which kimlab keeps things for the user. */
#ifndef KIMLAB_HOST_FOLDER_H
#define KIMLAB_HOST_FOLDER_H

#include "host/file.h"

enum { FOLDER_ENTRY_LIMIT = 20000 };

typedef struct {
    char *name;
    bool is_folder;
    uint64_t size_bytes;
    int64_t modified_seconds; /* As host_utc_seconds counts them. */
} FolderEntry;

typedef struct {
    FolderEntry *entries; /* Folders first, then files, each by name in any letter case. */
    size_t count;
    bool cut_short; /* There are more than FOLDER_ENTRY_LIMIT. */
} FolderListing;

/* Leaves out names that start with a dot, and whatever is neither a file nor a folder. */
bool folder_list(const char *path, FolderListing *listing, Error *error);
void folder_listing_free(FolderListing *listing);

bool folder_exists(const char *path);

/* The absolute path of something that exists, without links, `.` or `..`. */
bool folder_absolute(const char *path, char absolute[PATH_SIZE], Error *error);

/* `name` inside `folder`, unless it is absolute or starts with `~/`. */
bool folder_join(char joined[PATH_SIZE], const char *folder, const char *name, Error *error);

/* "/" if the user has none. */
const char *folder_home(void);

typedef enum { FOLDER_CONFIG, FOLDER_DATA } UserFolder;

/* Where the file `name` belongs, by the XDG rules. Nothing is created. */
bool folder_user_file(UserFolder folder, const char *name, char path[PATH_SIZE], Error *error);

/* Creates the folders that are missing above the file `path`. */
bool folder_make_for(const char *path, Error *error);

#endif
