#include "lesson/program_try.h"

#include "base/text.h"
#include "board/board.h"
#include "board/memory.h"
#include "board/monitor.h"
#include "editor/built_in.h"
#include "script/wait.h"

enum { BRK = 0x00, JSR = 0x20, RTI = 0x40, RTS = 0x60 };
enum { STACK_PAGE = 0x0100, EMPTY_STACK = 0xFF };

/* The ways into the KIM-1's monitor from which no program comes back. */
enum {
    ENTRY_SAVE = 0x1C00,
    ENTRY_SAVE_AFTER_JSR = 0x1C05,
    ENTRY_RESET = 0x1C22,
    ENTRY_START = 0x1C4F
};

/* What the stack pointer's place holds, as far as it is a way back. */
typedef enum { FRAME_NONE, FRAME_CALL, FRAME_INTERRUPT } Frame;

typedef struct {
    Lab *lab;
    const Board *board;
    const TryPlan *plan;
    TryOutcome *outcome;
    Cycle began;
    bool has_ended;

    uint16_t last_pc; /* Of the last instruction outside the ROM. */
    uint8_t last_opcode;
    bool is_entering_handler;       /* No code of the learner's has run since an interrupt. */
    Frame frames[256];              /* By the stack pointer. */
    uint16_t lowest_pc, highest_pc; /* In the second half of the time. */
    unsigned repeated_interrupts;   /* Each straight after the last one's RTI. */
} Watch;

typedef struct {
    char text[32];
} Place;

static Place place_of(const Lab *lab, uint16_t address)
{
    Place place;
    const SourceLine *line = source_map_at(lab_sources(lab), address);
    if (line && !built_in_is_library_path(lab_sources(lab)->files[line->file].path)) {
        text_format(place.text, sizeof place.text, "in line %u", (unsigned)line->line);
    } else {
        text_format(place.text, sizeof place.text, "at %04X", address);
    }
    return place;
}

#define FAULT(watch, ...)                                                                          \
    (text_format((watch)->outcome->fault, sizeof(watch)->outcome->fault, __VA_ARGS__), true)

static bool is_rom(const Board *board, uint16_t address)
{
    return board_decode(board, address).region == REGION_ROM;
}

static void say_jammed(const Lab *lab, const Board *board, TryOutcome *outcome)
{
    text_format(outcome->fault, sizeof outcome->fault,
                "Your program jammed the processor: the byte %02X %s is no instruction. Has it run "
                "into data, or is a byte missing before it?",
                board_peek(board, board->cpu.pc), place_of(lab, board->cpu.pc).text);
}

static const char *proper_end(TryKind kind)
{
    return kind == TRY_ENDS      ? "End it with BRK."
           : kind == TRY_RETURNS ? "A subroutine ends with RTS."
                                 : "It should go round for ever.";
}

static bool meets_break(Watch *watch)
{
    const Lab *lab = watch->lab;
    const uint16_t pc = watch->board->cpu.pc;
    const TryKind kind = watch->plan->kind;
    const SourceLine *line = source_map_at(lab_sources(lab), pc);
    const bool has_source = source_map_at(lab_sources(lab), watch->plan->address) != NULL;
    if (pc == watch->plan->address && !has_source && watch->board->cpu.cycle == watch->began) {
        return FAULT(watch, "There is no program at %04X yet. That cell holds 00, which is BRK.",
                     pc);
    }
    if (watch->is_entering_handler && !line && has_source) {
        return FAULT(watch,
                     "An interrupt led to %04X, where you have no handler. Check both bytes "
                     "of the vector: the low one comes first.",
                     pc);
    }
    if (has_source && !(line && line->is_code)) {
        return FAULT(watch,
                     "Your program left its instructions after the one %s, and ran into %s "
                     "at %04X. %s",
                     place_of(lab, watch->last_pc).text, line ? "data" : "empty memory", pc,
                     proper_end(kind));
    }
    return kind == TRY_ENDS || FAULT(watch, "Your program stopped at the BRK %s. %s",
                                     place_of(lab, pc).text, proper_end(kind));
}

