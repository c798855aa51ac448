/* What the board's pane needs to know of one kind of board, to draw it and to work its keys. Each
 * kind has one BoardLook, which is listed in app/boards.def. */
#ifndef KIMLAB_UI_CIRCUIT_LOOK_H
#define KIMLAB_UI_CIRCUIT_LOOK_H

#include "ui/circuit/camera.h"
#include "ui/circuit/panel.h"
#include "ui/pane.h"
#include "ui/shell.h"

/* A cap is one of the board's keys, or after those the single-step switch. */
enum { LOOK_MAX_CAPS = 64 };

typedef enum { CAP_UP, CAP_POINTED_AT, CAP_DOWN } CapLook;

/* What a key of the host stands for: a key of the board, perhaps to be pressed after SHIFT. */
enum { NO_KEY = -1, AFTER_SHIFT = 0x100 };

typedef struct {
    SDL_Keycode host_key;
    unsigned modifiers;
    int key;
    bool from_anywhere; /* Also while the keyboard is the teletype's. */
} HostKeyUse;

typedef struct {
    char first_chip[PATH_SIZE]; /* While the dump of a second one is being chosen. */
} MemoryMenu;

/* Starts zeroed. */
typedef struct {
    Picture picture;
    float lines_back;
} PaperFace;

/* For a board that has a keyboard and a printer, in place of six digits and a keypad. */
typedef struct {
    Panel (*arrange)(Rect area, float gap); /* For the close-up; `gap` is above the keys. */
    void (*paint_alone)(const Pen *pen, const Panel *panel, Rect area);
    /* The characters and the paper. Only a close-up leaves the wheel to the paper. */
    void (*show)(PaperFace *paper, Shell *shell, const Board *board, const View *view,
                 const Panel *panel, bool is_close_up);
    uint64_t modifiers; /* A bit for each key that a click leaves down for the next. */
    uint64_t urgent;    /* And for each that does not wait for those typed before it. */
} ConsoleLook;

typedef struct BoardLook {
    const BoardOps *ops;
    const char *summary;  /* In the menu of boards. */
    const Guide *welcome; /* Optional: the guide card while no program has one. */

    /* In millimetres. */
    Rect outline;
    Rect corner; /* With the display and the keypad, and little else. */
    const Panel *panel;
    DigitRow digits;
    const ConsoleLook *console; /* Optional. */
    void (*paint_board)(const Pen *pen, Color desk);

    unsigned cap_count;
    Rect (*cap_place)(Rect keypad, unsigned cap);
    void (*paint_cap)(const Pen *pen, Rect keypad, unsigned cap, CapLook look);
    const char *const *key_tips; /* By key. */
    unsigned matrix_keys;        /* These come first; a click on one brings the keyboard. */
    unsigned starting_key;       /* The last one that is pressed to start a program. */
    unsigned shift_key;
    int (*typed_key)(char typed);
    const HostKeyUse *host_keys; /* Ends with {0}. */

    const char *keypad_tip, *teletype_tip;
    const char *first_steps;   /* In the help: how to enter and start a program. */
    const Shortcut *shortcuts; /* In the help: the host's keys. Ends with {0}. */
    const char *saving_hint;   /* On the deck, while it records. */
    /* The button stands at the right of `rect`. */
    void (*show_memory_menu)(MemoryMenu *state, Shell *shell, Rect rect, Color color);

    /* In place of nearly all this: a panel in the partner's pane, which takes the typing too. */
    const struct PaneOps *own_panel;
} BoardLook;

static inline const BoardLook *look_of(const Lab *lab, const Board *board)
{
    size_t kind = 0;
    while (lab->catalog->boards[kind] != board->ops) {
        kind++;
    }
    return lab->catalog->looks[kind];
}

/* What the board's pane shows: the selected machine, unless that has a panel of its own. */
static inline Board *board_shown(Shell *shell)
{
    Lab *lab = shell_lab(shell);
    return look_of(lab, lab_board(lab))->own_panel ? lab->board : lab_board(lab);
}

/* What the partner's pane shows; NULL while there is no partner. */
static inline Board *board_not_shown(Shell *shell)
{
    const Lab *lab = shell_lab(shell);
    return board_shown(shell) == lab->board ? lab_partner_board(lab) : lab->board;
}

/* If not, commands for keys would go to another machine. */
static inline bool board_shown_is_selected(Shell *shell)
{
    return board_shown(shell) == lab_board(shell_lab(shell));
}

static inline const BoardLook *look_shown(Shell *shell)
{
    return look_of(shell_lab(shell), board_shown(shell));
}

#endif
