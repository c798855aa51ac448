#include "ui/shell/frame.h"

#include "host/clock.h"
#include "host/environment.h"
#include "host/interrupt.h"
#include "host/picture.h"
#include "ui/finder/finder_view.h"
#include "ui/kit/contrast.h"
#include "ui/kit/pass.h"
#include "ui/shell/desk.h"
#include "ui/shell/dropped_text.h"
#include "ui/shell/files.h"
#include "ui/shell/foot_bar.h"
#include "ui/shell/notice_view.h"
#include "ui/shell/page_news.h"
#include "ui/shell/shortcuts.h"
#include "ui/shell/top_bar.h"

#define TOP_BAR_HEIGHT 40.0F
#define DESK_TOP_MARGIN 8.0F
#define SAVE_INTERVAL_SECONDS 2.0

/* What a phone's window is widened to, by drawing it smaller. */
#define WIDTH_FOR_CHOOSER 700.0F
#define WIDTH_FOR_ANY_PANE 520.0F

/* Names a file. Whenever it is missing, the window lists its widgets and texts in it. */
#define MAP_VARIABLE "KIMLAB_WINDOW_MAP"

/* If this is set too, the list also names the texts that have too little contrast. */
#define CONTRAST_VARIABLE "KIMLAB_WINDOW_CONTRAST"

static void show_desk_and_messages(Shell *shell, Rect room)
{
    Ui *ui = &shell->ui;
    if (shell->panes.narrow) {
        desk_show(&shell->panes, shell, room);
        ui->group = "notice";
        notices_show_floating(&shell->notices, ui, shell->panes.notice_room);
        return;
    }
    const Rect foot = rect_cut_bottom(&room, FOOT_BAR_HEIGHT, 0);
    rect_cut_top(&room, DESK_TOP_MARGIN, 0);
    desk_show(&shell->panes, shell, rect_inset(room, THEME_PADDING, 0));
    const Rect free_foot = foot_bar_show(shell, foot);
    ui->group = "notice";
    notices_show_at_foot(&shell->notices, ui, free_foot);
}

static void run_pass(Shell *shell, const Input *input)
{
    const Screen *screen = &shell->screen;
    Ui *ui = &shell->ui;
    shell->in_pass = true;
    canvas_begin(&shell->canvas, screen->frame.width, screen->frame.height, screen->scale, !input);
    ui_begin(ui, &shell->canvas, input, host_seconds());
    Rect room = ui->window;
    canvas_fill(ui->canvas, room, 0, COLOR_DESK);
    shell->panes.narrow = screen->narrow;
    shortcuts_follow(shell);
    top_bar_show(shell, rect_cut_top(&room, TOP_BAR_HEIGHT, 0));
    show_desk_and_messages(shell, room);
    panes_overlay(&shell->panes, shell);
    shortcuts_follow_leftover(shell);
    if (finder_view_show(&shell->finder, shell) && shell->panes.narrow &&
        panes_need_width(&shell->panes)) {
        shell_show_pane(shell, "board");
    }
    help_show(&shell->help, ui, &shell->panes, window_shortcuts);
    upload_dialog_show(&shell->upload_dialog, shell, shell->chooser.open);
    chooser_show(&shell->chooser, shell);
    questions_show(&shell->questions, shell);
    ui_end(ui);
    if (ui->complaint) {
        shell_failure(shell, "%s", ui->complaint);
    }
    shell->in_pass = shell->runner.queued_by_this_event = false;
}

/* A pass after the event's own lets a menu hand over its choice, and a dialog open or close,
 * before the next event comes. */
static void follow_input(Shell *shell, const Input *input)
{
    run_pass(shell, input);
    for (bool more = input->kind != INPUT_MOVE; more; more = ui_wants_pass(&shell->ui)) {
        run_pass(shell, &(Input){.kind = INPUT_NONE});
    }
}

static void follow_dropped_text(Shell *shell, const Buffer *text)
{
    if (dropped_text_open(shell, text)) {
        return;
    }
    run_pass(shell, &(Input){.kind = INPUT_DROP, .dropped = buffer_text(text)});
    if (shell->ui.input.kind == INPUT_DROP) {
        dropped_text_open_as_file(shell, text);
    }
    run_pass(shell, &(Input){.kind = INPUT_NONE});
}

static void follow_close(Shell *shell)
{
    /* Asked again while the objection is still showing, the window closes after all. */
    const bool insisting = shell->close_refused && shell->questions.first;
    shell->close_refused = !insisting && !panes_may_close(&shell->panes, shell);
    shell->lab->quit |= !shell->close_refused;
}

