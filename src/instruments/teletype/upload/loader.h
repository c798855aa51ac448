/* Feeds records to the monitor's L, and gets the monitor out of one that is spoiled.
 *
 * L stores bytes as they arrive, and nothing but a reset ends a record early. When an echo is
 * missing, there is no telling whether the character was lost or only its echo. The record is then
 * filled up with zeroes, so that either way its address is the true one with some last digits 0.
 * loader_rows_at_risk names those places, for the caller to read first and to put back. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_UPLOAD_LOADER_H
#define KIMLAB_INSTRUMENTS_TELETYPE_UPLOAD_LOADER_H

#include "formats/image.h"
#include "instruments/teletype/upload/line.h"

/* A record lies within one row, and rows start at multiples of this. */
enum { LOADER_ROW_BYTES = 16, LOADER_RISKS = 4 };

typedef enum {
    LOADER_SENT,
    LOADER_SPOILED, /* The monitor has left L. Send the record again. */
    LOADER_STRAYED, /* Its count or address came back wrong. More could be stored anywhere. */
    LOADER_STUCK,   /* The monitor does not answer. */
} LoaderResult;

/* Set `line`; leave the rest zero. */
typedef struct {
    Line *line;
    bool is_loading;
} Loader;

/* As image_next_block, in pieces that make one record each. */
bool loader_next_record(const Image *image, ImageBlock *record);

void loader_rows_at_risk(ImageBlock record, uint16_t rows[LOADER_RISKS]);

/* Begins with L unless the monitor is loading already. */
LoaderResult loader_send(Loader *loader, const Image *image, ImageBlock record);

/* Brings the monitor back to its prompt. */
LoaderResult loader_finish(Loader *loader);

#endif
