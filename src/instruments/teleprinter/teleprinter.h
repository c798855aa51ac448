/* A five-level teleprinter. It stays in its case until a shift code comes, even across a space. */
#ifndef KIMLAB_INSTRUMENTS_TELEPRINTER_TELEPRINTER_H
#define KIMLAB_INSTRUMENTS_TELEPRINTER_TELEPRINTER_H

#include "bench/device.h"
#include "bench/frame_receiver.h"
#include "bench/paper.h"

typedef struct {
    Device device;
    Listener magnet;
    FrameReceiver receiver;
    Paper paper;
    bool figures;
} Teleprinter;

extern const DeviceOps teleprinter_ops;

#endif
