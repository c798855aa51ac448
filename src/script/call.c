#include "script/call.h"

#include <inttypes.h>
#include <string.h>

#include "base/parse.h"
#include "base/text.h"
#include "host/folder.h"
#include "host/page.h"
#include "lab/names.h"
#include "script/consent.h"

void call_blame(const Call *call)
{
    error_prefix(call->error, "%s", call->command->name);
}

const char *call_text(const Call *call, size_t index)
{
    return index < call->count ? call->arguments[index].text : "";
}

bool call_blame_unless(const Call *call, bool ok)
{
    if (!ok) {
        call_blame(call);
    }
    return ok;
}

const char *call_value_of(const Call *call, size_t index, const char *key)
{
    const char *text = call_text(call, index);
    return text_starts_nocase(text, key) ? text + strlen(key) : NULL;
}

bool call_is(const Call *call, size_t index, const char *word)
{
    return text_equal_nocase(call_text(call, index), word);
}

void call_warn_if_ambiguous(const Call *call, const char *word, uint16_t highest)
{
    Lab *lab = call->lab;
    char advice[NAMES_ADVICE_SIZE];
    if (!call->source->library_folder[0] && names_is_ambiguous(lab, word, highest, advice) &&
        !strstr(buffer_text(&lab->ambiguities), advice)) {
        buffer_append_text(&lab->ambiguities, advice);
        lab_notify(lab, NOTICE_WARNING, "%s: %s", call->command->name, advice);
    }
}

bool call_parse_address(const Call *call, const char *text, uint16_t *address)
{
    call_warn_if_ambiguous(call, text, UINT16_MAX);
    if (!names_parse(call->lab, text, address)) {
        return CALL_FAIL(call, "'%.40s' is no address; give hex from 0000 to FFFF, or a symbol",
                         text);
    }
    return true;
}

bool call_address(const Call *call, size_t index, uint16_t *address)
{
    return call_parse_address(call, call_text(call, index), address);
}

bool call_byte(const Call *call, size_t index, uint8_t *byte)
{
    const char *text = call_text(call, index);
    uint16_t value = 0;
    call_warn_if_ambiguous(call, text, UINT8_MAX);
    if (!names_parse(call->lab, text, &value) || value > 0xFF) {
        return CALL_FAIL(call, "'%.40s' is no byte; give hex from 00 to FF", text);
    }
    *byte = (uint8_t)value;
    return true;
}

bool call_count(const Call *call, size_t index, uint64_t lowest, uint64_t highest, uint64_t *count)
{
    return (parse_count(call_text(call, index), highest, count) && *count >= lowest) ||
           CALL_FAIL(call, "'%.40s' is not a decimal number from %" PRIu64 " to %" PRIu64,
                     call_text(call, index), lowest, highest);
}

bool call_time(const Call *call, size_t index, Cycle *cycles)
{
    return parse_microseconds(call_text(call, index), cycles) ||
           CALL_FAIL(call, "'%.40s' is no time; give a unit, as in 2s, 50ms, 100us or 31cy",
                     call_text(call, index));
}

bool call_choice(const Call *call, size_t index, const char *const *choices, unsigned *choice)
{
    return call_blame_unless(call,
                             parse_choice(call_text(call, index), choices, choice, call->error));
}

bool call_switch(const Call *call, size_t index, bool *on)
{
    return call_blame_unless(call, parse_switch(call_text(call, index), on, call->error));
}

bool call_signal(const Call *call, size_t index, SignalId *signal)
{
    return call_blame_unless(
        call, signals_find(&call->lab->sim.signals, call_text(call, index), signal, call->error));
}

bool call_device(const Call *call, size_t index, Device **device)
{
    return call_blame_unless(
        call, bench_find(&call->lab->bench, call_text(call, index), device, call->error));
}

bool call_live_signal(const Call *call, size_t index, SignalId *signal)
{
    if (!call_signal(call, index, signal)) {
        return false;
    }
    const Device *owner = bench_signal_owner(&call->lab->bench, *signal);
    if (owner && !owner->attached) {
        lab_notify(call->lab, NOTICE_WARNING, "%s: %s is dead without the %s; use 'attach %s'",
                   call->command->name, call->lab->sim.signals.names[*signal], owner->ops->name,
                   owner->ops->name);
    }
    return true;
}

bool call_attached_device(const Call *call, size_t index, Device **device)
{
    return call_device(call, index, device) && call_require_attached(call, *device);
}

bool call_require_attached(const Call *call, const Device *device)
{
    return device->attached || CALL_FAIL(call, "the %s is not attached; use 'attach %s'",
                                         device->ops->name, device->ops->name);
}

bool call_instrument(const Call *call, const DeviceOps *ops, Device **device)
{
    *device = bench_device(&call->lab->bench, ops);
    return call_require_attached(call, *device);
}

bool call_find_machine(const Call *call, const char *name, Device **owner)
{
    Device *device = NULL;
    if (!text_equal_nocase(name, "kim") && !text_equal_nocase(name, call->lab->board->ops->name) &&
        !(call_blame_unless(call, bench_find(&call->lab->bench, name, &device, call->error)) &&
          call_require_attached(call, device) && (device->ops->machine || CALL_USAGE(call)))) {
        return false;
    }
    *owner = device;
    return true;
}

