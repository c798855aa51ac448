#include "boards/aim/status.h"

#include "base/text.h"
#include "board/chip_view.h"
#include "board/memory.h"
#include "board/status.h"
#include "boards/aim/monitor.h"
#include "boards/aim/vias.h"

/* A polling loop comes round far more often than this. One bit at 110 Bd is shorter than the
 * time for which a port must rest. */
enum { POLL_CYCLES = 10000, REST_CYCLES = 20000 };

static Status running(const Board *board, const char *remark)
{
    Status status = {.kind = STATUS_RUNNING};
    text_format(status.text, sizeof status.text, "Running at %04X%s", board->cpu.pc, remark);
    return status;
}

Status aim_status(const Board *board)
{
    const AimBoard *aim = (const AimBoard *)board;
    const Activity *activity = &board->activity;
    if (board->in_reset) {
        return status_saying(STATUS_IN_RESET, "Held in reset; let go of RESET");
    }
    if (board->cpu.jammed) {
        Status status = {.kind = STATUS_JAMMED};
        text_format(status.text, sizeof status.text, "Jammed at %04X by opcode %02X; press RESET",
                    board->cpu.pc, board_peek(board, board->cpu.pc));
        return status;
    }
    if (aim->printer.runs) {
        return running(board, ", printing");
    }
    if (status_is_recent(board, activity->read_tape_at, POLL_CYCLES) &&
        (!board->tty_jumper || aim_input_is_tape(board))) {
        const bool hears = event_is_scheduled(&aim->tape_falls_silent);
        return status_saying(STATUS_AWAITS_TAPE, hears ? "Reading the tape" : "Waiting for tape");
    }
    if (status_is_recent(board, activity->read_keys_at, POLL_CYCLES)) {
        return status_saying(STATUS_AWAITS_KEY, "Waiting for a key");
    }
    if (status_is_recent(board, aim->was_busy_at, REST_CYCLES)) {
        return running(board, aim_writes_tape(aim) ? ", writing a tape" : ", printing");
    }
    if (status_is_recent(board, activity->read_serial_at, POLL_CYCLES)) {
        return status_saying(STATUS_AWAITS_TELETYPE, "Waiting for the teletype");
    }
    Status status = running(board, "");
    status.kind = STATUS_DISPLAY_LIT; /* It holds its characters by itself. */
    return status;
}

size_t aim_view_chips(const Board *board, ChipView chips[BOARD_MAX_CHIPS])
{
    const AimBoard *aim = (const AimBoard *)board;
    chips[0] = chip_view_6522(board, &aim->user.chip.core, AIM_USER_VIA);
    chips[1] = chip_view_6530(board, &aim->riot.core, AIM_RIOT);
    chips[2] = chip_view_6522(board, &aim->system.chip.core, AIM_SYSTEM_VIA);
    return 3;
}
