/* Text that is dragged to the window from a browser, an editor or a file manager. */
#ifndef KIMLAB_UI_SHELL_DROPPED_TEXT_H
#define KIMLAB_UI_SHELL_DROPPED_TEXT_H

#include "ui/shell/state.h"

/* Holds the texts as files, so that they are opened just as files are. Starts zeroed. */

/* Opens the files that the text names, or the program that it holds. False if it is other text,
 * which is for whoever has the keyboard. */
bool dropped_text_open(Shell *shell, const Buffer *text);

/* For text that nobody took. */
void dropped_text_open_as_file(Shell *shell, const Buffer *text);

void dropped_texts_free(DroppedTexts *texts);

#endif
