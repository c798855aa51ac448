#include "debugger/tracer.h"

#include <inttypes.h>
#include <stdlib.h>

#include "base/memory.h"

static bool close_file(Tracer *tracer, Error *error)
{
    const bool ok = !tracer->file || new_file_commit(tracer->file, error);
    free(tracer->file);
    tracer->file = NULL;
    coverage_free(&tracer->written);
    return ok;
}

bool tracer_start(Tracer *tracer, const char *path, Error *error)
{
    if (path) {
        NewFile *file = memory_new(1, sizeof *file);
        if (!close_file(tracer, error) || !new_file_open(file, path, error)) {
            free(file);
            return false;
        }
        tracer->file = file;
        tracer->file_bytes = 0;
    }
    tracer->recent_count = tracer->on ? tracer->recent_count : 0;
    tracer->on = true;
    return true;
}

bool tracer_stop(Tracer *tracer, Error *error)
{
    tracer->on = false;
    return close_file(tracer, error);
}

void tracer_line(const Lab *lab, const Instruction *instruction, Buffer *text)
{
    instruction_line(lab, instruction, true, text);
    buffer_printf(text, " @%" PRIu64 "\n", instruction->cycle);
}

void tracer_add(Tracer *tracer, const Instruction *instruction)
{
    tracer->recent[tracer->next] = *instruction;
    tracer->next = (tracer->next + 1) % TRACER_RECENT;
    tracer->recent_count = MIN(tracer->recent_count + 1, TRACER_RECENT);
}

void tracer_write(Tracer *tracer, Lab *lab, const Instruction *instruction)
{
    buffer_truncate(&tracer->line, 0);
    tracer_line(lab, instruction, &tracer->line);
    fwrite(tracer->line.bytes, 1, tracer->line.size, tracer->file->stream);
    tracer->file_bytes += tracer->line.size;
    if (tracer->file_bytes >= TRACER_FILE_LIMIT_BYTES) {
        Error error;
        error_format(&error, "%s: the trace ends at its limit of 1 GB", tracer->file->path);
        close_file(tracer, &error);
        lab_notify(lab, NOTICE_WARNING, "%s", error.message);
    }
}

const Instruction *tracer_recent(const Tracer *tracer, size_t index)
{
    return &tracer->recent[(tracer->next + TRACER_RECENT - tracer->recent_count + index) %
                           TRACER_RECENT];
}

void tracer_forget_from(Tracer *tracer, Cycle cycle)
{
    while (tracer->recent_count > 0 &&
           tracer_recent(tracer, tracer->recent_count - 1)->cycle >= cycle) {
        tracer->recent_count--;
        tracer->next = (tracer->next + TRACER_RECENT - 1) % TRACER_RECENT;
    }
}

void tracer_free(Tracer *tracer)
{
    if (tracer->file) {
        new_file_discard(tracer->file);
    }
    free(tracer->file);
    coverage_free(&tracer->written);
    buffer_free(&tracer->line);
}
