/* The web page around kimlab, when it runs in a browser. Elsewhere these do nothing.
 *
 * A page cannot reach the computer's files. It keeps copies of those that the user drops or picks,
 * and each file that kimlab writes for the user is also a download. */
#ifndef KIMLAB_HOST_PAGE_H
#define KIMLAB_HOST_PAGE_H

#include <stdbool.h>

bool page_exists(void);

/* web/site/page.js has the same numbers. */
typedef enum {
    PAGE_SILENT,
    PAGE_PICKED,  /* The text is the path of the copy of a file that the user has picked. */
    PAGE_COMMAND, /* A new address asks for it. */
    PAGE_WARNING,
    PAGE_FAILURE,
    PAGE_LEAVING, /* What is not saved before the next sleep may be lost. */
} PageNews;

/* Sets `text`, to be freed, unless the page is silent. */
PageNews page_next_news(char **text);

/* Opens the browser's own file dialog, and returns at once. */
void page_pick_files(void);

/* Stores a file that has been changed in place, without a download. */
void page_keep_file(const char *path);

/* On a touch screen, shows or hides a button that brings up its keyboard. */
void page_offer_keyboard(bool wanted);

/* Gives the page around the window the same colours. */
void page_show_theme(bool is_light);

/* Puts a link to this very page in the address bar. */
void page_show_link(const char *link);

#endif
