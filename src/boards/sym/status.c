#include "boards/sym/status.h"

#include "base/text.h"
#include "board/chip_view.h"
#include "board/memory.h"
#include "board/status.h"
#include "boards/sym/vias.h"

/* A polling loop comes round far more often than this. One bit at 110 Bd is shorter than the
 * time for which a port must rest. */
enum { POLL_CYCLES = 10000, REST_CYCLES = 20000, LIT_CYCLES = 100000 };

static Status running(const Board *board, StatusKind kind, const char *remark)
{
    Status status = {.kind = kind};
    text_format(status.text, sizeof status.text, "Running at %04X%s", board->cpu.pc, remark);
    return status;
}

Status sym_status(const Board *board)
{
    const SymBoard *sym = (const SymBoard *)board;
    const Activity *activity = &board->activity;
    if (board->in_reset) {
        return status_saying(STATUS_IN_RESET, "Held in reset; let go of RST");
    }
    if (board->cpu.jammed) {
        Status status = {.kind = STATUS_JAMMED};
        text_format(status.text, sizeof status.text, "Jammed at %04X by opcode %02X; press RST",
                    board->cpu.pc, board_peek(board, board->cpu.pc));
        return status;
    }
    /* A loader may leave a digit lit while it searches. */
    if (status_is_recent(board, activity->read_tape_at, POLL_CYCLES)) {
        const bool hears = event_is_scheduled(&sym->tape_falls_silent);
        return status_saying(STATUS_AWAITS_TAPE, hears ? "Reading the tape" : "Waiting for tape");
    }
    if (board->leds.segments || status_is_recent(board, board->leds.last_lit, LIT_CYCLES)) {
        return running(board, STATUS_DISPLAY_LIT, "");
    }
    const bool reads_line = status_is_recent(board, activity->read_serial_at, POLL_CYCLES);
    if (status_is_recent(board, activity->read_keys_at, POLL_CYCLES)) {
        return status_saying(STATUS_AWAITS_KEY, reads_line
                                                    ? "Waiting for any key, or for the teletype"
                                                    : "Waiting for a key");
    }
    const bool port_rests = !status_is_recent(board, activity->wrote_port_at, REST_CYCLES);
    if (reads_line && (port_rests || board->tty_jumper)) {
        return status_saying(STATUS_AWAITS_TELETYPE, "Waiting for the teletype");
    }
    if (!port_rests && sym_motor_runs(sym)) {
        return running(board, STATUS_RUNNING, ", writing a tape");
    }
    return running(board, STATUS_RUNNING, !port_rests && board->tty_jumper ? ", printing" : "");
}

size_t sym_view_chips(const Board *board, ChipView chips[BOARD_MAX_CHIPS])
{
    const SymBoard *sym = (const SymBoard *)board;
    chips[0] = chip_view_6522(board, &sym->vias[SYM_USER_VIA].chip.core, SYM_VIA_1);
    chips[1] = chip_view_6530(board, &sym->riot.core, SYM_RIOT);
    chips[2] = chip_view_6522(board, &sym->vias[SYM_SPARE_VIA].chip.core, SYM_VIA_2);
    chips[3] = chip_view_6522(board, &sym->vias[SYM_PROTECTING_VIA].chip.core, SYM_VIA_3);
    return 4;
}
