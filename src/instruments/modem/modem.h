/* An FSK modem on a radio channel, with a monitor that prints what passes either way.
 *
 *   in=  ---> modulator ---> modem
 *   a distant station, else file=, else modem.in ---> modem.heard ---> demodulator ---> out=
 */
#ifndef KIMLAB_INSTRUMENTS_MODEM_MODEM_H
#define KIMLAB_INSTRUMENTS_MODEM_MODEM_H

#include "bench/device.h"
#include "bench/frame_receiver.h"
#include "bench/paper.h"
#include "instruments/modem/broadcast.h"
#include "instruments/modem/modulator.h"
#include "instruments/modem/station.h"

enum {
    MODEM_IN,
    MODEM_OUT,
    MODEM_BAUD,
    MODEM_MARK,
    MODEM_SPACE,
    MODEM_FILE,
    MODEM_TUNE,
    MODEM_STOP,
    MODEM_UNSHIFT,
    MODEM_FIGURES,
};

/* Its own signals, counted from the device's first. */
enum { MODEM_AUDIO_OUT, MODEM_AUDIO_IN, MODEM_AUDIO_HEARD };

typedef struct {
    Device device;
    Listener inputs;
    Driver output;
    Event sample;
    Modulator modulator;
    Demodulator demodulator;
    Station station;

    Broadcast recording;
    Cycle recording_began;

    double socket_volts;
    double socket_sum; /* Of volts, over the cycles of this sample. */
    Cycle socket_summed_at;

    FrameReceiver monitor;
    Paper paper;
    bool figures;
    bool after_return;
} Modem;

extern const DeviceOps modem_ops;

/* What it receives with: that found in the recording, or the settings. */
Tuning modem_tuning(const Modem *modem);

/* The distant station sends `lead_cycles` of mark, then the text. */
bool modem_call(Modem *modem, const char *text, size_t size, Cycle lead_cycles, Error *error);

bool modem_is_playing(const Modem *modem);

#endif
