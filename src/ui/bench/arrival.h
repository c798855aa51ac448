/* Notices that a program has been set up, so that a pane can bring its instrument to the front. */
#ifndef KIMLAB_UI_BENCH_ARRIVAL_H
#define KIMLAB_UI_BENCH_ARRIVAL_H

#include <string.h>

#include "base/text.h"
#include "ui/pane.h"

typedef struct {
    bool looked;
    char title[sizeof((Guide *)0)->title];
} Arrival;

/* True once for the command line, and once for each new guide card, unless the teletype is in use.
 */
static inline bool arrival_of_program(Arrival *arrival, Shell *shell)
{
    const Lab *lab = shell_lab(shell);
    if (shell_is_busy(shell) ||
        (arrival->looked && strcmp(arrival->title, lab->guide.title) == 0)) {
        return false;
    }
    arrival->looked = true;
    text_copy(arrival->title, sizeof arrival->title, lab->guide.title);
    return !lab->board->tty_jumper;
}

#endif
