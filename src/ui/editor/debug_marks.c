#include "ui/editor/debug_marks.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "debugger/call_stack.h"
#include "debugger/debugger.h"

#define HEAT_WIDTH 46.0F

static uint32_t line_count(const DebugMarks *marks)
{
    return source_text_line_count(marks->text);
}

static bool is_in_file(const StopPoint *point, const char *path)
{
    const char *own = point->source.path;
    return own && text_equal_nocase(path_name(own), path_name(path)) &&
           (strcmp(own, path) == 0 || file_is_same(own, path));
}

static uint32_t line_in_text(const DebugMarks *marks, uint32_t loaded_line)
{
    const uint32_t count = marks->loaded ? source_text_line_count(marks->loaded->text) : 0;
    return loaded_line <= count ? marks->from_loaded[loaded_line] : 0;
}

static uint32_t line_of_code(const DebugMarks *marks, const SourceLine *code)
{
    const bool is_here = code && &marks->map->files[code->file] == marks->loaded;
    return is_here ? line_in_text(marks, code->line) : 0;
}

static uint32_t match_line(const SourceText *from, uint32_t line, const SourceText *to)
{
    uint32_t *matches = source_text_match(from, to);
    const uint32_t matched = line <= source_text_line_count(from) ? matches[line] : 0;
    free(matches);
    return matched;
}

static uint32_t line_of_point(const DebugMarks *marks, const StopPoint *point)
{
    const PointLine *source = &point->source;
    if (!source->is_waiting) {
        const bool is_plain = point->events == ON_EXECUTE && point->first == point->last;
        return is_plain ? line_of_code(marks, source_map_at(marks->map, point->first)) : 0;
    }
    if (!is_in_file(point, marks->path)) {
        return 0;
    }
    return source->counts_in_next ? source->line
                                  : match_line(source->text, source->line, marks->text);
}

static void set_for_later(Editor *editor, uint32_t line, const char *condition)
{
    char place[PATH_SIZE + 16];
    text_format(place, sizeof place, "%s:%u", editor->workspace.current->path, (unsigned)line);
    shell_command(editor->shell, "break %s later%s%s", shell_quoted(editor->shell, place),
                  condition[0] ? " if " : "",
                  condition[0] ? shell_quoted(editor->shell, condition) : "");
}

/* The lab moves a breakpoint from one loaded version to the next. One that is set in text which it
 * has not seen, or in a file that gets another name, has to be moved from here. */
static void move_unloaded_points(Editor *editor, const SourceText *newer)
{
    const DebugMarks *marks = &editor->debugging.marks;
    const StopPoints *points = &debugger_selected(shell_lab(editor->shell))->points;
    const bool is_renamed = strcmp(marks->path, editor->workspace.current->path) != 0;
    const size_t last_number = points->last_number;
    Buffer moves = {0};
    typedef struct {
        uint32_t line;
        char condition[CONDITION_TEXT_SIZE];
    } Move;
    for (size_t number = 1; number <= last_number; number++) {
        const StopPoint *point = points->by_number[number - 1];
        if (!point || !is_in_file(point, marks->path) ||
            !(is_renamed || point->source.counts_in_next)) {
            continue;
        }
        const uint32_t line = point->source.counts_in_next
                                  ? point->source.line
                                  : match_line(point->source.text, point->source.line, marks->text);
        Move move = {.line = match_line(marks->text, line, newer)};
        if (is_renamed || move.line != line) {
            text_copy(move.condition, sizeof move.condition, condition_text(point->condition));
            buffer_append(&moves, &move, move.line > 0 ? sizeof move : 0);
            shell_command(editor->shell, "break clear %zu", number);
        }
    }
    /* Only now, or one could be taken for another that has yet to make way. */
    for (size_t at = 0; at < moves.size; at += sizeof(Move)) {
        Move move;
        memcpy(&move, moves.bytes + at, sizeof move);
        set_for_later(editor, move.line, move.condition);
    }
    buffer_free(&moves);
}

static bool follow_text(Editor *editor)
{
    DebugMarks *marks = &editor->debugging.marks;
    const OpenFile *file = editor->workspace.current;
    const bool has_same_path = strcmp(marks->path, file->path) == 0;
    const Buffer *bytes = &file->document.lines.text;
    if (marks->file == file && marks->edition == file->document.edition && has_same_path) {
        return false;
    }
    SourceText *text = source_text_new(bytes->bytes, bytes->size);
    /* A file that has been closed can leave its address to another. */
    const bool is_same_file =
        marks->file == file &&
        (has_same_path || strcmp(source_text_whole(text), source_text_whole(marks->text)) == 0);
    if (is_same_file) {
        move_unloaded_points(editor, text);
    }
    source_text_release(marks->text);
    marks->text = text;
    marks->file = file;
    marks->edition = file->document.edition;
    text_copy(marks->path, sizeof marks->path, file->path);
    return true;
}

