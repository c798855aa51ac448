#include "files/place.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "board/memory.h"
#include "board/monitor.h"

enum {
    STACK_PAGE = 0x0100,
    MONITOR_STACK_BYTES = 8,
    LISTED_RANGES = 6,
    SHORTEST_FILLER = 16, /* Fewer equal bytes may well be a program's variables. */
    SHORTEST_PROGRAM = 3, /* A JMP. */
    STACK_PAGE_END = 0x0200,
};

typedef enum {
    FATE_ABSENT,
    FATE_LOADED,
    FATE_CHIP,
    FATE_CARD_ROM,
    FATE_ROM,
    FATE_FILLER,
    FATE_MONITOR,
    FATE_NEEDS_RAM,
    FATE_NOWHERE,
} Fate;

typedef struct {
    Fate fates[IMAGE_SIZE];
    bool is_whole_memory;
} Plan;

void place_pass_on(Lab *lab, const Buffer *lines)
{
    for (const char *line = buffer_text(lines); *line;) {
        const size_t length = strcspn(line, "\n");
        lab_notify(lab, NOTICE_WARNING, "%.*s", (int)length, line);
        line += length + (line[length] != '\0');
    }
}

static Fate fate_of(const Board *board, uint16_t address, bool is_whole_memory)
{
    if (board_has_ram(board, address)) {
        return FATE_LOADED;
    }
    if (board_is_card_rom(board, address)) {
        return is_whole_memory ? FATE_ROM : FATE_CARD_ROM;
    }
    const Region region = board_decode(board, address).region;
    if (region != REGION_CARD && board->ops->ram_advice((AddressRange){address, address})) {
        return FATE_NEEDS_RAM;
    }
    switch (region) {
    case REGION_ROM:
        return FATE_ROM;
    case REGION_EMPTY:
        return is_whole_memory ? FATE_FILLER : FATE_NOWHERE;
    default:
        return FATE_CHIP;
    }
}

static bool next_range(const Plan *plan, Fate fate, ImageBlock *range)
{
    range->address += range->size;
    while (range->address < IMAGE_SIZE && plan->fates[range->address] != fate) {
        range->address++;
    }
    range->size = 0;
    while (range->address + range->size < IMAGE_SIZE &&
           plan->fates[range->address + range->size] == fate) {
        range->size++;
    }
    return range->size > 0;
}

/* Whoever saves all memory, or pads a program out to its last part, fills the rest with one value.
 */
static void excuse_filler(Plan *plan, const Image *image, Fate fate)
{
    for (ImageBlock range = {0}; next_range(plan, fate, &range);) {
        const uint8_t *bytes = image->bytes + range.address;
        if ((plan->is_whole_memory || range.size >= SHORTEST_FILLER) &&
            memcmp(bytes, bytes + 1, range.size - 1) == 0) {
            for (uint32_t i = 0; i < range.size; i++) {
                plan->fates[range.address + i] = FATE_FILLER;
            }
        }
    }
}

/* An image of all memory has these cells by accident. Taking them would open some other address,
 * make the next key change it, or garble the teletype. */
static void spare_monitor_cells(Plan *plan, const Board *board)
{
    const MonitorOps *monitor = board->ops->monitor;
    for (uint32_t at = 0; at < IMAGE_SIZE; at++) {
        const bool is_in_use = at == monitor->open_address || at == monitor->open_address + 1U ||
                               at == monitor->input_mode ||
                               (board->tty_jumper && range_holds(monitor->serial_rate, at));
        if (is_in_use && plan->fates[at] == FATE_LOADED) {
            plan->fates[at] = FATE_MONITOR;
        }
    }
}

static Plan *make_plan(const Board *board, const Image *image)
{
    Plan *plan = memory_new(1, sizeof *plan);
    const AddressRange system = board->ops->system_area;
    plan->is_whole_memory =
        !memchr(image->present + system.first, false, system.last + 1U - system.first);
    for (uint32_t at = 0; at < IMAGE_SIZE; at++) {
        if (image->present[at]) {
            plan->fates[at] = fate_of(board, (uint16_t)at, plan->is_whole_memory);
        }
    }
    if (next_range(plan, FATE_LOADED, &(ImageBlock){0})) {
        excuse_filler(plan, image, FATE_NEEDS_RAM);
        excuse_filler(plan, image, FATE_NOWHERE);
    }
    if (plan->is_whole_memory) {
        spare_monitor_cells(plan, board);
    }
    return plan;
}

/* Replaces `text` by "0200-023B, 1780-17E6". False if there are none. */
static bool list_ranges(const Plan *plan, Fate fate, Buffer *text)
{
    buffer_truncate(text, 0);
    size_t count = 0;
    for (ImageBlock range = {0}; next_range(plan, fate, &range); count++) {
        if (count < LISTED_RANGES) {
            buffer_printf(text, "%s%04X", count ? ", " : "", range.address);
            if (range.size > 1) {
                buffer_printf(text, "-%04X", image_block_last(range));
            }
        }
    }
    if (count > LISTED_RANGES) {
        buffer_printf(text, " and %zu more", count - LISTED_RANGES);
    }
    return count > 0;
}