static bool meets_monitor(Watch *watch)
{
    const Mos6502 *cpu = &watch->board->cpu;
    const TryKind kind = watch->plan->kind;
    if (watch->is_entering_handler) {
        return FAULT(watch, "An interrupt stopped your program, because its vector still leads to "
                            "the monitor. Put your handler's address there before one can come.");
    }
    const bool has_returned = cpu->s == EMPTY_STACK && watch->last_opcode == RTS;
    return kind == TRY_ENDS || (kind == TRY_RETURNS && has_returned) ||
           FAULT(watch, "Your program went back to the monitor %s. %s",
                 place_of(watch->lab, watch->last_pc).text, proper_end(kind));
}

static bool meets_return(Watch *watch, uint8_t opcode)
{
    const Mos6502 *cpu = &watch->board->cpu;
    const Frame frame = watch->frames[cpu->s];
    const char *name = opcode == RTS ? "RTS" : "RTI";
    const bool is_own = !is_rom(watch->board, cpu->pc);
    const Place place = place_of(watch->lab, is_own ? cpu->pc : watch->last_pc);
    watch->frames[cpu->s] = FRAME_NONE;
    if (frame == (opcode == RTS ? FRAME_CALL : FRAME_INTERRUPT)) {
        return false;
    }
    if (!is_own && cpu->s == EMPTY_STACK) {
        return FAULT(watch,
                     "Your program jumped to a subroutine of the monitor %s, which then had "
                     "nowhere to return to. Call it with JSR.",
                     place.text);
    }
    if (cpu->s == EMPTY_STACK) {
        return FAULT(watch, "The %s %s has nowhere to return to, because %s. %s", name, place.text,
                     opcode == RTS ? "no JSR led there" : "no interrupt led there",
                     proper_end(watch->plan->kind));
    }
    if (frame != FRAME_NONE) {
        return FAULT(watch, "The %s %s ends %s, which needs %s.", name, place.text,
                     opcode == RTS ? "an interrupt handler" : "a subroutine",
                     opcode == RTS ? "RTI" : "RTS");
    }
    if (is_own && !watch->outcome->suspicion[0]) {
        text_format(watch->outcome->suspicion, sizeof watch->outcome->suspicion,
                    "The %s %s did not find its return address on top of the stack. Has every PHA "
                    "its PLA?",
                    name, place.text);
    }
    return false;
}

static void note_interrupt(Watch *watch)
{
    const Mos6502 *cpu = &watch->board->cpu;
    watch->frames[(uint8_t)(cpu->s - 3)] = FRAME_INTERRUPT;
    watch->outcome->interrupt_count++;
    watch->repeated_interrupts = watch->last_opcode == RTI ? watch->repeated_interrupts + 1 : 0;
    watch->is_entering_handler = true;
}

static void note_own_instruction(Watch *watch, uint8_t opcode)
{
    const Mos6502 *cpu = &watch->board->cpu;
    watch->last_pc = cpu->pc;
    watch->is_entering_handler = false;
    watch->outcome->call_count += opcode == JSR;
    if (cpu->cycle - watch->began >= watch->plan->limit_cycles / 2) {
        watch->lowest_pc = MIN(watch->lowest_pc, cpu->pc);
        watch->highest_pc = MAX(watch->highest_pc, cpu->pc);
    }
}

