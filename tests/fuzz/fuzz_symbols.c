/* Any text as a label file. Every name that it yields must be found again. */
#include "fuzz.h"
#include "lab/symbols.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Buffer text = {0};
    buffer_append(&text, data, size);
    Symbols symbols = {0};
    Error error;
    const bool added = symbols_add_labels(&symbols, buffer_text(&text), "input", &error);
    FUZZ_REQUIRE(added || symbols.count == 0);
    for (size_t i = 0; i < symbols.count; i++) {
        uint16_t address = 0;
        FUZZ_REQUIRE(symbols_find(&symbols, symbols.items[i].name, &address));
    }
    symbols_free(&symbols);
    buffer_free(&text);
    return 0;
}
