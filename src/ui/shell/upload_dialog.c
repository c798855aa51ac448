#include "ui/shell/upload_dialog.h"

#include "base/quote.h"
#include "base/text.h"
#include "editor/workspace.h"
#include "instruments/teletype/speed_watch.h"
#include "lab/library.h"

#define WIDTH 520.0F
#define HEIGHT 250.0F
#define CAPTION_WIDTH 72.0F
#define SIDE_WIDTH 96.0F
#define ROW_GAP 10.0F
#define BUTTON_HEIGHT 30.0F
#define LIST_INTERVAL_SECONDS 1.0

#define PORT_KEY "upload.port"
#define BAUD_KEY "upload.baud"
#define START_KEY "upload.start"
#define CONNECT_KEY "upload.connect"

enum { MOST_SPEEDS = 8, USUAL_BAUD = 1200 };

static const char *const tape_speeds[] = {"standard", "2x", "3x", "hyper"};

/* The source that is running, the library's program as it comes, or else what the user has put into
 * memory. */
static void suggest_program(UploadDialog *dialog, const Lab *lab)
{
    Buffer text = {0};
    const char *launched = lab->workspace ? lab->workspace->launched : "";
    if (launched[0] && source_map_file(&lab->sources, launched)) {
        buffer_append_text(&text, launched);
    } else if (library_find_binary(lab->program)) {
        buffer_append_text(&text, lab->program);
    } else {
        for (ImageBlock part = {0};
             user_memory_next_stretch(&lab->user_memory, lab->board, &part);) {
            buffer_printf(&text, "%s%04X-%04X", text.size ? ", " : "", part.address,
                          image_block_last(part));
        }
    }
    field_set(&dialog->program, buffer_text(&text));
    buffer_free(&text);
}

static void list_ports(UploadDialog *dialog, const Ui *ui)
{
    dialog->port_count = host_serial_list_devices(dialog->ports, UPLOAD_DIALOG_PORTS);
    dialog->listed_at_seconds = ui->seconds;
    if (!dialog->port.text[0] && dialog->port_count > 0 && ui->focus != &dialog->port) {
        field_set(&dialog->port, dialog->ports[0]);
    }
}

void upload_dialog_open(UploadDialog *dialog, Shell *shell, const char *path)
{
    dialog->is_open = true;
    if (path) {
        field_set(&dialog->program, path);
    } else {
        suggest_program(dialog, shell_lab(shell));
    }
    if (!dialog->tape_id.text[0]) {
        field_set(&dialog->tape_id, "01");
    }
    field_set(&dialog->port, preferences_text(shell_preferences(shell), PORT_KEY, ""));
    list_ports(dialog, shell_ui(shell));
}

static Rect take_row(Ui *ui, Rect *room, const char *caption)
{
    Rect row = rect_cut_top(room, THEME_CONTROL_HEIGHT, ROW_GAP);
    label_draw(ui, rect_cut_left(&row, CAPTION_WIDTH, 0), ALIGN_LEFT, STYLE_BODY, caption);
    return row;
}

static void on_file_chosen(Shell *shell, const FileChoice *choice)
{
    (void)shell;
    UploadDialog *dialog = choice->context;
    field_set(&dialog->program, choice->path);
}

static void show_program(UploadDialog *dialog, Shell *shell, Rect row)
{
    Ui *ui = shell_ui(shell);
    if (widget_button(ui, rect_cut_right(&row, SIDE_WIDTH, THEME_GAP), "Choose…")) {
        shell_choose_file(shell, &(FileRequest){.title = "Choose the program to send",
                                                .chosen = on_file_chosen,
                                                .context = dialog});
    }
    field_edit(ui, row, &dialog->program, "Program", "A file, or memory such as 0200-03FF");
}

static unsigned chosen_baud(Shell *shell)
{
    return (unsigned)preferences_number(shell_preferences(shell), BAUD_KEY, USUAL_BAUD,
                                        TELETYPE_LOWEST_BAUD, TELETYPE_HIGHEST_BAUD);
}