bool call_input_path(const Call *call, size_t index, char path[PATH_SIZE])
{
    const char *text = call_text(call, index);
    if (!text[0] || strlen(text) != call->arguments[index].size) {
        return CALL_FAIL(call, "a file name is missing, or has a NUL in it");
    }
    return path_resolve(path, call->source->script, text, call->error);
}

/* A web page has one folder, with its copies of the user's files. */
static bool find_own_folder(const Device *device, char path[PATH_SIZE], Error *error)
{
    char inside[PATH_SIZE];
    char name[64];
    text_format(name, sizeof name, "%s/file", device->ops->name);
    if (page_exists()) {
        text_copy(path, PATH_SIZE, ".");
        return true;
    }
    return folder_user_file(FOLDER_DATA, name, inside, error) && folder_make_for(inside, error) &&
           path_folder(inside, path);
}

/* FILE@ADDRESS, or several dumps parted by commas, with each file's path made absolute. */
static bool find_dumps(const Call *call, const char *list, char found[PATH_SIZE])
{
    Buffer text = {0};
    bool ok = true;
    for (const char *rest = list; ok && rest;) {
        const size_t length = strcspn(rest, ",");
        char name[PATH_SIZE];
        char path[PATH_SIZE];
        char absolute[PATH_SIZE];
        text_copy(name, MIN(sizeof name, length + 1), rest);
        char *at = strrchr(name, '@');
        uint32_t address = 0;
        if (at && parse_hex(at + 1, UINT16_MAX, &address)) {
            *at = '\0';
        }
        ok = path_resolve(path, call->source->script, name, call->error) &&
             folder_absolute(path, absolute, call->error);
        if (ok) {
            buffer_printf(&text, "%s%s%.*s", text.size ? "," : "", absolute,
                          (int)(length - strlen(name)), rest + strlen(name));
        }
        rest = rest[length] ? rest + length + 1 : NULL;
    }
    ok = ok && (text.size < PATH_SIZE || FAIL(call->error, "those paths are too long together"));
    text_copy(found, PATH_SIZE, buffer_text(&text));
    buffer_free(&text);
    return ok;
}

static bool apply_setting(const Call *call, const char *text, const Device *device,
                          Settings *settings)
{
    const char *equals = strchr(text, '=');
    if (!equals) {
        return FAIL(call->error, "'%.40s' is no setting; write KEY=VALUE", text);
    }
    char key[48];
    text_copy(key, MIN(sizeof key, (size_t)(equals - text) + 1), text);
    size_t index = 0;
    if (!device_find_setting(device, key, &index, call->error)) {
        return false;
    }
    const char *value = equals + 1;
    char path[PATH_SIZE];
    char absolute[PATH_SIZE]; /* A snapshot may be resumed in another folder. */
    const Setting *setting = &device->ops->settings[index];
    if (setting_is_path(setting) && value[0] && !text_equal_nocase(value, "none")) {
        const bool is_folder = setting->kind == SETTING_FOLDER;
        const bool is_found = is_folder && text_equal_nocase(value, "own")
                                  ? find_own_folder(device, path, call->error)
                                  : path_resolve(path, call->source->script, value, call->error);
        const bool is_list = is_found && device->ops->machine && !file_exists(path);
        if (!is_found ||
            !(is_list ? find_dumps(call, value, absolute)
                      : folder_absolute(path, absolute, call->error)) ||
            (is_folder && !consent_for_folder(call, absolute, false))) {
            return false;
        }
        value = absolute;
    }
    return setting_parse(device->ops->settings, index, value, &device->sim->signals, settings,
                         call->error);
}

bool call_settings(const Call *call, size_t first, const Device *device, Settings *settings)
{
    bool ok = true;
    for (size_t i = first; ok && i < call->count; i++) {
        ok = apply_setting(call, call_text(call, i), device, settings);
    }
    return call_blame_unless(call, ok);
}

void call_print(const Call *call, const char *format, ...)
{
    Lab *lab = call->lab;
    size_t start = lab->result.size;
    va_list values;
    va_start(values, format);
    buffer_vprintf(&lab->result, format, values);
    va_end(values);
    if (lab->result.size > start) {
        char *added = (char *)lab->result.bytes + start;
        text_make_printable_lines(added);
        buffer_truncate(&lab->result, start + strlen(added));
    }
    if (lab->frontend.print) {
        lab->frontend.print(lab->frontend.context, buffer_text(&lab->result) + start);
    }
}

void call_edited_memory(const Call *call)
{
    UserMemory *memory = &call->lab->user_memory;
    memory->edited = memory->edited || !call->source->library_folder[0];
}

bool call_may_discard_memory(const Call *call)
{
    Lab *lab = call->lab;
    return !user_memory_changed(&lab->user_memory, lab->board) ||
           lab_confirm(
               lab, (Choice){"Clear the memory?", .yes_label = "Discard"},
               "You have changed the machine's memory, and this will clear it. To keep those "
               "bytes, cancel and use Save in the top bar. Text in the editor is not affected.") ||
           CALL_FAIL(call, "the memory was kept, as you chose");
}
