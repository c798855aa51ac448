#include "session/snapshot.h"

#include <string.h>
#include <zlib.h>

#include "base/text.h"
#include "formats/snapshot_magic.h"
#include "history/history.h"
#include "session/session.h"

static const char magic[] = SNAPSHOT_MAGIC;

enum { VERSION_AT = 8, SIZE_AT = 12, FIELDS_AT = 16, CHECKSUM_SIZE = 4 };

static uint32_t checksum(const uint8_t *bytes, size_t size)
{
    return (uint32_t)crc32_z(0, bytes, size);
}

static void append_number(Buffer *file, uint32_t number)
{
    for (int shift = 0; shift < 32; shift += 8) {
        buffer_append_byte(file, (uint8_t)(number >> shift));
    }
}

static uint32_t number_at(const Buffer *file, size_t at)
{
    const uint8_t *bytes = file->bytes + at;
    return bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

bool snapshot_recognise(const Buffer *file)
{
    return file->size >= sizeof magic && memcmp(file->bytes, magic, sizeof magic) == 0;
}

void snapshot_wrap(const uint8_t *fields, size_t size, Buffer *file)
{
    buffer_append(file, magic, sizeof magic);
    append_number(file, SNAPSHOT_VERSION);
    append_number(file, (uint32_t)size);
    buffer_append(file, fields, size);
    append_number(file, checksum(file->bytes, file->size));
}

#define NAMES_FIELD "names"

typedef struct {
    const char *names[LOADED_FILES_KEPT + BENCH_MAX_DEVICES + 1];
    size_t count;
} NameList;

static void add_name(NameList *list, const char *name)
{
    size_t index = 0;
    while (index < list->count && strcmp(list->names[index], name) != 0) {
        index++;
    }
    if (name[0] && index == list->count) {
        list->names[list->count++] = name;
    }
}

/* The lesson, the programs in memory, and what the instruments play. */
static void list_names(const Lab *lab, char names[SNAPSHOT_NAMES_SIZE])
{
    enum { MOST_NAMED = 3, LONGEST_NAME = 32 };
    NameList list = {0};
    const Source *lesson = &lab->lesson.source;
    add_name(&list, lesson->library_folder[0] ? "" : path_name(lesson->script));
    for (size_t i = 0; i < lab->user_memory.files.count; i++) {
        add_name(&list, lab->user_memory.files.files[i].name);
    }
    for (size_t i = 0; i < lab->bench.device_count; i++) {
        const Device *device = lab->bench.devices[i];
        add_name(&list, device->attached ? path_name(device->settings.file) : "");
    }
    Buffer text = {0};
    for (size_t i = 0; i < MIN(list.count, MOST_NAMED); i++) {
        const char *name = list.names[i];
        size_t size = MIN(strlen(name), LONGEST_NAME);
        while (size > 0 && ((uint8_t)name[size] & 0xC0) == 0x80) {
            size--; /* Not in the middle of a character. */
        }
        buffer_printf(&text, "%s%.*s%s", i ? ", " : "", (int)size, name, name[size] ? "…" : "");
    }
    if (list.count > MOST_NAMED) {
        buffer_printf(&text, " and %zu more", list.count - MOST_NAMED);
    }
    text_copy(names, SNAPSHOT_NAMES_SIZE, buffer_text(&text));
    buffer_free(&text);
}

void snapshot_read_names(const char *path, char names[SNAPSHOT_NAMES_SIZE])
{
    Buffer start = {0};
    Error ignored;
    names[0] = '\0';
    if (file_read_start(path, FIELDS_AT + 2 * SNAPSHOT_NAMES_SIZE, &start, &ignored) &&
        snapshot_recognise(&start) && start.size > FIELDS_AT) {
        State state = state_reader(start.bytes + FIELDS_AT, start.size - FIELDS_AT);
        state_text(&state, NAMES_FIELD, names, SNAPSHOT_NAMES_SIZE);
        text_make_printable(names);
    }
    buffer_free(&start);
}

void snapshot_pack(Lab *lab, Buffer *file)
{
    Buffer fields = {0};
    State state = state_writer(&fields);
    char names[SNAPSHOT_NAMES_SIZE];
    list_names(lab, names);
    state_text(&state, NAMES_FIELD, names, sizeof names);
    lab_state(lab, &state);
    snapshot_wrap(fields.bytes, fields.size, file);
    buffer_free(&fields);
}

bool snapshot_save(Lab *lab, const char *path, Error *error)
{
    Buffer file = {0};
    snapshot_pack(lab, &file);
    bool ok = file.size <= SNAPSHOT_LIMIT_BYTES
                  ? file_write(path, file.bytes, file.size, error)
                  : FAIL(error, "%s: the lab is larger than %d MiB; save the tape and eject it",
                         path, SNAPSHOT_LIMIT_BYTES >> 20);
    buffer_free(&file);
    return ok;
}

static bool check_frame(const Buffer *file, Error *error)
{
    if (!snapshot_recognise(file)) {
        return FAIL(error, "this is no kimlab snapshot");
    }
    if (file->size < FIELDS_AT + CHECKSUM_SIZE) {
        return FAIL(error, "the snapshot is cut off after %zu bytes", file->size);
    }
    uint32_t version = number_at(file, VERSION_AT);
    if (version > SNAPSHOT_VERSION) {
        return FAIL(error,
                    "the snapshot has version %u, and this kimlab reads up to %d; use a newer one",
                    version, SNAPSHOT_VERSION);
    }
    size_t checksum_at = FIELDS_AT + (size_t)number_at(file, SIZE_AT);
    if (checksum_at + CHECKSUM_SIZE != file->size) {
        return FAIL(error, "the snapshot is damaged: it has %zu bytes, and should have %zu",
                    file->size, checksum_at + CHECKSUM_SIZE);
    }
    uint32_t found = checksum(file->bytes, checksum_at);
    if (version == 0 || found != number_at(file, checksum_at)) {
        return FAIL(error, "the snapshot is damaged: its checksum is %08X, and should be %08X",
                    found, number_at(file, checksum_at));
    }
    return true;
}

static bool restore_fields(Lab *lab, const uint8_t *fields, size_t size, Error *warning,
                           Error *error)
{
    State state = state_reader(fields, size);
    lab_state(lab, &state);
    history_forget(lab);
    if (state.warning.message[0]) {
        *warning = state.warning;
    }
    return !state.failed || FAIL(error, "the snapshot is damaged: %s", state.error.message);
}

bool snapshot_unpack(const Catalog *catalog, const Buffer *file, OpenSnapshot *opened, Error *error)
{
    *opened = (OpenSnapshot){0};
    if (!check_frame(file, error)) {
        return false;
    }
    opened->lab = session_create(catalog, &(Options){0}, &(Frontend){0}, error);
    if (opened->lab &&
        !restore_fields(opened->lab, file->bytes + FIELDS_AT,
                        file->size - FIELDS_AT - CHECKSUM_SIZE, &opened->warning, error)) {
        snapshot_close(opened);
    }
    return opened->lab != NULL;
}

bool snapshot_open(const Catalog *catalog, const HostFile *source, OpenSnapshot *opened,
                   Error *error)
{
    Buffer file = {0};
    *opened = (OpenSnapshot){0};
    if (host_file_read(source, SNAPSHOT_LIMIT_BYTES, &file, error) &&
        !snapshot_unpack(catalog, &file, opened, error)) {
        error_prefix(error, "%s", source->name);
    }
    buffer_free(&file);
    return opened->lab != NULL;
}

bool snapshot_restore(Lab *lab, const OpenSnapshot *opened, Error *error)
{
    Buffer fields = {0};
    State state = state_writer(&fields);
    lab_state(opened->lab, &state);
    Error later = {0};
    const bool ok = restore_fields(lab, fields.bytes, fields.size, &later, error);
    buffer_free(&fields);
    const char *first = opened->warning.message;
    if (ok && first[0]) {
        lab_notify(lab, NOTICE_WARNING, "%s", first);
    }
    if (ok && later.message[0] && strcmp(later.message, first) != 0) {
        lab_notify(lab, NOTICE_WARNING, "%s", later.message);
    }
    return ok;
}

void snapshot_close(OpenSnapshot *opened)
{
    if (opened->lab) {
        session_destroy(opened->lab);
        opened->lab = NULL;
    }
}
