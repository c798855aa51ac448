/* break and watch. */
#include <inttypes.h>
#include <string.h>

#include "base/parse.h"
#include "base/text.h"
#include "commands/debugger/arguments.h"
#include "commands/debugger/line_points.h"
#include "debugger/debugger.h"
#include "script/call.h"

static bool list_points(const Call *call, uint8_t events)
{
    const StopPoints *points = &debugger_selected(call->lab)->points;
    Buffer text = {0};
    FOR_EACH_POINT (point, points) {
        if (point->events & events) {
            buffer_printf(&text, "%s %zu: ", points_noun(point->events), point->number);
            points_describe(call->lab, point, &text);
            buffer_printf(&text, "%s, hits=%" PRIu64 "\n", point->disabled ? ", off" : "",
                          point->hits);
        }
    }
    if (text.size == 0) {
        buffer_printf(&text, "no %ss\n", points_noun(events));
    }
    debugger_print(call, &text);
    return true;
}

static bool names_change(const Call *call, size_t index, PointsChange *change)
{
    static const char *const verbs[] = {
        [POINTS_CLEAR] = "clear|delete|del|remove",
        [POINTS_DISABLE] = "off|disable",
        [POINTS_ENABLE] = "on|enable",
    };
    for (size_t i = 0; i < COUNT_OF(verbs); i++) {
        if (debugger_argument_is(call, index, verbs[i])) {
            *change = (PointsChange)i;
            return true;
        }
    }
    return false;
}

/* A point's number has no leading zero; if there is no such number, it is taken as an address. */
static bool change_points(const Call *call, size_t index, uint8_t events, PointsChange change)
{
    StopPoints *points = &debugger_selected(call->lab)->points;
    const char *text = call_text(call, index);
    uint64_t number = 0;
    uint16_t address = 0;
    if (index >= call->count || call_is(call, index, "all")) {
        points_change(points, (PointsChoice){events, 0, -1}, change);
        return true;
    }
    if (line_points_is_named(call, index)) {
        return line_points_change(call, index, change);
    }
    call_warn_if_ambiguous(call, text, UINT16_MAX);
    return (text[0] != '0' && parse_count(text, points->last_number, &number) &&
            points_change(points, (PointsChoice){ON_ANYTHING, (size_t)number, -1}, change) > 0) ||
           (names_parse(call->lab, text, &address) &&
            points_change(points, (PointsChoice){events, 0, address}, change) > 0) ||
           CALL_FAIL(call, "no %s has the number or address '%.40s'; '%s' lists them",
                     points_noun(events), text, call->command->name);
}

static bool take_range(const Call *call, size_t index, size_t *address_count, StopPoint *point)
{
    char text[2 * NAMES_PLACE_SIZE];
    text_copy(text, sizeof text, call_text(call, index));
    char *separator = strstr(text, "..") ? strstr(text, "..") : strchr(text, '-');
    const char *ends[2] = {text, ""};
    if (separator) {
        ends[1] = separator + (*separator == '.' ? 2 : 1);
        *separator = '\0';
    }
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        if (!ends[i][0]) {
            continue;
        }
        if (!call_parse_address(call, ends[i], &point->last)) {
            return false;
        }
        uint32_t number = 0;
        const char *name = parse_hex(ends[i], UINT16_MAX, &number) ? "" : ends[i];
        text_copy(point->last_name, sizeof point->last_name, name);
        if (++*address_count == 1) {
            point->first = point->last;
            text_copy(point->first_name, sizeof point->first_name, name);
        }
    }
    return true;
}

/* The words before `end` may come in any order. */
static bool take_addresses(const Call *call, size_t end, bool is_watch, StopPoint *point)
{
    size_t address_count = 0;
    for (size_t i = 0; i < end; i++) {
        /* After `at`, a symbol may be spelt like one of the words here. */
        if (i > 0 && call_is(call, i - 1, "at")) {
            if (!take_range(call, i, &address_count, point)) {
                return false;
            }
        } else if (debugger_argument_is(call, i, "read|reads|r")) {
            point->events |= ON_READ;
        } else if (debugger_argument_is(call, i, "write|writes|w")) {
            point->events |= ON_WRITE;
        } else if (debugger_argument_is(call, i, "access|rw|readwrite|both|any")) {
            point->events |= ON_ACCESS;
        } else if (!debugger_argument_is(call, i, "at|on|to|from|pc") &&
                   !take_range(call, i, &address_count, point)) {
            return false;
        }
    }
    point->events = point->events ? point->events : is_watch ? ON_WRITE : ON_EXECUTE;
    if (address_count < 1 || address_count > 2) {
        return CALL_USAGE(call);
    }
    return point->first <= point->last ||
           CALL_FAIL(call, "the range %04X-%04X ends before it begins", point->first, point->last);
}

