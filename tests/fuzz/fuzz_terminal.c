/* Any bytes sent to the terminal. The first chooses paper or a screen. */
#include "fuzz.h"
#include "instruments/teletype/page.h"
#include "instruments/teletype/print_head.h"

static Page page;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0) {
        return 0;
    }
    page_start(&page,
               (PageSetup){.mode = (PageMode)(data[0] % 3), .cr_is_newline = data[0] & 0x80});
    for (size_t i = 1; i < size; i++) {
        page_put(&page, data[i]);
        FUZZ_REQUIRE(page.row < page.rows && page.column <= page.columns);
    }
    Buffer text = {0};
    page_all_text(&page, &text);
    for (size_t i = 0; i < text.size; i++) {
        FUZZ_REQUIRE(text.bytes[i] == '\n' || (text.bytes[i] >= ' ' && text.bytes[i] < 0x7F));
    }
    buffer_free(&text);
    return 0;
}
