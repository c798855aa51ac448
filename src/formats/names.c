/* What the formats are called: in messages, in `kimlab info` and by extension. */
#include "base/text.h"
#include "formats/formats.h"
#include "host/streams.h"

static const struct {
    const char *name;
    const char *extensions[5];
} FORMATS[] = {
    [FORMAT_PAPER_TAPE] = {"MOS paper tape", {".ptp", ".pap", ".mos", ".pun"}},
    [FORMAT_INTEL_HEX] = {"Intel hex", {".hex", ".ihx", ".ihex"}},
    [FORMAT_S_RECORDS] = {"Motorola S-records", {".s19", ".srec", ".mot"}},
    [FORMAT_MAME_KIM] = {"MAME .kim image", {".kim"}},
    [FORMAT_DUMP] = {"hex dump", {".txt", ".dump", ".lst"}},
    [FORMAT_KEYSTROKES] = {"monitor keystrokes", {NULL}},
    [FORMAT_BYTE_LIST] = {"list of bytes", {".bytes"}},
    [FORMAT_BINARY] = {"raw binary", {".bin", ".rom", ".raw"}},
    [FORMAT_PRG] = {".prg file", {NULL}},
    [FORMAT_O65] = {"o65 file", {NULL}},
    [FORMAT_TAPE_IMAGE] = {"KIM-1 Simulator tape image", {NULL}},
};

const char FORMAT_EXTENSIONS[] = ".ptp, .hex, .s19, .kim, .txt, .bytes, .bin";

const char *format_name(Format format)
{
    return FORMATS[format].name;
}

bool format_for_path(const char *path, Format *format)
{
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        for (const char *const *extension = FORMATS[i].extensions; *extension; extension++) {
            if (text_ends_nocase(path, *extension)) {
                *format = (Format)i;
                return true;
            }
        }
    }
    /* /dev/stdout has no extension to go by. */
    if (streams_find(path) == STREAM_NONE) {
        return false;
    }
    *format = FORMAT_PAPER_TAPE;
    return true;
}

static void append_count(Buffer *lines, size_t count, const char *noun)
{
    buffer_printf(lines, "%zu %s%s", count, noun, count == 1 ? "" : "s");
}

void format_describe(const ProgramFile *file, Buffer *lines)
{
    buffer_printf(lines, "%s, ", format_name(file->format));
    append_count(lines, image_byte_count(&file->image), "byte");
    if (file->record_count > 0) {
        buffer_append_text(lines, " in ");
        append_count(lines, file->record_count, "record");
    }
    if (file->format == FORMAT_MAME_KIM || file->format == FORMAT_TAPE_IMAGE) {
        buffer_printf(lines, ", ID %02X", file->tape_id);
    }
    if (file->start != FORMAT_NO_ADDRESS) {
        buffer_printf(lines, ", starts at %04X", (unsigned)file->start);
    }
    if (file->status == FORMAT_READ_NEEDS_ADDRESS) {
        buffer_append_text(lines, ", no address\n");
        return;
    }
    buffer_append_byte(lines, '\n');
    for (ImageBlock block = {0}; image_next_block(&file->image, &block);) {
        buffer_printf(lines, "%04X-%04X  ", block.address, image_block_last(block));
        append_count(lines, block.size, "byte");
        buffer_append_byte(lines, '\n');
    }
}
