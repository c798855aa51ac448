/* The Printers tab: a page for each printer's paper, and for each display's picture. */
#include <string.h>

#include "base/text.h"
#include "ui/bench/arrival.h"
#include "ui/bench/face.h"

#define PAGE_PREFERENCE "printers.page"
#define SIDE_WIDTH 104.0F
#define LARGE_TYPE_WIDTH 850.0F
#define LARGE_TYPE_HEIGHT 460.0F

typedef struct {
    Scroll rolls[BENCH_MAX_DEVICES];
    Faces faces;
    Arrival arrival;
} PrintersPane;

static bool has_page(Shell *shell, const Device *device)
{
    const FaceOps *face = face_of(shell, device);
    return face->paper || face->draw_page;
}

/* The index of the page last chosen if that is attached, or else of any that is; or the count. */
static size_t current_page(Shell *shell)
{
    const Bench *bench = &shell_lab(shell)->bench;
    const char *wanted = preferences_text(shell_preferences(shell), PAGE_PREFERENCE, "");
    size_t page = bench->device_count;
    for (size_t i = 0; i < bench->device_count; i++) {
        const Device *device = bench->devices[i];
        if (has_page(shell, device) && device->attached &&
            (page == bench->device_count || strcmp(device->ops->name, wanted) == 0)) {
            page = i;
        }
    }
    return page;
}

static void update(void *state, Shell *shell)
{
    if (arrival_of_program(&((PrintersPane *)state)->arrival, shell) &&
        current_page(shell) < shell_lab(shell)->bench.device_count) {
        shell_show_pane(shell, "printers");
    }
}

static void draw_page_buttons(Shell *shell, Rect side, const Device *current)
{
    const Bench *bench = &shell_lab(shell)->bench;
    for (size_t i = 0; i < bench->device_count; i++) {
        const Device *device = bench->devices[i];
        char label[64];
        text_format(label, sizeof label, "%s%s", device->attached ? "" : "+ ", device->ops->title);
        const Button button = {.label = label,
                               .name = device->ops->title,
                               .tip =
                                   device->attached ? device->ops->summary : "Click to attach it",
                               .on = device == current,
                               .color = device->attached ? 0 : COLOR_FAINT};
        if (has_page(shell, device) &&
            widget_button_with(shell_ui(shell), rect_cut_top(&side, THEME_CONTROL_HEIGHT, 4),
                               button)) {
            preferences_set_text(shell_preferences(shell), PAGE_PREFERENCE, device->ops->name);
            if (!device->attached) {
                shell_command(shell, "attach %s", device->ops->name);
            }
        }
    }
}

static void save_paper(Shell *shell, const FileChoice *choice)
{
    const DeviceOps *ops = choice->context;
    shell_command(shell, "paper %s %s", ops->name, shell_quoted(shell, choice->path));
}

static bool toolbar_button(Ui *ui, Rect *bar, const char *label, bool enabled)
{
    return widget_button_with(ui, rect_cut_right(bar, widget_width(ui, label), THEME_GAP),
                              (Button){.label = label, .disabled = !enabled});
}

static void draw_paper_tools(Shell *shell, Rect bar, const Device *printer)
{
    static const FileFormat formats[] = {{"Text", ".txt"}, {0}};
    Ui *ui = shell_ui(shell);
    const DeviceOps *ops = printer->ops;
    const bool printed = ops->paper(printer)->size > 0;
    char text[48];
    if (toolbar_button(ui, &bar, "Save…", printed)) {
        text_format(text, sizeof text, "%s.txt", ops->name);
        shell_choose_file(shell, &(FileRequest){.title = "Save the paper",
                                                .saving = true,
                                                .name = text,
                                                .formats = formats,
                                                .chosen = save_paper,
                                                .context = (void *)ops});
    }
    if (toolbar_button(ui, &bar, "Copy", printed)) {
        ui_copy(buffer_text(ops->paper(printer)));
        shell_message(shell, "The paper is on the clipboard");
    }
    if (toolbar_button(ui, &bar, "Tear off", printed)) {
        text_format(text, sizeof text, "tear %s", ops->name);
        shell_ask(shell, &(Question){.title = "Tear the paper off?",
                                     .text = "What is printed on it will be gone.",
                                     .buttons = {"Tear off", "Cancel"},
                                     .risky = true,
                                     .command = text});
    }
}

static void draw(void *state, Shell *shell, PaneRoom room)
{
    PrintersPane *pane = state;
    Ui *ui = shell_ui(shell);
    const Bench *bench = &shell_lab(shell)->bench;
    const size_t page = current_page(shell);
    const Device *device = page < bench->device_count ? bench->devices[page] : NULL;
    draw_page_buttons(shell, rect_cut_left(&room.body, SIDE_WIDTH, THEME_PADDING), device);
    if (!device) {
        canvas_fill(ui->canvas, room.body, THEME_CONTROL_RADIUS, COLOR_WELL);
        label_draw(ui, room.body, ALIGN_CENTRE, STYLE_SANS(COLOR_DIM),
                   "No printer is attached. Click one at the left.");
    } else if (face_of(shell, device)->draw_page) {
        face_of(shell, device)->draw_page(faces_call(&pane->faces, shell, page, NULL), room);
    } else {
        draw_paper_tools(shell, room.toolbar, device);
        pane->rolls[page].follows_end = true;
        paper_view_draw(
            ui, room.body, device, face_of(shell, device)->paper, &pane->rolls[page],
            room.body.width >= LARGE_TYPE_WIDTH && room.body.height >= LARGE_TYPE_HEIGHT ? 20 : 14);
    }
    if (ui_sense(ui, room.body, NULL).pressed && shell_lab(shell)->board->tty_jumper) {
        shell_give_keyboard(shell, KEYBOARD_TELETYPE);
    }
    if (shell_keyboard(shell) == KEYBOARD_TELETYPE) {
        canvas_outline(ui->canvas, rect_inset(room.body, -3, -3), THEME_CARD_RADIUS, 2,
                       COLOR_ACCENT);
    }
}

static void open_pane(void *state, Shell *shell)
{
    faces_open(&((PrintersPane *)state)->faces, shell);
}

static void close_pane(void *state, Shell *shell)
{
    faces_close(&((PrintersPane *)state)->faces, shell);
}

const PaneOps printers_pane = {
    .name = "printers",
    .title = "Printers",
    .state_size = sizeof(PrintersPane),
    .open = open_pane,
    .close = close_pane,
    .update = update,
    .draw = draw,
};
