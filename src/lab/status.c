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

Status status_of_lab(Lab *lab)
{
    const Board *board = lab_board(lab);
    Status status = status_of(board);
    if (board == lab->board && status.kind == STATUS_AWAITS_TELETYPE &&
        board->ops->monitor->is_reading_paper_tape(board)) {
        const Teletype *teletype = bench_device(&lab->bench, &teletype_ops);
        const char *part = awaited_part(&teletype->printed);
        if (part) {
            text_format(status.text, sizeof status.text, "Waiting for the teletype: L awaits %s",
                        part);
        }
    }
    return status;
}
