/* Any bytes as a program file. What is read as sound must survive being written and read again. */
#include <string.h>

#include "formats/formats.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Error error;
    ProgramFile *file =
        format_read("input", data, size, size % 2 ? 0x0200 : FORMAT_NO_ADDRESS, &error);
    if (file->status == FORMAT_READ_OK) {
        Buffer text = {0};
        FUZZ_REQUIRE(format_write((Format)(size % 3), &file->image, 1, &text, &error));
        ProgramFile *again = format_read("again", text.bytes, text.size, FORMAT_NO_ADDRESS, &error);
        FUZZ_REQUIRE(memcmp(&again->image, &file->image, sizeof file->image) == 0);
        format_describe(file, &text);
        format_free(again);
        buffer_free(&text);
    }
    format_free(file);
    return 0;
}
