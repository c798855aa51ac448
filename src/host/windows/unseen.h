/* After a double-click there is no console to say why the window did not open. */
#ifndef KIMLAB_HOST_WINDOWS_UNSEEN_H
#define KIMLAB_HOST_WINDOWS_UNSEEN_H

/* Sends standard error to a file that goes when the program ends. */
void unseen_errors_keep(void);

/* Shows the end of that file in a message box, if there is such a file. */
void unseen_errors_show(void);

#endif
