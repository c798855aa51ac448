/* host/page.h outside a browser. */
#include <stddef.h>

#include "host/page.h"

bool page_exists(void)
{
    return false;
}

PageNews page_next_news(char **text)
{
    *text = NULL;
    return PAGE_SILENT;
}

void page_pick_files(void)
{
}

void page_keep_file(const char *path)
{
    (void)path;
}

void page_offer_keyboard(bool wanted)
{
    (void)wanted;
}

void page_show_theme(bool is_light)
{
    (void)is_light;
}

void page_show_link(const char *link)
{
    (void)link;
}
