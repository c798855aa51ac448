#include "ui/shell/files.h"

#include <string.h>

#include "base/quote.h"
#include "base/text.h"
#include "boards/kim/monitor_cells.h"
#include "files/export.h"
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

enum { FIRST_CASSETTE = 6, SNAPSHOT = 10 };

static const FileFormat save_formats[] = {
    {"MOS paper tape", ".ptp"},
    {"Intel hex", ".hex"},
    {"S-records", ".s19"},
    {"MAME image", ".kim"},
    {"Hex dump", ".txt"},
    {"Raw binary", ".bin"},
    [FIRST_CASSETTE] = {"Cassette, standard", ".wav"},
    {"Cassette, 2x speed", ".wav"},
    {"Cassette, 3x speed", ".wav"},
    {"Cassette, Hypertape", ".wav"},
    [SNAPSHOT] = {"Snapshot of the whole lab", ".snapshot"},
    {0},
};

static const char *const cassette_speeds[SNAPSHOT - FIRST_CASSETTE] = {"standard", "2x", "3x",
                                                                       "hyper"};

static bool is_cassette(size_t format)
{
    return format >= FIRST_CASSETTE && format < SNAPSHOT;
}

static bool holds_id(size_t format)
{
    return format != SNAPSHOT && export_holds_id(save_formats[format].extension);
}

static void show_field(Ui *ui, Rect *row, const char *label, Field *field, float width)
{
    const float caption_width = label_width(ui, STYLE_BODY, label);
    label_draw(ui, rect_cut_left(row, caption_width, 14), ALIGN_LEFT, STYLE_BODY, label);
    field_edit(ui, rect_cut_left(row, width, 14), field, label, NULL);
}

static void show_range(Shell *shell, Rect row, const FileChoice *choice)
{
    Ui *ui = &shell->ui;
    SaveRange *range = choice->context;
    if (choice->format == SNAPSHOT) {
        label_draw(ui, row, ALIGN_LEFT, STYLE_NOTE,
                   "Machine, instruments, paper and tape. Open it later to go on from here.");
        return;
    }
    if (library_find_binary(shell->lab->program) &&
        widget_checkbox(ui, rect_cut_right(&row, 210, 0), "The program as it comes",
                        range->whole_program)) {
        range->whole_program = !range->whole_program;
    }
    if (!range->whole_program) {
        show_field(ui, &row, "From", &range->from, 72);
        show_field(ui, &row, "To", &range->to, 72);
    }
    if (holds_id(choice->format)) {
        show_field(ui, &row, "Tape ID", &range->tape_id, 48);
    }
}

static bool read_address(Lab *lab, const Field *field, uint16_t *address, Error *error)
{
    const Word word = {field->text, strlen(field->text)};
    const Source user = {0};
    const Call call = {lab, command_find(lab->catalog, "save"), &user, &word, 1, error};
    return call_address(&call, 0, address);
}

static bool check_range(Shell *shell, const FileChoice *choice, Error *error)
{
    const SaveRange *range = choice->context;
    uint16_t first = 0;
    uint16_t last = 0;
    int id;
    if (choice->format == SNAPSHOT) {
        return true;
    }
    return (range->whole_program || (read_address(shell->lab, &range->from, &first, error) &&
                                     read_address(shell->lab, &range->to, &last, error))) &&
           (first <= last || FAIL(error, "To (%04X) is below From (%04X).", last, first)) &&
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
    uint16_t first = 0;
    uint16_t last = 0;
    Error unfinished;
    if (choice->format == SNAPSHOT || range->whole_program ||
        !read_address(lab, &range->from, &first, &unfinished) ||
        !read_address(lab, &range->to, &last, &unfinished)) {
        return "";
    }
    Buffer places = {0};
    if (first <= last && user_memory_list_holes(&lab->user_memory, &lab->kim,
                                                (ImageBlock){first, last - first + 1U}, &places)) {
        text_format(range->remark, sizeof range->remark, "Not read from the tape: %s",
                    buffer_text(&places));
        buffer_free(&places);
        return range->remark;
    }
    for (ImageBlock part = {0}; user_memory_next_stretch(&lab->user_memory, &lab->kim, &part);) {
        if (part.address < first || image_block_last(part) > last) {
            buffer_printf(&places, "%s %04X-%04X",
                          places.size ? "," : "Not all in the range:", part.address,
                          image_block_last(part));
        }
    }
    text_copy(range->remark, sizeof range->remark, buffer_text(&places));
    buffer_free(&places);
    return range->remark;
}

static void on_save_chosen(Shell *shell, const FileChoice *choice)
{
    SaveRange *range = choice->context;
    if (choice->format == SNAPSHOT) {
        shell_command(shell, "snapshot save %s", shell_quoted(shell, choice->path));
        return;
    }
    Buffer line = {0};
    append_word(&line, "save ", choice->path);
    append_word(&line, " ", range->whole_program ? shell->lab->program : range->from.text);
    if (!range->whole_program) {
        append_word(&line, " ", range->to.text);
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
    const ImageBlock program = user_memory_main_stretch(&lab->user_memory, &lab->kim);
    uint32_t last = program.size > 0 ? image_block_last(program) : 0x03FF;
    /* What was keyed in may well end in 00, which looks unchanged: go on to the end of the page,
     * short of the monitor's cells. */
    while (!lab->user_memory.loaded[last] && (last & 0xFF) != 0xFF && last + 1 != CELL_SAVED_PC &&
           last + 1 != CELL_TAPE_CHECKSUM) {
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
        field_set(&range->tape_id, "01");
    }
    range->whole_program &= in_library;
    char name[64];
    text_format(name, sizeof name, "%s.ptp", in_library ? lab->program : "program");
    shell_choose_file(shell, &(FileRequest){.title = "Save",
                                            .saving = true,
                                            .name = name,
                                            .formats = save_formats,
                                            .chosen = on_save_chosen,
                                            .options = show_range,
                                            .check = check_range,
                                            .remark = tell_what_is_left_out,
                                            .context = range});
}
