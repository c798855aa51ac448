/* What the window must know of the desktop, and SDL does not tell. */
#ifndef KIMLAB_HOST_DESKTOP_H
#define KIMLAB_HOST_DESKTOP_H

#include "host/file.h"

/* False if the environment shows that there is no display. */
bool desktop_may_exist(void);

/* Whether shortcuts go with the Command key, as on macOS. Elsewhere that key, called Super or
 * Windows, belongs to the desktop. */
bool desktop_has_command_key(void);

/* The scale of Windows, or the X resource Xft.dpi by which desktops announce theirs; or 0. */
double desktop_font_dpi(void);

/* False unless it is a file: URI that names a file on this computer. */
bool desktop_path_of_uri(const char *uri, char path[PATH_SIZE]);

/* Where a program that is started by a click has no standard error, shows what was written to it.
 */
void desktop_show_unseen_errors(void);

#endif
