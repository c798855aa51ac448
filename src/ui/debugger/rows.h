/* The grid of the debugger's lists. */
#ifndef KIMLAB_UI_DEBUGGER_ROWS_H
#define KIMLAB_UI_DEBUGGER_ROWS_H

#include "ui/kit/kit.h"

#define WORKBENCH_ROW 16.0F
#define WORKBENCH_MARGIN 6.0F
#define WORKBENCH_STYLE(color) ((TextStyle){FACE_MONO, 12.0F, color})

static inline Rect workbench_row(Rect content, size_t index)
{
    return (Rect){content.x, content.y + (float)index * WORKBENCH_ROW, content.width,
                  WORKBENCH_ROW};
}

#endif
