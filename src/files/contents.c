#include "files/contents.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/parse.h"

bool contents_parse_id(const char *text, int *id, Error *error)
{
    uint32_t value = 0;
    if (!parse_hex(text, UINT8_MAX, &value)) {
        return FAIL(error, "'%.40s' is no ID from 00 to FF", text);
    }
    *id = (int)value;
    return true;
}

bool contents_parse_record(const char *text, ContentsRequest *request, Error *error)
{
    uint64_t number = 0;
    if (!parse_count(text, UINT32_MAX, &number) || number == 0) {
        return FAIL(error, "'%.40s' is no record's number; the first is 1", text);
    }
    request->record_number = (size_t)number;
    return true;
}

Contents *contents_new(void)
{
    Contents *contents = memory_new(1, sizeof *contents);
    contents->tape_id = FORMAT_DEFAULT_ID;
    contents->start = FORMAT_NO_ADDRESS;
    return contents;
}

void contents_free(Contents *contents)
{
    if (!contents) {
        return;
    }
    for (size_t i = 0; i < contents->record_count; i++) {
        free(contents->records[i].bytes);
    }
    free(contents->records);
    free(contents->origins);
    buffer_free(&contents->warnings);
    free(contents);
}
