#include "ui/circuit/typist.h"

#include <string.h>

#include "board/monitor_ops.h"
#include "lab/pace.h"
#include "ui/circuit/look.h"

void typist_press(Typist *typist, Shell *shell, unsigned key)
{
    const ConsoleLook *console = look_shown(shell)->console;
    const uint64_t bit = (uint64_t)1 << key;
    if (console->modifiers & bit) {
        typist->latched ^= bit;
        return;
    }
    if (console->urgent & bit) {
        typist->waiting_count = 0;
    }
    if (typist->phase == TYPIST_WAITS && typist->waiting_count == 0) {
        typist->since = board_shown(shell)->sim->clock.now;
    }
    if (typist->waiting_count < TYPIST_MOST_WAITING) {
        typist->waiting[typist->waiting_count++] = (KeyStroke){key, typist->latched};
    }
    typist->latched = 0;
    typist->is_held = true;
}

static void set_keys(Shell *shell, const char *command, uint64_t keys)
{
    const BoardOps *ops = board_shown(shell)->ops;
    for (; keys; keys &= keys - 1) {
        shell_command(shell, "%s %s", command,
                      shell_quoted(shell, ops->keys[__builtin_ctzll(keys)]));
    }
}

static bool phase_is_over(const Typist *typist, const Board *board, Cycle elapsed)
{
    const KeyboardOps *keyboard = board->ops->monitor->keyboard;
    switch (typist->phase) {
    case TYPIST_WAITS:
        return typist->waiting_count > 0 &&
               keyboard->is_ready(board, typist->waiting[0].key, typist->since);
    case TYPIST_SHIFTS:
        return !typist->stroke.modifiers || elapsed >= MODIFIER_LEAD_CYCLES;
    case TYPIST_PRESSES:
        return elapsed >= board->ops->key_down_cycles &&
               (!typist->is_held || typist->waiting_count > 0) &&
               !(keyboard->is_unseen &&
                 keyboard->is_unseen(board, typist->stroke.key, typist->since));
    default:
        return elapsed >= board->ops->key_up_cycles;
    }
}

void typist_update(Typist *typist, Shell *shell)
{
    const Lab *lab = shell_lab(shell);
    const Board *board = board_shown(shell);
    const Cycle now = board->sim->clock.now;
    /* Letting go of an old key would change the past, and discard the future. */
    if (lab->sim.replaying && typist->waiting_count == 0) {
        return;
    }
    typist->since = MIN(typist->since, now);
    while (phase_is_over(typist, board, now - typist->since)) {
        typist->phase = typist->phase == TYPIST_RESTS ? TYPIST_WAITS : typist->phase + 1;
        typist->since = now;
        if (typist->phase == TYPIST_SHIFTS) {
            typist->stroke = typist->waiting[0];
            memmove(typist->waiting, typist->waiting + 1,
                    --typist->waiting_count * sizeof typist->waiting[0]);
            set_keys(shell, "hold", typist->stroke.modifiers);
        } else if (typist->phase == TYPIST_PRESSES) {
            set_keys(shell, "hold", (uint64_t)1 << typist->stroke.key);
        } else if (typist->phase == TYPIST_RESTS) {
            set_keys(shell, "release",
                     typist->stroke.modifiers | (uint64_t)1 << typist->stroke.key);
        }
    }
    /* In slow motion a stroke would take hours. */
    const bool is_typing = typist->phase != TYPIST_WAITS || typist->waiting_count > 0;
    if (is_typing && !typist->is_held && !lab->paused && speed_is_slow(lab_pace(lab)) &&
        !shell_is_busy(shell)) {
        shell_command(shell, "hurry %uus", (unsigned)board->ops->key_down_cycles);
    }
}
