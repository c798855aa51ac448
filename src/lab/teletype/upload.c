#include "lab/teletype/upload.h"

#include "base/text.h"
#include "bench/terminal/sender.h"
#include "lab/machine.h"

#define END_RECORD_START ";00"

/* The reply to a tape takes only 40 ms at 9600 Bd; a client's own pauses may be longer. */
#define SHORTEST_REPLY_S 0.1

enum { ASCII_XOFF = 0x13, END_RECORD_LENGTH = 11, REPLY_CHARACTERS = 32, XOFF_WITHIN_FRAMES = 4 };

void upload_note_output(Upload *upload, const Terminal *terminal, uint8_t byte, double now_s)
{
    if (upload->stage == UPLOAD_AWAITS_XOFF && (byte & ASCII_MASK) == ASCII_XOFF &&
        sender_backlog(terminal) == 0) {
        upload->stage = UPLOAD_SKIPS_LINE_END;
        upload->skips_until_s =
            now_s + MAX((double)(REPLY_CHARACTERS * FRAME_BITS) / terminal->baud, SHORTEST_REPLY_S);
    }
}

static bool completes_end_record(Upload *upload, char character)
{
    unsigned length = upload->end_record_length;
    bool fits = length < sizeof END_RECORD_START - 1 ? character == END_RECORD_START[length]
                                                     : text_hex_value(character) >= 0;
    length = fits ? length + 1 : character == END_RECORD_START[0];
    upload->end_record_length = length % END_RECORD_LENGTH;
    return length == END_RECORD_LENGTH;
}

static bool is_rubout(uint8_t byte)
{
    return (byte & ASCII_MASK) == ASCII_RUBOUT;
}

/* Whether the monitor has yet to finish the prompt for a RUBOUT. To a program it may be Backspace.
 */
static bool repeats_rubout(const Terminal *terminal, const Buffer *codes)
{
    const TerminalSender *sender = &terminal->sender;
    bool unanswered = false;
    if (codes->size > 0) {
        unanswered = is_rubout(codes->bytes[codes->size - 1]);
    } else if (sender->keys.size > 0) {
        unanswered = is_rubout(sender->keys.bytes[sender->keys.size - 1]);
    } else if (ring_size(&sender->text) > 0) {
        unanswered = is_rubout(ring_at(&sender->text, sender->text.end - 1));
    } else {
        unanswered = is_rubout(sender->character) &&
                     sender->listening.waited_at <=
                         MAX(sender->began_at, terminal->receiver.program_changed_at);
    }
    return unanswered && machine_is_in_monitor(terminal->device.board);
}

static bool is_line_end(char character)
{
    return character == '\r' || character == '\n' || character == '\0' || character == ASCII_XOFF;
}

static bool reply_is_overdue(const Terminal *terminal)
{
    return sender_is_done(terminal) &&
           terminal->device.sim->clock.now - terminal->sender.began_at >
               terminal_half_bits(terminal, 2 * FRAME_BITS * XOFF_WITHIN_FRAMES);
}

void upload_take(Upload *upload, const Terminal *terminal, double now_s, Buffer *codes)
{
    if ((upload->stage == UPLOAD_AWAITS_XOFF && reply_is_overdue(terminal)) ||
        (upload->stage == UPLOAD_SKIPS_LINE_END && now_s > upload->skips_until_s)) {
        upload->stage = UPLOAD_PASSES;
    }
    size_t taken = 0;
    while (taken < upload->input.size && upload->stage != UPLOAD_AWAITS_XOFF) {
        uint8_t byte = upload->input.bytes[taken++];
        char character = (char)(byte & ASCII_MASK);
        if ((upload->stage == UPLOAD_SKIPS_LINE_END && is_line_end(character)) ||
            (is_rubout(byte) && repeats_rubout(terminal, codes))) {
            continue;
        }
        buffer_append_byte(codes, byte);
        upload->stage =
            completes_end_record(upload, character) ? UPLOAD_AWAITS_XOFF : UPLOAD_PASSES;
    }
    if (taken > 0) {
        buffer_drop_front(&upload->input, taken);
    }
}
