#include "bench/frame_receiver.h"

enum { MOST_DATA_BITS = 8 };

static void await_bit(FrameReceiver *receiver, unsigned bit)
{
    receiver->bit = bit;
    clock_schedule(receiver->clock, &receiver->look,
                   receiver->began + (Cycle)((bit + 0.5) * CYCLES_PER_SECOND / receiver->baud));
}

static void look_at_bit(void *context)
{
    FrameReceiver *receiver = context;
    if (receiver->bit > receiver->data_bits) {
        if (receiver->mark) {
            receiver->received(receiver->context, receiver->code);
        }
    } else if (receiver->bit > 0) {
        receiver->code |= (uint8_t)(receiver->mark << (receiver->bit - 1));
        await_bit(receiver, receiver->bit + 1);
    } else if (!receiver->mark) {
        await_bit(receiver, 1);
    }
}

void frame_receiver_init(FrameReceiver *receiver, Clock *clock, const char *event_name,
                         FrameReceived *received, void *context)
{
    *receiver = (FrameReceiver){
        .clock = clock, .received = received, .context = context, .baud = 1, .mark = true};
    clock_add_event(clock, &receiver->look, event_name, look_at_bit, receiver);
}

void frame_receiver_reset(FrameReceiver *receiver, bool mark)
{
    clock_cancel(receiver->clock, &receiver->look);
    receiver->mark = mark;
    receiver->began = 0;
    receiver->bit = 0;
    receiver->code = 0;
}

void frame_receiver_set_format(FrameReceiver *receiver, double baud, unsigned data_bits)
{
    receiver->baud = baud;
    receiver->data_bits = data_bits;
}

/* An edge inside the first half of a start bit begins it afresh: what came before was a glitch. */
void frame_receiver_set_line(FrameReceiver *receiver, bool mark)
{
    bool falls = receiver->mark && !mark;
    receiver->mark = mark;
    if (falls && (!event_is_scheduled(&receiver->look) || receiver->bit == 0)) {
        receiver->began = receiver->clock->now;
        receiver->code = 0;
        await_bit(receiver, 0);
    }
}

void frame_receiver_state(FrameReceiver *receiver, State *state)
{
    state_enter(state, "receiver");
    state_value(state, "mark", &receiver->mark);
    state_value(state, "began", &receiver->began);
    STATE_BELOW(state, "bit", receiver->bit, MOST_DATA_BITS + 2);
    state_value(state, "code", &receiver->code);
    state_leave(state);
}
