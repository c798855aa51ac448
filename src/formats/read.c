/* Tells the formats apart. Those with checksums are tried first, and a file that resembles a
 * format is read as that and nothing else, so damage is never mistaken for another format. */
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "formats/listing.h"
#include "formats/plain_text.h"
#include "formats/records.h"
#include "formats/snapshot_magic.h"
#include "host/file.h"

/* A few bytes of machine code can spell anything. */
enum { SHORTEST_TEXT_NAMED_BINARY = 16 };

static const RecordSyntax *find_record_syntax(Span text, PlainTextVerdict verdict,
                                              bool named_binary)
{
    static const RecordSyntax *const syntaxes[] = {&PAPER_TAPE_SYNTAX, &INTEL_HEX_SYNTAX,
                                                   &S_RECORD_SYNTAX};
    const RecordSyntax *best = NULL;
    RecordEvidence most = {0};
    for (size_t i = 0; i < COUNT_OF(syntaxes); i++) {
        const RecordEvidence found = records_weigh(syntaxes[i], text);
        if (found.sound_size > most.sound_size ||
            (found.sound_size == most.sound_size && found.damaged_size > most.damaged_size)) {
            best = syntaxes[i];
            most = found;
        }
    }
    /* A tape's leader may be punched with any pattern, and a binary may hold a record as data. */
    const bool is_mostly_records = (most.sound_size + most.damaged_size) * 2 >= text.size;
    const bool may_be_binary =
        verdict != PLAIN_TEXT_CERTAIN && (named_binary || most.sound_size == 0);
    return may_be_binary && !is_mostly_records ? NULL : best;
}

static const char *foreign_kind(const uint8_t *bytes, size_t size)
{
    static const struct {
        const char *magic;
        const char *kind;
    } kinds[] = {
        {"PK\3\4", "a ZIP archive or an office document"},
        {"\x1F\x8B\x08", "a gzip archive"},
        {"%PDF-", "a PDF document"},
        {"\x89PNG", "a picture"},
        {"\xFF\xD8\xFF", "a picture"},
        {"GIF8", "a picture"},
        {"\177ELF", "a program for another computer"},
        {"RIFF", "a recording"},
        {SNAPSHOT_MAGIC, "a snapshot (open it, then save a range)"},
        {"Uzna", "an object file from ca65 (link it with ld65)"},
        {"sim65", "a program for cc65's sim65"},
        {"C64File", "a Commodore .p00 file"},
        {"C64-TAPE-RAW", "a Commodore tape image"},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const size_t length = strlen(kinds[i].magic);
        if (size >= length && memcmp(bytes, kinds[i].magic, length) == 0) {
            return kinds[i].kind;
        }
    }
    return NULL;
}

static bool read_binary(Reader *reader, const uint8_t *bytes, size_t size)
{
    reader->file->format = FORMAT_BINARY;
    reader->has_addresses = false;
    if (size > IMAGE_SIZE) {
        return READER_FAIL(reader,
                           "it is in no known format, and with %zu bytes too large for a raw "
                           "binary (65536 at most)",
                           size);
    }
    return reader_store(reader, 0, bytes, size);
}

static bool read_decoded(Reader *reader, const uint8_t *bytes, size_t size, Buffer *decoded)
{
    ProgramFile *file = reader->file;
    Format named = FORMAT_PAPER_TAPE;
    const bool named_raw = format_for_path(reader->name, &named) && named == FORMAT_BINARY;
    const bool named_prg = text_ends_nocase(reader->name, ".prg");
    const bool named_binary = named_raw || named_prg;
    const char *kind = named_raw ? NULL : foreign_kind(bytes, size);
    if (kind) {
        return READER_FAIL(reader, "it is %s, not a 6502 program", kind);
    }
    const PlainTextVerdict verdict = plain_text_decode(bytes, size, decoded);
    const Span text = {buffer_text(decoded), decoded->size};
    kind = named_binary ? NULL : listing_incomplete_kind(text);
    if (kind) {
        return READER_FAIL(reader,
                           "it is %s, which leaves bytes out; load its source or its output", kind);
    }
    const RecordSyntax *syntax = find_record_syntax(text, verdict, named_binary);
    if (syntax) {
        file->format = syntax->format;
        return records_read(syntax, reader, text);
    }
    const bool may_be_text =
        named_binary ? verdict == PLAIN_TEXT_CERTAIN && size >= SHORTEST_TEXT_NAMED_BINARY
                     : verdict != PLAIN_TEXT_BINARY;
    if (may_be_text && keystrokes_recognise(text)) {
        file->format = FORMAT_KEYSTROKES;
        return keystrokes_read(reader, text);
    }
    if (may_be_text && od_dump_recognise(text)) {
        file->format = FORMAT_DUMP;
        return od_dump_read(reader, text);
    }
    if (may_be_text && dump_recognise(text, &file->format)) {
        return dump_read(reader, text);
    }
    if (named_prg) {
        file->format = FORMAT_PRG;
        return prg_read(reader, bytes, size);
    }
    if (named_binary || verdict != PLAIN_TEXT_CERTAIN) {
        return read_binary(reader, bytes, size);
    }
    if (reader->is_given_address) {
        reader_warn(reader, "this text is no program, so its characters are taken as they are");
        return read_binary(reader, bytes, size);
    }
    file->status = FORMAT_READ_NO_PROGRAM;
    reader->line = 1;
    return READER_FAIL(reader, "no program found: this text is not paper tape, Intel hex, "
                               "S-records, a hex dump or monitor keystrokes");
}

