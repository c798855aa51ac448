/* The parts on the board, their pins, and the bus. */
#include <inttypes.h>

#include "board/hardware.h"
#include "board/taps.h"
#include "script/call.h"
#include "script/wait.h"

enum { USUAL_CYCLES = 16, MOST_CYCLES = 100000 };

static bool call_part(const Call *call, const Part **part)
{
    *part = hardware_find_part(board_hardware(lab_board(call->lab)), call_text(call, 0));
    return *part ||
           CALL_FAIL(call, "there is no part '%.40s'; 'part' lists them", call_text(call, 0));
}

static void print_heading(const Call *call, const Part *part)
{
    call_print(call, "%s %s (%s)\n", part->name, part->title, part->value);
}

static bool run_part(Call *call)
{
    const Board *board = lab_board(call->lab);
    const Hardware *hardware = board_hardware(board);
    if (hardware->part_count == 0) {
        return CALL_FAIL(call, "the parts of the %s are not described", board->ops->title);
    }
    if (call->count == 0) {
        for (size_t i = 0; i < hardware->part_count; i++) {
            print_heading(call, &hardware->parts[i]);
        }
        return true;
    }
    const Part *part = NULL;
    if (!call_part(call, &part)) {
        return false;
    }
    Buffer report = {0};
    const Moment moment = moment_next(board);
    hardware_report(board, part, &moment, &report);
    print_heading(call, part);
    call_print(call, "%s\n%s", part->purpose, buffer_text(&report));
    buffer_free(&report);
    return true;
}

static bool run_pins(Call *call)
{
    static const char *const levels[] = {
        [LEVEL_UNKNOWN] = "?", [LEVEL_LOW] = "0", [LEVEL_HIGH] = "1", [LEVEL_CHANGING] = "clock"};
    const Board *board = lab_board(call->lab);
    const Part *part = NULL;
    if (!call_part(call, &part)) {
        return false;
    }
    if (!part->pins) {
        return CALL_FAIL(call,
                         "the pins of %s are not simulated; those of the processor, the port "
                         "chips, the decoders and the connectors are",
                         part->name);
    }
    const Moment moment = moment_next(board);
    for (size_t pin = 0; pin < part_pin_count(part); pin++) {
        char number[PART_PIN_TEXT_SIZE];
        char name[PART_PIN_TEXT_SIZE];
        part_pin_number(part, pin, number);
        part_pin_name(part, pin, name);
        call_print(call, "%s %s %s\n", number, name,
                   levels[net_level(net_named(board, name), &moment)]);
    }
    return true;
}

/* Each cycle is listed once the next is known, which tells an interrupt from an instruction. */
typedef struct {
    const Board *board;
    Moment latest;
    bool has_latest;
    Buffer lines;
} Listing;

static void list_latest(Listing *listing, const Moment *following)
{
    const Moment *moment = &listing->latest;
    if (!listing->has_latest) {
        return;
    }
    buffer_printf(&listing->lines, "%" PRIu64 " %04X %02X %s %s", moment->at, moment->address,
                  moment->data, moment->access == ACCESS_WRITE ? "write" : "read",
                  board_hardware(listing->board)->answerer(listing->board, moment->address).what);
    if (moment->access == ACCESS_FETCH) {
        char instruction[32];
        moment_instruction(listing->board, moment, following, instruction, sizeof instruction);
        buffer_printf(&listing->lines, "; SYNC %s", instruction);
    }
    buffer_append_text(&listing->lines, "\n");
}

static void take_cycle(void *context, uint16_t address, uint8_t value, BusAccess access)
{
    Listing *listing = context;
    const Moment moment = moment_observed(listing->board, address, value, access);
    list_latest(listing, &moment);
    listing->latest = moment;
    listing->has_latest = true;
}

static bool run_bus(Call *call)
{
    Board *board = lab_board(call->lab);
    Listing listing = {.board = board};
    uint64_t cycles = USUAL_CYCLES;
    if (call->count > 0 && !call_count(call, 0, 1, MOST_CYCLES, &cycles)) {
        return false;
    }
    BusTap tap = {.observer = take_cycle, .context = &listing};
    board_tap(board, &tap, true);
    const bool ok = lab_wait(call->lab, cycles, call->error);
    board_tap(board, &tap, false);
    list_latest(&listing, NULL);
    call_print(call, "%s", buffer_text(&listing.lines));
    buffer_free(&listing.lines);
    return ok;
}

static const Command commands[] = {
    {"part", "[NAME]", 0, 1, COMMAND_LOOKS, run_part,
     .help = "Say what a part of the board, such as U2, does and holds; or list the parts"},
    {"pins", "PART", 1, 1, COMMAND_LOOKS, run_pins,
     .help = "Print the level on each pin of a chip or connector, in the coming cycle"},
    {"bus", "[CYCLES]", 0, 1, COMMAND_BLOCKS, run_bus,
     .help = "Run 16 cycles, or CYCLES, to the end of an instruction, and print each",
     .if_stopped = STOP_NEEDS_NO_WARNING},
};

const CommandGroup hardware_commands = {SECTION_PANEL, commands, COUNT_OF(commands)};