static bool ends_before_next(Watch *watch)
{
    enum { ENDLESS_INTERRUPTS = 100 };
    const Mos6502 *cpu = &watch->board->cpu;
    if (cpu->jammed) {
        say_jammed(watch->lab, watch->board, watch->outcome);
        return true;
    }
    if (mos6502_interrupt_is_next(cpu)) {
        note_interrupt(watch);
        return watch->repeated_interrupts == ENDLESS_INTERRUPTS &&
               FAULT(watch, "The interrupt comes again as soon as your handler returns, so the "
                            "main program never runs. The handler must remove its cause.");
    }
    if (cpu->pc == ENTRY_START || cpu->pc == ENTRY_SAVE || cpu->pc == ENTRY_SAVE_AFTER_JSR ||
        cpu->pc == ENTRY_RESET) {
        return meets_monitor(watch);
    }
    const uint8_t opcode = board_peek(watch->board, cpu->pc);
    if (opcode == BRK) {
        return meets_break(watch);
    }
    if ((opcode == RTS || opcode == RTI) && meets_return(watch, opcode)) {
        return true;
    }
    if (opcode == JSR) {
        watch->frames[(uint8_t)(cpu->s - 2)] = FRAME_CALL;
    }
    if (!is_rom(watch->board, cpu->pc)) {
        note_own_instruction(watch, opcode);
    }
    watch->last_opcode = opcode;
    return false;
}

static bool has_ended(void *context)
{
    Watch *watch = context;
    watch->has_ended = watch->has_ended || ends_before_next(watch);
    return watch->has_ended;
}

static void say_endless(const Watch *watch)
{
    const Lab *lab = watch->lab;
    const uint16_t lowest = MIN(watch->lowest_pc, watch->last_pc);
    const uint16_t highest = MAX(watch->highest_pc, watch->last_pc);
    char where[96];
    if (lowest == highest) {
        text_format(where, sizeof where, "stays at the instruction %s", place_of(lab, lowest).text);
    } else {
        text_format(where, sizeof where, "goes round between the instructions %s and %s",
                    place_of(lab, lowest).text, place_of(lab, highest).text);
    }
    text_format(watch->outcome->fault, sizeof watch->outcome->fault,
                "Your program was still running after %g ms. It %s. What should end that loop?",
                (double)watch->plan->limit_cycles * 1000 / CYCLES_PER_SECOND, where);
}

/* As after RS and GO, but with the plan's registers. */
static void start(Board *board, Watch *watch)
{
    const TryPlan *plan = watch->plan;
    board_reset(board);
    board_poke(board, board->ops->monitor->saved_p, plan->registers.p);
    board_poke(board, board->ops->monitor->saved_s, EMPTY_STACK);
    board_set_single_step(board, false);
    monitor_go(board, plan->address);
    board->cpu.a = plan->registers.a;
    board->cpu.x = plan->registers.x;
    board->cpu.y = plan->registers.y;
    if (plan->kind == TRY_RETURNS) {
        board->cpu.s -= 2;
        board_poke_word(board, STACK_PAGE + EMPTY_STACK - 1, ENTRY_START - 1);
        watch->frames[board->cpu.s] = FRAME_CALL;
    }
    watch->began = board->cpu.cycle;
}

bool program_try(Lab *lab, const TryPlan *plan, TryOutcome *outcome, Error *error)
{
    Board *board = lab_board(lab);
    *outcome = (TryOutcome){0};
    if (!text_equal_nocase(board->ops->name, "kim")) {
        return FAIL(error, "try: it knows only the KIM-1's monitor; choose that board");
    }
    Watch watch = {lab, board, plan, outcome, .last_pc = plan->address, .lowest_pc = UINT16_MAX};
    start(board, &watch);
    const WaitEnd end =
        lab_wait_until(lab, (WaitCondition){has_ended, &watch, true}, plan->limit_cycles, error);
    outcome->cycles = board->cpu.cycle - watch.began;
    if (end == WAIT_TIMED_OUT && plan->kind != TRY_GOES_ON) {
        say_endless(&watch);
    }
    return end != WAIT_CANCELLED;
}

bool program_try_has_died(Lab *lab, TryOutcome *outcome)
{
    const Board *board = lab_board(lab);
    if (board->cpu.jammed) {
        say_jammed(lab, board, outcome);
        return true;
    }
    text_copy(outcome->fault, sizeof outcome->fault,
              "Your program stopped, and the monitor took over. It has met a BRK, or an interrupt "
              "that it has no handler for.");
    return monitor_is_running(board);
}
