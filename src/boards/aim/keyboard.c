#include "boards/aim/keyboard.h"

#include <string.h>

#include "base/text.h"

enum { REGISTER_MASK = 0x1F, PORT_SELECT = 0x07, PORT_B = 2, PA7 = 0x80 };

/* A wait for a key looks more often than the first, and lasts longer than the second, which is
 * also more than a monitor spends on a contact's bounce. */
enum { SCAN_GAP_CYCLES = 8000, STEADY_CYCLES = 15000, PATIENCE_CYCLES = 250000 };

const char *const aim_key_names[AIM_KEY_COUNT + 1] = {
    "RESET", "SHIFT", "RSHIFT", "CTRL", "PRINT", "SPACE", "RETURN", "LF", "ESC", "DEL", "F1", "F2",
    "F3",    "0",     "1",      "2",    "3",     "4",     "5",      "6",  "7",   "8",   "9",  "A",
    "B",     "C",     "D",      "E",    "F",     "G",     "H",      "I",  "J",   "K",   "L",  "M",
    "N",     "O",     "P",      "Q",    "R",     "S",     "T",      "U",  "V",   "W",   "X",  "Y",
    "Z",     ":",     ";",      ",",    "-",     ".",     "/",      NULL,
};

/* What each key types by itself; the first five type nothing. */
static const char plain[AIM_KEY_COUNT + 1] =
    "\1\2\3\4\5 \r\n\033\177[]^0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ:;,-./";

/* The same characters, by pin of port A and of port B. */
static const char matrix[8][9] = {
    " _.MBCZ_",  "_\nLJGDA_", "_\5PIYRW\033", "\r_-OUTEQ",
    "\4_:97531", "\2_08642^", "\3\177;KHFS]", "__/,NVX[",
};

typedef struct {
    uint8_t a, b;
} Pins;

static Pins pins_of(unsigned key)
{
    for (unsigned row = 0; row < COUNT_OF(matrix); row++) {
        const char *found = strchr(matrix[row], plain[key]);
        if (found) {
            return (Pins){(uint8_t)(1U << row), (uint8_t)(1U << (found - matrix[row]))};
        }
    }
    return (Pins){0};
}

/* A key joins its two pins, so a low on either pulls the other low. */
static Pins levels(const AimBoard *aim)
{
    const Pins driven = {mos6532_low_a(&aim->riot), mos6532_low_b(&aim->riot)};
    Pins low = driven;
    for (uint64_t left = aim->board.keys_down; left; left &= left - 1) {
        const Pins key = pins_of((unsigned)__builtin_ctzll(left));
        low.b |= driven.a & key.a ? key.b : 0;
        low.a |= driven.b & key.b ? key.a : 0;
    }
    return (Pins){(uint8_t)~low.a, (uint8_t)~low.b};
}

static void drive_interrupt(void *context)
{
    AimBoard *aim = context;
    Sim *sim = aim->board.sim;
    const Cycle from = mos6532_interrupt_cycle(&aim->riot);
    const bool is_low = from <= sim->clock.now;
    clock_schedule(&sim->clock, &aim->riot_times_out, is_low ? CYCLE_NEVER : from);
    signals_pull_low(&sim->signals, aim->riot_pin, is_low ? signal_bit(SIGNAL_IRQ) : 0);
}

void aim_riot_init(AimBoard *aim)
{
    Sim *sim = aim->board.sim;
    mos6532_init(&aim->riot);
    aim->riot_pin = signals_add_driver(&sim->signals, "riot");
    clock_add_event(&sim->clock, &aim->riot_times_out, "riot", drive_interrupt, aim);
}

void aim_riot_update(AimBoard *aim)
{
    mos6532_set_pa7(&aim->riot, levels(aim).a & PA7);
    drive_interrupt(aim);
}

uint8_t aim_riot_peek(const AimBoard *aim, uint16_t address)
{
    const Pins pins = levels(aim);
    return mos6532_peek(&aim->riot, address & REGISTER_MASK, pins.a, pins.b,
                        aim->board.sim->clock.now);
}

uint8_t aim_riot_read(AimBoard *aim, uint16_t address)
{
    const Cycle now = aim->board.sim->clock.now;
    const Pins pins = levels(aim);
    const uint8_t value = mos6532_read(&aim->riot, address & REGISTER_MASK, pins.a, pins.b, now);
    if ((address & PORT_SELECT) == PORT_B) {
        if (now - aim->board.activity.read_keys_at > SCAN_GAP_CYCLES) {
            aim->scans_keys_since = now;
        }
        aim->board.activity.read_keys_at = now;
    } else {
        drive_interrupt(aim);
    }
    return value;
}

void aim_riot_write(AimBoard *aim, uint16_t address, uint8_t value)
{
    mos6532_write(&aim->riot, address & REGISTER_MASK, value, aim->board.sim->clock.now);
    aim_riot_update(aim);
}

static bool find_key(char character, uint64_t modifiers, KeyStroke *stroke)
{
    const char *found = character ? strchr(&plain[AIM_KEY_SPACE], character) : NULL;
    if (found) {
        *stroke = (KeyStroke){(unsigned)(found - plain), modifiers};
    }
    return found != NULL;
}

static bool stroke_for(char character, KeyStroke *stroke)
{
    enum { SHIFT_FLIPS = 0x10, CTRL_CLEARS = 0x40 };
    const uint64_t shift = (uint64_t)1 << AIM_KEY_SHIFT;
    if (character == '\b') {
        return find_key('\177', 0, stroke);
    }
    if (character == '@') {
        return find_key('\n', shift, stroke);
    }
    if (find_key(text_upper(character), 0, stroke)) {
        return true;
    }
    if (character > ' ' && character < '@') {
        return find_key((char)(character ^ SHIFT_FLIPS), shift, stroke);
    }
    return character > 0 && character < ' ' &&
           find_key((char)(character | CTRL_CLEARS), (uint64_t)1 << AIM_KEY_CTRL, stroke);
}

/* No key is seen while a line prints. A program that only glances at the keys, or never does, gets
 * its key once it has been otherwise idle for a moment. */
static bool would_see_key(const Board *board, Cycle waiting_since)
{
    const AimBoard *aim = (const AimBoard *)board;
    const Cycle now = board->sim->clock.now;
    const Cycle read_at = board->activity.read_keys_at;
    if (now - read_at <= SCAN_GAP_CYCLES && read_at >= aim->scans_keys_since + STEADY_CYCLES) {
        return true;
    }
    return !aim->printer.runs && now >= MAX(waiting_since, aim->was_busy_at) + PATIENCE_CYCLES;
}

static bool is_ready(const Board *board, unsigned key, Cycle waiting_since)
{
    return key == AIM_KEY_RESET || key == AIM_KEY_ESC || would_see_key(board, waiting_since);
}

/* ESC is meant to interrupt, so it goes down at once and stays until it has been seen. */
static bool is_unseen(const Board *board, unsigned key, Cycle pressed_at)
{
    return key == AIM_KEY_ESC && !would_see_key(board, pressed_at);
}

const KeyboardOps aim_keyboard = {stroke_for, is_ready, is_unseen};
