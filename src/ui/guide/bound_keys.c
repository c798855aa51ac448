#include "ui/guide/bound_keys.h"

#include <string.h>

#include "base/parse.h"

/* A host delivers a quick tap's two events together. This long down, and then up, is enough for a
 * program that debounces its keys, and too short to be felt. */
#define LEAST_CYCLES (25 * CYCLES_PER_MS)

/* More would go on acting long after the player has stopped, as after a pause. */
enum { MOST_STROKES_WAITING = 2 };

static SDL_Keycode keycode_of(unsigned host_key)
{
    static const SDL_Keycode named[HOST_KEY_A] = {
        [HOST_KEY_LEFT] = SDLK_LEFT,
        [HOST_KEY_RIGHT] = SDLK_RIGHT,
        [HOST_KEY_UP] = SDLK_UP,
        [HOST_KEY_DOWN] = SDLK_DOWN,
        [HOST_KEY_SPACE] = SDLK_SPACE,
        [HOST_KEY_ENTER] = SDLK_RETURN,
        [HOST_KEY_BACKSPACE] = SDLK_BACKSPACE,
    };
    return host_key < HOST_KEY_A ? named[host_key] : host_key_names[host_key][0];
}

static uint64_t bit(unsigned index)
{
    return (uint64_t)1 << index;
}

static size_t key_count(const char *const *names)
{
    size_t count = 0;
    while (names[count]) {
        count++;
    }
    return count;
}

static void advance(BoundKeys *bound, Shell *shell, unsigned index)
{
    Lab *lab = shell_lab(shell);
    const char *const *names = lab_board(lab)->ops->keys;
    BoundKey *key = &bound->keys[index];
    const bool changes = key->strokes_waiting > 0 || (key->down && !key->holders);
    /* Letting go of an old key would change the past, and discard the future. */
    const bool must_wait = lab->sim.replaying && key->strokes_waiting == 0;
    /* If time has gone backwards the difference is huge, and the wait is over. */
    if (!changes || must_wait || lab_now(lab) - key->changed_at < LEAST_CYCLES) {
        return;
    }
    key->down = !key->down;
    key->changed_at = lab_now(lab);
    key->strokes_waiting -= key->down;
    if (!key->down && key->strokes_waiting == 0) {
        bound->busy &= ~bit(index);
    }
    if (index < key_count(names)) {
        shell_command(shell, "%s %s", key->down ? "hold" : "release", names[index]);
    }
}

void bound_keys_tick(BoundKeys *bound, Shell *shell)
{
    for (uint64_t busy = bound->busy; busy; busy &= busy - 1) {
        advance(bound, shell, (unsigned)__builtin_ctzll(busy));
    }
}

static void let_go(BoundKeys *bound, const Input *input)
{
    for (unsigned host_key = 0; host_key < HOST_KEY_COUNT; host_key++) {
        if (input->kind == INPUT_BLUR || keycode_of(host_key) == input->key) {
            for (size_t i = 0; i < BOUND_KEYS_LIMIT; i++) {
                bound->keys[i].holders &= ~bit(host_key);
            }
        }
    }
}

static void press(BoundKeys *bound, Shell *shell, const Binding *binding)
{
    unsigned index = 0;
    Error error;
    if (parse_choice(binding->key, lab_board(shell_lab(shell))->ops->keys, &index, &error) &&
        index < BOUND_KEYS_LIMIT) {
        BoundKey *key = &bound->keys[index];
        key->strokes_waiting += !key->holders && key->strokes_waiting < MOST_STROKES_WAITING;
        key->holders |= bit(binding->host_key);
        bound->busy |= bit(index);
    }
}

/* The text that a bound key types is taken too, or the keypad would get its usual key as well. */
static void take(BoundKeys *bound, Shell *shell, const Binding *binding)
{
    Ui *ui = shell_ui(shell);
    const Input input = ui->input;
    if (input.key != keycode_of(binding->host_key) || input.on_numeric_pad) {
        return;
    }
    if (!ui_take_key(ui, input.key, input.modifiers & INPUT_SHIFT)) {
        ui_take_text(ui);
    } else if (!input.repeated) {
        press(bound, shell, binding);
    }
}

/* A card that comes with bound keys is meant to be played at once. */
static void offer_keyboard(BoundKeys *bound, Shell *shell, const Guide *guide)
{
    const uint64_t offer =
        guide->bindings.count > 0 ? damage_hash(1, guide->title, strlen(guide->title)) : 0;
    if (offer && offer != bound->offer) {
        shell_offer_keyboard(shell, KEYBOARD_KEYPAD);
    }
    bound->offer = offer;
}

void bound_keys_follow_input(BoundKeys *bound, Shell *shell)
{
    const Guide *guide = &shell_lab(shell)->guide;
    const Input *input = &shell_ui(shell)->input;
    offer_keyboard(bound, shell, guide);
    if (input->kind == INPUT_BLUR || input->kind == INPUT_KEY_UP) {
        let_go(bound, input);
    }
    for (size_t i = 0; shell_keyboard(shell) == KEYBOARD_KEYPAD && i < guide->bindings.count; i++) {
        take(bound, shell, &guide->bindings.items[i]);
    }
    bound_keys_tick(bound, shell);
}
