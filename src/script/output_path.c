/* Whether a command may write the file that it names. */
#include "debugger/debugger.h"
#include "script/call.h"

static bool refuse_written(const Call *call, const char *path, const char *writer)
{
    return FAIL(call->error, "%s: the %s is writing that file; stop it, or choose another name",
                path, writer);
}

static bool check_unused(const Call *call, const void *writer, const char *path)
{
    const Bench *bench = &call->lab->bench;
    for (size_t i = 0; i < bench->device_count; i++) {
        const Device *device = bench->devices[i];
        const FileUse use = device_file_use(device, path);
        if (use == FILE_PLAYED || (use == FILE_PLAYED_OWN && !writer)) {
            return FAIL(call->error,
                        "%s: that is the original which the %s plays; choose another name", path,
                        device->ops->name);
        }
        if (use == FILE_WRITTEN && device != writer) {
            return refuse_written(call, path, device->ops->name);
        }
    }
    const Tracer *tracer = &call->lab->debugger->tracer;
    return tracer == writer || !tracer->file || tracer->file->way == NEW_FILE_CONTINUES ||
           !file_is_same(tracer->file->path, path) || refuse_written(call, path, "trace");
}

static bool check_allowed(const Call *call, const char *path)
{
    return !call->source->dropped ||
           lab_confirm(call->lab, (Choice){"Let the script write a file?", .yes_label = "Write"},
                       "The script %s wants to %s the file %s.", path_name(call->source->script),
                       file_exists(path) ? "overwrite" : "write", path) ||
           CALL_FAIL(call, "%s was not written, as you chose", path);
}

bool call_recording_path(const Call *call, size_t index, const void *writer, char path[PATH_SIZE])
{
    return call_input_path(call, index, path) && check_unused(call, writer, path) &&
           check_allowed(call, path);
}

bool call_output_path(const Call *call, size_t index, char path[PATH_SIZE])
{
    return call_recording_path(call, index, NULL, path);
}
