/* What the panels of the Debugger tab share. */
#ifndef KIMLAB_UI_DEBUGGER_WORKBENCH_H
#define KIMLAB_UI_DEBUGGER_WORKBENCH_H

#include "debugger/debugger.h"
#include "ui/debugger/rows.h"
#include "ui/debugger/watch_list.h"

enum { WORKBENCH_PROFILE_ROWS = 100 };

/* The tab shows one of these beside the code and the registers; enlarged, it shows them all. */
typedef enum {
    PANEL_MEMORY,
    PANEL_WATCH,
    PANEL_STACK,
    PANEL_CHIPS,
    PANEL_POINTS,
    PANEL_TRACE,
    PANEL_PROFILE,
    PANEL_LOG,
    PANEL_COUNT,
} PanelId;

typedef enum { EDIT_NONE, EDIT_REGISTER, EDIT_INSTRUCTION, EDIT_CODE_AT, EDIT_MEMORY_AT } EditKind;

/* One field, which stands in for whichever text is being edited. */
typedef struct {
    EditKind kind;
    unsigned subject; /* The register, or the address. */
    Field field;
} InlineEdit;

typedef struct {
    uint16_t top, cursor;
    bool follows_pc;
    float wheel_rows;
    Point menu_at;
} CodeView;

typedef struct {
    uint16_t top, cursor;
    bool has_digit; /* The first of the byte's two has been typed. */
    uint8_t digit;
    float wheel_rows;
    Point menu_at;
} MemoryView;

typedef struct {
    ProfileOrder order;
    ProfileRow rows[WORKBENCH_PROFILE_ROWS];
    size_t count;
    Cycle total_cycles; /* That the rows add up to. */
    bool is_stale;
} ProfileView;

typedef struct {
    Shell *shell;
    Ui *ui;
    Lab *lab;
    float column; /* The width of a character. */

    BoardCopy seen, before; /* What differs between them is marked. */
    double seen_at_seconds, drawn_at_seconds;
    bool just_shown;
    bool just_looked;
    uint64_t stops_shown;

    bool hides_code; /* In a pane so small that the code and the panel take turns. */
    PanelId panel;
    InlineEdit edit;
    CodeView code;
    MemoryView memory;
    ProfileView profile;
    WatchList watch_list;
    Scroll scrolls[PANEL_COUNT];
    Field new_point, prompt;
    FieldHistory prompt_history;
    bool awaits_answer;
    size_t asked_at; /* Where the latest line of the prompt begins in the console. */
} Workbench;

typedef struct {
    const char *title;
    void (*draw)(Workbench *bench, Rect body);
    void (*tools)(Workbench *bench, Rect row); /* Optional; takes its room from the right. */
} Panel;

extern const Panel code_panel, registers_panel, memory_panel, watch_panel, stack_panel, chips_panel,
    points_panel, trace_panel, profile_panel, log_panel;

void controls_draw(Workbench *bench, Rect row);
void controls_follow_keys(Workbench *bench);
void prompt_draw(Workbench *bench, Rect row);

/* Text in the grid of a row, from the character `column` on. */
void workbench_text(const Workbench *bench, Rect row, float column, Color color, const char *format,
                    ...) PRINTF_LIKE(5, 6);
Rect workbench_cells(const Workbench *bench, Rect row, float column, float count);

/* Lights the row under the pointer. */
bool workbench_row_is_clicked(Workbench *bench, Rect row);

/* In the place of a list that is empty. */
void workbench_hint(Workbench *bench, Rect body, const char *text);

/* A small button, cut from the right of a row of tools. */
bool workbench_tool(Workbench *bench, Rect *row, Button button);

/* Whole rows that the wheel has turned; positive is down. `rest` keeps the fraction. */
int workbench_wheel_rows(Workbench *bench, Rect body, float *rest);

void workbench_begin_edit(Workbench *bench, EditKind kind, unsigned subject, const char *text);

/* Shows the field if that is being edited. Returns its text when Enter is pressed, or NULL. */
const char *workbench_edit(Workbench *bench, Rect rect, EditKind kind, unsigned subject);
void workbench_end_edit(Workbench *bench);

/* Lets the user type an address or a name in `rect`. True when one has been entered. */
bool workbench_edit_address(Workbench *bench, Rect rect, EditKind kind, uint16_t *address);

void workbench_show_code(Workbench *bench, uint16_t address);
void workbench_show_memory(Workbench *bench, uint16_t address);
void workbench_toggle_breakpoint(Workbench *bench, uint16_t address);

#endif
