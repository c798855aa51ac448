/* The editor pane's state, which its parts share. */
#ifndef KIMLAB_UI_EDITOR_STATE_H
#define KIMLAB_UI_EDITOR_STATE_H

#include "editor/listing.h"
#include "editor/search.h"
#include "ui/editor/debug_state.h"

#define EDITOR_ROW_HEIGHT 17.0F
#define EDITOR_BYTES_KEY "editor.bytes"

typedef struct {
    bool open;
    Field text, replacement;
    bool matches_case, whole_words;
    size_t origin; /* Where the search starts again as its text is typed. */
    SearchTally tally;
    uint64_t tallied; /* Stands for all that the tally depends on. */
} FindBar;

typedef struct {
    bool open;
    Field filter;
    size_t chosen;
    Scroll scroll;
} GoTo;

typedef enum { REVEAL_NOTHING, REVEAL_CARET, REVEAL_WITH_CONTEXT } Reveal;

typedef struct {
    Scroll scroll; /* Also stands for the text as the owner of the keyboard. */
    Reveal reveal;
    size_t page_rows;
    bool has_room_for_bytes;
    TextRange drag_origin; /* What the press selected: a place, a word or a line. */
    int drag_clicks;
    Point pressed_at;
    Rect menu_anchor;
    float side_limit; /* How far the lines in view reach past the right edge. */
} TextView;

typedef struct {
    Shell *shell;
    Ui *ui;
    Workspace workspace;
    Listing listing;

    TextView view;
    EditorDebugging debugging;
    FindBar find;
    GoTo go_to;
    Scroll problems_scroll;
    size_t first_tab;

    /* While a question or the chooser is open. */
    OpenFile *saving, *closing;
    bool renaming;

    bool wants_keyboard, had_keyboard, was_shown;
    const OpenFile *shown_file; /* Only to compare with: it may be gone. */
    uint32_t showings_seen;
    uint64_t inputs_seen, disk_seen;
    double changed_seconds, next_poll_seconds, next_keep_seconds;
    double assembling_seconds; /* What it took last time. */
    Error keep_failure;        /* Empty while the recovery copies are being written. */

    /* For the status line, as of the listing. */
    const char *ending_name;
    size_t byte_count;
    ImageBlock span;

    Scroll welcome_scroll;
    float welcome_height;
} Editor;

#endif
