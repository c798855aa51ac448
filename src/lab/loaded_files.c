#include "lab/loaded_files.h"

#include <string.h>

#include "base/text.h"
#include "host/path.h"

static bool covers(const Image *image, const LoadedFile *file)
{
    uint32_t count = 0;
    for (uint32_t at = file->first; at <= file->last; at++) {
        count += image->present[at];
    }
    return image->present[file->first] && image->present[file->last] && count >= file->byte_count;
}

void loaded_files_add(LoadedFiles *loaded, const char *path, const Image *image)
{
    const ImageBlock span = image_span(image);
    if (span.size == 0) {
        return;
    }
    LoadedFiles now = {.count = 1};
    now.files[0] = (LoadedFile){.first = (uint16_t)span.address,
                                .last = (uint16_t)image_block_last(span),
                                .byte_count = (uint32_t)image_byte_count(image)};
    text_copy(now.files[0].name, LOADED_NAME_SIZE, path_name(path));
    for (size_t i = 0; i < loaded->count && now.count < LOADED_FILES_KEPT; i++) {
        const LoadedFile *file = &loaded->files[i];
        if (strcmp(file->name, now.files[0].name) != 0 && !covers(image, file)) {
            now.files[now.count++] = *file;
        }
    }
    *loaded = now;
}

void loaded_files_state(LoadedFiles *loaded, State *state)
{
    STATE_BELOW(state, "files", loaded->count, LOADED_FILES_KEPT + 1);
    for (size_t i = 0; i < loaded->count; i++) {
        LoadedFile *file = &loaded->files[i];
        char name[32];
        text_format(name, sizeof name, "file%zu", i);
        state_enter(state, name);
        state_text(state, "name", file->name, sizeof file->name);
        state_value(state, "first", &file->first);
        state_value(state, "last", &file->last);
        state_value(state, "bytes", &file->byte_count);
        state_leave(state);
    }
}
