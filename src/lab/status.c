#include "lab/status.h"

#include "base/text.h"
#include "board/monitor.h"
#include "instruments/teletype/teletype.h"

/* After its semicolon, a paper-tape record has a count, an address and a sum besides its data. */
enum { RECORD_FRAME_DIGITS = 10, LONGEST_RECORD_DIGITS = RECORD_FRAME_DIGITS + 2 * 255 };

/* What L lacks, going by the echo of the tape. NULL if no record has begun. */
static const char *awaited_part(const Ring *printed)
{
    size_t digits = 0;
    for (; digits < MIN(ring_size(printed), LONGEST_RECORD_DIGITS); digits++) {
        if ((ring_at(printed, printed->end - 1 - digits) & ASCII_MASK) == ';') {
            break;
        }
    }
    if (digits == MIN(ring_size(printed), LONGEST_RECORD_DIGITS)) {
        return NULL;
    }
    if (digits < 2) {
        return "the rest of a record";
    }
    int high = text_hex_value(ring_at(printed, printed->end - digits) & ASCII_MASK);
    int low = text_hex_value(ring_at(printed, printed->end - digits + 1) & ASCII_MASK);
    size_t data_digits = 2 * (size_t)(MAX(high, 0) * 16 + MAX(low, 0));
    if (digits < RECORD_FRAME_DIGITS + data_digits) {
        return data_digits ? "the rest of a record" : "the rest of an end record";
    }
    return data_digits ? "another record or an end record" : NULL;
}

/* The time that a program may spend on a character, besides receiving it. */
#define BUSY_CYCLES (20 * CYCLES_PER_MS)

/* The board sees only that the serial input is read, or that a digit is lit. The teletype can tell
 * a loop that waits for a key from an interpreter that glances at the line for a break. */
static void tell_waiting_from_running(const Board *board, const Teletype *teletype, Status *status)
{
    const Cycle now = board->sim->clock.now;
    const Cycle waited_at = teletype->sender.ready_detector.waited_at;
    const bool waits = waited_at > board->activity.redirected_at &&
                       now - waited_at <= BUSY_CYCLES + FRAME_BITS * teletype->bit_cycles;
    if (status->kind == STATUS_AWAITS_TELETYPE && !waits && board->tty_jumper) {
        const bool prints = now - teletype->receiver.program_changed_at < BUSY_CYCLES;
        status->kind = STATUS_RUNNING;
        text_format(status->text, sizeof status->text, "Running at %04X%s", board->cpu.pc,
                    prints ? ", printing" : "");
    } else if (status->kind == STATUS_DISPLAY_LIT && waits && board->tty_jumper) {
        text_copy(status->text, sizeof status->text, "Waiting for the teletype");
    }
}

Status status_of_lab(Lab *lab)
{
    const Board *board = lab_board(lab);
    Status status = status_of(board);
    if (board != lab->board) {
        return status;
    }
    const Teletype *teletype = bench_device(&lab->bench, &teletype_ops);
    tell_waiting_from_running(board, teletype, &status);
    if (status.kind == STATUS_AWAITS_TELETYPE &&
        board->ops->monitor->is_reading_paper_tape(board)) {
        const char *part = awaited_part(&teletype->printed);
        if (part) {
            text_format(status.text, sizeof status.text, "Waiting for the teletype: L awaits %s",
                        part);
        }
    }
    return status;
}
