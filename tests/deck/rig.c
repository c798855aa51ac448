#include "deck/rig.h"

#include <math.h>
#include <stdlib.h>

#include "base/text.h"
#include "board/memory.h"

static bool confirm(void *context, const char *question, Choice choice)
{
    (void)question;
    (void)choice;
    User *user = context;
    user->questions++;
    return user->agrees;
}

static void notify(void *context, NoticeKind kind, const char *message)
{
    (void)kind;
    User *user = context;
    const size_t length = strlen(user->messages);
    text_format(user->messages + length, sizeof user->messages - length, "%s\n", message);
}

static bool progress(void *context, const char *what, double fraction_done)
{
    (void)what;
    User *user = context;
    user->progress_reports += fraction_done < 1;
    return !user->cancels;
}

void rig_attend(User *user)
{
    lab->frontend =
        (Frontend){.context = user, .confirm = confirm, .notify = notify, .progress = progress};
}

TapeRecord rig_record(TapeFormat format, size_t size)
{
    static uint8_t storage[4][SAMPLE_RECORD_MAX_SIZE];
    static unsigned calls;
    calls++;
    return sample_record(format, size, calls, storage[calls % COUNT_OF(storage)]);
}

void rig_write(const char *path, const TapeRecord *records, size_t count)
{
    Error error;
    assert_ok(tape_encode_file(path, records, count, &error));
}

void rig_write_recording(const char *path, Recording *recording)
{
    float peak = 0;
    for (size_t i = 0; i < recording->count; i++) {
        peak = MAX(peak, fabsf(recording->samples[i]));
    }
    for (size_t i = 0; i < recording->count; i++) {
        recording->samples[i] *= 0.9F / peak;
    }
    Error error;
    AudioWriter *writer = audio_writer_open(path, CASSETTE_RATE_HZ, &error);
    assert_ok(writer);
    audio_writer_write(writer, recording->samples, recording->count);
    assert_ok(audio_writer_commit(writer, &error));
    free(recording->samples);
    *recording = (Recording){0};
}

TapeRecord rig_write_damaged(const char *path)
{
    const TapeRecord record = rig_record(TAPE_HYPER, 64);
    Recording recording = {0};
    const double start_s = cassette_play(&recording, &record, (Wear){0});
    cassette_fade(&recording, start_s + sample_byte_time_s(&record, 32), 0.2, 0);
    rig_write_recording(path, &recording);
    return record;
}

bool rig_memory_holds(const TapeRecord *record)
{
    for (size_t i = 0; i < record->size; i++) {
        if (board_peek(lab->board, (uint16_t)(record->address + i)) != record->bytes[i]) {
            return false;
        }
    }
    return true;
}

bool rig_play_to_monitor(const char *path)
{
    desk_run("tape insert %s; poke 17F9 00; go 1873; tape play", path);
    while (lab_deck(lab)->mode == DECK_PLAYING) {
        desk_run("wait 100ms");
    }
    return strncmp(desk_run("wait 10ms; display"), "0000", 4) == 0;
}
