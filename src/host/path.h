/* The syntax of paths. They are UTF-8, and '/' parts folders on every system. */
#ifndef KIMLAB_HOST_PATH_H
#define KIMLAB_HOST_PATH_H

#include <stddef.h>

#include "base/error.h"

enum { PATH_SIZE = 4096 };

bool path_is_separator(char character);

/* The length of "/", "C:/" or the like at the start; 0 for a relative path. */
size_t path_root_length(const char *path);

/* Whether text in quotes is a file's whole path as Windows copies it, with backslashes that are no
 * escapes. */
bool path_is_pasted(const char *text, size_t length);

/* The first separator in `path`, or NULL. */
const char *path_find_separator(const char *path);

/* The part after the last separator. */
const char *path_name(const char *path);

/* Fills in and returns `folder`: a name for the folder that holds the file. */
const char *path_folder(const char *path, char folder[PATH_SIZE]);

/* Where `path` points when it is written in the file `beside`. */
bool path_resolve(char resolved[PATH_SIZE], const char *beside, const char *path, Error *error);

/* Where symbolic links lead, whether or not anything is there. False if they never end. */
bool path_follow_links(const char *path, char target[PATH_SIZE]);

#endif
