#include "base/quote.h"

#include <string.h>

const char quote_escape_letters[] = "rnte\"\\";
const char quote_escape_values[] = "\r\n\t\x1B\"\\";

void quote_bytes(Buffer *script, const void *bytes, size_t size)
{
    buffer_append_byte(script, '"');
    for (size_t i = 0; i < size; i++) {
        uint8_t byte = ((const uint8_t *)bytes)[i];
        const char *value = byte ? strchr(quote_escape_values, byte) : NULL;
        if (value) {
            buffer_printf(script, "\\%c", quote_escape_letters[value - quote_escape_values]);
        } else if (byte < ' ' || byte == 0x7F) {
            buffer_printf(script, "\\x%02X", byte);
        } else {
            buffer_append_byte(script, byte);
        }
    }
    buffer_append_byte(script, '"');
}

void quote_text(Buffer *script, const char *text)
{
    quote_bytes(script, text, strlen(text));
}
