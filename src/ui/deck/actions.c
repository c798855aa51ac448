#include "ui/deck/actions.h"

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
    return tape_record_count_bytes(record, TAPE_BYTE_READABLE) > 0;
}

static void offer_readable_part(Shell *shell, size_t index, const TapeRecord *record)
{
    char verdict[TAPE_DESCRIPTION_SIZE];
    char text[2 * TAPE_DESCRIPTION_SIZE];
    char command[64];
    tape_record_describe_verdict(record, verdict);
    if (!action_can_load(record)) {
        shell_failure(shell, "Record %zu is %s", index + 1, verdict);
        return;
    }
    text_format(text, sizeof text, "Record %zu is %s. No checksum vouches for them.", index + 1,
                verdict);
    text_format(command, sizeof command, "tape load %zu damaged", index + 1);
    interrupt_reading(shell);
    shell_ask(shell, &(Question){.title = "Load the readable part?",
                                 .text = text,
                                 .buttons = {"Load it", "Cancel"},
                                 .command = command});
}

void action_load_record(Shell *shell, size_t index)
{
    const Reel *reel = shell_deck(shell)->reel;
    const TapeRecord *record = &reel->scan.records[index];
    if (record->verdict == TAPE_DAMAGED) {
        offer_readable_part(shell, index, record);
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
