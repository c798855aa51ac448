#include "lab/status.h"

#include "base/text.h"
#include "kim/memory.h"

/* A polling loop comes round far more often than this. One bit at 110 Bd is shorter than the
 * time for which a port must rest. */
enum { POLL_CYCLES = 10000, REST_CYCLES = 20000, LIT_CYCLES = 100000 };

enum { TAPE_PIN = 0x80 };

static StatusKind status_kind(const KimBoard *board)
{
    const KimActivity *activity = &board->activity;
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
    if (now - activity->read_serial_at < POLL_CYCLES) {
        return port_rests || board->tty_jumper ? STATUS_AWAITS_TELETYPE : STATUS_AWAITS_KEY;
    }
    return port_rests && now - activity->read_tape_at < POLL_CYCLES ? STATUS_AWAITS_TAPE
                                                                    : STATUS_RUNNING;
}

static bool hears_a_tone(const KimBoard *board)
{
    return board->pll.half_wave_began_at > 0 &&
           (double)board->sim->clock.now - board->pll.half_wave_began_at < POLL_CYCLES;
}

/* With the display dark, the system port is written only for the tape or the teletype. */
static const char *output_under_way(const KimBoard *board)
{
    if (board->sim->clock.now - board->activity.wrote_port_at > REST_CYCLES) {
        return "";
    }
    if (board->system.b.direction & TAPE_PIN) {
        return ", writing a tape";
    }
    return board->tty_jumper ? ", printing" : "";
}

Status status_of(const KimBoard *board)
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
                    kim_peek(board, pc));
        break;
    case STATUS_UNSET_VECTOR:
        text_format(text, sizeof status.text, "Went through the unset vector at %04X; press RS",
                    board->activity.unset_vector);
        break;
    case STATUS_AWAITS_TELETYPE:
        text_copy(text, sizeof status.text, "Waiting for the teletype");
        break;
    case STATUS_AWAITS_KEY:
        text_copy(text, sizeof status.text, "Waiting for a key");
        break;
    case STATUS_AWAITS_TAPE:
        text_copy(text, sizeof status.text,
                  hears_a_tone(board) ? "Reading the tape" : "Waiting for tape");
        break;
    case STATUS_DISPLAY_LIT:
    case STATUS_RUNNING:
        text_format(text, sizeof status.text, "Running at %04X%s", pc,
                    status.kind == STATUS_RUNNING ? output_under_way(board) : "");
        break;
    }
    return status;
}
