#include "boards/kim/status.h"

#include "base/text.h"
#include "board/memory.h"
#include "board/monitor.h"

/* A polling loop comes round far more often than this. One bit at 110 Bd is shorter than the
 * time for which a port must rest. */
enum { POLL_CYCLES = 10000, REST_CYCLES = 20000, LIT_CYCLES = 100000 };

enum { TAPE_PIN = 0x80 };

#define DECIMAL_REMARK ", but the decimal flag is set; clear 00F1"

enum { ENTRY_GETCH = 0x1E5A, ENTRY_GETBYT = 0x1F9D };

/* The monitor tests the jumper too, but it also scans the keys. */
static bool lacks_jumper(const Board *board)
{
    const Activity *activity = &board->activity;
    Cycle now = board->sim->clock.now;
    return !board->tty_jumper && activity->used_teletype_at > activity->redirected_at &&
           now - activity->used_teletype_at < LIT_CYCLES &&
           now - activity->read_keys_at > LIT_CYCLES;
}

/* A game that looks at the keys once in each tick of a timer goes on whether one is down or not. */
static bool keeps_time(const Board *board)
{
    const KimBoard *kim = (const KimBoard *)board;
    const Cycle due = MAX(kim->user.timeout_cycle, kim->system.timeout_cycle);
    return due + POLL_CYCLES > board->sim->clock.now;
}

static StatusKind status_kind(const Board *board)
{
    const Activity *activity = &board->activity;
    Cycle now = board->sim->clock.now;
    if (board->in_reset) {
        return STATUS_IN_RESET;
    }
    if (board->cpu.jammed) {
        return STATUS_JAMMED;
    }
    if (activity->unset_vector) {
        return STATUS_UNSET_VECTOR;
    }
    if (board->leds.segments || (board->leds.last_lit && now - board->leds.last_lit < LIT_CYCLES)) {
        return STATUS_DISPLAY_LIT;
    }
    bool port_rests = now - activity->wrote_port_at > REST_CYCLES;
    if (!port_rests && lacks_jumper(board)) {
        return STATUS_NEEDS_JUMPER;
    }
    if (now - activity->read_serial_at < POLL_CYCLES) {
        if (port_rests || board->tty_jumper) {
            return STATUS_AWAITS_TELETYPE;
        }
        return keeps_time(board) ? STATUS_RUNNING : STATUS_AWAITS_KEY;
    }
    return port_rests && now - activity->read_tape_at < POLL_CYCLES ? STATUS_AWAITS_TAPE
                                                                    : STATUS_RUNNING;
}

static bool hears_a_tone(const Board *board)
{
    const KimPll *pll = &((const KimBoard *)board)->pll;
    return pll->half_wave_began_at > 0 &&
           (double)board->sim->clock.now - pll->half_wave_began_at < POLL_CYCLES;
}

/* With the display dark, the system port is written only for the tape or the teletype. */
static const char *output_under_way(const Board *board)
{
    if (board->sim->clock.now - board->activity.wrote_port_at > REST_CYCLES) {
        return "";
    }
    if (((const KimBoard *)board)->system.b.direction & TAPE_PIN) {
        return ", writing a tape";
    }
    return board->tty_jumper ? ", printing" : "";
}

static bool is_decimal(const Board *board)
{
    return board->cpu.p & MOS6502_FLAG_D;
}

/* A program with a receiver of its own works with the jumper open; GETCH does not. */
static bool has_called_getch(const Board *board)
{
    return board->watch.told.entries[ENTRY_GETCH] || board->watch.told.entries[ENTRY_GETBYT];
}

/* The decimal flag shortens the bit time of the original ROM, but not of ours. */
static const char *teletype_obstacle(const Board *board)
{
    if (lacks_jumper(board) && has_called_getch(board)) {
        return ", but the jumper is open";
    }
    return is_decimal(board) && !monitor_is_ours(board) ? DECIMAL_REMARK : "";
}

Status kim_status(const Board *board)
{
    Status status = {.kind = status_kind(board)};
    char *text = status.text;
    uint16_t pc = board->cpu.pc;
    switch (status.kind) {
    case STATUS_IN_RESET:
        text_copy(text, sizeof status.text, "Held in reset; let go of RS");
        break;
    case STATUS_JAMMED:
        text_format(text, sizeof status.text, "Jammed at %04X by opcode %02X; press RS", pc,
                    board_peek(board, pc));
        break;
    case STATUS_UNSET_VECTOR:
        text_format(text, sizeof status.text, "Went through the unset vector at %04X; press RS",
                    board->activity.unset_vector);
        break;
    case STATUS_AWAITS_TELETYPE:
        text_format(text, sizeof status.text, "Waiting for the teletype%s",
                    teletype_obstacle(board));
        break;
    case STATUS_NEEDS_JUMPER:
        text_copy(text, sizeof status.text, "Uses the teletype, but the jumper is open");
        break;
    case STATUS_AWAITS_KEY:
        text_copy(text, sizeof status.text, "Waiting for a key");
        break;
    case STATUS_AWAITS_TAPE:
        text_format(text, sizeof status.text, "%s%s",
                    hears_a_tone(board) ? "Reading the tape" : "Waiting for tape",
                    is_decimal(board) ? DECIMAL_REMARK : "");
        break;
    case STATUS_DISPLAY_LIT:
    case STATUS_RUNNING:
        text_format(text, sizeof status.text, "Running at %04X%s", pc,
                    board_is_waiting(board)         ? ", waiting for an interrupt"
                    : status.kind == STATUS_RUNNING ? output_under_way(board)
                                                    : "");
        break;
    }
    return status;
}
