/* Any text as a BASIC listing: what comes out must be safe to type, a line at a time. */
#include "files/basic_listing.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Buffer text = {0};
    BasicListing listing = {0};
    Error error;
    buffer_append(&text, data, size);
    const bool ok = basic_listing_read(&listing, "fuzz.bas", &text, &error);
    for (size_t i = 0; ok && i < listing.count; i++) {
        const BasicLine *line = &listing.lines[i];
        const uint8_t *keys = listing.keys.bytes + line->start;
        bool is_safe = line->size <= BASIC_LINE_CHARACTERS + 1 && keys[line->size - 1] == '\r';
        for (size_t at = 0; at + 1 < line->size; at++) {
            is_safe = is_safe && keys[at] >= ' ' && keys[at] <= '~';
        }
        FUZZ_REQUIRE(is_safe);
    }
    basic_listing_free(&listing);
    buffer_free(&text);
    return 0;
}
