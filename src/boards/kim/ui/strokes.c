#include "boards/kim/ui/strokes.h"
#include "boards/kim/board.h"

#include <string.h>

#define LEAST_CYCLES (50 * CYCLES_PER_MS)

void strokes_press(Strokes *strokes, KimKey key)
{
    if (strokes->waiting_count < STROKES_WAITING_LIMIT) {
        strokes->waiting[strokes->waiting_count++] = key;
        strokes->held = true;
    }
}

void strokes_release(Strokes *strokes)
{
    strokes->held = false;
}

Cycle strokes_cycles_left(const Strokes *strokes, Cycle now)
{
    const Cycle passed = now - strokes->changed_at;
    const bool waits = strokes->waiting_count > 0 || (!strokes->held && strokes->changed_at > 0);
    return waits && passed < LEAST_CYCLES ? LEAST_CYCLES - passed : 0;
}

bool strokes_advance(Strokes *strokes, Cycle now)
{
    /* If time has gone backwards the difference is huge, and the wait is over. */
    if (now - strokes->changed_at < LEAST_CYCLES) {
        return false;
    }
    if (strokes->down ? strokes->held && strokes->waiting_count == 0
                      : strokes->waiting_count == 0) {
        return false;
    }
    strokes->down = !strokes->down;
    strokes->changed_at = now;
    if (strokes->down) {
        strokes->key = strokes->waiting[0];
        memmove(strokes->waiting, strokes->waiting + 1, --strokes->waiting_count * sizeof(KimKey));
    }
    return true;
}