static bool read_content(Reader *reader, const uint8_t *bytes, size_t size)
{
    if (size == 0) {
        reader->line = 1;
        return READER_FAIL(reader, "the file is empty");
    }
    if (size > FORMAT_LIMIT_BYTES) {
        return READER_FAIL(reader, "too large: the limit is %d MiB", FORMAT_LIMIT_BYTES >> 20);
    }
    if (mame_kim_recognise(bytes, size)) {
        reader->file->format = FORMAT_MAME_KIM;
        return mame_kim_read(reader, bytes, size);
    }
    if (o65_recognise(bytes, size)) {
        reader->file->format = FORMAT_O65;
        return o65_read(reader, bytes, size);
    }
    if (tape_image_recognise(reader->name, bytes, size)) {
        reader->file->format = FORMAT_TAPE_IMAGE;
        return tape_image_read(reader, bytes, size);
    }
    Buffer decoded = {0};
    const bool is_read = read_decoded(reader, bytes, size, &decoded);
    buffer_free(&decoded);
    return is_read;
}

static bool place(Reader *reader, int32_t address)
{
    const ImageBlock span = image_span(&reader->file->image);
    if (span.size == 0) {
        return READER_FAIL(reader, "it holds no data");
    }
    reader->line = 0;
    if (address == FORMAT_NO_ADDRESS) {
        return true;
    }
    if (!image_move(&reader->file->image, (uint16_t)address)) {
        return READER_FAIL(reader, "its %u bytes do not fit between %04X and FFFF", span.size,
                           (unsigned)address);
    }
    if (reader->file->start != FORMAT_NO_ADDRESS) {
        reader->file->start = (uint16_t)(reader->file->start + address - (int32_t)span.address);
    }
    if (reader->has_addresses && span.address != (uint32_t)address) {
        reader_warn(reader, "moved from %04X to %04X; addresses inside the program are unchanged",
                    span.address, (unsigned)address);
    }
    return true;
}

static ProgramFile *new_program_file(void)
{
    ProgramFile *file = memory_new(1, sizeof *file);
    file->status = FORMAT_READ_FAILED;
    file->tape_id = FORMAT_DEFAULT_ID;
    file->start = FORMAT_NO_ADDRESS;
    return file;
}

ProgramFile *format_read(const char *name, const uint8_t *bytes, size_t size, int32_t address,
                         Error *error)
{
    ProgramFile *file = new_program_file();
    Reader reader = {.name = name,
                     .file = file,
                     .error = error,
                     .is_given_address = address != FORMAT_NO_ADDRESS,
                     .has_addresses = true};
    if (!read_content(&reader, bytes, size) || !place(&reader, address)) {
        memset(&file->image, 0, sizeof file->image);
        buffer_free(&file->warnings);
    } else if (!reader.has_addresses && address == FORMAT_NO_ADDRESS) {
        file->status = FORMAT_READ_NEEDS_ADDRESS;
        reader_error(&reader, "it holds no address (%s), so it needs one",
                     format_name(file->format));
    } else {
        file->status = FORMAT_READ_OK;
    }
    return file;
}

ProgramFile *format_read_open_file(const HostFile *source, int32_t address, Error *error)
{
    Buffer content = {0};
    ProgramFile *file = host_file_read(source, FORMAT_LIMIT_BYTES, &content, error)
                            ? format_read(source->name, content.bytes, content.size, address, error)
                            : new_program_file();
    buffer_free(&content);
    return file;
}

ProgramFile *format_read_file(const char *path, int32_t address, Error *error)
{
    HostFile source;
    host_file_open(&source, path);
    ProgramFile *file = format_read_open_file(&source, address, error);
    host_file_close(&source);
    return file;
}

void format_free(ProgramFile *file)
{
    if (file) {
        buffer_free(&file->warnings);
        free(file);
    }
}
