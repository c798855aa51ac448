#include "commands/debugger/line_points.h"

#include <string.h>

#include "base/memory.h"
#include "base/parse.h"
#include "base/text.h"
#include "debugger/debugger.h"

typedef struct {
    char name[PATH_SIZE];
    uint32_t line;
} Place;

static bool split(const char *text, Place *place)
{
    const char *colon = strrchr(text, ':');
    uint64_t line = 0;
    if (!colon || colon == text || colon[-1] == ':' || !parse_count(colon + 1, UINT32_MAX, &line)) {
        return false;
    }
    text_format(place->name, sizeof place->name, "%.*s", (int)(colon - text), text);
    place->line = (uint32_t)line;
    return true;
}

bool line_points_is_named(const Call *call, size_t index)
{
    Place place;
    return split(call_text(call, index), &place);
}

static bool find_code(const Call *call, const Place *place, const SourceLine **code)
{
    const SourceMap *map = lab_sources(call->lab);
    const SourceFile *file = source_map_find_file(map, place->name, call->error);
    if (!file) {
        call_blame(call);
        return false;
    }
    const uint32_t count = source_text_line_count(file->text);
    *code = source_map_find_code(map, file, place->line);
    if (!*code && file->text && place->line > count) {
        return CALL_FAIL(call, "%s has only %u lines", path_name(file->path), (unsigned)count);
    }
    return *code || CALL_FAIL(call, "%s has no code at or after line %u", path_name(file->path),
                              (unsigned)place->line);
}

bool line_points_take(const Call *call, size_t index, bool later, StopPoint *point)
{
    const SourceMap *map = lab_sources(call->lab);
    Place place = {0};
    split(call_text(call, index), &place);
    if (place.line == 0) {
        return CALL_FAIL(call, "there is no line 0; the first is 1");
    }
    point->events = ON_EXECUTE;
    if (later) {
        char path[PATH_SIZE];
        if (!path_resolve(path, call->source->script, place.name, call->error)) {
            return false;
        }
        const SourceFile *file = source_map_file(map, path);
        point->source = (PointLine){memory_copy_text(path), place.line,
                                    file ? source_text_share(file->text) : NULL, true, true};
        return true;
    }
    const SourceLine *code = NULL;
    if (!find_code(call, &place, &code)) {
        return false;
    }
    const SourceFile *file = &map->files[code->file];
    point->first = point->last = code->address;
    point->source = (PointLine){memory_copy_text(file->path), code->line,
                                .text = source_text_share(file->text)};
    return true;
}

bool line_points_change(const Call *call, size_t index, PointsChange change)
{
    StopPoints *points = &debugger_selected(call->lab)->points;
    const SourceMap *map = lab_sources(call->lab);
    Place place = {0};
    split(call_text(call, index), &place);
    Error unknown;
    const SourceFile *file = source_map_find_file(map, place.name, &unknown);
    const SourceLine *code = file ? source_map_find_code(map, file, place.line) : NULL;
    size_t changed = 0;
    for (const StopPoint *next = points->all.first; next;) {
        const StopPoint *point = next;
        const PointLine *source = &point->source;
        next = point->next[AMONG_ALL];
        const bool is_meant =
            source->is_waiting
                ? source->line == place.line &&
                      strcmp(path_name(source->path), path_name(place.name)) == 0
                : code && point->events == ON_EXECUTE && point->first == code->address;
        if (is_meant) {
            changed += points_change(points, (PointsChoice){ON_EXECUTE, point->number, -1}, change);
        }
    }
    return changed > 0 || CALL_FAIL(call, "no breakpoint is at %.200s; 'break' lists them",
                                    call_text(call, index));
}
