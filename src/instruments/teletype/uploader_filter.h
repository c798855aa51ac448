/* Programs that talk to a real KIM-1 count on its losing what they send while it prints. The
 * teletype would hold that back and deliver it as commands, so the serial link drops two things:
 * the line end after a paper tape's end record, and RUBOUTs that repeat one still being answered.
 */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_UPLOADER_FILTER_H
#define KIMLAB_INSTRUMENTS_TELETYPE_UPLOADER_FILTER_H

#include "instruments/teletype/teletype.h"

typedef enum { UPLOAD_PASSES, UPLOAD_AWAITS_XOFF, UPLOAD_SKIPS_LINE_END } UploaderStage;

/* Start it zeroed, and free `input` at the end. */
typedef struct {
    Buffer input; /* From the client; append to it. */
    UploaderStage stage;
    unsigned end_record_length; /* How much of one the last characters were. */
    double skips_until_s;
} UploaderFilter;

/* For each byte that the machine prints. */
void uploader_filter_note_output(UploaderFilter *filter, const Teletype *teletype, uint8_t byte,
                                 double now_s);

/* Moves what is to be sent now from `input` to `codes`. */
void uploader_filter_take(UploaderFilter *filter, const Teletype *teletype, double now_s,
                          Buffer *codes);

#endif
