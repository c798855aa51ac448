#include "instruments/teletype/uploader_filter.h"

#include "base/text.h"
#include "board/monitor.h"
#include "instruments/teletype/sender.h"

#define END_RECORD_START ";00"

/* The reply to a tape takes only 40 ms at 9600 Bd; a client's own pauses may be longer. */
#define SHORTEST_REPLY_S 0.1

enum { ASCII_XOFF = 0x13, END_RECORD_LENGTH = 11, REPLY_CHARACTERS = 32, XOFF_WITHIN_FRAMES = 4 };

void uploader_filter_note_output(UploaderFilter *filter, const Teletype *teletype, uint8_t byte,
                                 double now_s)
{
    if (filter->stage == UPLOAD_AWAITS_XOFF && (byte & ASCII_MASK) == ASCII_XOFF &&
        sender_backlog(teletype) == 0) {
        filter->stage = UPLOAD_SKIPS_LINE_END;
        filter->skips_until_s =
            now_s + MAX((double)(REPLY_CHARACTERS * FRAME_BITS) / teletype->baud, SHORTEST_REPLY_S);
    }
}

static bool completes_end_record(UploaderFilter *filter, char character)
{
    unsigned length = filter->end_record_length;
    bool fits = length < sizeof END_RECORD_START - 1 ? character == END_RECORD_START[length]
                                                     : text_hex_value(character) >= 0;
    length = fits ? length + 1 : character == END_RECORD_START[0];
    filter->end_record_length = length % END_RECORD_LENGTH;
    return length == END_RECORD_LENGTH;
}

static bool is_rubout(uint8_t byte)
{
    return (byte & ASCII_MASK) == ASCII_RUBOUT;
}

/* Whether the monitor has yet to finish the prompt for a RUBOUT. To a program it may be Backspace.
 */
static bool repeats_rubout(const Teletype *teletype, const Buffer *codes)
{
    const TeletypeSender *sender = &teletype->sender;
    bool unanswered = false;
    if (codes->size > 0) {
        unanswered = is_rubout(codes->bytes[codes->size - 1]);
    } else if (sender->keys.size > 0) {
        unanswered = is_rubout(sender->keys.bytes[sender->keys.size - 1]);
    } else if (ring_size(&sender->text) > 0) {
        unanswered = is_rubout(ring_at(&sender->text, sender->text.end - 1));
    } else {
        unanswered = is_rubout(sender->character) &&
                     sender->ready_detector.waited_at <=
                         MAX(sender->began_at, teletype->receiver.program_changed_at);
    }
    return unanswered && monitor_is_running(teletype->device.board);
}

static bool is_line_end(char character)
{
    return character == '\r' || character == '\n' || character == '\0' || character == ASCII_XOFF;
}

static bool reply_is_overdue(const Teletype *teletype)
{
    return sender_is_done(teletype) &&
           teletype->device.sim->clock.now - teletype->sender.began_at >
               teletype_half_bits(teletype, 2 * FRAME_BITS * XOFF_WITHIN_FRAMES);
}

void uploader_filter_take(UploaderFilter *filter, const Teletype *teletype, double now_s,
                          Buffer *codes)
{
    if ((filter->stage == UPLOAD_AWAITS_XOFF && reply_is_overdue(teletype)) ||
        (filter->stage == UPLOAD_SKIPS_LINE_END && now_s > filter->skips_until_s)) {
        filter->stage = UPLOAD_PASSES;
    }
    size_t taken = 0;
    while (taken < filter->input.size && filter->stage != UPLOAD_AWAITS_XOFF) {
        uint8_t byte = filter->input.bytes[taken++];
        char character = (char)(byte & ASCII_MASK);
        if ((filter->stage == UPLOAD_SKIPS_LINE_END && is_line_end(character)) ||
            (is_rubout(byte) && repeats_rubout(teletype, codes))) {
            continue;
        }
        buffer_append_byte(codes, byte);
        filter->stage =
            completes_end_record(filter, character) ? UPLOAD_AWAITS_XOFF : UPLOAD_PASSES;
    }
    if (taken > 0) {
        buffer_drop_front(&filter->input, taken);
    }
}
