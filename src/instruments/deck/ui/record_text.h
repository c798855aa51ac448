/* How the window names and colours a record. */
#ifndef KIMLAB_INSTRUMENTS_DECK_UI_RECORD_TEXT_H
#define KIMLAB_INSTRUMENTS_DECK_UI_RECORD_TEXT_H

#include "tape/record.h"
#include "ui/pane.h"

typedef struct {
    char text[24];
} ShortText;

/* "2:31" */
ShortText record_clock_text(double time_s);

ShortText record_id_text(const TapeRecord *record);
ShortText record_range_text(const TapeRecord *record);

/* A tick, or a few words on what is wrong. */
ShortText record_mark_text(const TapeRecord *record);

const char *record_format_text(const TapeRecord *record);
Color record_color(const TapeRecord *record);

#endif