/* Whether the words name an edge or the trigger, and nothing else. `dac` alone is an address. */
static bool names_edge(const Call *call, size_t end, StopPoint *point)
{
    size_t signal_count = 0;
    uint8_t slope = 0;
    bool is_address = false;
    for (size_t i = 0; i < end; i++) {
        SignalId signal = 0;
        uint16_t address = 0;
        Error unknown;
        if (debugger_argument_is(call, i, "rising|rise|rises|up|high")) {
            slope |= ON_RISE;
        } else if (debugger_argument_is(call, i, "falling|fall|falls|down|low")) {
            slope |= ON_FALL;
        } else if (debugger_argument_is(call, i, "trigger|scope")) {
            slope |= ON_TRIGGER;
        } else if (signals_find(&call->lab->sim.signals, call_text(call, i), &signal, &unknown)) {
            signal_count++;
            point->first = point->last = signal;
            is_address = end == 1 && names_parse(call->lab, call_text(call, i), &address);
        } else if (!debugger_argument_is(call, i, "on|edge|signal|both|any")) {
            return false;
        }
    }
    const bool named = slope & ON_TRIGGER ? slope == ON_TRIGGER && signal_count == 0
                                          : signal_count == 1 && !is_address;
    point->events = !named ? 0 : slope ? slope : ON_EDGE;
    return named;
}

static bool take_condition(const Call *call, size_t first, StopPoint *point)
{
    Buffer text = {0};
    debugger_join_arguments(call, first, &text);
    point->condition =
        condition_parse(call->lab, buffer_text(&text), point->events & ON_ACCESS, call->error);
    buffer_free(&text);
    if (!point->condition) {
        call_blame(call);
    }
    ConditionWord word;
    for (size_t place = 0; condition_next_word(point->condition, &place, &word);) {
        call_warn_if_ambiguous(call, word.text, word.highest);
    }
    return point->condition != NULL;
}

/* The words from `end` on are its condition. */
static bool add_point(const Call *call, size_t end, StopPoint point)
{
    if (end < call->count &&
        !take_condition(call, end + debugger_argument_is(call, end, "if|when"), &point)) {
        point_free_parts(&point);
        return false;
    }
    const StopPoint *added = points_add(&debugger_selected(call->lab)->points, point);
    Buffer text = {0};
    buffer_printf(&text, "%s %zu: ", points_noun(added->events), added->number);
    points_describe(call->lab, added, &text);
    buffer_append_byte(&text, '\n');
    debugger_print(call, &text);
    return true;
}

/* `events` are those of the points that the command lists, clears and switches. */
static bool run_points(const Call *call, uint8_t events)
{
    if (call->count == 0 || (call->count == 1 && call_is(call, 0, "list"))) {
        return list_points(call, events);
    }
    size_t end = 0;
    while (end < call->count && !debugger_argument_is(call, end, "if|when") &&
           !strpbrk(call_text(call, end), "=<>")) {
        end++;
    }
    end -= end > 0 && strspn(call_text(call, end), "=<>!") > 0;
    StopPoint point = {0};
    PointsChange change = POINTS_CLEAR;
    if (names_edge(call, end, &point)) {
        return debugger_require_kim(call) && add_point(call, end, point);
    }
    if (call->count <= 2 && names_change(call, 0, &change)) {
        return change_points(call, 1, events, change);
    }
    if (call->count == 2 && !call_is(call, 0, "at") && names_change(call, 1, &change)) {
        return change_points(call, 0, events, change);
    }
    const size_t place = call_is(call, 0, "at");
    if (events & ON_EXECUTE && line_points_is_named(call, place)) {
        const bool later = call_is(call, place + 1, "later");
        return line_points_take(call, place, later, &point) &&
               add_point(call, place + 1 + later, point);
    }
    return take_addresses(call, end, events == ON_ACCESS, &point) && add_point(call, end, point);
}

static bool run_break(Call *call)
{
    return run_points(call, ON_ANYTHING);
}

static bool run_watch(Call *call)
{
    return run_points(call, ON_ACCESS);
}

static const Command commands[] = {
    {"break",
     "[ADDR|FILE:LINE [later]|SIGNAL [rising|falling]|trigger [if CONDITION]] | "
     "clear|off|on [N|ADDR|FILE:LINE]",
     0, ANY_NUMBER, COMMAND_LOOKS, run_break,
     .help = "Stop there, or list the points. A condition is like: a=42 and [0300]>=80"},
    {"watch", "[FROM [TO] [read|write|access] [if CONDITION]] | clear|off|on [N|ADDR]", 0,
     ANY_NUMBER, COMMAND_LOOKS, run_watch,
     .help = "Stop after a write there, or a read. In a condition, 'value' is the byte"},
};

const CommandGroup point_commands = {SECTION_BREAKPOINTS, commands, COUNT_OF(commands)};
