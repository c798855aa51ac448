/* What the editor keeps in order to show the debugger beside the text. */
#ifndef KIMLAB_UI_EDITOR_DEBUG_STATE_H
#define KIMLAB_UI_EDITOR_DEBUG_STATE_H

#include "debugger/profile.h"
#include "editor/open_file.h"
#include "ui/debugger/watch_list.h"

typedef struct {
    size_t point; /* The number of a breakpoint on the line, or 0. */
    bool is_active;
    ProfileCount heat;
} LineMark;

/* The text may have been edited since its program was loaded, so its lines are matched with those
 * of the version in memory. Lines count from 1. */
typedef struct {
    const OpenFile *file; /* Only to compare with: it may be gone. */
    char path[PATH_SIZE];
    uint64_t edition;
    SourceText *text;

    const SourceMap *map;
    uint32_t map_edition;
    const SourceFile *loaded; /* NULL if no code in memory comes from the file. */
    uint32_t *from_loaded;    /* The line of `text` for each line of that. */
    bool is_edited;

    LineMark *marks;
    uint64_t points_seen;
    Cycle profile_seen, most_cycles;

    uint32_t current_line; /* 0 if the machine is not stopped in this file. */
    bool is_in_call;       /* Of that line, in code that has no lines. */
} DebugMarks;

typedef struct {
    DebugMarks marks;
    WatchList watch_list;
    Scroll calls_scroll;
    uint64_t stops_shown;
} EditorDebugging;

#endif
