#include "files/source_lines.h"

#include <string.h>

#include "base/text.h"
#include "formats/ld65_debug.h"
#include "host/file.h"

enum { DEBUG_FILE_LIMIT_BYTES = 32 << 20 };

typedef struct {
    Lab *lab;               /* To warn; NULL for a build of our own. */
    const char *debug_path; /* Empty for such a build. */
    const char *skipped_folder;
    SourceOrigin origin;
    size_t text_bytes;
    size_t complaints;
} Search;

/* A name is as ld65 was given it, in a folder that is not recorded. Most builds run where the
 * debug file is, or one folder above. */
static bool locate(const char *debug_path, const char *name, char path[PATH_SIZE])
{
    char above[PATH_SIZE];
    text_format(above, sizeof above, "../%s", name);
    const char *const guesses[] = {name, above, path_name(name)};
    for (size_t i = 0; debug_path[0] && i < COUNT_OF(guesses); i++) {
        Error too_long;
        if (path_resolve(path, debug_path, guesses[i], &too_long) && file_exists(path)) {
            return true;
        }
    }
    text_copy(path, PATH_SIZE, name);
    return file_exists(path);
}

static void find_source(void *context, const char *name, uint32_t size, SourceMap *map)
{
    Search *search = context;
    if (search->skipped_folder &&
        strncmp(name, search->skipped_folder, strlen(search->skipped_folder)) == 0) {
        return;
    }
    char path[PATH_SIZE];
    Buffer content = {0};
    Error error;
    const bool is_read =
        locate(search->debug_path, name, path) &&
        file_read(path, SOURCE_MAP_MOST_TEXT_BYTES - search->text_bytes, &content, &error);
    search->text_bytes += is_read ? content.size : 0;
    source_map_add_file(map, path, is_read ? source_text_new(content.bytes, content.size) : NULL,
                        search->origin);
    if (search->lab && (!is_read || content.size != size) && search->complaints++ == 0) {
        lab_notify(search->lab, NOTICE_WARNING,
                   is_read ? "%s has changed since %s was made, so its lines may be out of step"
                           : "%s, which %s names, cannot be read, so its lines have no text",
                   path, path_name(search->debug_path));
    }
    buffer_free(&content);
}

static bool read_debug_info(const Buffer *debug_info, Search *search, SourceMap *map,
                            Buffer *labels, Error *error)
{
    return ld65_debug_read((Span){buffer_text(debug_info), debug_info->size},
                           &(Ld65DebugRequest){search->debug_path, find_source, search}, map,
                           labels, error);
}

void source_lines_from_build(const Buffer *debug_info, const char *skipped_folder, SourceMap *map)
{
    Search search = {.debug_path = "", .skipped_folder = skipped_folder};
    Buffer labels = {0};
    Error error;
    /* A program runs as well without its lines. */
    if (!read_debug_info(debug_info, &search, map, &labels, &error)) {
        source_map_free(map);
    }
    buffer_free(&labels);
}

void source_lines_from_assembler(const AsmResult *result, AsmReader *read, void *context,
                                 SourceMap *map)
{
    const uint32_t first = (uint32_t)map->file_count;
    for (size_t i = 0; i < result->file_count; i++) {
        source_map_add_file(map, result->files[i], NULL, SOURCE_WITH_PROGRAM);
    }
    for (size_t i = 0; i < result->symbol_count; i++) {
        const AsmSymbol *symbol = &result->symbols[i];
        if (!symbol->is_label && symbol->value >= 0 && symbol->value < IMAGE_SIZE) {
            buffer_printf(&map->constants, "al %06X .%s\n", (unsigned)symbol->value, symbol->name);
        }
    }
    for (size_t i = 0; i < result->line_count; i++) {
        const AsmLine *line = &result->lines[i];
        SourceFile *file = &map->files[first + line->file];
        if (!file->text) {
            Buffer content = {0};
            Error error;
            read(context, file->path, true, &content, &error);
            file->text = source_text_new(content.bytes, content.size);
            buffer_free(&content);
        }
        source_map_add_line(map, (SourceLine){first + line->file, line->line, line->address,
                                              line->size, line->is_instruction});
    }
}

bool source_lines_is_debug_file(const char *path)
{
    return text_ends_nocase(path, ".dbg");
}

bool source_lines_read(Lab *lab, const HostFile *file, SourceOrigin origin, Error *error)
{
    const char *path = file->name;
    Search search = {lab, path, .origin = origin};
    Buffer content = {0};
    Buffer labels = {0};
    SourceMap map = {0};
    const bool ok = host_file_read(file, DEBUG_FILE_LIMIT_BYTES, &content, error) &&
                    read_debug_info(&content, &search, &map, &labels, error) &&
                    symbols_add_labels(lab_symbols(lab), buffer_text(&labels), path, error);
    if (ok && map.line_count == 0) {
        lab_notify(lab, NOTICE_WARNING, "%s has no source lines; give ca65 or cl65 the option -g",
                   path_name(path));
    } else if (ok) {
        lab_adopt_sources(lab, &map);
        lab_notify(lab, NOTICE_INFO, "source lines and symbols from %s", path_name(path));
    }
    source_map_free(&map);
    buffer_free(&labels);
    buffer_free(&content);
    return ok;
}
