/* The bus cycles of one instruction, and which of them the programmer meant. The 6502 uses the bus
 * in every cycle, so many of its reads, and some writes, are only a side effect. */
#ifndef KIMLAB_DEBUGGER_BUS_LOG_H
#define KIMLAB_DEBUGGER_BUS_LOG_H

#include "debugger/instruction.h"

enum { BUS_LOG_CYCLES = 8 };

typedef struct {
    uint16_t address;
    uint8_t value;
    BusAccess access;
} BusCycle;

typedef struct {
    BusCycle cycles[BUS_LOG_CYCLES];
    size_t count;
} BusLog;

/* A BusObserver, whose context is the log. */
void bus_log_add(void *context, uint16_t address, uint8_t value, BusAccess access);

/* Whether the cycle moved data, a pointer, a stacked byte or a vector. Fetching the instruction
 * does not count. */
bool bus_log_is_meant(const BusLog *log, size_t index, const Instruction *done);

#endif
