#include "ui/shell/files.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/quote.h"
#include "base/text.h"
#include "board/monitor.h"
#include "files/basic_text.h"
#include "files/export.h"
#include "files/ranges.h"
#include "lab/library.h"
#include "script/call.h"

void files_open(Shell *shell, const char *path)
{
    shell_command(shell, "open %s", shell_quoted(shell, path));
}

static void on_open_chosen(Shell *shell, const FileChoice *choice)
{
    files_open(shell, choice->path);
}

void files_choose_to_open(Shell *shell)
{
    shell_choose_file(shell, &(FileRequest){.title = "Open a program, tape, script or snapshot",
                                            .chosen = on_open_chosen});
}

enum { FIRST_CASSETTE = 6, SNAPSHOT = 10, BASIC_TEXT };

#define MACHINE_FORMATS                                                                            \
    {"MOS paper tape", ".ptp"}, {"Intel hex", ".hex"}, {"S-records", ".s19"},                      \
        {"MAME image", ".kim"}, {"Hex dump", ".txt"}, {"Raw binary", ".bin"},                      \
        [FIRST_CASSETTE] = {"Cassette, standard", ".wav"}, {"Cassette, 2x speed", ".wav"},         \
        {"Cassette, 3x speed", ".wav"},                                                            \
        {"Cassette, Hypertape", ".wav"}, [SNAPSHOT] = {"Snapshot of the whole lab", ".snapshot"}

static const FileFormat save_formats[] = {MACHINE_FORMATS, {0}};
static const FileFormat formats_with_basic[] = {
    MACHINE_FORMATS, [BASIC_TEXT] = {"BASIC program, as text", ".bas"}, {0}};

static const char *const cassette_speeds[SNAPSHOT - FIRST_CASSETTE] = {"standard", "2x", "3x",
                                                                       "hyper"};

static bool is_cassette(size_t format)
{
    return format >= FIRST_CASSETTE && format < SNAPSHOT;
}

static bool holds_ranges(size_t format)
{
    return format < SNAPSHOT;
}

static bool holds_id(size_t format)
{
    return holds_ranges(format) && export_holds_id(save_formats[format].extension);
}

static void show_field(Ui *ui, Rect *row, const char *label, Field *field, float width)
{
    const float caption_width = label_width(ui, STYLE_BODY, label);
    label_draw(ui, rect_cut_left(row, caption_width, THEME_GAP), ALIGN_LEFT, STYLE_BODY, label);
    field_edit(ui, rect_cut_left(row, width, THEME_PADDING), field, label, NULL);
}

/* All that the fields name; to be freed. NULL on failure. */
static Image *read_ranges(Lab *lab, const SaveRange *range, Error *error)
{
    const Source user = {0};
    const Call call = {lab, command_find(lab->catalog, "save"), &user, NULL, 0, error};
    uint16_t first = 0;
    uint16_t last = 0;
    if (!call_parse_address(&call, range->from.text, &first) ||
        !call_parse_address(&call, range->to.text, &last) ||
        !(first <= last || FAIL(error, "To (%04X) is below From (%04X).", last, first))) {
        return NULL;
    }
    char text[2 * FIELD_SIZE];
    text_format(text, sizeof text, "$%04X-$%04X, %s", first, last, range->more.text);
    Image *image = memory_new(1, sizeof *image);
    if (!ranges_read(&call, text, image)) {
        free(image);
        return NULL;
    }
    return image;
}

static void list_left_out(const Lab *lab, const Image *chosen, Buffer *places)
{
    for (ImageBlock part = {0}; user_memory_next_stretch(&lab->user_memory, lab->board, &part);) {
        if (memchr(chosen->present + part.address, false, part.size)) {
            buffer_printf(places, "%s%04X-%04X", places->size ? ", " : "", part.address,
                          image_block_last(part));
        }
    }
}

static void add_left_out(Lab *lab, SaveRange *range)
{
    Error unfinished;
    Image *chosen = read_ranges(lab, range, &unfinished);
    if (chosen) {
        Buffer places = {0};
        buffer_append_text(&places, range->more.text);
        list_left_out(lab, chosen, &places);
        field_set(&range->more, buffer_text(&places));
        buffer_free(&places);
    }
    free(chosen);
}

static void show_more_ranges(Shell *shell, Rect row, SaveRange *range)
{
    Ui *ui = &shell->ui;
    const Button rest = {"+", "Add the rest", .tip = "Add all else that you have put into memory"};
    if (widget_button_with(ui, rect_cut_right(&row, THEME_CONTROL_HEIGHT, THEME_GAP), rest)) {
        add_left_out(shell->lab, range);
    }
    field_edit(ui, row, &range->more, "More ranges", "More ranges, such as 1780-17E6");
}

static void show_range(Shell *shell, Rect row, const FileChoice *choice)
{
    Ui *ui = &shell->ui;
    SaveRange *range = choice->context;
    if (!holds_ranges(choice->format)) {
        label_draw(ui, row, ALIGN_LEFT, STYLE_NOTE,
                   choice->format == BASIC_TEXT
                       ? "The program as LIST prints it. Open it later to have it typed in again."
                       : "Machine, instruments, paper and tape. Open it later to go on from here.");
        return;
    }
    if (library_find_binary(shell->lab->program) &&
        widget_checkbox(ui, rect_cut_right(&row, 196, THEME_PADDING), "The program as it comes",
                        range->whole_program)) {
        range->whole_program = !range->whole_program;
    }
    const float id_width = holds_id(choice->format) ? 106 : 0;
    if (!range->whole_program) {
        show_field(ui, &row, "From", &range->from, 60);
        show_field(ui, &row, "To", &range->to, 60);
        show_more_ranges(shell, rect_cut_left(&row, MAX(row.width - id_width, 0), THEME_PADDING),
                         range);
    }
    if (id_width > 0) {
        show_field(ui, &row, "Tape ID", &range->tape_id, 40);
    }
}

