/* Breakpoints, the current line and the profile's heat, beside the lines of the current file. */
#ifndef KIMLAB_UI_EDITOR_DEBUG_MARKS_H
#define KIMLAB_UI_EDITOR_DEBUG_MARKS_H

#include "ui/editor/state.h"

/* Call in each pass, before the others. */
void debug_marks_refresh(Editor *editor);
void debug_marks_free(DebugMarks *marks);

/* The room for the heat; 0 while there is no profile. */
float debug_marks_heat_width(const Editor *editor);

/* These take a line from 0. The first takes the margin's whole row, and its part for the mark. */
void debug_marks_show(Editor *editor, Rect row, Rect mark, size_t line);
void debug_marks_draw_heat(Editor *editor, Rect room, size_t line);
void debug_marks_draw_current(Editor *editor, Rect row, size_t line);
void debug_marks_toggle_breakpoint(Editor *editor, size_t line);

/* The line of the loaded version that one from 0 stands for, from 1; or 0. */
uint32_t debug_marks_loaded_line(const DebugMarks *marks, size_t line);

/* Opens the file of a line of the selected machine, and puts the caret there. */
bool debug_marks_go_to(Editor *editor, const SourceLine *line);

#endif
