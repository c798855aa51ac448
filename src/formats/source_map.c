#include "formats/source_map.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "host/file.h"

enum { LONGEST_QUOTE_BYTES = 200 };

uint32_t source_map_add_file(SourceMap *map, const char *path, SourceText *text,
                             SourceOrigin origin)
{
    map->files =
        memory_grow(map->files, &map->file_capacity, map->file_count + 1, sizeof *map->files);
    map->files[map->file_count] = (SourceFile){memory_copy_text(path), text, origin};
    return (uint32_t)map->file_count++;
}

void source_map_add_line(SourceMap *map, SourceLine line)
{
    line.size = MIN(line.size, (uint32_t)IMAGE_SIZE - line.address);
    map->lines = memory_grow(map->lines, &map->line_capacity, map->line_count + 1, sizeof line);
    map->lines[map->line_count++] = line;
}

/* Who an address belongs to. */
typedef struct {
    const SourceFile *file;
    const SourceLine *line;
} Owner;

/* Goes from the last line to the first, and hops over what is taken, so that the work does not
 * grow with how much the lines overlap. */
static void claim_addresses(const SourceMap *map, Owner *owners)
{
    uint32_t *taken_until = memory_new(IMAGE_SIZE, sizeof *taken_until);
    for (int is_code = 1; is_code >= 0; is_code--) {
        for (size_t i = map->line_count; i-- > 0;) {
            const SourceLine *line = &map->lines[i];
            const uint32_t end = line->address + (line->is_code == is_code ? line->size : 0);
            for (uint32_t at = line->address; at < end;) {
                const uint32_t next = MAX(taken_until[at], at + 1);
                if (taken_until[at] == 0) {
                    owners[at] = (Owner){&map->files[line->file], line};
                }
                taken_until[at] = MAX(next, end);
                at = next;
            }
        }
    }
    free(taken_until);
}

static uint32_t index_for(SourceMap *map, const SourceFile **originals, const SourceFile *file)
{
    size_t index = map->file_count;
    while (index > 0 && originals[index - 1] != file) {
        index--;
    }
    if (index > 0) {
        return (uint32_t)index - 1;
    }
    originals[map->file_count] = file;
    return source_map_add_file(map, file->path, source_text_share(file->text), file->origin);
}

/* Replaces the map, into which the owners may point, and frees them. */
static void rebuild(SourceMap *map, Owner *owners)
{
    SourceMap built = {.by_address = memory_new(IMAGE_SIZE, sizeof *built.by_address)};
    const SourceFile **originals = memory_new(IMAGE_SIZE, sizeof(const SourceFile *));
    Owner last = {0};
    for (size_t at = 0; at < IMAGE_SIZE; last = owners[at++]) {
        const Owner owner = owners[at];
        if (!owner.line || built.file_count == SOURCE_MAP_MOST_FILES) {
            continue;
        }
        if (!last.line || owner.file != last.file || owner.line->line != last.line->line ||
            owner.line->is_code != last.line->is_code) {
            source_map_add_line(&built, (SourceLine){index_for(&built, originals, owner.file),
                                                     owner.line->line, (uint16_t)at, 0,
                                                     owner.line->is_code});
        }
        built.lines[built.line_count - 1].size++;
        built.by_address[at] = (uint32_t)built.line_count;
    }
    free(originals);
    free(owners);
    source_map_free(map);
    built.edition = map->edition;
    *map = built;
}

void source_map_merge(SourceMap *map, const SourceMap *newer)
{
    bool *is_replaced = memory_new(map->file_count + 1, sizeof *is_replaced);
    for (size_t i = 0; i < map->file_count; i++) {
        is_replaced[i] = source_map_file(newer, map->files[i].path) != NULL;
    }
    Owner *owners = memory_new(IMAGE_SIZE, sizeof *owners);
    claim_addresses(map, owners);
    for (size_t at = 0; at < IMAGE_SIZE; at++) {
        if (owners[at].line && is_replaced[owners[at].line->file]) {
            owners[at] = (Owner){0};
        }
    }
    free(is_replaced);
    claim_addresses(newer, owners);
    rebuild(map, owners);
}