static bool check_range(Shell *shell, const FileChoice *choice, Error *error)
{
    const SaveRange *range = choice->context;
    if (!holds_ranges(choice->format)) {
        return true;
    }
    Image *chosen = range->whole_program ? NULL : read_ranges(shell->lab, range, error);
    const bool has_bytes = range->whole_program || chosen;
    free(chosen);
    int id;
    return has_bytes &&
           (!holds_id(choice->format) || contents_parse_id(range->tape_id.text, &id, error)) &&
           export_check(choice->path, &EXPORT_AS_IT_IS, error);
}

static void append_word(Buffer *line, const char *before, const char *word)
{
    buffer_append_text(line, before);
    quote_text(line, word);
}

static const char *tell_what_is_left_out(Shell *shell, const FileChoice *choice)
{
    SaveRange *range = choice->context;
    Lab *lab = shell->lab;
    Error unfinished;
    Image *chosen = !holds_ranges(choice->format) || range->whole_program
                        ? NULL
                        : read_ranges(lab, range, &unfinished);
    if (!chosen) {
        return "";
    }
    Buffer places = {0};
    bool has_holes = false;
    for (ImageBlock block = {0}; !has_holes && image_next_block(chosen, &block);) {
        has_holes = user_memory_list_holes(&lab->user_memory, lab->board, block, &places);
    }
    if (!has_holes) {
        list_left_out(lab, chosen, &places);
    }
    text_format(range->remark, sizeof range->remark, "%s: %s",
                has_holes ? "Not read from the tape" : "Not all in the range",
                buffer_text(&places));
    const bool has_remark = places.size > 0;
    buffer_free(&places);
    free(chosen);
    return has_remark ? range->remark : "";
}

static void on_save_chosen(Shell *shell, const FileChoice *choice)
{
    SaveRange *range = choice->context;
    if (!holds_ranges(choice->format)) {
        shell_command(shell, "%s save %s", choice->format == SNAPSHOT ? "snapshot" : "basic",
                      shell_quoted(shell, choice->path));
        return;
    }
    Buffer line = {0};
    append_word(&line, "save ", choice->path);
    append_word(&line, " ", range->whole_program ? shell->lab->program : range->from.text);
    if (!range->whole_program) {
        append_word(&line, " ", range->to.text);
    }
    if (!range->whole_program && range->more.text[0]) {
        append_word(&line, " ", range->more.text);
    }
    if (holds_id(choice->format) && export_holds_id(choice->path)) {
        append_word(&line, " id=", range->tape_id.text);
    }
    Format memory_format;
    if (is_cassette(choice->format) && !format_for_path(choice->path, &memory_format)) {
        append_word(&line, " tape=", cassette_speeds[choice->format - FIRST_CASSETTE]);
    }
    shell_command(shell, "%s", buffer_text(&line));
    buffer_free(&line);
    range->used = true;
    range->used_at = user_memory_generation(&shell->lab->user_memory);
}

static void set_address(Field *field, uint32_t address)
{
    char text[8];
    text_format(text, sizeof text, "%04X", (unsigned)address);
    field_set(field, text);
}

/* The user's program; or else the usual room for one. */
static bool suggest_range(const Lab *lab, SaveRange *range)
{
    const ImageBlock program = basic_has_program(lab->board)
                                   ? basic_program_bytes(lab->board)
                                   : user_memory_main_stretch(&lab->user_memory, lab->board);
    uint32_t last = program.size > 0 ? image_block_last(program) : 0x03FF;
    /* What was keyed in may well end in 00, which looks unchanged: go on to the end of the page,
     * short of the monitor's cells. */
    while (!lab->user_memory.loaded[last] && (last & 0xFF) != 0xFF &&
           (monitor_owns(lab->board, last) || !monitor_owns(lab->board, last + 1))) {
        last++;
    }
    set_address(&range->from, program.size > 0 ? program.address : 0x0200);
    set_address(&range->to, last);
    return program.size > 0;
}

void files_choose_to_save(Shell *shell)
{
    const Lab *lab = shell->lab;
    SaveRange *range = &shell->save_range;
    const bool in_library = library_find_binary(lab->program) != NULL;
    if (!range->used || range->used_at != user_memory_generation(&lab->user_memory)) {
        range->whole_program = !suggest_range(lab, range);
        field_set(&range->more, "");
        field_set(&range->tape_id, "01");
    }
    range->whole_program &= in_library;
    const bool has_basic = basic_has_program(lab->board);
    char name[64];
    text_format(name, sizeof name, "%s.%s", in_library && !has_basic ? lab->program : "program",
                has_basic ? "bas" : "ptp");
    shell_choose_file(shell,
                      &(FileRequest){.title = "Save",
                                     .saving = true,
                                     .name = name,
                                     .formats = has_basic ? formats_with_basic : save_formats,
                                     .chosen = on_save_chosen,
                                     .options = show_range,
                                     .check = check_range,
                                     .remark = tell_what_is_left_out,
                                     .context = range});
}
