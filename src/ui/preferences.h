/* What the window remembers between runs: a text file of `key = value` lines. Lines that this
 * version does not know are kept as they are. docs/panel.md lists the keys. */
#ifndef KIMLAB_UI_PREFERENCES_H
#define KIMLAB_UI_PREFERENCES_H

#include "host/file.h"

typedef struct {
    char *key;     /* Or the whole line, if it is no setting. */
    char *value;   /* NULL for such a line. */
    char *comment; /* All that follows the value. */
    bool changed;  /* By this window, and not yet saved. */
} PreferenceLine;

typedef struct {
    char path[PATH_SIZE]; /* Empty if the file must not be written. */
    PreferenceLine *lines;
    size_t count, capacity;
    bool changed;
} Preferences;

/* A missing file is no failure. After one, the settings work but are not saved. */
bool preferences_load(Preferences *preferences, Error *error);

/* Writes the keys that this window has changed, and leaves the rest of the file as it now is. */
bool preferences_save(Preferences *preferences, Error *error);
void preferences_free(Preferences *preferences);

/* Each gives `fallback` if the key is missing or its value is not of the kind asked for. */
const char *preferences_text(const Preferences *preferences, const char *key, const char *fallback);
bool preferences_flag(const Preferences *preferences, const char *key, bool fallback);
double preferences_number(const Preferences *preferences, const char *key, double fallback,
                          double lowest, double highest);

/* Setting the value that a key has costs nothing. */
void preferences_set_text(Preferences *preferences, const char *key, const char *value);
void preferences_set_flag(Preferences *preferences, const char *key, bool value);
void preferences_set_number(Preferences *preferences, const char *key, double value);

#endif