void source_map_forget(SourceMap *map, const Image *loaded)
{
    if (map->line_count == 0) {
        return;
    }
    Owner *owners = memory_new(IMAGE_SIZE, sizeof *owners);
    claim_addresses(map, owners);
    for (size_t at = 0; at < IMAGE_SIZE; at++) {
        if (loaded->present[at] && owners[at].file && owners[at].file->origin != SOURCE_BY_HAND) {
            owners[at] = (Owner){0};
        }
    }
    rebuild(map, owners);
}

const SourceLine *source_map_at(const SourceMap *map, uint16_t address)
{
    const uint32_t number = map->by_address ? map->by_address[address] : 0;
    return number > 0 ? &map->lines[number - 1] : NULL;
}

const SourceLine *source_map_starting_at(const SourceMap *map, uint16_t address)
{
    const SourceLine *line = source_map_at(map, address);
    return line && line->is_code && line->address == address ? line : NULL;
}

const SourceFile *source_map_file(const SourceMap *map, const char *path)
{
    for (size_t i = 0; i < map->file_count; i++) {
        const SourceFile *file = &map->files[i];
        if (strcmp(file->path, path) == 0 ||
            (text_equal_nocase(path_name(file->path), path_name(path)) &&
             file_is_same(file->path, path))) {
            return file;
        }
    }
    return NULL;
}

static bool ends_in_name(const char *path, const char *name)
{
    const size_t start = strlen(path) - strlen(name);
    return text_ends_nocase(path, name) && (start == 0 || path_is_separator(path[start - 1]));
}

const SourceFile *source_map_find_file(const SourceMap *map, const char *name, Error *error)
{
    const SourceFile *found = source_map_file(map, name);
    if (found) {
        return found;
    }
    for (size_t i = 0; i < map->file_count; i++) {
        const SourceFile *file = &map->files[i];
        if (!ends_in_name(file->path, name)) {
            continue;
        }
        if (found) {
            error_format(error, "'%.200s' could be %.300s or %.300s; give more of its path", name,
                         found->path, file->path);
            return NULL;
        }
        found = file;
    }
    if (!found) {
        error_format(error,
                     "no code in memory comes from '%.200s'; load the source first, or the .dbg "
                     "file that ld65 wrote for it",
                     name);
    }
    return found;
}

const SourceLine *source_map_find_code(const SourceMap *map, const SourceFile *file, uint32_t line)
{
    const SourceLine *best = NULL;
    for (size_t i = 0; i < map->line_count; i++) {
        const SourceLine *candidate = &map->lines[i];
        if (&map->files[candidate->file] == file && candidate->is_code && candidate->line >= line &&
            (!best || candidate->line < best->line)) {
            best = candidate;
        }
    }
    return best;
}

void source_map_describe(const SourceMap *map, const SourceLine *line, bool with_text, Buffer *text)
{
    const SourceFile *file = &map->files[line->file];
    const Span quote =
        span_first(source_text_line(file->text, with_text ? line->line : 0), LONGEST_QUOTE_BYTES);
    char described[2 * LONGEST_QUOTE_BYTES + 16];
    text_format(described, sizeof described, "%.*s:%u%s%.*s", LONGEST_QUOTE_BYTES,
                path_name(file->path), (unsigned)line->line, quote.size > 0 ? "  " : "",
                (int)quote.size, quote.at);
    for (char *tab = strchr(described, '\t'); tab; tab = strchr(tab, '\t')) {
        *tab = ' ';
    }
    text_make_printable(described);
    buffer_append_text(text, described);
}

void source_map_free(SourceMap *map)
{
    for (size_t i = 0; i < map->file_count; i++) {
        free(map->files[i].path);
        source_text_release(map->files[i].text);
    }
    free(map->files);
    free(map->lines);
    free(map->by_address);
    buffer_free(&map->constants);
    *map = (SourceMap){.edition = map->edition + 1};
}
