/* Sends a program to a real KIM-1 through its monitor, and reads it back.
 *
 *     handshake -> look for RAM -> save the rows at risk -> L -> Q -> mend -> G
 *
 * It relies only on what the original monitor does, and needs no simulated machine. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_UPLOAD_TRANSFER_H
#define KIMLAB_INSTRUMENTS_TELETYPE_UPLOAD_TRANSFER_H

#include "base/progress.h"
#include "formats/image.h"
#include "host/serial.h"

enum { UPLOAD_NO_START = -1 };

typedef enum {
    UPLOAD_CALLING,
    UPLOAD_AWAITS_RESET, /* The board echoes, but its monitor does not answer. */
    UPLOAD_AWAITS_ECHO,  /* Nothing comes back at all. */
    UPLOAD_SENDING,
    UPLOAD_VERIFYING,
} UploadStage;

typedef struct {
    const Image *image; /* After transfer_leave_out_reserved. */
    int32_t start;      /* Or UPLOAD_NO_START. */
    double patience_s;  /* How long the user has to press RS. */
    const Progress *progress;
    void (*enter_stage)(void *context, UploadStage stage);
    void *context;
} UploadRequest;

/* Takes out of the image what would upset the monitor or cannot be stored, and appends a line for
 * each such place. */
void transfer_leave_out_reserved(Image *image, Buffer *warnings);

/* Counts the records that had to be sent again. Cancelling is a failure, which leaves the monitor
 * at its prompt. */
bool transfer_run(HostSerial *port, const UploadRequest *request, unsigned *repeats, Error *error);

#endif
