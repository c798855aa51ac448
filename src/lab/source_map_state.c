/* "source_files" holds a digit for the origin, the path, a NUL, the text and a NUL for each file.
 * "source_lines" holds LINE_FIELDS numbers for each line. */
#include "lab/source_map_state.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "host/path.h"

enum { FIELD_FILE, FIELD_LINE, FIELD_ADDRESS, FIELD_SIZE, FIELD_IS_CODE, LINE_FIELDS };

static void pack_files(const SourceMap *map, Buffer *packed)
{
    size_t text_bytes = 0;
    for (size_t i = 0; i < map->file_count; i++) {
        const SourceFile *file = &map->files[i];
        const char *text = source_text_whole(file->text);
        text_bytes += strlen(text);
        buffer_printf(packed, "%d%s%c%s%c", (int)file->origin, file->path, '\0',
                      text_bytes <= SOURCE_MAP_MOST_TEXT_BYTES ? text : "", '\0');
    }
}

static bool unpack_files(const Buffer *packed, SourceMap *map)
{
    const char *end = buffer_text(packed) + packed->size;
    for (const char *at = buffer_text(packed); at < end;) {
        const char *text = at + strlen(at) + 1;
        if (text >= end || at[0] < '0' || at[0] >= '0' + SOURCE_ORIGIN_COUNT ||
            text - at > PATH_SIZE || map->file_count == SOURCE_MAP_MOST_FILES) {
            return false;
        }
        source_map_add_file(map, at + 1, text[0] ? source_text_new(text, strlen(text)) : NULL,
                            (SourceOrigin)(at[0] - '0'));
        at = text + strlen(text) + 1;
    }
    return true;
}

static void pack_lines(const SourceMap *map, uint32_t (*rows)[LINE_FIELDS])
{
    for (size_t i = 0; i < map->line_count; i++) {
        const SourceLine *line = &map->lines[i];
        const uint32_t row[] = {line->file, line->line, line->address, line->size, line->is_code};
        memcpy(rows[i], row, sizeof row);
    }
}

static bool unpack_lines(uint32_t (*rows)[LINE_FIELDS], size_t count, SourceMap *map)
{
    for (size_t i = 0; i < count; i++) {
        const uint32_t *row = rows[i];
        if (row[FIELD_FILE] >= map->file_count || row[FIELD_ADDRESS] >= IMAGE_SIZE) {
            return false;
        }
        source_map_add_line(map, (SourceLine){row[FIELD_FILE], row[FIELD_LINE],
                                              (uint16_t)row[FIELD_ADDRESS], row[FIELD_SIZE],
                                              row[FIELD_IS_CODE] != 0});
    }
    return true;
}

void source_map_state(SourceMap *map, State *state)
{
    if (state->loading) {
        source_map_free(map);
    }
    size_t count = map->line_count;
    STATE_BELOW(state, "source_line_count", count, IMAGE_SIZE + 1);
    if (count == 0) {
        return;
    }
    Buffer files = {0};
    uint32_t(*rows)[LINE_FIELDS] = memory_new(count, sizeof *rows);
    pack_files(map, &files);
    pack_lines(map, rows);
    state_buffer(state, "source_files", &files,
                 SOURCE_MAP_MOST_TEXT_BYTES + (size_t)SOURCE_MAP_MOST_FILES * (PATH_SIZE + 2));
    state_integers(state, "source_lines", rows, count * LINE_FIELDS, sizeof(uint32_t));
    SourceMap read = {0};
    if (state->loading && state_require(state, "source_files", unpack_files(&files, &read)) &&
        state_require(state, "source_lines", unpack_lines(rows, count, &read))) {
        source_map_merge(map, &read);
    }
    source_map_free(&read);
    buffer_free(&files);
    free(rows);
}