static const char *layout_advice(const Plan *plan, const Board *board)
{
    ImageBlock first = {0};
    next_range(plan, FATE_NEEDS_RAM, &first);
    AddressRange needed = {(uint16_t)first.address, 0};
    for (uint32_t at = needed.first; at < IMAGE_SIZE; at++) {
        if (plan->fates[at] == FATE_NEEDS_RAM ||
            (plan->fates[at] == FATE_LOADED && !range_holds(board->ops->system_area, at))) {
            needed.last = (uint16_t)at;
        }
    }
    return board->ops->ram_advice(needed);
}

/* With --ram dual, two addresses share each cell of the card. */
static bool check_shared_cells(const Plan *plan, const Board *board, const Image *image,
                               Error *error)
{
    for (ImageBlock range = {0}; next_range(plan, FATE_LOADED, &range);) {
        for (uint32_t at = range.address; at <= image_block_last(range); at++) {
            const uint16_t cell = board_decode(board, (uint16_t)at).address;
            if (image->present[cell] && image->bytes[cell] != image->bytes[at]) {
                return FAIL(error, "%04X and %04X are the same cell with --ram %s; use --ram full",
                            cell, at, board_ram_name(board));
            }
        }
    }
    return true;
}

static bool check_plan(const Plan *plan, const Board *board, Buffer *ranges, Error *error)
{
    if (list_ranges(plan, FATE_CARD_ROM, ranges)) {
        return FAIL(error,
                    "%s is on a ROM card, so nothing is loaded; detach the card, or give it the "
                    "file with 'attach rom file=FILE'",
                    buffer_text(ranges));
    }
    if (list_ranges(plan, FATE_NEEDS_RAM, ranges)) {
        return FAIL(error, "there is no RAM at %s with --ram %s, so nothing is loaded; use %s",
                    buffer_text(ranges), board_ram_name(board), layout_advice(plan, board));
    }
    if (list_ranges(plan, FATE_NOWHERE, ranges)) {
        return FAIL(error, "there is no RAM at %s with any --ram, so nothing is loaded",
                    buffer_text(ranges));
    }
    if (list_ranges(plan, FATE_LOADED, ranges)) {
        return true;
    }
    if (list_ranges(plan, FATE_ROM, ranges)) {
        return FAIL(error, "%s is ROM, so nothing is loaded; a ROM dump goes in with --rom",
                    buffer_text(ranges));
    }
    list_ranges(plan, FATE_CHIP, ranges);
    return FAIL(error, "%s holds the chips' registers, so nothing is loaded", buffer_text(ranges));
}

/* The monitor goes on with its saved stack pointer, unless the file has bytes where it would push.
 * Then it moves down to where there are none, if page 1 has such a place. */
static bool find_stack(const Image *image, uint8_t *pointer)
{
    unsigned free_count = 0;
    for (unsigned depth = 0; depth < 0x100; depth++) {
        const uint8_t offset = (uint8_t)(*pointer - depth);
        free_count = image->present[STACK_PAGE + offset] ? 0 : free_count + 1;
        if (free_count == MONITOR_STACK_BYTES) {
            *pointer = (uint8_t)(offset + MONITOR_STACK_BYTES - 1);
            return true;
        }
    }
    return false;
}

static bool changes_cell(const Board *board, const Image *image, uint16_t address)
{
    return image->present[address] && image->bytes[address] != board_peek(board, address);
}

/* The lowest address that can be the program's. Files also preset the monitor's cells, or a
 * variable or two. */
static uint16_t address_to_open(const Board *board, const Image *image)
{
    for (ImageBlock block = {0}; image_next_block(image, &block);) {
        uint32_t first = block.address;
        while (monitor_owns(board, first)) {
            first++;
        }
        if (first + (first < STACK_PAGE_END ? SHORTEST_PROGRAM : 1) <= block.address + block.size) {
            return (uint16_t)first;
        }
    }
    return (uint16_t)image_span(image).address;
}

static void warn_of_serial_rate(Lab *lab, const char *name, const Image *image)
{
    const Board *board = lab_board(lab);
    const AddressRange rate = board->ops->monitor->serial_rate;
    if (board->tty_jumper &&
        (changes_cell(board, image, rate.first) || changes_cell(board, image, rate.last))) {
        lab_notify(
            lab, NOTICE_WARNING,
            "%s: it sets %04X-%04X, the teletype's speed; if the output is garbled, press RS", name,
            rate.first, rate.last);
    }
}

