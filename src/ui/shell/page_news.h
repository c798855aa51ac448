/* What the window does for the web page around it. Outside a browser, nothing happens here. */
#ifndef KIMLAB_UI_SHELL_PAGE_NEWS_H
#define KIMLAB_UI_SHELL_PAGE_NEWS_H

#include "ui/shell.h"

/* Once a frame, between passes. */
void page_news_follow(Shell *shell);

#endif
