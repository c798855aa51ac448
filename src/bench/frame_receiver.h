/* Takes characters from a start-stop line. Like a teleprinter's selector it times everything from
 * the start bit's edge, and looks at the middle of each bit. */
#ifndef KIMLAB_BENCH_FRAME_RECEIVER_H
#define KIMLAB_BENCH_FRAME_RECEIVER_H

#include "sim/events.h"

/* Called in the middle of the stop bit, unless that is missing. */
typedef void FrameReceived(void *context, uint8_t code);

typedef struct {
    Clock *clock;
    Event look;
    FrameReceived *received;
    void *context;

    double baud;
    unsigned data_bits;

    bool mark;
    Cycle began;
    unsigned bit; /* The next to be looked at; 0 is the start bit. */
    uint8_t code;
} FrameReceiver;

void frame_receiver_init(FrameReceiver *receiver, Clock *clock, const char *event_name,
                         FrameReceived *received, void *context);

/* Drops any character under way; the line is taken to have been at this level for long. */
void frame_receiver_reset(FrameReceiver *receiver, bool mark);

void frame_receiver_set_format(FrameReceiver *receiver, double baud, unsigned data_bits);
void frame_receiver_set_line(FrameReceiver *receiver, bool mark);
void frame_receiver_state(FrameReceiver *receiver, State *state);

#endif
