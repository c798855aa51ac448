#include "ui/shell/page_news.h"

#include <stdlib.h>

#include "host/page.h"
#include "ui/shell/files.h"
#include "ui/shell/state.h"

static void save_all(Shell *shell)
{
    Error error;
    if (!preferences_save(&shell->preferences, &error)) {
        shell_failure(shell, "%s", error.message);
    }
    resume_save(&shell->resume, shell);
}

static void follow(Shell *shell, PageNews news, const char *text)
{
    switch (news) {
    case PAGE_PICKED:
        if (!chooser_take(&shell->chooser, shell, text)) {
            files_open(shell, text);
        }
        break;
    case PAGE_COMMAND:
        shell_command(shell, "%s", text);
        break;
    case PAGE_WARNING:
        shell_warning(shell, "%s", text);
        break;
    case PAGE_FAILURE:
        shell_failure(shell, "%s", text);
        break;
    case PAGE_LEAVING:
        save_all(shell);
        break;
    case PAGE_SILENT:
        break;
    }
}

void page_news_follow(Shell *shell)
{
    char *text;
    for (PageNews news; (news = page_next_news(&text)) != PAGE_SILENT; free(text)) {
        follow(shell, news, text);
    }
    page_offer_keyboard(shell->ui.focus || (shell_keyboard(shell) == KEYBOARD_TELETYPE &&
                                            panes_shows(&shell->panes, PANE_TELETYPE)));
}
