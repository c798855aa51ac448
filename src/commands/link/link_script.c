/* The script switches on and chooses the library's program. A spare lab does the same, and what the
 * user's lab has beyond that follows. So links stay short, and the library's program starts whole.
 */
#include "commands/link/link_script.h"

#include <string.h>

#include "base/quote.h"
#include "board/memory.h"
#include "board/monitor.h"
#include "commands/link/link_text.h"
#include "commands/setup.h"
#include "script/execute.h"
#include "session/session.h"

enum { STACK_IN_USE = 0x01E0 };

static size_t line_size(const char *line)
{
    return strcspn(line, "\n") + 1;
}

static bool has_line(const char *script, const char *line, size_t size)
{
    while (*script && strncmp(script, line, size) != 0) {
        script += line_size(script);
    }
    return *script != '\0';
}

/* These lines are always there, and say all that there is to say. */
static bool is_replaceable(const char *line)
{
    return strncmp(line, "set scope ", strlen("set scope ")) == 0 ||
           strncmp(line, "sst ", strlen("sst ")) == 0 || strncmp(line, "tty ", strlen("tty ")) == 0;
}

/* Clearing the bench would undo what the library's script has put into its instruments. */
static void write_setup(const Lab *lab, const Lab *fresh, Buffer *script)
{
    Buffer wanted = {0};
    Buffer given = {0};
    setup_write_without_files(lab, &wanted);
    setup_write_without_files(fresh, &given);
    bool only_adds = true;
    for (const char *line = buffer_text(&given); *line; line += line_size(line)) {
        only_adds &= is_replaceable(line) || has_line(buffer_text(&wanted), line, line_size(line));
    }
    for (const char *line = buffer_text(&wanted); *line; line += line_size(line)) {
        if (*line != '#' && !(only_adds && has_line(buffer_text(&given), line, line_size(line)))) {
            buffer_append(script, line, line_size(line));
        }
    }
    buffer_free(&wanted);
    buffer_free(&given);
}

/* What a monitor at work must not find changed. */
static bool is_monitors_own(const Board *board, uint16_t cell)
{
    const AddressRange *presets = board->ops->monitor->presets;
    return (cell >= STACK_IN_USE && cell < 0x0200) ||
           (monitor_owns(board, cell) && !range_holds(presets[0], cell) &&
            !range_holds(presets[1], cell));
}

static bool is_carried(const Lab *lab, const Lab *fresh, uint32_t address)
{
    if (address > UINT16_MAX) {
        return false;
    }
    const Cell cell = board_decode(lab->board, (uint16_t)address);
    return cell.region == REGION_RAM && cell.address == address &&
           (lab->user_memory.loaded[address] ||
            (lab->board->ram[address] != fresh->board->ram[address] &&
             !is_monitors_own(lab->board, cell.address)));
}

static void write_memory(const Lab *lab, const Lab *fresh, Buffer *script)
{
    for (uint32_t address = 0; address <= UINT16_MAX;) {
        uint8_t count = 0;
        while (count < UINT8_MAX && is_carried(lab, fresh, address + count)) {
            count++;
        }
        if (count > 0) {
            link_pack_poke(script, (uint16_t)address, &lab->board->ram[address], count);
        }
        address += MAX(count, 1U);
    }
}

static void write_command(Buffer *script, const char *command, const char *text, size_t size)
{
    buffer_printf(script, "%s ", command);
    quote_bytes(script, text, size);
    buffer_append_byte(script, '\n');
}

static void write_card(const Guide *guide, Buffer *script)
{
    write_command(script, "title", guide->title, strlen(guide->title));
    write_command(script, "guide", guide->text, strlen(guide->text));
    write_command(script, "note", guide->note, strlen(guide->note));
    for (const GuideButton *button = guide->buttons; button < guide->buttons + guide->button_count;
         button++) {
        buffer_append_text(script, "button ");
        quote_text(script, button->label);
        write_command(script, "", button->commands, strlen(button->commands));
    }
    bindings_write(&guide->bindings, script);
}

