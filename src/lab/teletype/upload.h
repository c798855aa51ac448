/* Programs that talk to a real KIM-1 count on its losing what they send while it prints. The
 * teletype would hold that back and deliver it as commands, so the serial link drops two things:
 * the line end after a paper tape's end record, and RUBOUTs that repeat one still being answered.
 */
#ifndef KIMLAB_LAB_TELETYPE_UPLOAD_H
#define KIMLAB_LAB_TELETYPE_UPLOAD_H

#include "bench/terminal/terminal.h"

typedef enum { UPLOAD_PASSES, UPLOAD_AWAITS_XOFF, UPLOAD_SKIPS_LINE_END } UploadStage;

/* Start it zeroed, and free `input` at the end. */
typedef struct {
    Buffer input; /* From the client; append to it. */
    UploadStage stage;
    unsigned end_record_length; /* How much of one the last characters were. */
    double skips_until_s;
} Upload;

/* For each byte that the machine prints. */
void upload_note_output(Upload *upload, const Terminal *terminal, uint8_t byte, double now_s);

/* Moves what is to be sent now from `input` to `codes`. */
void upload_take(Upload *upload, const Terminal *terminal, double now_s, Buffer *codes);

#endif
