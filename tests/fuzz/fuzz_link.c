/* Any text as a link, and any bytes as what a link with a true checksum holds. */
#include <string.h>

#include "commands/link/link_text.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Buffer input = {0};
    Buffer link = {0};
    Buffer script = {0};
    Error error;
    buffer_append(&input, data, size);
    link_decode(buffer_text(&input), &script, &error);
    buffer_truncate(&script, 0);
    if (link_encode(&input, &link, &error) && link_decode(buffer_text(&link), &script, &error)) {
        FUZZ_REQUIRE(strlen(buffer_text(&script)) == script.size && script.size >= size);
    }
    buffer_free(&input);
    buffer_free(&link);
    buffer_free(&script);
    return 0;
}
