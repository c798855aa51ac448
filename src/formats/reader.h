/* Inside src/formats: what the readers of the single formats share. */
#ifndef KIMLAB_FORMATS_READER_H
#define KIMLAB_FORMATS_READER_H

#include "formats/formats.h"
#include "formats/span.h"

typedef struct {
    const char *name;
    ProgramFile *file;
    Error *error;
    size_t line; /* From 1; 0 where there are no lines. */
    Span line_text;
    Span following; /* The text after that line. */
    size_t warning_count;
    bool is_given_address; /* By the user. */
    bool has_addresses;    /* Of its own. */
    bool has_overwritten;
} Reader;

/* Both put the file and the line in front. */
void reader_error(Reader *reader, const char *format, ...) PRINTF_LIKE(2, 3);
void reader_warn(Reader *reader, const char *format, ...) PRINTF_LIKE(2, 3);

#define READER_FAIL(reader, ...) (reader_error(reader, __VA_ARGS__), false)

/* Fails past FFFF, and warns when an earlier byte is changed. */
bool reader_store(Reader *reader, uint64_t address, const uint8_t *bytes, size_t size);

/* Fills from `address` up to `end` with copies of the `row_size` bytes before it. */
bool reader_repeat(Reader *reader, uint32_t address, uint32_t row_size, uint32_t end);

/* Leaves in `line` the part that it has not used. False after an error. */
typedef bool LineReader(void *context, Span *line);

/* The only way through a text: it counts the lines, and warns of data that was left in one. */
bool reader_read_lines(Reader *reader, Span text, LineReader *read_line, void *context);

/* The same for a part in the middle of the line. */
void reader_pass_over(Reader *reader, Span unread);

static inline uint16_t reader_word(const uint8_t *bytes)
{
    return (uint16_t)(bytes[0] | bytes[1] << 8);
}

/* Text without checksums. Recognising is generous, so that reading can name the damage. */
bool keystrokes_recognise(Span text);
bool keystrokes_read(Reader *reader, Span text);
bool dump_recognise(Span text, Format *format); /* FORMAT_DUMP or FORMAT_BYTE_LIST */
bool dump_read(Reader *reader, Span text);
bool od_dump_recognise(Span text);
bool od_dump_read(Reader *reader, Span text);

bool prg_read(Reader *reader, const uint8_t *bytes, size_t size);
bool o65_recognise(const uint8_t *bytes, size_t size);
bool o65_read(Reader *reader, const uint8_t *bytes, size_t size);
bool tape_image_recognise(const char *name, const uint8_t *bytes, size_t size);
bool tape_image_read(Reader *reader, const uint8_t *bytes, size_t size);

bool mame_kim_recognise(const uint8_t *bytes, size_t size);
bool mame_kim_read(Reader *reader, const uint8_t *bytes, size_t size);
bool mame_kim_write(const Image *image, uint8_t tape_id, Buffer *out, Error *error);

#endif
