#include "commands/snapshots.h"

#include "base/text.h"
#include "lab/library.h"
#include "lesson/steps.h"
#include "script/consent.h"
#include "script/execute.h"
#include "session/snapshot.h"

static bool may_replace_lab(const Call *call)
{
    const char *work = bench_unsaved(&call->lab->bench);
    const Choice choice = {"Discard the recording?", .yes_label = "Discard"};
    if (work && !lab_confirm(call->lab, choice, "%s is not saved, and will be lost.", work)) {
        return CALL_FAIL(call, "not loaded, as you chose");
    }
    return call_may_discard_memory(call);
}

/* Anyone may have written the snapshot. An instrument whose folder is refused comes without it. */
static void vet_folders(const Call *call, const Bench *restored)
{
    for (size_t i = 0; i < restored->device_count; i++) {
        Device *device = restored->devices[i];
        const char *folder = device->settings.file;
        for (size_t k = 0; device->attached && k < device->ops->setting_count; k++) {
            if (device->ops->settings[k].kind == SETTING_FOLDER && folder[0] &&
                !consent_for_folder(call, folder, true)) {
                lab_notify(call->lab, NOTICE_WARNING, "%s; the %s is restored without a folder",
                           call->error->message, device->ops->name);
                device->settings.file[0] = '\0';
            }
        }
    }
}

/* A snapshot holds no layout, but its program's script says which one it wants. */
static void arrange_for_program(Lab *lab)
{
    static const char *const arranging[] = {"layout", "pane", "show", NULL};
    Source source = {0};
    text_format(source.script, sizeof source.script, "%s.lab", lab->program);
    text_copy(source.library_folder, sizeof source.library_folder, lab->program);
    const LibraryText *script = library_find_text(lab->program, source.script);
    ScriptReader reader = {.next = script ? script->text : "", .line = 1};
    Error ignored;
    while (script_read(&reader, &ignored) && reader.word_count > 0) {
        if (text_find_nocase(arranging, reader.words[0].text) >= 0) {
            lab_execute_statement(lab, reader.words, reader.word_count, &source, &ignored);
        }
    }
    script_reader_free(&reader);
}

bool snapshots_load(const Call *call, const HostFile *file)
{
    OpenSnapshot opened;
    bool ok =
        snapshot_open(call->lab->catalog, file, &opened, call->error) && may_replace_lab(call);
    if (ok) {
        vet_folders(call, &opened.lab->bench);
        ok = snapshot_restore(call->lab, &opened, call->error);
    }
    snapshot_close(&opened);
    if (ok) {
        if (lesson_is_open(&call->lab->lesson)) {
            steps_arrange_again(call->lab);
        } else {
            arrange_for_program(call->lab);
        }
        lab_notify(call->lab, NOTICE_INFO, "the lab is back as it was saved in %s",
                   path_name(file->name));
    }
    return ok;
}

static bool load(const Call *call, const char *path)
{
    HostFile file;
    host_file_open(&file, path);
    const bool ok = snapshots_load(call, &file);
    host_file_close(&file);
    return ok;
}

static bool save(const Call *call, const char *path)
{
    const bool ok = snapshot_save(call->lab, path, call->error);
    if (ok) {
        lab_notify(call->lab, NOTICE_INFO, "%s: saved the whole lab", path);
    }
    return ok;
}

static bool run_snapshot(Call *call)
{
    char path[PATH_SIZE];
    if (call_is(call, 0, "save")) {
        return call_output_path(call, 1, path) && save(call, path);
    }
    if (call_is(call, 0, "load")) {
        return call_input_path(call, 1, path) && load(call, path);
    }
    return CALL_USAGE(call);
}

static const Command commands[] = {
    {"snapshot", "save|load FILE", 2, 2, COMMAND_BLOCKS, run_snapshot,
     .help =
         "Save or restore the whole lab: machines, instruments, wiring, paper and tape position"},
};

const CommandGroup snapshot_commands = {SECTION_SNAPSHOTS, commands, COUNT_OF(commands)};
