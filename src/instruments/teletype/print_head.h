/* What a received byte does to the page: it is printed, or obeyed as a control code. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_PRINT_HEAD_H
#define KIMLAB_INSTRUMENTS_TELETYPE_PRINT_HEAD_H

#include "instruments/teletype/page.h"

/* Returns whether the byte rings the bell. */
bool page_put(Page *page, uint8_t byte);

/* Whether `byte`, after `previous`, begins to steer the cursor or the pen of such a screen. */
bool page_is_steered_by(PageMode mode, uint8_t previous, uint8_t byte);

#endif
