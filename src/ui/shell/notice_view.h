/* Messages go at the foot of the window, where they cover nothing. Any that do not fit there float
 * over the panes only when the user asks for them, or in a narrow window, which has no foot. */
#ifndef KIMLAB_UI_SHELL_NOTICE_VIEW_H
#define KIMLAB_UI_SHELL_NOTICE_VIEW_H

#include "ui/kit/kit.h"
#include "ui/shell/notices.h"

void notices_show_at_foot(Notices *notices, Ui *ui, Rect foot);

/* From the top of `room` down. */
void notices_show_floating(Notices *notices, Ui *ui, Rect room);

#endif