static void match_with_loaded(DebugMarks *marks, const SourceMap *map)
{
    marks->map = map;
    marks->map_edition = map->edition;
    marks->loaded = source_map_file(map, marks->path);
    const SourceText *loaded_text = marks->loaded ? marks->loaded->text : NULL;
    free(marks->from_loaded);
    marks->from_loaded = source_text_match(loaded_text, marks->text);
    marks->is_edited = strcmp(source_text_whole(loaded_text), source_text_whole(marks->text)) != 0;
    free(marks->marks);
    marks->marks = memory_new(line_count(marks) + 1U, sizeof *marks->marks);
    marks->points_seen = 0;
    marks->profile_seen = marks->most_cycles = 0;
}

static void mark_points(DebugMarks *marks, const StopPoints *points)
{
    uint64_t state = 1;
    FOR_EACH_POINT (point, points) {
        state = ((state * 31 + point->number) * 31 + point->first) * 3 + point_is_active(point);
    }
    if (state == marks->points_seen) {
        return;
    }
    marks->points_seen = state;
    for (uint32_t line = 1; line <= line_count(marks); line++) {
        marks->marks[line].point = 0;
    }
    FOR_EACH_POINT (point, points) {
        const uint32_t line = line_of_point(marks, point);
        if (line > 0 && line <= line_count(marks)) {
            marks->marks[line].point = point->number;
            marks->marks[line].is_active = point_is_active(point);
        }
    }
}

static void mark_heat(DebugMarks *marks, const Profile *profile)
{
    if (marks->profile_seen == profile->total_cycles) {
        return;
    }
    marks->profile_seen = profile->total_cycles;
    marks->most_cycles = 0;
    for (uint32_t line = 1; line <= line_count(marks); line++) {
        marks->marks[line].heat = (ProfileCount){0};
    }
    for (size_t i = 0; i < marks->map->line_count; i++) {
        const uint32_t line = line_of_code(marks, &marks->map->lines[i]);
        if (line > 0) {
            const ProfileCount count = profile_of_line(profile, &marks->map->lines[i]);
            ProfileCount *heat = &marks->marks[line].heat;
            heat->cycles += count.cycles;
            heat->runs = MAX(heat->runs, count.runs);
            marks->most_cycles = MAX(marks->most_cycles, heat->cycles);
        }
    }
}

void debug_marks_refresh(Editor *editor)
{
    DebugMarks *marks = &editor->debugging.marks;
    Lab *lab = shell_lab(editor->shell);
    const SourceMap *map = lab_sources(lab);
    if (!editor->workspace.current) {
        return;
    }
    if (follow_text(editor) || marks->map != map || marks->map_edition != map->edition) {
        match_with_loaded(marks, map);
    }
    mark_points(marks, &debugger_selected(lab)->points);
    mark_heat(marks, &debugger_selected(lab)->profile);
    const SourceLine *current = lab->paused ? call_stack_innermost_line(lab) : NULL;
    marks->current_line = line_of_code(marks, current);
    marks->is_in_call = !source_map_at(map, lab_board(lab)->cpu.pc);
}

void debug_marks_free(DebugMarks *marks)
{
    source_text_release(marks->text);
    free(marks->from_loaded);
    free(marks->marks);
}

/* A key or a click may have changed the text, or the file, in this very pass. */
static LineMark mark_of(const Editor *editor, size_t line)
{
    const DebugMarks *marks = &editor->debugging.marks;
    const bool is_known = marks->file == editor->workspace.current && line < line_count(marks);
    return is_known ? marks->marks[line + 1] : (LineMark){0};
}

uint32_t debug_marks_loaded_line(const DebugMarks *marks, size_t line)
{
    uint32_t loaded_line = marks->loaded ? source_text_line_count(marks->loaded->text) : 0;
    while (loaded_line > 0 && marks->from_loaded[loaded_line] != line + 1) {
        loaded_line--;
    }
    return loaded_line;
}

void debug_marks_toggle_breakpoint(Editor *editor, size_t line)
{
    debug_marks_refresh(editor);
    const DebugMarks *marks = &editor->debugging.marks;
    const size_t point = mark_of(editor, line).point;
    const uint32_t loaded_line = debug_marks_loaded_line(marks, line);
    if (point > 0) {
        shell_command(editor->shell, "break clear %zu", point);
    } else if (loaded_line > 0) {
        char place[PATH_SIZE + 16];
        text_format(place, sizeof place, "%s:%u", marks->loaded->path, (unsigned)loaded_line);
        shell_command(editor->shell, "break %s", shell_quoted(editor->shell, place));
    } else if (line < line_count(marks)) {
        set_for_later(editor, (uint32_t)line + 1, "");
    }
}

