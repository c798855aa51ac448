#include "instruments/teletype/commands/typing.h"

#include "board/monitor_ops.h"
#include "board/status.h"
#include "instruments/teletype/keyboard.h"
#include "lab/status.h"
#include "script/wait.h"

/* At 110 Bd the RUBOUT and the prompt take 2.9 s. */
#define HANDSHAKE_LIMIT_CYCLES (20 * CYCLES_PER_SECOND)

/* For the program to deal with the last character, which at 9600 Bd outlasts the stop bits. */
enum { SETTLE_CYCLES = 500 };

/* A program that prints is alive, and is waited for this many times longer. */
enum { PRINTING_PATIENCE_FACTOR = 10 };

static bool is_awaited(void *context)
{
    return sender_is_awaited(context);
}

bool typing_shake_hands(const Call *call)
{
    Lab *lab = call->lab;
    Teletype *teletype = lab_teletype(lab);
    lab->board->tty_jumper = true;
    sender_cancel(teletype);
    sender_shake_hands(teletype);
    WaitEnd end = lab_wait_until(lab, (WaitCondition){is_awaited, teletype, false},
                                 HANDSHAKE_LIMIT_CYCLES, call->error);
    if (end == WAIT_TIMED_OUT) {
        return CALL_FAIL(call, "the ROM did not answer the teletype at %u Bd. %s", teletype->baud,
                         status_of(lab->board).text);
    }
    return end == WAIT_DONE;
}

bool typing_is_stuck(TypingWatch *watch, const Lab *lab)
{
    const Teletype *teletype = lab_teletype(lab);
    Cycle now = lab_now(lab);
    size_t backlog = sender_backlog(teletype);
    if (backlog != watch->backlog || backlog == 0 || now < teletype->sender.free_at ||
        now < watch->moved_at) {
        *watch = (TypingWatch){backlog, now};
    }
    Cycle patience = teletype_setting(teletype, TELETYPE_PATIENCE).cycles;
    return now - MAX(watch->moved_at, teletype->receiver.program_changed_at) > patience ||
           now - watch->moved_at > patience * PRINTING_PATIENCE_FACTOR;
}

static const char *advice(const Lab *lab)
{
    const bool has_jumper = !lab->board->ops->monitor->chooses_console_at_reset;
    if (!lab->board->tty_jumper) {
        return has_jumper ? "the jumper is open, so close it with 'tty on' first"
                          : "the teletype is off, so choose it with 'tty on' first";
    }
    if (lab_now(lab) - lab_teletype(lab)->sender.ready_detector.looked_at < CYCLES_PER_SECOND) {
        return "it only glances at the line: interrupt it with 'key', or 'set teletype pace=eager'";
    }
    return has_jumper ? "stop it with ST or RS, or wait longer with 'set teletype patience=TIME'"
                      : "reset the board, or wait longer with 'set teletype patience=TIME'";
}

void typing_explain_stuck(Lab *lab, Error *error)
{
    size_t backlog = sender_backlog(lab_teletype(lab));
    error_format(error, "nothing listens to the teletype, and %zu character%s not sent. %s; %s",
                 backlog, backlog == 1 ? " was" : "s were", status_of_lab(lab).text, advice(lab));
}

bool typing_needs_jumper(const Lab *lab)
{
    return !lab->board->tty_jumper && !sender_is_awaited(lab_teletype(lab));
}

typedef struct {
    Lab *lab;
    const Teletype *teletype;
    const Progress *progress;
    uint64_t first, end; /* Positions in the sender's text. */
    TypingWatch watch;
    bool stuck, cancelled;
    uint64_t reported;
} Sending;

static bool has_ended(void *context)
{
    Sending *sending = context;
    const TeletypeSender *sender = &sending->teletype->sender;
    if (sender->text.start >= sending->end) {
        return sender->text.start > sending->end ||
               lab_now(sending->lab) >= sender->began_at + SETTLE_CYCLES +
                                            teletype_half_bits(sending->teletype, 2 * FRAME_BITS);
    }
    if (sender->text.start != sending->reported) {
        sending->reported = sender->text.start;
        sending->cancelled =
            !progress_report(sending->progress, (double)(sender->text.start - sending->first) /
                                                    (double)(sending->end - sending->first));
    }
    sending->stuck = typing_is_stuck(&sending->watch, sending->lab);
    return sending->stuck || sending->cancelled;
}

bool typing_send(const Call *call, const void *bytes, size_t size, const char *title)
{
    Lab *lab = call->lab;
    Teletype *teletype = lab_teletype(lab);
    if (!sender_add_text(teletype, bytes, size, call->error)) {
        call_blame(call);
        return false;
    }
    const Ring *text = &teletype->sender.text;
    Sending sending = {lab, teletype, title ? lab_progress(lab, title) : NULL, text->start,
                       .end = text->end};
    uint64_t dropped_before = teletype->sender.dropped;
    WaitEnd end =
        lab_wait_until(lab, (WaitCondition){has_ended, &sending, false}, CYCLE_NEVER, call->error);
    if (lab->cut_short) {
        return false; /* The rest is typed when the machine goes on. */
    }
    uint64_t dropped = teletype->sender.dropped - dropped_before;
    if (sending.stuck) {
        typing_explain_stuck(lab, call->error);
        call_blame(call);
    } else if (end != WAIT_DONE || sending.cancelled) {
        error_format(call->error, "cancelled");
    } else {
        return dropped == 0 ||
               CALL_FAIL(call, "a reset stopped it, with %zu characters not sent", (size_t)dropped);
    }
    sender_cancel(teletype);
    return false;
}

bool typing_paste(const Call *call, const HostFile *file)
{
    const char *path = file->name;
    Buffer text = {0};
    Buffer codes = {0};
    bool ok = host_file_read(file, TELETYPE_MAX_TEXT_BYTES, &text, call->error) &&
              keyboard_convert_text(lab_teletype(call->lab), path, &text, &codes, call->error);
    if (ok && keyboard_is_small_hex(lab_teletype(call->lab), buffer_text(&codes))) {
        lab_notify(call->lab, NOTICE_WARNING,
                   "%s: the monitor ignores hex in small letters; 'set teletype uppercase=all' "
                   "makes capitals of them",
                   path);
    }
    ok = ok && typing_send(call, codes.bytes, codes.size, "Typing");
    buffer_free(&text);
    buffer_free(&codes);
    return ok;
}
