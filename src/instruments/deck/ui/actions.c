#include "instruments/deck/ui/actions.h"

#include "base/text.h"

static void interrupt_reading(Shell *shell)
{
    if (shell_deck(shell)->is_being_read) {
        shell_cancel(shell);
    }
}

void action_send(Shell *shell, const char *format, ...)
{
    Buffer line = {0};
    va_list values;
    va_start(values, format);
    buffer_vprintf(&line, format, values);
    va_end(values);
    interrupt_reading(shell);
    shell_command(shell, "%s", buffer_text(&line));
    buffer_free(&line);
}

bool action_can_load(const TapeRecord *record)
{
    return tape_record_count_bytes(record, TAPE_BYTE_READABLE) > 0 ||
           tape_record_count_bytes(record, TAPE_BYTE_TAIL) > 0;
}

/* The subject is the record's number. */
static void on_part_chosen(Shell *shell, const Answer *answer)
{
    static const char *const parts[] = {"damaged", "tail"};
    if ((size_t)answer->button < COUNT_OF(parts)) {
        shell_command(shell, "tape load %s %s", answer->subject, parts[answer->button]);
    }
}

static void offer_readable_part(Shell *shell, size_t index, const TapeRecord *record)
{
    char verdict[TAPE_DESCRIPTION_SIZE];
    tape_record_describe_verdict(record, verdict);
    if (!action_can_load(record)) {
        shell_failure(shell, "Record %zu is %s", index + 1, verdict);
        return;
    }
    const bool has_readable = tape_record_count_bytes(record, TAPE_BYTE_READABLE) > 0;
    const size_t tail = tape_record_count_bytes(record, TAPE_BYTE_TAIL);
    char number[24];
    char command[64];
    text_format(number, sizeof number, "%zu", index + 1);
    text_format(command, sizeof command, "tape load %s %s", number,
                has_readable ? "damaged" : "tail");
    Buffer text = {0};
    buffer_printf(&text, "Record %s is %s. No checksum vouches for them.", number, verdict);
    if (tail > 0) {
        buffer_printf(&text, " Its tail, the last %zu, goes to an address that you give.", tail);
    }
    Question question = {.title = "Load the readable part?", .text = buffer_text(&text)};
    if (has_readable && tail > 0) {
        question.buttons[0] = "Load it";
        question.buttons[1] = "Load the tail";
        question.buttons[2] = "Cancel";
        question.answered = on_part_chosen;
        question.subject = number;
    } else {
        question.buttons[0] = has_readable ? "Load it" : "Load the tail";
        question.buttons[1] = "Cancel";
        question.command = command;
    }
    interrupt_reading(shell);
    shell_ask(shell, &question);
    buffer_free(&text);
}

static void offer_uncertain(Shell *shell, size_t index, const TapeRecord *record)
{
    char verdict[TAPE_DESCRIPTION_SIZE];
    char command[64];
    tape_record_describe_verdict(record, verdict);
    text_format(command, sizeof command, "tape load %zu damaged", index + 1);
    Buffer text = {0};
    buffer_printf(&text, "Record %zu is %s. Check its address and its bytes before you trust it.",
                  index + 1, verdict);
    interrupt_reading(shell);
    shell_ask(shell, &(Question){.title = "Load an uncertain record?",
                                 .text = buffer_text(&text),
                                 .buttons = {"Load it", "Cancel"},
                                 .command = command});
    buffer_free(&text);
}

void action_load_record(Shell *shell, size_t index)
{
    const Reel *reel = shell_deck(shell)->reel;
    const TapeRecord *record = &reel->scan.records[index];
    if (record->verdict == TAPE_DAMAGED) {
        offer_readable_part(shell, index, record);
    } else if (record->verdict == TAPE_UNCERTAIN) {
        offer_uncertain(shell, index, record);
    } else if (reel_title(reel, record)[0]) {
        action_send(shell, "tape load id=%02X", record->id); /* The whole program. */
    } else {
        action_send(shell, "tape load %zu", index + 1);
    }
}

void action_choose_to_insert(Shell *shell)
{
    interrupt_reading(shell);
    shell_choose_file(shell, &(FileRequest){.title = "Insert a tape", .command = "tape insert"});
}

void action_choose_to_save(Shell *shell)
{
    static const FileFormat formats[] = {
        {"WAV", ".wav"}, {"FLAC", ".flac"}, {"TRS-80 cassette image", ".cas"}, {0}};
    const bool is_recording = shell_deck(shell)->reel->kind == REEL_RECORDING;
    shell_choose_file(shell, &(FileRequest){.title = is_recording
                                                         ? "Save the recording"
                                                         : "Save a copy, re-made from the records",
                                            .saving = true,
                                            .name = is_recording ? "recording.wav" : "clean.wav",
                                            .formats = formats,
                                            .command = "tape save"});
}