static void draw_arrow(Canvas *canvas, Point at, Color color)
{
    const Point corners[] = {{at.x - 3, at.y - 4.5F}, {at.x + 5, at.y}, {at.x - 3, at.y + 4.5F}};
    canvas_polygon(canvas, corners, COUNT_OF(corners), color);
}

void debug_marks_show(Editor *editor, Rect row, Rect mark, size_t line)
{
    Ui *ui = editor->ui;
    const DebugMarks *marks = &editor->debugging.marks;
    const LineMark own = mark_of(editor, line);
    char name[32];
    text_format(name, sizeof name, "Break at line %zu", line + 1);
    ui_name(ui, mark, name, own.point > 0);
    const Touch touch = ui_sense(ui, row, NULL);
    const Point centre = {rect_centre(mark).x + 2, rect_centre(mark).y};
    debug_marks_draw_current(editor, row, line);
    if (own.point > 0 || touch.hovered) {
        canvas_disc(ui->canvas, centre, 5, color_fade(COLOR_BAD, own.point > 0 ? 1 : 0.4F));
    }
    if (own.point > 0 && !own.is_active) {
        canvas_disc(ui->canvas, centre, 3.2F, COLOR_WELL);
    }
    if (marks->current_line == line + 1) {
        draw_arrow(ui->canvas, centre,
                   own.point > 0 && own.is_active ? COLOR_WELL
                   : own.point > 0                ? COLOR_BRIGHT
                   : marks->is_in_call            ? COLOR_DIM
                                                  : COLOR_ACCENT);
    }
    ui_tooltip(ui, mark,
               own.point == 0  ? "Click to stop at this line (F9)"
               : own.is_active ? "A breakpoint; click to clear it (F9)"
                               : "A breakpoint that is off, or waits for the next Run");
    if (touch.pressed) {
        debug_marks_toggle_breakpoint(editor, line);
    }
}

void debug_marks_draw_current(Editor *editor, Rect row, size_t line)
{
    const DebugMarks *marks = &editor->debugging.marks;
    if (marks->current_line == line + 1) {
        canvas_fill(editor->ui->canvas, row, 0,
                    color_fade(COLOR_ACCENT_FILL, marks->is_in_call ? 0.5F : 1));
    }
}

float debug_marks_heat_width(const Editor *editor)
{
    const bool is_on = debugger_selected(shell_lab(editor->shell))->profile.on;
    return is_on && editor->debugging.marks.loaded ? HEAT_WIDTH : 0;
}

void debug_marks_draw_heat(Editor *editor, Rect room, size_t line)
{
    const DebugMarks *marks = &editor->debugging.marks;
    const ProfileCount heat = mark_of(editor, line).heat;
    if (!editor->ui->drawing || heat.cycles == 0 || room.width <= 0) {
        return;
    }
    const float warmth = (float)heat.cycles / (float)marks->most_cycles;
    const double percent = 100.0 * (double)heat.cycles / (double)marks->profile_seen;
    room = rect_inset(room, 2, 1);
    canvas_fill(editor->ui->canvas, room, 2,
                color_fade(color_mix(COLOR_ACCENT, COLOR_BAD, warmth), 0.1F + 0.4F * warmth));
    char text[96];
    text_format(text, sizeof text, percent < 0.1 ? "<%.1f%%" : "%.1f%%", MAX(percent, 0.1));
    label_draw(editor->ui, rect_inset(room, 2, 0), ALIGN_RIGHT,
               (TextStyle){FACE_MONO, 10.0F, COLOR_BRIGHT}, percent >= 99.95 ? "100%" : text);
    text_format(text, sizeof text, "%" PRIu64 " cycles in %" PRIu64 " runs", heat.cycles,
                heat.runs);
    ui_tooltip(editor->ui, room, text);
}

bool debug_marks_go_to(Editor *editor, const SourceLine *line)
{
    const SourceFile *source = &lab_sources(shell_lab(editor->shell))->files[line->file];
    const bool can_open = workspace_find(&editor->workspace, source->path) ||
                          built_in_find(source->path) || file_exists(source->path);
    Error error;
    if (!can_open || !workspace_open(&editor->workspace, source->path, 0, &error)) {
        return false;
    }
    debug_marks_refresh(editor);
    workspace_show(&editor->workspace, editor->workspace.current,
                   line_of_code(&editor->debugging.marks, line));
    return true;
}