static void show_speed(Shell *shell, Rect rect)
{
    char labels[MOST_SPEEDS][16];
    char label[16];
    MenuItem items[MOST_SPEEDS];
    size_t count = 0;
    for (const uint16_t *baud = teletype_usual_bauds; *baud && count < MOST_SPEEDS; baud++) {
        text_format(labels[count], sizeof labels[count], "%u Bd", *baud);
        items[count] = (MenuItem){labels[count], .checked = *baud == chosen_baud(shell)};
        count++;
    }
    text_format(label, sizeof label, "%u Bd", chosen_baud(shell));
    const Menu menu = {"Speed", label, "The board measures the speed after RS", items,
                       .count = count};
    const int chosen = menu_button(shell_ui(shell), rect, &menu);
    if (chosen >= 0) {
        preferences_set_number(shell_preferences(shell), BAUD_KEY, teletype_usual_bauds[chosen]);
    }
}

static void show_port(UploadDialog *dialog, Shell *shell, Rect row)
{
    Ui *ui = shell_ui(shell);
    if (ui->seconds - dialog->listed_at_seconds > LIST_INTERVAL_SECONDS) {
        list_ports(dialog, ui);
    }
    MenuItem items[UPLOAD_DIALOG_PORTS] = {{"No serial port is plugged in", .disabled = true}};
    for (size_t i = 0; i < dialog->port_count; i++) {
        items[i] = (MenuItem){dialog->ports[i],
                              .checked = text_equal_nocase(dialog->ports[i], dialog->port.text)};
    }
    show_speed(shell, rect_cut_right(&row, SIDE_WIDTH, THEME_GAP));
    const Menu menu = {"Ports", "Ports", "The serial ports that are plugged in", items,
                       .count = MAX(dialog->port_count, 1)};
    const int chosen =
        menu_button(ui, rect_cut_right(&row, menu_width(ui, menu.label), THEME_GAP), &menu);
    if (chosen >= 0 && (size_t)chosen < dialog->port_count) {
        field_set(&dialog->port, dialog->ports[chosen]);
    }
    field_edit(ui, row, &dialog->port, "Port", "Such as /dev/ttyUSB0 or COM3");
}

static bool is_checked(Shell *shell, const char *key)
{
    return preferences_flag(shell_preferences(shell), key, true);
}

static void show_checkbox(Shell *shell, Rect rect, const char *label, const char *key)
{
    if (widget_checkbox(shell_ui(shell), rect, label, is_checked(shell, key))) {
        preferences_set_flag(shell_preferences(shell), key, !is_checked(shell, key));
    }
}

static void show_serial(UploadDialog *dialog, Shell *shell, Rect room)
{
    Ui *ui = shell_ui(shell);
    const char *lack = host_serial_lack();
    if (lack) {
        char text[256];
        text_format(text, sizeof text, "%c%s.", text_upper(lack[0]), lack + 1);
        label_wrapped(ui, room, STYLE_SANS(COLOR_ACCENT), text);
        return;
    }
    show_port(dialog, shell, take_row(ui, &room, "Port"));
    Rect row = take_row(ui, &room, "Then");
    show_checkbox(shell, rect_cut_left(&row, 92, 0), "Start it at", START_KEY);
    field_edit(ui, rect_cut_left(&row, 96, 2 * THEME_PADDING), &dialog->start, "Start",
               "its start");
    show_checkbox(shell, row, "Be the board's terminal", CONNECT_KEY);
    label_wrapped(
        ui, room, STYLE_NOTE,
        "Only for a KIM-1, PAL-1 or PAL-2. Close its teletype jumper and press RS. The "
        "program goes in through the monitor's L, and is read back to verify it. This has "
        "been tried on simulated boards only.");
}

static void show_tape(UploadDialog *dialog, Ui *ui, Rect room)
{
    static const char *const labels[] = {"Standard", "2x", "3x", "Hypertape", NULL};
    const int chosen =
        widget_tabs(ui, take_row(ui, &room, "Speed"), labels, (int)dialog->tape_speed);
    dialog->tape_speed = chosen >= 0 ? (size_t)chosen : dialog->tape_speed;
    Rect row = take_row(ui, &room, "Tape ID");
    field_edit(ui, rect_cut_left(&row, 48, 0), &dialog->tape_id, "Tape ID", NULL);
    label_wrapped(ui, room, STYLE_NOTE,
                  "Lead the sound card's output to the board's audio input, at nearly full volume. "
                  "On the board, put 00 in 00F1 and the ID in 17F9, and press GO at 1873.");
}