static void follow_events(Shell *shell)
{
    const char *map_path = host_variable(MAP_VARIABLE);
    shell->map_wanted = map_path && !file_exists(map_path);
    shell->close_refused &= shell->questions.first != NULL;
    for (ScreenEvent event; screen_next_event(&shell->screen, &event);) {
        switch (event.kind) {
        case SCREEN_INPUT:
            follow_input(shell, &event.input);
            break;
        case SCREEN_DROP:
            files_open(shell, event.path);
            break;
        case SCREEN_DROP_TEXT:
            follow_dropped_text(shell, &event.text);
            buffer_free(&event.text);
            break;
        case SCREEN_CLOSE:
            follow_close(shell);
            break;
        }
    }
}

static float needed_width(const Shell *shell)
{
    if (shell->chooser.open) {
        return WIDTH_FOR_CHOOSER;
    }
    const bool shows_pane = shell->finder.scope == FINDER_CLOSED;
    return shows_pane && panes_need_width(&shell->panes) ? WIDTH_FOR_ANY_PANE : 0;
}

static bool draw(Shell *shell)
{
    shell->screen.needed_width = needed_width(shell);
    /* A layout that was made in a larger window is drawn smaller, and so stays whole. */
    const Point least = placing_least(panes_tree(&shell->panes));
    shell->screen.wanted_size = (Point){
        least.x + 2 * THEME_PADDING, least.y + TOP_BAR_HEIGHT + DESK_TOP_MARGIN + FOOT_BAR_HEIGHT};
    if (!screen_prepare(&shell->screen)) {
        return false;
    }
    Buffer map = {0};
    shell->ui.map = shell->map_wanted ? &map : NULL;
    run_pass(shell, NULL);
    shell->ui.map = NULL;
    screen_present(&shell->screen, &shell->canvas);
    if (shell->map_wanted) {
        Error error;
        buffer_printf(&map, "off 0 0 %d %d window/all\n", shell->screen.frame.width,
                      shell->screen.frame.height);
        canvas_list_texts(&shell->canvas, &map);
        if (host_variable(CONTRAST_VARIABLE)) {
            contrast_list_faint_texts(&shell->canvas, &map);
        }
        if (!file_write(host_variable(MAP_VARIABLE), map.bytes, map.size, &error)) {
            shell_failure(shell, "%s", error.message);
        }
        shell->map_wanted = false;
    }
    buffer_free(&map);
    return true;
}

static void save_preferences(Shell *shell, double now_seconds)
{
    Error error;
    if (now_seconds >= shell->next_save_seconds) {
        shell->next_save_seconds = now_seconds + SAVE_INTERVAL_SECONDS;
        if (!preferences_save(&shell->preferences, &error)) {
            shell_failure(shell, "%s", error.message);
        }
    }
}

static void poll_instruments(Shell *shell)
{
    Buffer command = {0};
    if (lab_poll(shell->lab, shell->ui.seconds, &command)) {
        shell_command(shell, "%s", buffer_text(&command));
    }
    buffer_free(&command);
}

void frame_run(Shell *shell)
{
    poll_instruments(shell);
    panes_update(&shell->panes, shell);
    if (!screen_is_hidden(&shell->screen)) {
        draw(shell);
    }
    const double now_seconds = host_seconds();
    save_preferences(shell, now_seconds);
    resume_update(&shell->resume, shell, now_seconds);
    /* Also in a late frame, since this is when a browser gets its turn. */
    host_sleep(shell->next_frame_seconds - now_seconds);
    shell->next_frame_seconds = MAX(shell->next_frame_seconds, now_seconds) + FRAME_SECONDS;
    follow_events(shell);
    page_news_follow(shell);
    shell->lab->quit |= host_interrupted();
    screen_remember_size(&shell->screen, &shell->preferences);
    shell->frame_ended_seconds = host_seconds();
}

bool frame_screenshot(Shell *shell, const char *path, Error *error)
{
    /* The command that takes the picture is no part of it. */
    shell->runner.started_seconds = host_seconds();
    panes_update(&shell->panes, shell);
    if (!draw(shell)) {
        return FAIL(error, "%s: the window has no picture to save", path);
    }
    const Pixmap *frame = &shell->screen.frame;
    return picture_write_png(path, frame->pixels, (size_t)frame->width, (size_t)frame->height,
                             (size_t)frame->stride, error);
}
