/* Program files to memory images and back. Reading goes by content, writing by extension. */
#ifndef KIMLAB_FORMATS_FORMATS_H
#define KIMLAB_FORMATS_FORMATS_H

#include "base/buffer.h"
#include "base/error.h"
#include "formats/image.h"
#include "host/host_file.h"

enum {
    FORMAT_LIMIT_BYTES = 16 << 20,
    FORMAT_NO_ADDRESS = -1,
    FORMAT_DEFAULT_ID = 0x01,
};

typedef enum {
    FORMAT_PAPER_TAPE,
    FORMAT_INTEL_HEX,
    FORMAT_S_RECORDS,
    FORMAT_MAME_KIM,
    FORMAT_DUMP,
    FORMAT_KEYSTROKES,
    FORMAT_BYTE_LIST,
    FORMAT_BINARY,
    FORMAT_PRG,
    FORMAT_O65,
    FORMAT_TAPE_IMAGE,
} Format;

/* All but FORMAT_READ_OK come with an error message. */
typedef enum {
    FORMAT_READ_OK,
    FORMAT_READ_NEEDS_ADDRESS, /* Sound, but names no address. The image holds it at 0000. */
    FORMAT_READ_NO_PROGRAM,    /* Text, perhaps meant for the teletype. */
    FORMAT_READ_FAILED,        /* Damaged, empty, too large or unreadable. */
} FormatStatus;

typedef struct {
    FormatStatus status;
    Format format;
    Image image;         /* Empty unless the file is sound. */
    size_t record_count; /* Data records, in the formats that have them. */
    uint8_t tape_id;     /* FORMAT_DEFAULT_ID unless it is a .kim file or a tape image. */
    int32_t start;       /* Where the file says to run it, or FORMAT_NO_ADDRESS. */
    Buffer warnings;     /* Lines of "FILE:LINE: what is odd". */
} ProgramFile;

/* `address` is where the lowest byte goes, or FORMAT_NO_ADDRESS to go by the file.
 * The result is never NULL: look at its status, and release it with format_free. */
ProgramFile *format_read_open_file(const HostFile *source, int32_t address, Error *error);
ProgramFile *format_read_file(const char *path, int32_t address, Error *error);

/* The same from memory. `name` is for messages, and marks doubtful content as binary (.bin). */
ProgramFile *format_read(const char *name, const uint8_t *bytes, size_t size, int32_t address,
                         Error *error);

void format_free(ProgramFile *file);

/* "MOS paper tape" */
const char *format_name(Format format);

/* Appends a line that says what a sound file is, and a line for each block in it. */
void format_describe(const ProgramFile *file, Buffer *lines);

/* False if the extension names no format that can be written. */
bool format_for_path(const char *path, Format *format);

/* ".ptp, .hex, ...": the usual extension of each format that can be written, for messages. */
extern const char FORMAT_EXTENSIONS[];

/* Appends to `out`. Formats without addresses, and .kim, hold the image's span with gaps as 00. */
bool format_write(Format format, const Image *image, uint8_t tape_id, Buffer *out, Error *error);

bool format_write_file(const char *path, const Image *image, uint8_t tape_id, Error *error);

#endif