static void write_memory(const Call *call, const char *name, const Plan *plan, Contents *contents)
{
    Image *image = &contents->image;
    Board *board = lab_board(call->lab);
    for (uint32_t at = 0; at < IMAGE_SIZE; at++) {
        image->present[at] = plan->fates[at] == FATE_LOADED;
    }
    warn_of_serial_rate(call->lab, name, image);

    /* Whatever ran is stopped, as its code or its return addresses may be gone. The file comes
     * last, so that it has the final word on the monitor's cells. */
    uint8_t stack_pointer = monitor_saved_s(board);
    if (!find_stack(image, &stack_pointer) && !plan->is_whole_memory) {
        lab_notify(call->lab, NOTICE_WARNING,
                   "%s: it leaves no room in page 1, so the monitor's stack will overwrite up to "
                   "%d bytes below %04X",
                   name, MONITOR_STACK_BYTES, STACK_PAGE + stack_pointer + 1);
    }
    monitor_enter(board,
                  contents->start == FORMAT_NO_ADDRESS ? address_to_open(board, image)
                                                       : (uint16_t)contents->start,
                  stack_pointer);
    for (uint32_t at = 0; at < IMAGE_SIZE; at++) {
        if (image->present[at]) {
            board_poke(board, (uint16_t)at, image->bytes[at]);
            if (board == call->lab->board && !call->source->library_folder[0]) {
                const uint16_t cell = board_decode(board, (uint16_t)at).address;
                user_memory_note_loaded(&call->lab->user_memory, cell, image->bytes[at]);
            }
        }
    }
    if (board == call->lab->board && !call->source->library_folder[0]) {
        loaded_files_add(&call->lab->user_memory.files, name, image);
    }
    call->lab->reached_pc_at = CYCLE_NEVER;
    if (board != call->lab->board) {
        call_edited_memory(call);
    }
}

static bool may_overwrite(const Call *call, const Plan *plan, const Image *image)
{
    Lab *lab = call->lab;
    if (lab_board(lab) != lab->board || call->source->library_folder[0]) {
        return true;
    }
    for (uint32_t at = 0; at < IMAGE_SIZE; at++) {
        const uint16_t cell = board_decode(lab->board, (uint16_t)at).address;
        if (plan->fates[at] == FATE_LOADED && changes_cell(lab->board, image, (uint16_t)at) &&
            user_memory_holds_work(&lab->user_memory, lab->board, cell)) {
            return lab_confirm(lab, (Choice){"Replace your changes?", .yes_label = "Replace"},
                               "This file replaces memory that has been changed, from %04X on.",
                               at) ||
                   FAIL(call->error, "not loaded, as you chose");
        }
    }
    return true;
}

static void report(Lab *lab, const char *name, const Plan *plan, Buffer *ranges)
{
    static const struct {
        Fate fate;
        const char *reason;
    } skips[] = {
        {FATE_CHIP, "the chips' registers"},
        {FATE_ROM, "the ROM"},
        {FATE_FILLER, "where there is no RAM"},
        {FATE_MONITOR, "which the monitor is using"},
    };
    Buffer skipped = {0};
    for (size_t i = 0; i < COUNT_OF(skips); i++) {
        if (list_ranges(plan, skips[i].fate, ranges)) {
            buffer_printf(&skipped, "%s%s, %s", skipped.size ? "; " : "", buffer_text(ranges),
                          skips[i].reason);
        }
    }
    if (skipped.size > 0) {
        lab_notify(lab, NOTICE_WARNING, "%s: skipped %s", name, buffer_text(&skipped));
    }
    buffer_free(&skipped);
    list_ranges(plan, FATE_LOADED, ranges);
    lab_notify(lab, NOTICE_INFO, "%s: loaded %s", name, buffer_text(ranges));
}

static void note_holes(Lab *lab, const Contents *contents)
{
    for (uint32_t at = 0; at < IMAGE_SIZE && lab_board(lab) == lab->board; at++) {
        const Cell cell = board_decode(lab->board, (uint16_t)at);
        if (contents->missing[at] && !contents->image.present[at] && cell.region == REGION_RAM) {
            lab->user_memory.missing[cell.address] = true;
        }
    }
}

void place_warn_of_holes(Lab *lab, const char *path, ImageBlock saved)
{
    Buffer holes = {0};
    if (lab_board(lab) == lab->board &&
        user_memory_list_holes(&lab->user_memory, lab->board, saved, &holes)) {
        lab_notify(lab, NOTICE_WARNING,
                   "%s: the bytes at %s are not from the tape: a damaged record left a hole there, "
                   "so the file has whatever was in memory",
                   path, buffer_text(&holes));
    }
    buffer_free(&holes);
}

bool place_contents(const Call *call, const char *name, Contents *contents, bool asks_first)
{
    const Board *board = lab_board(call->lab);
    Plan *plan = make_plan(board, &contents->image);
    Buffer ranges = {0};
    const bool fits = check_plan(plan, board, &ranges, call->error) &&
                      check_shared_cells(plan, board, &contents->image, call->error) &&
                      (!asks_first || may_overwrite(call, plan, &contents->image));
    if (fits) {
        place_pass_on(call->lab, &contents->warnings);
        write_memory(call, name, plan, contents);
        source_map_forget(lab_sources(call->lab), &contents->image);
        note_holes(call->lab, contents);
        report(call->lab, name, plan, &ranges);
    } else {
        error_prefix(call->error, "%s", name);
    }
    buffer_free(&ranges);
    free(plan);
    return fits;
}
