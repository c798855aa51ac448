/* Any text as ld65's debug file, and as each source that it names. The map must agree with itself.
 */
#include <stdlib.h>

#include "formats/ld65_debug.h"
#include "fuzz.h"

static void find_source(void *text, const char *name, uint32_t size, SourceMap *map)
{
    source_map_add_file(map, name, size % 2 ? source_text_share(text) : NULL, SOURCE_BY_HAND);
}

static void check_matches(const SourceText *from, const SourceText *to)
{
    uint32_t *matches = source_text_match(from, to);
    uint32_t last = 0;
    for (uint32_t line = 1; line <= source_text_line_count(from); line++) {
        FUZZ_REQUIRE(matches[line] == 0 || matches[line] > last);
        last = MAX(last, matches[line]);
    }
    FUZZ_REQUIRE(last <= source_text_line_count(to));
    free(matches);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    SourceText *front = source_text_new(data, size / 2);
    SourceText *back = source_text_new(data + size / 2, size - size / 2);
    check_matches(front, back);
    SourceMap read = {0};
    SourceMap map = {0};
    Buffer text = {0};
    Error error;
    if (ld65_debug_read((Span){(const char *)data, size},
                        &(Ld65DebugRequest){"input", find_source, back}, &read, &text, &error)) {
        source_map_merge(&map, &read);
    }
    for (size_t i = 0; i < map.line_count; i++) {
        const SourceLine *line = &map.lines[i];
        FUZZ_REQUIRE(source_map_at(&map, line->address) == line);
        FUZZ_REQUIRE(source_map_at(&map, (uint16_t)(line->address + line->size - 1)) == line);
        source_map_describe(&map, line, true, &text);
    }
    buffer_free(&text);
    source_map_free(&read);
    source_map_free(&map);
    source_text_release(front);
    source_text_release(back);
    return 0;
}