static void append_word(Buffer *line, const char *before, const char *word)
{
    buffer_append_text(line, before);
    quote_text(line, word);
}

static void spell_upload(const UploadDialog *dialog, Shell *shell, Buffer *line)
{
    append_word(line, "upload ", dialog->program.text);
    append_word(line, " ", dialog->port.text);
    buffer_printf(line, " baud=%u%s", chosen_baud(shell),
                  is_checked(shell, CONNECT_KEY) ? " connect" : "");
    if (is_checked(shell, START_KEY)) {
        append_word(line, " go=", dialog->start.text);
    }
}

static void send(const UploadDialog *dialog, Shell *shell)
{
    Buffer line = {0};
    if (dialog->by_tape) {
        append_word(&line, "play ", dialog->program.text);
        append_word(&line, " id=", dialog->tape_id.text);
        append_word(&line, " tape=", tape_speeds[dialog->tape_speed]);
    } else {
        spell_upload(dialog, shell, &line);
    }
    shell_command(shell, "%s", buffer_text(&line));
    buffer_free(&line);
}

/* Returns whether the dialog is done. */
static bool show_buttons(const UploadDialog *dialog, Shell *shell, Rect row)
{
    Ui *ui = shell_ui(shell);
    const bool has_port = dialog->port.text[0] && !host_serial_lack();
    const bool is_complete = dialog->program.text[0] && (dialog->by_tape || has_port);
    const Button go = {dialog->by_tape ? "Play" : "Upload", .on = is_complete,
                       .disabled = !is_complete,
                       .tip = is_complete               ? NULL
                              : dialog->program.text[0] ? "Choose a port first"
                                                        : "Choose a program first"};
    const Button only = {"Terminal only", .disabled = !has_port,
                         .tip = "Send nothing, and make the teletype pane the board's terminal"};
    if (widget_button_with(ui, rect_cut_right(&row, SIDE_WIDTH, THEME_GAP), go) ||
        (is_complete && ui_take_key(ui, SDLK_RETURN, 0))) {
        send(dialog, shell);
        return true;
    }
    if (!dialog->by_tape &&
        widget_button_with(ui, rect_cut_left(&row, widget_width(ui, only.label), 0), only)) {
        shell_command(shell, "connect %s baud=%u", shell_quoted(shell, dialog->port.text),
                      chosen_baud(shell));
        return true;
    }
    return widget_button(ui, rect_cut_right(&row, SIDE_WIDTH, 0), "Cancel") ||
           ui_take_key(ui, SDLK_ESCAPE, 0);
}

void upload_dialog_show(UploadDialog *dialog, Shell *shell, bool is_covered)
{
    static const char *const ways[] = {"Serial port", "Tape audio", NULL};
    Ui *ui = shell_ui(shell);
    if (!dialog->is_open || is_covered) {
        return;
    }
    ui->group = "upload";
    Rect room = widget_dialog(ui, LAYER_DIALOG, "Send to a real board", WIDTH, HEIGHT);
    if (show_buttons(dialog, shell, rect_cut_bottom(&room, BUTTON_HEIGHT, ROW_GAP))) {
        dialog->is_open = false;
        preferences_set_text(shell_preferences(shell), PORT_KEY, dialog->port.text);
    }
    show_program(dialog, shell, take_row(ui, &room, "Program"));
    const int way = widget_tabs(ui, take_row(ui, &room, "By"), ways, dialog->by_tape);
    dialog->by_tape = way >= 0 ? way == 1 : dialog->by_tape;
    if (dialog->by_tape) {
        show_tape(dialog, ui, room);
    } else {
        show_serial(dialog, shell, room);
    }
    ui_layer(ui, LAYER_PANES);
}
