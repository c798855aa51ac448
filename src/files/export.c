#include "files/export.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/text.h"
#include "files/tape_choice.h"
#include "tape/audio/audio.h"
#include "tape/encode.h"

/* What the monitor's tape loader itself is using while it stores bytes. */
static const ImageBlock LOADER_CELLS[] = {{0x01FA, 6}, {0x17E7, 12}};

bool export_parse_tape_format(const char *text, ExportOptions *options, Error *error)
{
    options->has_tape_format = tape_format_parse(text, &options->tape_format, error);
    return options->has_tape_format;
}

static uint8_t id_for(const ExportOptions *options, uint8_t own_id)
{
    return options->id == CONTENTS_ANY_ID ? own_id : (uint8_t)options->id;
}

static bool is_cas(const char *path)
{
    return text_ends_nocase(path, ".cas");
}

bool export_check(const char *path, const ExportOptions *options, Error *error)
{
    Format format;
    if (!tape_can_write(path) && !format_for_path(path, &format)) {
        return FAIL(error, "%s: the extension names no format; use one of %s, .wav, .flac, .cas",
                    path, FORMAT_EXTENSIONS);
    }
    if (options->has_tape_format && !audio_can_write(path) &&
        !(is_cas(path) && tape_formats[options->tape_format].fits_cas)) {
        return FAIL(error, "%s: the tape format %s needs an audio file, such as .wav", path,
                    tape_formats[options->tape_format].name);
    }
    return true;
}

static TapeFormat tape_format_for(const char *path, const ExportOptions *options,
                                  const TapeRecord *original)
{
    if (is_cas(path)) {
        return TAPE_CAS_FORMAT;
    }
    if (options->has_tape_format) {
        return options->tape_format;
    }
    return original ? original->format : TAPE_STANDARD;
}

bool export_holds_address(const char *path, const Contents *contents, const ExportOptions *options)
{
    Format format;
    if (format_for_path(path, &format)) {
        return format != FORMAT_BINARY && format != FORMAT_BYTE_LIST;
    }
    return tape_formats[tape_format_for(path, options, contents->records)].stores_address;
}

bool export_holds_id(const char *path)
{
    Format format;
    return format_for_path(path, &format) ? format == FORMAT_MAME_KIM : !is_cas(path);
}

static void warn_of_loader_cells(Contents *contents, const TapeRecord *record)
{
    for (size_t i = 0; i < COUNT_OF(LOADER_CELLS); i++) {
        const ImageBlock cells = LOADER_CELLS[i];
        if (tape_formats[record->format].stores_address && record->format != TAPE_AIM &&
            record->address <= image_block_last(cells) &&
            record->address + record->size > cells.address) {
            buffer_printf(&contents->warnings,
                          "a record reaches into %04X-%04X, which the monitor's tape loader is "
                          "using; a KIM-1 may fail to load it\n",
                          cells.address, image_block_last(cells));
        }
    }
}

/* One record for each block, as filling the gaps would overwrite whatever lives there. */
static TapeRecord *records_of_image(Contents *contents, TapeFormat format, size_t *count)
{
    TapeRecord *records = NULL;
    size_t capacity = 0;
    for (ImageBlock block = {0}; image_next_block(&contents->image, &block);) {
        if (!tape_formats[format].stores_address) {
            block = image_span(&contents->image);
        }
        records = memory_grow(records, &capacity, *count + 1, sizeof *records);
        records[(*count)++] = (TapeRecord){.id = contents->tape_id,
                                           .address = (uint16_t)block.address,
                                           .bytes = contents->image.bytes + block.address,
                                           .size = block.size};
    }
    return records;
}

/* A format without addresses would put what follows a hole at the start. */
static size_t drop_later_stretches(Contents *contents, TapeRecord *records)
{
    size_t count = 0;
    for (size_t i = 0; i < contents->record_count; i++) {
        if (tape_formats[records[i].format].stores_address || i == 0 ||
            contents->origins[i] != contents->origins[i - 1]) {
            records[count++] = records[i];
        }
    }
    if (count < contents->record_count) {
        buffer_append_text(&contents->warnings,
                           "this tape format has no addresses, so a damaged record is written only "
                           "up to its first hole\n");
    }
    return count;
}

static bool write_tape(const char *path, Contents *contents, const ExportOptions *options,
                       Error *error)
{
    size_t count = contents->record_count;
    TapeRecord *records =
        count > 0 ? memory_new(count, sizeof *records)
                  : records_of_image(contents, tape_format_for(path, options, NULL), &count);
    for (size_t i = 0; i < count; i++) {
        const TapeRecord *original = contents->record_count > 0 ? &contents->records[i] : NULL;
        if (original) {
            records[i] = *original;
            records[i].id = tape_record_has_address(original) ? original->id : contents->tape_id;
        }
        records[i].format = tape_format_for(path, options, original);
        records[i].id = id_for(options, records[i].id);
        warn_of_loader_cells(contents, &records[i]);
    }
    if (contents->record_count > 0) {
        count = drop_later_stretches(contents, records);
    } else if (count > 1) {
        buffer_printf(&contents->warnings,
                      "the %zu blocks become %zu records; run the loader once for each\n", count,
                      count);
    }
    const bool is_written =
        tape_encode_file_with_progress(path, records, count, options->progress, error);
    free(records);
    return is_written;
}

static void warn_of_guessed_ids(Contents *contents, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const TapeRecord *record = &contents->records[i];
        if (tape_record_has_address(record) && !tape_record_has_id(record) &&
            (i == 0 || contents->origins[i] != contents->origins[i - 1])) {
            buffer_printf(&contents->warnings,
                          "the ID of record %zu is written as %02X, which is a guess\n",
                          contents->origins[i] + 1, record->id);
        }
    }
}

static void warn_of_filled_holes(Contents *contents)
{
    for (size_t i = 1; i < contents->record_count; i++) {
        if (contents->origins[i] == contents->origins[i - 1]) {
            buffer_append_text(&contents->warnings,
                               "this format cannot leave a hole, so what is missing is written as "
                               "00, which is not data; .ptp and .hex leave it out\n");
            return;
        }
    }
}

bool export_write(const char *path, Contents *contents, const ExportOptions *options, Error *error)
{
    if (!export_check(path, options, error)) {
        return false;
    }
    const bool is_tape = tape_can_write(path);
    if (options->id == CONTENTS_ANY_ID && export_holds_id(path)) {
        warn_of_guessed_ids(contents,
                            is_tape ? contents->record_count : MIN(contents->record_count, 1));
    }
    if (is_tape) {
        return write_tape(path, contents, options, error);
    }
    tape_choice_warn_of_overlap(contents);
    Format format;
    if (format_for_path(path, &format) &&
        (format == FORMAT_BINARY || format == FORMAT_BYTE_LIST || format == FORMAT_MAME_KIM)) {
        warn_of_filled_holes(contents);
    }
    return format_write_file(path, &contents->image, id_for(options, contents->tape_id), error);
}
