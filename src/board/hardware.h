/* A board as someone with a logic probe meets it: its parts, their pins, and the level on each. */
#ifndef KIMLAB_BOARD_HARDWARE_H
#define KIMLAB_BOARD_HARDWARE_H

#include "board/ops.h"
#include "board/part.h"

/* Test points are lines inside the board. They are no signals: their levels are worked out only
 * for someone who looks. Every board has those of the bus; its own follow. */
enum {
    POINT_A0 = 0,
    POINT_D0 = 16,
    POINT_READ = 24,
    POINT_SYNC,
    POINT_RESET,
    BUS_POINT_COUNT,
};

/* The board during one cycle. */
typedef struct {
    Cycle at;
    uint16_t address;
    uint8_t data;
    BusAccess access;
    uint8_t digit, segments; /* As in Leds. */
    uint64_t points;         /* A bit for each test point that is high. */
    SignalMask signals;
} Moment;

typedef struct {
    const char *title; /* That of the parts that answer; empty if none does. */
    const char *what;  /* "the monitor's ROM" */
} Answerer;

typedef struct Hardware {
    const Part *parts; /* The processor comes first. */
    size_t part_count;
    const char *const *point_names; /* Ends with NULL. */
    uint64_t (*own_points)(const Board *board, uint16_t address);
    Answerer (*answerer)(const Board *board, uint16_t address);
    /* Appends lines on what a part other than the processor holds, if it holds anything. */
    void (*report)(const Board *board, const Part *part, const Moment *moment, Buffer *text);
} Hardware;

/* For a board that is not described, this has no parts and only the points of the bus. */
const Hardware *board_hardware(const Board *board);

/* By its name, such as "U1", in any letter case; or NULL. */
const Part *hardware_find_part(const Hardware *hardware, const char *name);

/* The levels of the bus alone. */
static inline uint32_t bus_points(uint16_t address, uint8_t data, BusAccess access)
{
    return (uint32_t)address << POINT_A0 | (uint32_t)data << POINT_D0 |
           (uint32_t)(access != ACCESS_WRITE) << POINT_READ |
           (uint32_t)(access == ACCESS_FETCH) << POINT_SYNC;
}

/* For a BusObserver: the cycle that it is being told of. */
Moment moment_observed(const Board *board, uint16_t address, uint8_t data, BusAccess access);

/* Between instructions: the opcode fetch that comes next. */
Moment moment_next(const Board *board);

/* What an opcode fetch begins, as "LDA $1740". `following` is the cycle after it, or NULL. */
void moment_instruction(const Board *board, const Moment *fetch, const Moment *following,
                        char *text, size_t size);

/* The registers or the contents of a part, in lines that end with LF. */
void hardware_report(const Board *board, const Part *part, const Moment *moment, Buffer *text);

/* For a board's `report`: the lines for a port chip. */
void hardware_report_chip(const ChipView *chip, Buffer *text);

typedef enum { NET_UNKNOWN, NET_LOW, NET_HIGH, NET_CLOCK, NET_POINT, NET_SIGNAL } NetKind;

/* What a pin is joined to. */
typedef struct {
    NetKind kind;
    uint8_t index; /* Of the test point or the signal. */
} Net;

typedef enum { LEVEL_UNKNOWN, LEVEL_LOW, LEVEL_HIGH, LEVEL_CHANGING } Level;

Net net_named(const Board *board, const char *name);
Level net_level(Net net, const Moment *moment);

#endif
