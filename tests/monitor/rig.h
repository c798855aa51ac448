/* A board with the monitor in it, and the simplest possible terminal and tape on its wires. */
#ifndef KIMLAB_TESTS_MONITOR_RIG_H
#define KIMLAB_TESTS_MONITOR_RIG_H

#include "board/board.h"
#include "boards/kim/board.h"
#include "support/support.h"

/* The monitor's addresses that the tests use. */
enum {
    SAVED_PC = 0xEF,
    SAVED_P = 0xF1,
    SAVED_S = 0xF2,
    INPUT_BUFFER = 0xF8,
    OPEN_CELL = 0xFA,
    KEYPAD_MODE = 0xFF,
    SYSTEM_PORTS = 0x1740,
    TAPE_POINTER = 0x17ED,
    SERIAL_RATE = 0x17F2,
    TAPE_START = 0x17F5,
    TAPE_END = 0x17F7,
    TAPE_ID = 0x17F9,
    ENTRY_DUMPT = 0x1800,
    ENTRY_LOADT = 0x1873,
    ENTRY_START = 0x1C4F,
    ENTRY_GETCH = 0x1E5A,
};

/* The times at which a line changes. It is high before the first. */
typedef struct {
    Cycle *at;
    size_t count, capacity;
} Edges;

typedef struct {
    Sim *sim;
    SignalId signal;
    Driver driver;
    Event next_edge;
    Edges edges;
    size_t played;
} Player;

typedef struct {
    Sim sim;
    union {
        Board board;
        KimBoard kim;
    };
    Player keyboard, tape;
    Edges printer, recorder;
    bool stack_written[256];
    Buffer decoded;
} Rig;

/* Stock RAM, all zero but for NMI and IRQ vectors to SAVE; the CPU is about to reset. */
Rig *rig_new(void);
void rig_free(Rig *rig);

Cycle rig_now(const Rig *rig);
void rig_run(Rig *rig, Cycle cycles);

/* Runs until the opcode at `pc` is next. False if that takes more than `limit` cycles. */
bool rig_run_to(Rig *rig, uint16_t pc, Cycle limit);

/* Holds the key, lets it go, and waits until the monitor has noticed. */
void rig_press(Rig *rig, KimKey key);

void rig_poke_hex(Rig *rig, uint16_t address, const char *hex);
void rig_poke_word(Rig *rig, uint16_t address, uint16_t value);
uint16_t rig_word(const Rig *rig, uint16_t address);

/* These two and rig_printed are valid until the next of them is called. */
const char *rig_peek_hex(Rig *rig, uint16_t address, size_t count);
const char *rig_display(Rig *rig);

/* Counts the bytes of page 1 that are written from now on. */
void rig_watch_stack(Rig *rig);
size_t rig_stack_used(const Rig *rig);

/* Queues characters for the serial input, one every `frame_bits`. Returns when the last ends. */
Cycle rig_send(Rig *rig, Cycle start, const Buffer *bytes, double bit_cycles, double frame_bits);

/* Runs until the board has printed nothing for 30 bits. */
void rig_await_silence(Rig *rig, double bit_cycles);

/* The bit time that the monitor's rate cells stand for. */
unsigned rig_bit_cycles(const Rig *rig);

/* Decodes and forgets what PB0 has sent. A character without a stop bit fails the test. */
const Buffer *rig_printed(Rig *rig, double bit_cycles);

/* Queues a demodulated tape, starting now. `skew_cycles` moves the edge inside each bit. */
void rig_play(Rig *rig, const Buffer *characters, int third_cycles, int skew_cycles);

/* Decodes the tones that PB7 has sent. */
const Buffer *rig_recorded(Rig *rig);

/* Appends pairs of hex digits as bytes, or bytes as pairs of hex digits. */
void append_from_hex(Buffer *bytes, const char *hex);
void append_as_hex(Buffer *text, const uint8_t *bytes, size_t count);

#endif