static void write_changed_card(const Lab *lab, const Lab *fresh, Buffer *script)
{
    Buffer wanted = {0};
    Buffer given = {0};
    write_card(&lab->guide, &wanted);
    write_card(&fresh->guide, &given);
    if (strcmp(buffer_text(&wanted), buffer_text(&given)) != 0) {
        buffer_append(script, wanted.bytes, wanted.size);
    }
    buffer_free(&wanted);
    buffer_free(&given);
}

static void write_opening(const Lab *lab, Buffer *script)
{
    const ImageBlock program = user_memory_main_stretch(&lab->user_memory, lab->board);
    const uint8_t address[] = {(uint8_t)program.address, (uint8_t)(program.address >> 8)};
    if (program.size > 0) {
        link_pack_poke(script, lab->board->ops->monitor->open_address, address, sizeof address);
    }
}

static void warn_of_gaps(Lab *lab, const Lab *fresh)
{
    if (memcmp(&lab->board->rom, &fresh->board->rom, sizeof lab->board->rom) != 0) {
        lab_notify(lab, NOTICE_WARNING, "a link holds no ROM; it runs on kimlab's own monitor");
    }
    for (size_t i = 0; i < lab->bench.device_count; i++) {
        const Device *device = lab->bench.devices[i];
        const char *name = device->ops->name;
        if (device->attached && device->settings.file[0]) {
            lab_notify(lab, NOTICE_WARNING, "a link holds no file, so the %s goes without %s", name,
                       path_name(device->settings.file));
        }
        if (device->attached && device->ops->machine && !fresh->bench.devices[i]->attached) {
            lab_notify(lab, NOTICE_WARNING, "a link does not hold the memory of the %s", name);
        }
    }
}

/* A teacher's lesson goes along whole, since the file stays behind. */
static void write_lesson(const Lesson *lesson, Buffer *script)
{
    if (lesson->source.library_folder[0]) {
        buffer_printf(script, "learn ");
        quote_text(script, lesson->source.library_folder);
        buffer_printf(script, " %zu\n", lesson->step + 1);
        return;
    }
    ScriptReader reader = {.next = buffer_text(&lesson->text), .line = 1};
    Error error;
    if (script_read(&reader, &error) && reader.word_count == 2) {
        buffer_append_text(script, "lesson ");
        quote_text(script, reader.words[1].text);
        write_command(script, "", reader.next, strlen(reader.next));
        buffer_printf(script, "learn %zu\n", lesson->step + 1);
    }
    script_reader_free(&reader);
}

bool link_script_write(Lab *lab, const uint16_t *start, Buffer *packed, Error *error)
{
    if (lab->board->ops != lab->catalog->boards[0]) {
        buffer_printf(packed, "board %s\n", lab->board->ops->name);
    }
    if (lab->board->processor != MOS65XX_6502) {
        buffer_printf(packed, "cpu %s\n", board_processor_names[lab->board->processor]);
    }
    if (lab->board->replica) {
        buffer_printf(packed, "setup %s\nsetup clear\n", lab->board->replica->name);
    }
    buffer_printf(packed, "power %s\n", board_ram_name(lab->board));
    setup_write_cards(lab, packed);
    if (lesson_is_open(&lab->lesson)) {
        write_lesson(&lab->lesson, packed);
    } else if (lab->program[0]) {
        write_command(packed, "program", lab->program, strlen(lab->program));
    }
    Lab *fresh = session_create(lab->catalog, &(Options){0}, &(Frontend){0}, error);
    const bool ok = fresh && lab_execute(fresh, buffer_text(packed), error);
    if (ok) {
        write_setup(lab, fresh, packed);
        write_changed_card(lab, fresh, packed);
        /* Variables go along with the user's data; by themselves they are better left to start. */
        if (!lab->program[0] || user_memory_changed(&lab->user_memory, lab->board)) {
            write_memory(lab, fresh, packed);
        }
        if (start) {
            buffer_printf(packed, "go %04X\n", *start);
        } else if (!lab->program[0]) {
            write_opening(lab, packed);
        }
        warn_of_gaps(lab, fresh);
    }
    if (fresh) {
        session_destroy(fresh);
    }
    return ok;
}
