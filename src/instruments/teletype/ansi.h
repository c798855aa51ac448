/* What escape sequences do to the ANSI screen. Paper and the CT-64 skip them. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_ANSI_H
#define KIMLAB_INSTRUMENTS_TELETYPE_ANSI_H

#include "instruments/teletype/page.h"

/* Whether the character belongs to a sequence. */
bool ansi_take(Page *page, uint8_t character);

#endif
